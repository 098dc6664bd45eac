package pgtest

import (
	"os"
	"syscall"
)

// nobody stands in for root, as whom PostgreSQL refuses to run.
const nobody = 65534

// ownerOf gives dir to whoever is to run the server, which ends with this process even if that is killed.
func ownerOf(dir string) (*syscall.SysProcAttr, error) {
	owner := &syscall.SysProcAttr{Pdeathsig: syscall.SIGQUIT}
	if os.Getuid() != 0 {
		return owner, nil
	}
	owner.Credential = &syscall.Credential{Uid: nobody, Gid: nobody}
	return owner, os.Chown(dir, nobody, nobody)
}
