package api

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"net/http"

	"github.com/danielgtaylor/huma/v2"

	"pawpass/app/internal/school"
)

var statuses = map[school.Code]int{
	school.Invalid:      http.StatusUnprocessableEntity,
	school.NotFound:     http.StatusNotFound,
	school.Conflict:     http.StatusConflict,
	school.Unauthorized: http.StatusUnauthorized,
	school.Forbidden:    http.StatusForbidden,
	school.Unconfirmed:  http.StatusForbidden,
	school.TooSoon:      http.StatusTooManyRequests,
	school.Unavailable:  http.StatusServiceUnavailable,
	school.Internal:     http.StatusInternalServerError,
}

// Failure is the body of every error reply.
type Failure struct {
	Code    school.Code `json:"code" enum:"invalid,not_found,conflict,unauthorized,forbidden,unconfirmed,too_soon,unavailable,internal"`
	Message string      `json:"message" doc:"Fit to show a grown-up"`
	status  int
}

func (f *Failure) Error() string { return f.Message }

// GetStatus tells huma which status to send.
func (f *Failure) GetStatus() int { return f.status }

func failure(err error) *Failure {
	code := school.CodeOf(err)
	f := &Failure{Code: code, Message: err.Error(), status: statuses[code]}
	if errors.Is(err, context.Canceled) {
		return &Failure{school.Unavailable, "cancelled", http.StatusRequestTimeout}
	}
	if code == school.Internal {
		// The text of an error may quote a name, so only its type is logged.
		slog.Error("a request failed", "type", fmt.Sprintf("%T", err))
		f.Message = "Something went wrong inside Pawpass (" + err.Error() + "). Try again, or restart the tablet."
	}
	return f
}

func writeProblem(w http.ResponseWriter, err error) (status int) {
	f := failure(err)
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(f.status)
	_ = json.NewEncoder(w).Encode(f) // The client has gone.
	return f.status
}

// huma can be told these only through its package variables.
func init() {
	huma.DefaultArrayNullable = false
	huma.NewError = func(status int, message string, errs ...error) huma.StatusError {
		for _, err := range errs {
			// The refused value is left out, since it may be a PIN.
			if detail, ok := errors.AsType[*huma.ErrorDetail](err); ok {
				message += fmt.Sprintf("; %s: %s", detail.Location, detail.Message)
			}
		}
		if status >= http.StatusInternalServerError {
			return &Failure{school.Internal, message, status}
		}
		return &Failure{school.Invalid, message, status}
	}
}
