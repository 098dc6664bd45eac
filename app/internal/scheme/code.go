package scheme

import (
	"strings"

	"github.com/pquerna/otp/hotp"
	"github.com/pquerna/otp/totp"

	"pawpass/app/internal/school"
)

// Code is typing the six digits that an authenticator app shows (RFC 6238).
const Code school.SchemeID = "code"

const (
	codeDigits  = 6
	codeSeconds = 30
	// codeDrift is how many periods either way a slow typist or a tablet's clock may be out.
	codeDrift = 1
)

type code struct{}

func (code) Facts() Facts {
	return Facts{Code, Odds{power(10, codeDigits), 2*codeDrift + 1}, []Need{CannotSee, CannotHear, Forgets}}
}

func (c code) Board(secret school.Secret, _ school.Wall) (Board, error) {
	if secret.CodeKey == "" {
		return Board{}, errNoSecret
	}
	return Board{Layout: Layout{Scheme: Code, Asks: []string{""}}, Odds: c.Facts().Odds, typed: codeKey(secret.CodeKey)}, nil
}

// NewCode makes a key, and the otpauth address that gives it to an app under the name account.
func NewCode(account string) (_ school.Secret, address string, err error) {
	// An app takes what comes before a colon for the issuer.
	key, err := totp.Generate(totp.GenerateOpts{Issuer: "Pawpass", AccountName: strings.ReplaceAll(account, ":", " ")})
	if err != nil {
		return school.Secret{}, "", err
	}
	return school.Secret{CodeKey: key.Secret()}, key.URL(), nil
}

type codeKey string

func (k codeKey) judge(typed []string, at Moment) Verdict {
	// Apps show a space in the middle.
	digits := strings.Join(strings.Fields(strings.Join(typed, "")), "")
	v := Verdict{Mark: school.NewID[string]()}
	now := at.Now.Unix() / codeSeconds
	for period := max(now-codeDrift, at.LastCode+1, 1); period <= now+codeDrift; period++ {
		if hotp.Validate(digits, uint64(period), string(k)) {
			v.Right, v.Code = true, period
		}
	}
	return v
}

// JudgeCode judges an adult's code as a child's would be.
func JudgeCode(key, typed string, at Moment) Verdict { return codeKey(key).judge([]string{typed}, at) }
