package oidc

import (
	"context"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"encoding/json"
	"slices"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/zitadel/oidc/v3/pkg/crypto"

	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	keysKeptAs = "openid/keys"
	keyBits    = 2048
	// A key signs for keyLife. It is published for keyOverlap more, which is longer than any login.
	keyLife    = 90 * 24 * time.Hour
	keyOverlap = 7 * 24 * time.Hour
)

// algorithms has the default first, for clients that take the first key or name that they are offered.
var algorithms = []jose.SignatureAlgorithm{jose.RS256, jose.ES256}

// key is one private key for each algorithm, in PKCS #8. They are replaced together.
type key struct {
	ID      string                             `json:"id"`
	Private map[jose.SignatureAlgorithm][]byte `json:"private"`
	Made    time.Time                          `json:"made"`
}

func newKey(now time.Time) (k key, err error) {
	k = key{school.NewID[string](), map[jose.SignatureAlgorithm][]byte{}, now}
	primes, err := rsa.GenerateKey(rand.Reader, keyBits)
	if err != nil {
		return k, err
	}
	curve, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		return k, err
	}
	if k.Private[jose.RS256], err = x509.MarshalPKCS8PrivateKey(primes); err == nil {
		k.Private[jose.ES256], err = x509.MarshalPKCS8PrivateKey(curve)
	}
	return k, err
}

// keyRing is newest first.
type keyRing []key

func readKeys(tx *store.Tx) (ring keyRing, err error) {
	kept, err := tx.Kept(keysKeptAs)
	if err != nil || kept == nil {
		return nil, err
	}
	return ring, json.Unmarshal(kept, &ring)
}

// published leaves out the keys that were replaced long ago.
func (ring keyRing) published(now time.Time) keyRing {
	if i := slices.IndexFunc(ring, func(k key) bool { return now.Sub(k.Made) > keyOverlap }); i >= 0 {
		return ring[:i+1]
	}
	return ring
}

func (ring keyRing) stale(now time.Time) bool {
	return len(ring) == 0 || now.Sub(ring[0].Made) > keyLife
}

// RotateKeys makes a new signing key. With dropOld, what the others signed is no longer believed.
func RotateKeys(ctx context.Context, s *store.Store, now time.Time, dropOld bool) error {
	_, err := rotate(ctx, s, now, func(ring keyRing) (keyRing, bool) {
		if dropOld {
			return nil, true
		}
		return ring, true
	})
	return err
}

func rotate(ctx context.Context, s *store.Store, now time.Time, keep func(keyRing) (_ keyRing, add bool)) (ring keyRing, err error) {
	fresh, err := newKey(now)
	if err != nil {
		return nil, err
	}
	err = s.Update(ctx, func(tx *store.Tx) (err error) {
		var add bool
		if ring, err = readKeys(tx); err != nil {
			return err
		}
		if ring, add = keep(ring.published(now)); !add {
			return nil
		}
		ring = slices.Insert(ring, 0, fresh)
		kept, err := json.Marshal(ring)
		if err != nil {
			return err
		}
		return tx.Keep(keysKeptAs, kept)
	})
	return ring, err
}

// keys makes one if there is none that is fit to sign with. Another replica may get there first.
func (p *Provider) keys(ctx context.Context) (keyRing, error) {
	now := p.hub.Clock()
	ring, err := peek(ctx, p, func(w *work) (keyRing, error) {
		return remember(w.records, "keys", "", func() (keyRing, error) { return readKeys(w.Tx) })
	})
	if err != nil || !ring.stale(now) {
		return ring.published(now), err
	}
	return rotate(ctx, p.hub.Store, now, func(ring keyRing) (keyRing, bool) { return ring, ring.stale(now) })
}

func (p *Provider) parse(k key, algorithm jose.SignatureAlgorithm) (jose.JSONWebKey, error) {
	id := k.ID + "-" + string(algorithm)
	private, known := p.parsed.Load(id)
	if !known {
		var err error
		if private, err = x509.ParsePKCS8PrivateKey(k.Private[algorithm]); err != nil {
			return jose.JSONWebKey{}, err
		}
		p.parsed.Store(id, private)
	}
	return jose.JSONWebKey{Key: private, KeyID: id, Algorithm: string(algorithm), Use: "sig"}, nil
}

func (p *Provider) publicKeys(ctx context.Context) (set jose.JSONWebKeySet, err error) {
	ring, err := p.keys(ctx)
	for _, k := range ring {
		for _, algorithm := range algorithms {
			private, err := p.parse(k, algorithm)
			if err != nil {
				return set, err
			}
			set.Keys = append(set.Keys, private.Public())
		}
	}
	return set, err
}

func (p *Provider) sign(ring keyRing, with school.Signing, kind jose.ContentType, claims any) (string, error) {
	algorithm := jose.SignatureAlgorithm(with)
	private, err := p.parse(ring[0], algorithm)
	if err != nil {
		return "", err
	}
	signer, err := jose.NewSigner(jose.SigningKey{Algorithm: algorithm, Key: private}, new(jose.SignerOptions).WithType(kind))
	if err != nil {
		return "", err
	}
	return crypto.Sign(claims, signer)
}

// hint is an ID token that a site has sent back. It may have expired.
type hint struct {
	Issuer  string `json:"iss"`
	Subject string `json:"sub"`
	Client  string `json:"aud"`
	Session string `json:"sid"`
}

var errHint = school.Errorf(school.Invalid, "The site sent an id_token_hint that this hub did not give it. Tell the site's makers.")

// readHint returns the zero hint for no text.
func (p *Provider) readHint(ctx context.Context, text string) (h hint, err error) {
	if text == "" {
		return h, nil
	}
	set, err := p.publicKeys(ctx)
	if err != nil {
		return h, err
	}
	signed, err := jose.ParseSignedCompact(text, algorithms)
	if err != nil || signed.Signatures[0].Protected.ExtraHeaders[jose.HeaderType] != idTokenType {
		return h, errHint
	}
	payload, err := signed.Verify(set)
	if err != nil || json.Unmarshal(payload, &h) != nil || h.Issuer != p.issuer {
		return hint{}, errHint
	}
	return h, nil
}
