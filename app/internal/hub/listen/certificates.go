package listen

import (
	"context"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"log/slog"
	"sync"
	"time"

	"golang.org/x/crypto/acme"
	"golang.org/x/crypto/acme/autocert"

	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

const (
	selfMadeKeptAs = "certificate"
	selfMadeYears  = 30
	// rereadEvery is how soon a renewed certificate file is noticed.
	rereadEvery = time.Minute
)

// automatic gets and renews a certificate by TLS-ALPN-01, so it needs no port but 443.
func automatic(s *store.Store, o Options) *tls.Config {
	manager := &autocert.Manager{
		Prompt: autocert.AcceptTOS, HostPolicy: autocert.HostWhitelist(o.Domain), Cache: cache{s}, Client: &acme.Client{DirectoryURL: o.Directory},
	}
	config := manager.TLSConfig()
	config.GetCertificate = func(hello *tls.ClientHelloInfo) (*tls.Certificate, error) {
		certificate, err := manager.GetCertificate(hello)
		if err != nil && hello.ServerName == o.Domain {
			slog.Error("there is no certificate for the domain", "cause", err.Error())
		}
		return certificate, err
	}
	return config
}

// cache keeps certificates and challenges in the database, where every replica finds them.
type cache struct{ store *store.Store }

func (c cache) Get(ctx context.Context, name string) ([]byte, error) {
	data, err := store.Read(ctx, c.store, func(tx *store.Tx) ([]byte, error) { return tx.Kept("acme/" + name) })
	if err == nil && data == nil {
		err = autocert.ErrCacheMiss
	}
	return data, err
}

func (c cache) Put(ctx context.Context, name string, data []byte) error {
	return c.store.Tidy(ctx, func(tx *store.Tx) error { return tx.Keep("acme/"+name, data) })
}

func (c cache) Delete(ctx context.Context, name string) error { return c.Put(ctx, name, nil) }

// fromFiles also returns the first name that the certificate is for.
func fromFiles(certFile, keyFile string) (*tls.Config, string, error) {
	current, err := tls.LoadX509KeyPair(certFile, keyFile)
	if err != nil {
		return nil, "", school.Errorf(school.Invalid, "The certificate cannot be used (%w). Give PEM files to --cert and --key.", err)
	}
	var mu sync.Mutex
	read := time.Now()
	return &tls.Config{MinVersion: tls.VersionTLS12, GetCertificate: func(*tls.ClientHelloInfo) (*tls.Certificate, error) {
		mu.Lock()
		defer mu.Unlock()
		if time.Since(read) > rereadEvery {
			// Files that are half replaced leave the old certificate in use.
			if renewed, err := tls.LoadX509KeyPair(certFile, keyFile); err == nil {
				current = renewed
			}
			read = time.Now()
		}
		return new(current), nil
	}}, append(current.Leaf.DNSNames, "")[0], nil
}

// selfMade returns the same certificate for as long as the data lasts, since tablets have pinned it.
func selfMade(ctx context.Context, s *store.Store) (_ *tls.Config, pin []byte, err error) {
	var both []byte
	err = s.Update(ctx, func(tx *store.Tx) (err error) {
		if both, err = tx.Kept(selfMadeKeptAs); err != nil || both != nil {
			return err
		}
		if both, err = makeCertificate(); err != nil {
			return err
		}
		return tx.Keep(selfMadeKeptAs, both)
	})
	if err != nil {
		return nil, nil, err
	}
	certificate, err := tls.X509KeyPair(both, both)
	if err != nil {
		return nil, nil, err
	}
	return &tls.Config{MinVersion: tls.VersionTLS12, Certificates: []tls.Certificate{certificate}}, wire.PinOf(certificate.Leaf), nil
}

func makeCertificate() ([]byte, error) {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		return nil, err
	}
	template := &x509.Certificate{
		Subject: pkix.Name{CommonName: "Pawpass hub"}, NotBefore: time.Now().AddDate(0, 0, -1), NotAfter: time.Now().AddDate(selfMadeYears, 0, 0),
		KeyUsage: x509.KeyUsageDigitalSignature, ExtKeyUsage: []x509.ExtKeyUsage{x509.ExtKeyUsageServerAuth},
	}
	certificate, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	if err != nil {
		return nil, err
	}
	private, err := x509.MarshalPKCS8PrivateKey(key)
	return append(
		pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate}), pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: private})...,
	), err
}
