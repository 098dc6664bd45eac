// Package passhash hashes passwords and PINs.
package passhash

import (
	"github.com/alexedwards/argon2id"
	"golang.org/x/text/unicode/norm"
)

// params is OWASP's smallest Argon2id setting, which a cheap tablet can afford.
var params = &argon2id.Params{Memory: 19 << 10, Iterations: 2, Parallelism: 1, SaltLength: 16, KeyLength: 32}

// turns keeps a crowd at a hub's door from taking all its memory.
var turns = make(chan struct{}, 4)

func takeTurn() (done func()) {
	turns <- struct{}{}
	return func() { <-turns }
}

// Make returns a salted hash. Keyboards differ in how they spell an accent, so
// the text is normalised first.
func Make(secret string) (string, error) {
	defer takeTurn()()
	return argon2id.CreateHash(norm.NFKC.String(secret), params)
}

// IsHash reports whether text has the form of what Make returns.
func IsHash(text string) bool {
	p, _, _, err := argon2id.DecodeHash(text)
	return err == nil && p.Iterations > 0 && p.Parallelism > 0 && p.KeyLength >= params.KeyLength
}

// Matches reports whether hash was made from secret. A damaged hash matches nothing.
func Matches(secret, hash string) bool {
	defer takeTurn()()
	same, err := argon2id.ComparePasswordAndHash(norm.NFKC.String(secret), hash)
	return same && err == nil
}
