//go:build linux

package app_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pawpass/app/internal/kiosk/kiosktest"
)

func TestTheListOfLinesImportsAsCaptionsOnceItIsFilledIn(t *testing.T) {
	t.Parallel()
	m := newMachine(t)
	if lines, _ := m.run(0, "", "voice", "lines", "--language", "es"); !strings.Contains(lines, "¡Eres el zorro!") ||
		!strings.Contains(lines, "begins-perro") || strings.Contains(lines, "begins-dog") {
		t.Errorf("the Spanish lines are %s", lines)
	}
	sheet, _ := m.run(0, "", "voice", "lines", "--csv")
	folder := filepath.Join(m.home, "voice")
	kiosktest.Check(t, os.MkdirAll(filepath.Join(folder, "cy"), 0o700))
	filled := strings.Replace(sheet, "You are the fox!,", "You are the fox!,Ti yw'r llwynog!", 1)
	kiosktest.Check(t, os.WriteFile(filepath.Join(folder, "cy", "captions.csv"), []byte(filled), 0o600))
	if report, _ := m.run(0, "", "import", folder, "--keystore", "file"); !strings.Contains(report, "cy: 0 recordings, 1 captions") {
		t.Errorf("the import said %s", report)
	}
	m.run(0, "", "voice", "remove", "cy")
	m.run(0, "", "import", filepath.Join(folder, "cy"))
	m.run(0, "", "voice", "remove", "Welsh")
	m.run(1, "", "voice", "remove", "cy")
	m.run(2, "", "voice", "lines", "--language", "no such thing")
}
