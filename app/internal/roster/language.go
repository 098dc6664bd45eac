package roster

import (
	"strings"

	"pawpass/app/internal/school"
)

// languageNames gives some languages' codes, each followed by its names.
const languageNames = `en english ingles,es spanish espanol castellano,ar arabic arabe,bn bengali bangla,ca catalan catala,
	cy welsh cymraeg,de german aleman deutsch,eu basque euskera,fa persian farsi,fr french frances francais,ga irish gaeilge,
	gl galician gallego galego,he hebrew,hi hindi,it italian italiano,ja japanese,ko korean,nl dutch,pa punjabi panjabi,
	pl polish polaco polski,pt portuguese portugues,ro romanian rumano,ru russian ruso,so somali,sw swahili,ta tamil,
	tl tagalog,tr turkish,uk ukrainian ucraniano,ur urdu,vi vietnamese,zh chinese mandarin chino`

// LanguageNamed reads a language's code, or the name of a common one.
func LanguageNamed(text string) (school.Language, bool) {
	if language, ok := school.ParseLanguage(strings.TrimSpace(text)); ok {
		return language, true
	}
	name := squash(withoutBrackets(text))
	for names := range strings.SplitSeq(languageNames, ",") {
		if code, rest, _ := strings.Cut(strings.TrimSpace(names), " "); name != "" && isOneOf(name, rest) {
			return school.Language(code), true
		}
	}
	return "", false
}
