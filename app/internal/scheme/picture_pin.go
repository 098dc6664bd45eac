package scheme

import (
	"math/rand/v2"
	"strconv"

	"pawpass/app/internal/school"
)

// PicturePIN is pressing four assigned keys, in order, on a keypad whose keys
// each have a picture and a digit.
const PicturePIN school.SchemeID = "picture-pin"

const (
	pinKeys   = 10
	pinLength = 4
)

type picturePIN struct{}

func (picturePIN) Facts() Facts {
	return Facts{PicturePIN, oneOf(power(pinKeys, pinLength)), []Need{CannotRead, CannotHear, UsesSwitch, UnsteadyHands}}
}

func (p picturePIN) Board(secret school.Secret, _ school.Wall) (Board, error) {
	if len(secret.Pages) == 0 {
		return Board{}, errNoSecret
	}
	digits := map[school.Ref]string{}
	for digit, key := range secret.Pages[0] {
		digits[key] = strconv.Itoa(digit)
	}
	return Board{
		Layout: Layout{Scheme: PicturePIN, Pick: pinLength, Ordered: true, Repeats: true}, Odds: p.Facts().Odds,
		Groups: secret.Pages, Fixed: true, PageSize: pinKeys, Subjects: digits, Secret: secret.Pictures,
	}, nil
}

func (picturePIN) Assign(r *rand.Rand, from Stock) (school.Secret, error) {
	if len(from.Keys) != pinKeys {
		return school.Secret{}, errTooFewObjects
	}
	secret := school.Secret{Pages: [][]school.Ref{from.Keys}}
	for range pinLength {
		secret.Pictures = append(secret.Pictures, from.Keys[r.IntN(pinKeys)])
	}
	return secret, nil
}
