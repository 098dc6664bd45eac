package voice_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pawpass/app/internal/api"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/pack"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/transfer"
	"pawpass/app/internal/voice"
)

func recording(t *testing.T, line string) string {
	data, err := os.ReadFile(filepath.Join(kiosktest.Root(), "content/voice/en", line+".opus"))
	kiosktest.Check(t, err)
	return string(data)
}

func read(t *testing.T, k *kiosktest.Tablet, texts map[string]string) *pack.Pack {
	files := map[string][]byte{}
	for name, text := range texts {
		files[name] = []byte(text)
	}
	archive, err := pack.Zip(files)
	kiosktest.Check(t, err)
	job := pack.StartJob(t.Context(), pack.InMemory("pack.zip", archive), k.Clock())
	defer job.Close()
	p, err := job.Wait()
	kiosktest.Check(t, err)
	return p
}

func apply(t *testing.T, k *kiosktest.Tablet, texts map[string]string) pack.Report {
	report, _, err := read(t, k, texts).Import(t.Context(), k.Classes, pack.Options{})
	kiosktest.Check(t, err)
	return report
}

func welsh(t *testing.T) map[string]string {
	return map[string]string{
		"roster.csv":            "Name,Class,Language\nAngharad,Oak,Welsh\nBeto,Oak,es-MX\nCat,Oak,\nDai,Elm,\n",
		"voice/cy/welcome.opus": recording(t, "bye"),
		"voice/cy/captions.csv": "\uFEFFLine;Words;Caption\nwelcome;Hooray!;\"Hwrê; ti sy yna!\"\nbye;Bye bye!;\n",
	}
}

func languages(k *kiosktest.Tablet) (chosen []school.Language) {
	for _, child := range kiosktest.Read(k, (*store.Tx).Children) {
		chosen = append(chosen, child.Language)
	}
	return chosen
}

func expectWelsh(t *testing.T, k *kiosktest.Tablet) {
	t.Helper()
	var own api.OwnVoice
	k.Must(http.MethodGet, "/voices/cy", nil, &own)
	if !maps.Equal(own.Captions, map[string]string{"welcome": "Hwrê; ti sy yna!"}) || !slices.Equal(own.Recorded, []string{"welcome"}) {
		t.Errorf("the voice is %+v", own)
	}
	if k.Call(http.MethodGet, "/voices/cy/welcome", nil).Body.String() != recording(t, "bye") {
		t.Error("the recording is not the pack's")
	}
}

func TestAPackAddsALanguageThatItsRosterCanUse(t *testing.T) {
	k := kiosktest.New(t)
	before := k.Snapshot()
	preview, err := read(t, k, welsh(t)).Preview(t.Context(), k.Classes, pack.Options{})
	if err != nil || k.Snapshot() != before || !slices.Equal(preview.Voices, []pack.Voice{{Language: "cy", Recordings: 1, Captions: 1}}) {
		t.Fatalf("the preview is %+v, %v", preview, err)
	}
	if report := apply(t, k, welsh(t)); len(report.Problems) > 0 || !slices.Equal(languages(k), []school.Language{"cy", "es", "", ""}) {
		t.Errorf("the children have %q, with %+v", languages(k), report.Problems)
	}
	expectWelsh(t, k)
	if again := apply(t, k, welsh(t)); len(again.Voices) > 0 || again.Children[0].Change != "none" {
		t.Errorf("the same pack changed %+v", again)
	}
	exported := kiosktest.Read(k, func(tx *store.Tx) ([]byte, error) { return transfer.Roster(tx, "") })
	elsewhere := kiosktest.New(t)
	report := apply(t, elsewhere, map[string]string{"roster.csv": string(exported)})
	if !slices.Equal(languages(elsewhere), []school.Language{"", "es", "", ""}) || !strings.Contains(fmt.Sprint(report.Problems), `language "cy"`) {
		t.Errorf("a tablet with no Welsh has %q, with %+v", languages(elsewhere), report.Problems)
	}
}

func TestEachUnusableFileIsNamedAndTheRestAreKept(t *testing.T) {
	k, sound := kiosktest.New(t), recording(t, "bye")
	report := apply(t, k, map[string]string{
		"voice/PT_br/bye.ogg": sound, "voice/PT_br/bye.opus": sound, "voice/PT_br/goodbye.opus": sound,
		"voice/PT_br/miss.mp3":      strings.Repeat("<script>", 20),
		"voice/PT_br/help.opus":     sound + strings.Repeat(" ", voice.MaxSoundBytes),
		"voice/PT_br/captions.json": `{"bye": "Tchau!\n", "hello": "Oi", "miss": "` + strings.Repeat("a", voice.MaxCaption+1) + `"}`,
		"voice/Our voices/bye.opus": sound, "voice/Our voices/miss.opus": sound, "voice/fr/captions.csv": "bye,Au revoir l'\xe9l\xe8ve",
	})
	told := fmt.Sprint(report.Problems)
	wanted := []string{
		"bye.opus: left out: voice/PT_br/bye.ogg is for the same line", "goodbye.opus: left out: Pawpass has no line",
		"miss.mp3: left out: it is not a WAV", "help.opus: left out: it is larger", `no line "hello"`, `caption of "miss"`,
		"Our voices/: left out", "fr/captions.csv: left out: it is not UTF-8",
	}
	if len(report.Problems) != len(wanted) || slices.ContainsFunc(wanted, func(words string) bool { return !strings.Contains(told, words) }) {
		t.Errorf("the problems are %s", told)
	}
	if !slices.Equal(report.Voices, []pack.Voice{{Language: "pt-BR", Recordings: 1, Captions: 1}}) {
		t.Errorf("it kept %+v", report.Voices)
	}
}

func TestRecordingsAreSealedAndTravelWithBackupsAndTheClassesThatHearThem(t *testing.T) {
	k := kiosktest.New(t)
	apply(t, k, welsh(t))
	files, err := filepath.Glob(filepath.Join(k.Dir, "*"))
	kiosktest.Check(t, err)
	for _, file := range files {
		if data, _ := os.ReadFile(file); bytes.Contains(data, []byte("OpusHead")) || bytes.Contains(data, []byte("ti sy yna")) {
			t.Errorf("%s has a recording or a caption in the clear", file)
		}
	}
	restored := kiosktest.New(t)
	apply(t, restored, map[string]string{"voice/fr/bye.opus": recording(t, "bye")})
	_, err = transfer.Restore(t.Context(), restored.Store, kiosktest.Read(k, transfer.Backup), true)
	kiosktest.Check(t, err)
	if expectWelsh(t, restored); len(kiosktest.Read(restored, (*store.Tx).Voices)) != 1 {
		t.Error("the restored tablet kept its old voice")
	}

	classes := kiosktest.Read(k, (*store.Tx).Classes)
	copyOf := func(class school.Class) transfer.Contents {
		return kiosktest.Read(k, func(tx *store.Tx) (transfer.Contents, error) { return transfer.CopyClass(tx, class.ID) })
	}
	other, elm, oak := kiosktest.New(t), copyOf(classes[0]), copyOf(classes[1])
	other.Edit(func(e *classroom.Editor) error { return transfer.Receive(e, oak) })
	if expectWelsh(t, other); len(elm.Voices) > 0 {
		t.Error("a class with no Welsh took it along")
	}
	oak.Voices[0].Sounds["welcome"] = []byte("not a sound")
	if _, err := other.Classes.Change(t.Context(), func(e *classroom.Editor) error { return transfer.Receive(e, oak) }); school.CodeOf(err) != school.Invalid {
		t.Errorf("a damaged recording gave %v", err)
	}
}

func TestOnlyALanguageThatIsHereCanBeChosenAndRemovingItCanBeUndone(t *testing.T) {
	k := kiosktest.New(t)
	apply(t, k, welsh(t))
	k.SignIn()
	class, child := kiosktest.Read(k, (*store.Tx).Classes)[0], kiosktest.Read(k, (*store.Tx).Children)[3]
	for path, method := range map[string]string{
		"/teacher/language": http.MethodPut, "/teacher/classes/" + string(class.ID): http.MethodPatch, "/teacher/children/" + string(child.ID): http.MethodPatch,
	} {
		if reply := k.Call(method, path, map[string]string{"language": "fr"}); reply.Code != http.StatusUnprocessableEntity {
			t.Errorf("%s took French: %d", path, reply.Code)
		}
		k.Must(method, path, map[string]string{"language": "cy"}, nil)
	}
	inLobby := func() int {
		return strings.Count(k.Call(http.MethodGet, "/lobby", nil).Body.String(), `"language":"cy"`)
	}
	k.Must(http.MethodDelete, "/teacher/voices/cy", nil, nil)
	if inLobby() != 0 || k.Call(http.MethodGet, "/voices/cy/welcome", nil).Code != http.StatusNotFound {
		t.Error("Welsh is still chosen, or can still be heard")
	}
	k.Must(http.MethodPost, "/teacher/undo", nil, nil)
	if expectWelsh(t, k); inLobby() != 4 {
		t.Errorf("after the undo, %d have Welsh", inLobby())
	}
}

func TestTheSystemSpeaksEachLanguageAsAWholeWAVFile(t *testing.T) {
	english, err := voice.Speak(t.Context(), school.English, "--help 21")
	kiosktest.Check(t, err)
	spanish, err := voice.Speak(t.Context(), "es-AR", "--help 21")
	kiosktest.Check(t, err)
	const halfASecond = 22050
	if size := int(binary.LittleEndian.Uint32(spanish[40:])); size != len(spanish)-44 || size < halfASecond || bytes.Equal(english, spanish) {
		t.Errorf("%d bytes claim %d, and English has %d", len(spanish), size, len(english))
	}
}

func TestSpeechRefusesWhatItCannotSay(t *testing.T) {
	for _, c := range []struct {
		language school.Language
		words    string
		want     school.Code
	}{
		{"-w", "hello", school.Invalid}, {"../en", "hello", school.Invalid}, {"en", " \x01", school.Invalid},
		{"en", strings.Repeat("a", voice.MaxSpoken+1), school.Invalid}, {"zzz", "hello", school.Unavailable},
	} {
		if _, err := voice.Speak(t.Context(), c.language, c.words); school.CodeOf(err) != c.want {
			t.Errorf("%q in %q gave %v", c.words, c.language, err)
		}
	}
	t.Setenv("PATH", t.TempDir())
	if _, err := voice.Speak(t.Context(), school.English, "hello"); !strings.Contains(fmt.Sprint(err), "Install espeak-ng") {
		t.Errorf("with no synthesiser: %v", err)
	}
}

func TestTheLinesToRecordAreThoseThatPawpassRecords(t *testing.T) {
	content := kiosktest.Catalogue(t)
	lines, err := content.Lines("cy")
	kiosktest.Check(t, err)
	clips, err := filepath.Glob(filepath.Join(kiosktest.Root(), "content/voice/en/*.opus"))
	kiosktest.Check(t, err)
	for _, line := range lines {
		recording(t, line.ID)
	}
	if len(lines) != len(clips) {
		t.Errorf("there are %d lines and %d clips", len(lines), len(clips))
	}
}
