package question

import (
	"slices"
	"strconv"
	"strings"

	"github.com/kljensen/snowball/english"
	"github.com/kljensen/snowball/spanish"

	"pawpass/app/internal/school"
)

// language holds its lists as words with spaces between, without accents.
type language struct {
	stem func(word string, stopWordsToo bool) string
	// stopWords is shorter than a search engine's list, which would drop "Will" and "no".
	stopWords string
	// numbers counts from zero to twenty, and tens from thirty to a hundred.
	numbers, tens string
	few           map[Weakness]string
}

var (
	inEnglish = language{ //nolint:gosec // "stopWords" is no password.
		stem:      english.Stem,
		stopWords: "a an the and or of in on at to for from with by my our your his her their its it is was are were i we",
		numbers: "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen " +
			"sixteen seventeen eighteen nineteen twenty",
		tens: "thirty forty fifty sixty seventy eighty ninety hundred",
		few: map[Weakness]string{
			Colour: "red orange yellow green blue purple violet pink brown black white grey gray gold silver " +
				"turquoise light dark",
			Weekday: "monday tuesday wednesday thursday friday saturday sunday",
			Month:   "january february march april may june july august september october november december",
			YesOrNo: "yes no yeah yep nope true false",
		},
	}
	inSpanish = language{ //nolint:gosec // Nor here.
		stem:      spanish.Stem,
		stopWords: "el la los las un una unos unas y e o u de del a al en con por para mi mis tu tus su sus es era se lo yo",
		numbers: "cero uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince " +
			"dieciseis diecisiete dieciocho diecinueve veinte",
		tens: "treinta cuarenta cincuenta sesenta setenta ochenta noventa cien",
		few: map[Weakness]string{
			Colour: "rojo roja naranja amarillo amarilla verde azul morado morada violeta lila rosa marron cafe " +
				"negro negra blanco blanca gris dorado plateado celeste turquesa claro oscuro",
			Weekday: "lunes martes miercoles jueves viernes sabado domingo",
			Month:   "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
			YesOrNo: "si no verdadero falso",
		},
	}
)

func languageOf(q school.Question) language {
	if base, _, _ := strings.Cut(q.Language, "-"); base == "es" {
		return inSpanish
	}
	return inEnglish
}

// number returns the digits of a number that is written as a word.
func (l language) number(text string) (string, bool) {
	if i := slices.Index(strings.Fields(l.numbers), text); i >= 0 {
		return strconv.Itoa(i), true
	}
	i := slices.Index(strings.Fields(l.tens), text)
	return strconv.Itoa(30 + 10*i), i >= 0
}
