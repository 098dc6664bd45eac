package hub

import (
	"strings"
	"time"

	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// MostTokenDays is the longest that an enrolment token lasts.
const MostTokenDays = 365

// Nobody types a token, and it can be guessed at for months, so it is longer than a code.
const tokenExtra = 16

const enrolments store.Tokens[Offer] = "enrolment"

func newEnrolmentToken(tx *store.Tx, code string, offer Offer, now time.Time) (string, error) {
	token := code + wire.TokenMark + school.NewCode(tokenExtra)
	return token, enrolments.Put(tx, school.TidyCode(token), offer, now.AddDate(0, 0, offer.Days))
}

// redeem uses up a code, but not an enrolment token.
func redeem(tx *store.Tx, code string, now time.Time) (Offer, error) {
	if !strings.Contains(code, wire.TokenMark) {
		return offers.Take(tx, code[:min(len(code), wire.SecretLength)], now)
	}
	offer, err := enrolments.Get(tx, code, now)
	if school.CodeOf(err) == school.NotFound {
		err = school.Errorf(school.Invalid, "That enrolment token is wrong, withdrawn or out of date. Make another with \"pawpass hub pair --days\".")
	}
	return offer, err
}

// Withdraw ends an enrolment token. The tablets that it has paired stay paired.
func Withdraw(tx *store.Tx, token string, now time.Time) error {
	token = school.TidyCode(token)
	if _, err := redeem(tx, token, now); err != nil {
		return err
	}
	return enrolments.Delete(tx, token)
}
