package store

import (
	"time"

	"pawpass/app/internal/school"
)

type token[T any] struct {
	Expires time.Time `json:"expires"`
	Holds   T         `json:"holds"`
}

// Tokens is one kind of random text that stands for a T until it expires: a
// pairing code, a session, an invitation. A token of one kind is nothing in another.
type Tokens[T any] string

func (Tokens[T]) table() table[token[T]] {
	return table[token[T]]{
		name: "tokens", noun: "token", lasting: true,
		columns: []string{"expires_ms"}, values: func(t token[T]) []any { return []any{t.Expires.UnixMilli()} },
	}
}

func (kind Tokens[T]) id(text string) string {
	return school.HashToken(string(kind) + "/" + text)
}

// Put makes text stand for value.
func (kind Tokens[T]) Put(tx *Tx, text string, value T, expires time.Time) error {
	return kind.table().put(tx, kind.id(text), token[T]{expires, value})
}

// Get returns what text stands for. If that is nothing, or no longer, the code is NotFound.
func (kind Tokens[T]) Get(tx *Tx, text string, now time.Time) (none T, err error) {
	found, err := kind.table().get(tx, kind.id(text))
	if err == nil && !now.Before(found.Expires) {
		return none, kind.table().missing()
	}
	return found.Holds, err
}

// Take is Get that uses the token up, if the transaction commits.
func (kind Tokens[T]) Take(tx *Tx, text string, now time.Time) (T, error) {
	value, err := kind.Get(tx, text, now)
	if err != nil {
		return value, err
	}
	return value, kind.Delete(tx, text)
}

// Delete ends a token.
func (kind Tokens[T]) Delete(tx *Tx, text string) error {
	return kind.table().delete(tx, kind.id(text))
}

// DeleteExpired deletes the tokens and requests that have run out.
func (tx *Tx) DeleteExpired(now time.Time) error {
	if err := tx.exec(`DELETE FROM tokens WHERE expires_ms <= $1`, now.UnixMilli()); err != nil {
		return err
	}
	return tx.exec(`DELETE FROM petitions WHERE expires_ms <= $1`, now.UnixMilli())
}
