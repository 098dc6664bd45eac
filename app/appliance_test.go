//go:build linux

package app_test

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pawpass/app/internal/appliance"
	"pawpass/app/internal/kiosk/kiosktest"
)

// scratchRoot is as much of an installed system as "kiosk enable" looks at.
func scratchRoot(t *testing.T) string {
	if os.Geteuid() != 0 {
		t.Skip("only root can give files to another user")
	}
	root := t.TempDir()
	for name, text := range map[string]string{ //nolint:gosec // No password is in them.
		"etc/passwd": "root:x:0:0:root:/root:/bin/sh\n", "etc/group": "root:x:0:\n", "etc/shadow": "root:*:19000:0:99999:7:::\n",
		"etc/login.defs": "USERGROUPS_ENAB yes\n", "etc/systemd/system/other.service": "", "var/lib/other": "",
		"usr/bin/systemctl": "", "usr/bin/Xorg": "", "usr/bin/startx": "", "usr/bin/openbox": "", "usr/bin/pawpass": "",
		"usr/lib/xorg/modules/input/libinput_drv.so": "", "usr/share/pam-configs/systemd": "", "usr/lib/polkit-1/polkitd": "",
	} {
		kiosktest.Check(t, os.MkdirAll(filepath.Dir(filepath.Join(root, name)), 0o700))
		kiosktest.Check(t, os.WriteFile(filepath.Join(root, name), []byte(text), 0o600))
	}
	kiosktest.Check(t, os.Symlink("/lib/systemd/system/graphical.target", filepath.Join(root, "etc/systemd/system/default.target")))
	return root
}

// contents leaves out the spare copies that useradd keeps.
func contents(t *testing.T, root string) map[string]string {
	found := map[string]string{}
	kiosktest.Check(t, filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
		text, _ := os.ReadFile(path) //nolint:gosec // The test made this tree.
		if target, err := os.Readlink(path); err == nil {
			text = []byte(target)
		}
		if !strings.HasSuffix(path, "-") {
			found[strings.TrimPrefix(path, root)] = string(text)
		}
		return err
	}))
	return found
}

func TestAnApplianceOpensItsDataWithNoKeyringAndDisableUndoesIt(t *testing.T) {
	t.Parallel()
	root := scratchRoot(t)
	m, _ := withKeyInKeyring(t)
	before := contents(t, root)
	if _, said := m.run(1, "", "kiosk", "enable", "--root", root); !strings.Contains(said, "keyring") || !maps.Equal(before, contents(t, root)) {
		t.Fatalf("with the keyring stopped: %s", said)
	}
	m.startKeyring(true)
	plan, _ := m.run(0, "", "kiosk", "enable", "--root", root, "--dry-run")
	if m.expectChildrenAndNoKeyFile(); !maps.Equal(before, contents(t, root)) {
		t.Fatal("the dry run changed something")
	}
	done, _ := m.run(0, "", "kiosk", "enable", "--root", root)
	if !strings.HasPrefix(plan, done) || !strings.Contains(done, "Encrypt the disk") {
		t.Errorf("the plan was:\n%s\nand it did:\n%s", plan, done)
	}

	after := contents(t, root)
	uid, gid, err := appliance.Owner(filepath.Join(root, appliance.Data, "pawpass.key"))
	kiosktest.Check(t, err)
	for name, want := range map[string]string{ //nolint:gosec // No password is in them.
		"/etc/passwd":                               fmt.Sprintf("\npawpass:x:%d:%d::/var/lib/pawpass:/usr/sbin/nologin\n", uid, gid),
		"/etc/systemd/system/default.target":        "pawpass-kiosk.target",
		"/etc/systemd/system/pawpass-kiosk.service": "startx /etc/pawpass/kiosk/session /usr/bin/pawpass ",
	} {
		if !strings.Contains(after[name], want) {
			t.Errorf("%s lacks %q:\n%s", name, want, after[name])
		}
	}
	if _, err := os.Stat(m.data); err == nil {
		t.Error("a copy of the data was left behind")
	}
	restarted := newMachine(t)
	restarted.data = filepath.Join(root, appliance.Data)
	var children []any
	if restarted.json(&children, "children"); len(children) != 2 {
		t.Errorf("the kiosk has %d children", len(children))
	}

	restarted.run(0, "", "kiosk", "enable", "--root", root)
	m.run(0, "", "kiosk", "disable", "--root", root)
	if m.expectChildrenAndNoKeyFile(); !maps.Equal(before, contents(t, root)) {
		t.Errorf("before:\n%q\nafter:\n%q", before, contents(t, root))
	}
}

func TestAnApplianceIsRefusedWhereItWouldShutEveryoneOut(t *testing.T) {
	t.Parallel()
	root, m := scratchRoot(t), newMachine(t)
	m.run(0, "", "import", m.roster(twoChildren))
	before := contents(t, root)
	if _, said := m.run(1, "", "kiosk", "enable", "--root", root); !strings.Contains(said, "pawpass pin set") || !maps.Equal(before, contents(t, root)) {
		t.Errorf("with no PIN: %s", said)
	}
	if said, _ := m.run(0, "", "kiosk", "enable", "--root", root, "--dry-run", "--data="); !strings.Contains(said, "No data was found") {
		t.Errorf("with no data: %s", said)
	}
	m.setPIN()
	kiosktest.Check(t, os.Remove(filepath.Join(root, "usr/bin/startx")))
	if _, said := m.run(1, "", "kiosk", "enable", "--root", root); !strings.Contains(said, "apt install xinit") {
		t.Errorf("with no xinit: %s", said)
	}
}

func TestDisableDeletesNeitherDataInUseNorWhatATeacherSaved(t *testing.T) {
	t.Parallel()
	root, m := scratchRoot(t), newMachine(t)
	m.setPIN()
	m.run(0, "", "kiosk", "enable", "--root", root)
	saved := filepath.Join(root, appliance.Home, "backup.pawpass")
	kiosktest.Check(t, os.WriteFile(saved, []byte("kept"), 0o600))
	running := newMachine(t)
	running.data = filepath.Join(root, appliance.Data)
	s := running.serve()
	if _, said := m.run(1, "", "kiosk", "disable", "--root", root); !strings.Contains(said, "Leave the kiosk first") {
		t.Errorf("while it runs: %s", said)
	}
	kiosktest.Check(t, s.stop(os.Interrupt))
	said, _ := m.run(0, "", "kiosk", "disable", "--root", root)
	if text, _ := os.ReadFile(saved); string(text) != "kept" || !strings.Contains(said, "The user pawpass stays") {
		t.Errorf("the file holds %q after:\n%s", text, said)
	}
}
