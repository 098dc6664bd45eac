//go:build linux

package appliance

import (
	"context"
	"os"
	"strconv"
	"strings"
)

type account struct {
	uid, gid int
	home     string
}

// account reads the file itself, because the root may not be the running system's.
func (s System) account() (a account, found bool) {
	users, _ := os.ReadFile(s.path("/etc/passwd")) // Adding the user says why it cannot be read.
	for line := range strings.Lines(string(users)) {
		if fields := strings.Split(line, ":"); len(fields) == 7 && fields[0] == User {
			a.uid, _ = strconv.Atoi(fields[2])
			a.gid, _ = strconv.Atoi(fields[3])
			a.home = fields[5]
			return a, a.uid != 0
		}
	}
	return a, false
}

func (s System) inRoot(args ...string) []string {
	if s.Root == "/" {
		return args
	}
	return append([]string{"--prefix", s.Root}, args...)
}

func (s System) addUser(ctx context.Context) error {
	if _, found := s.account(); !found {
		err := run(ctx, "useradd", s.inRoot("--system", "--user-group", "--no-log-init", "--no-create-home",
			"--home-dir", Home, "--shell", "/usr/sbin/nologin", User)...)
		if err != nil {
			return err
		}
	}
	kiosk, _ := s.account()
	return makeFolder(s.path(Home), kiosk.uid, kiosk.gid)
}

func (s System) removeUser(ctx context.Context) error {
	if _, found := s.account(); found {
		// The user's own services outlive the session by some seconds, which userdel would refuse.
		if err := run(ctx, "userdel", s.inRoot("--force", User)...); err != nil {
			return err
		}
	}
	return os.RemoveAll(s.path(Home))
}
