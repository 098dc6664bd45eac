package vault

import (
	"crypto/hkdf"
	"crypto/sha256"

	"pawpass/app/internal/school"
)

const codeLength = 24

// NewRecoveryCode returns a code for a teacher to write down, and a record in
// which that code, and no earlier one, unwraps key.
func (r Record) NewRecoveryCode(key Key) (string, Record) {
	code := school.NewCode(codeLength)
	r.Wrapped = r.codeKey(code).Seal("recovery", key[:])
	return code, r
}

// Recover unwraps the data key with a recovery code, however it was typed.
func (r Record) Recover(code string) (Key, error) {
	if r.Wrapped == nil {
		return Key{}, school.Errorf(school.Conflict,
			"This data has no recovery code, because no PIN was ever set. Only its key can open it.")
	}
	plain, err := r.codeKey(code).Open("recovery", r.Wrapped)
	if err != nil {
		return Key{}, school.Errorf(school.Unauthorized,
			"That is not this tablet's recovery code. It has %d letters and digits; check each one.", codeLength)
	}
	return Key(plain), nil
}

// codeKey needs no slow hash, because a code holds 120 random bits.
func (r Record) codeKey(code string) Key {
	// It fails only on a request for thousands of bytes.
	derived, _ := hkdf.Key(sha256.New, []byte(school.TidyCode(code)), []byte(r.ID), "pawpass recovery", len(Key{}))
	return Key(derived)
}
