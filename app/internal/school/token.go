package school

import (
	"crypto/rand"
	"crypto/sha256"
	"crypto/subtle"
	"encoding/hex"
	"strings"
	"unicode"
)

// Crockford's alphabet has no letters that are mistaken in handwriting.
const codeAlphabet = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"

// SpellCode writes five bits of each byte as a letter or digit, in groups of four.
func SpellCode(bytes []byte) string {
	var code strings.Builder
	for i, b := range bytes {
		if i > 0 && i%4 == 0 {
			code.WriteByte('-')
		}
		code.WriteByte(codeAlphabet[int(b)%len(codeAlphabet)])
	}
	return code.String()
}

// NewCode returns a random code for a person to copy.
func NewCode(length int) string {
	random := make([]byte, length)
	_, _ = rand.Read(random) // It cannot fail: it stops the program instead.
	return SpellCode(random)
}

// TidyCode is equal for a code however it was typed.
func TidyCode(code string) string {
	return strings.Map(func(c rune) rune {
		switch c = unicode.ToUpper(c); {
		case c == 'O':
			return '0'
		case c == 'I' || c == 'L':
			return '1'
		case c == '-' || unicode.IsSpace(c):
			return -1
		}
		return c
	}, code)
}

// HashToken is what is kept of a token. A token is too random to need a slow hash.
func HashToken(token string) string {
	sum := sha256.Sum256([]byte(token))
	return hex.EncodeToString(sum[:])
}

// TokenMatches reports whether hash was made from token.
func TokenMatches(token, hash string) bool {
	return subtle.ConstantTimeCompare([]byte(HashToken(token)), []byte(hash)) == 1
}
