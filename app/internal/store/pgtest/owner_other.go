//go:build !linux

package pgtest

import (
	"errors"
	"syscall"
)

func ownerOf(string) (*syscall.SysProcAttr, error) { return nil, errors.ErrUnsupported }
