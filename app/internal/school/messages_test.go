package school_test

import (
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pawpass/app/internal/school"
)

const textFolder = "../../../content/text"

var (
	verb        = regexp.MustCompile(`%[-+# \d.]*[a-z]`)
	placeholder = regexp.MustCompile(`\{(\d+)(?::(\w+))?\}`)
	sentence    = regexp.MustCompile(`(?s) .*[a-zA-Z]{2}.*[.?]( %[sw])?$`)
	word        = regexp.MustCompile(`[a-z]{4}`)
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// literal returns a string that is written out in the source, perhaps in pieces.
func literal(node ast.Node) (string, bool) {
	switch node := node.(type) {
	case *ast.BasicLit:
		text, err := strconv.Unquote(node.Value)
		return text, err == nil && node.Kind == token.STRING
	case *ast.BinaryExpr:
		left, isLeft := literal(node.X)
		right, isRight := literal(node.Y)
		return left + right, isLeft && isRight
	}
	return "", false
}

// messages returns every format of Errorf, and every other sentence, with where it is written.
func messages(t *testing.T) map[string]string {
	found, files := map[string]string{}, token.NewFileSet()
	check(t, filepath.WalkDir("..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || regexp.MustCompile(`test\.go$|test[/\\]`).MatchString(path) {
			return err
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		ast.Inspect(file, func(node ast.Node) bool {
			if call, is := node.(*ast.CallExpr); is && len(call.Args) > 1 {
				if name, is := call.Fun.(*ast.SelectorExpr); is && name.Sel.Name == "Errorf" {
					_, foreign := literal(call.Args[0])
					if text, is := literal(call.Args[1]); is && !foreign && word.MatchString(text) {
						found[text] = files.Position(node.Pos()).String()
					}
				}
			}
			text, is := literal(node)
			if is && sentence.MatchString(text) {
				found[text] = files.Position(node.Pos()).String()
			}
			return !is
		})
		return err
	}))
	return found
}

func translations(t *testing.T, language school.Language) (groups map[string]map[string]string) {
	data, err := os.ReadFile(filepath.Join(textFolder, string(language), "messages.json"))
	check(t, err)
	check(t, json.Unmarshal(data, &groups))
	return groups
}

func TestEveryMessageIsTranslated(t *testing.T) {
	written := messages(t)
	if len(written) < 200 {
		t.Fatalf("only %d messages were found in the source", len(written))
	}
	for _, language := range school.BuiltInLanguages[1:] {
		formats := slices.Collect(maps.Keys(translations(t, language)["message"]))
		for _, text := range slices.Sorted(maps.Keys(written)) {
			// Some are written after a name, or after another message.
			if !slices.ContainsFunc(formats, func(format string) bool { return strings.HasSuffix(format, text) }) {
				t.Errorf("%s: add to \"message\" in content/text/%s/messages.json:\n%q", written[text], language, text)
			}
		}
	}
}

func TestEveryTranslationKeepsItsValues(t *testing.T) {
	for _, language := range school.BuiltInLanguages[1:] {
		groups := translations(t, language)
		for _, group := range groups {
			for format, translation := range group {
				used := map[int]bool{}
				count := len(verb.FindAllString(strings.ReplaceAll(format, "%%", ""), -1))
				for _, match := range placeholder.FindAllStringSubmatch(translation, -1) {
					number, _ := strconv.Atoi(match[1])
					if used[number] = true; number < 1 || number > count || (match[2] != "" && groups[match[2]] == nil) {
						t.Errorf("%s: %q has nothing for %s", language, format, match[0])
					}
				}
				if len(used) != count {
					t.Errorf("%s: %q has %d values, and its translation uses %d", language, format, count, len(used))
				}
			}
		}
	}
}
