package school

import (
	"errors"
	"fmt"
)

// Code sorts errors by what the caller can do about them.
type Code string

// The error codes. They appear in the API, so they never change.
const (
	Invalid      Code = "invalid"      // the input is wrong
	NotFound     Code = "not_found"    // the thing does not exist, or no longer
	Conflict     Code = "conflict"     // the input is fine, the moment is wrong
	Unauthorized Code = "unauthorized" // a token, PIN or code is missing or wrong
	Forbidden    Code = "forbidden"    // whoever asks is known, and may not
	Unconfirmed  Code = "unconfirmed"  // an adult must show again that it is them
	TooSoon      Code = "too_soon"     // wait, then try again
	Unavailable  Code = "unavailable"  // the disk, the key or the database is out of reach
	Internal     Code = "internal"     // a bug
)

// Error is a failure whose message is fit to show a grown-up: it names the
// thing, the cause and the way out. It may hold names, so it is never logged.
type Error struct {
	Code Code
	err  error
}

// Errorf makes an Error. As with fmt.Errorf, %w keeps a cause.
func Errorf(code Code, format string, args ...any) error {
	return &Error{Code: code, err: fmt.Errorf(format, args...)}
}

func (e *Error) Error() string { return e.err.Error() }
func (e *Error) Unwrap() error { return e.err }

// CodeOf returns the code of err: Internal for a foreign error, "" for nil.
func CodeOf(err error) Code {
	if err == nil {
		return ""
	}
	if known, ok := errors.AsType[*Error](err); ok {
		return known.Code
	}
	return Internal
}
