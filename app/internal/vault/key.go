// Package vault makes, keeps and recovers the data key, and encrypts with it.
package vault

import (
	"crypto/hkdf"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"errors"

	"golang.org/x/crypto/chacha20poly1305"
)

// Key encrypts everything personal in one data folder.
type Key [chacha20poly1305.KeySize]byte

// ErrUnreadable means that the key or the label is wrong, or the data damaged.
var ErrUnreadable = errors.New("the data does not open with this key")

// NewKey returns a random key.
func NewKey() Key {
	var key Key
	_, _ = rand.Read(key[:]) // It cannot fail: it stops the program instead.
	return key
}

// Seal encrypts plain with XChaCha20-Poly1305. The result opens only under the
// same label, so a value copied into another row is refused.
func (k Key) Seal(label string, plain []byte) []byte {
	aead, _ := chacha20poly1305.NewX(k[:]) // It fails only on a key of another size.
	nonce := make([]byte, aead.NonceSize(), aead.NonceSize()+len(plain)+aead.Overhead())
	_, _ = rand.Read(nonce)
	return aead.Seal(nonce, nonce, plain, []byte(label))
}

// Open undoes Seal.
func (k Key) Open(label string, sealed []byte) ([]byte, error) {
	aead, _ := chacha20poly1305.NewX(k[:])
	if len(sealed) < aead.NonceSize() {
		return nil, ErrUnreadable
	}
	plain, err := aead.Open(nil, sealed[:aead.NonceSize()], sealed[aead.NonceSize():], []byte(label))
	if err != nil {
		return nil, ErrUnreadable
	}
	return plain, nil
}

// Tag returns a mark by which text can be looked up, and which tells nothing without the key.
func (k Key) Tag(label, text string) string {
	const size = 16
	tag, _ := hkdf.Key(sha256.New, k[:], []byte("tag/"+label), text, size) // It fails only on a request for thousands of bytes.
	return hex.EncodeToString(tag)
}
