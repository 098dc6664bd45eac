// Package pgtest runs a real PostgreSQL, from Debian's package, for tests and
// benchmarks. It listens only on a socket in a temporary folder of its own.
package pgtest

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"syscall"
	"time"

	"github.com/jackc/pgx/v5"
)

// Server is one that is running.
type Server struct {
	dir       string
	process   *exec.Cmd
	ended     chan struct{}
	databases atomic.Int64
}

// Start makes a cluster and runs it. Unless it is durable, it never waits for the disk.
func Start(ctx context.Context, durable bool) (_ *Server, err error) {
	found, _ := filepath.Glob("/usr/lib/postgresql/*/bin/initdb") // The pattern is well formed.
	if len(found) == 0 {
		return nil, errors.New("PostgreSQL is not installed: run build/setup.sh, or apt install postgresql")
	}
	s := &Server{ended: make(chan struct{})}
	if s.dir, err = os.MkdirTemp("", "pawpass-pg"); err != nil {
		return nil, err
	}
	if err := s.start(ctx, filepath.Dir(found[len(found)-1]), durable); err != nil {
		s.Stop()
		return nil, err
	}
	return s, nil
}

func (s *Server) start(ctx context.Context, bin string, durable bool) error {
	owner, err := ownerOf(s.dir)
	if err != nil {
		return err
	}
	command := func(name string, args ...string) *exec.Cmd {
		cmd := exec.CommandContext(context.WithoutCancel(ctx), filepath.Join(bin, name), append(args, "-D", "data")...) //nolint:gosec // Both are PostgreSQL's.
		cmd.Dir, cmd.Env, cmd.SysProcAttr = s.dir, []string{}, owner
		return cmd
	}
	if out, err := command("initdb", "-U", "pawpass", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync").CombinedOutput(); err != nil {
		return fmt.Errorf("initdb: %w\n%s", err, out)
	}
	var log strings.Builder
	server := command("postgres", "-k", s.dir, "-c", "listen_addresses=", "-c", "max_connections=300", "-c", fmt.Sprint("fsync=", durable))
	server.Stderr = &log
	if err := server.Start(); err != nil {
		return err
	}
	s.process = server
	go func() {
		_ = server.Wait() // Its log says more.
		close(s.ended)
	}()
	for s.Exec(ctx, "SELECT 1") != nil {
		select {
		case <-s.ended:
			return fmt.Errorf("PostgreSQL did not start:\n%s", &log)
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(20 * time.Millisecond):
		}
	}
	return nil
}

func (s *Server) url(database string) string {
	return "postgres://pawpass@/" + database + "?sslmode=disable&port=5432&host=" + url.QueryEscape(s.dir)
}

// Exec runs a statement as the cluster's owner.
func (s *Server) Exec(ctx context.Context, statement string) error {
	conn, err := pgx.Connect(ctx, s.url("postgres"))
	if err != nil {
		return err
	}
	defer conn.Close(ctx)
	_, err = conn.Exec(ctx, statement)
	return err
}

// NewDatabase returns the address of an empty one.
func (s *Server) NewDatabase(ctx context.Context) (string, error) {
	name := fmt.Sprint("school", s.databases.Add(1))
	return s.url(name), s.Exec(ctx, "CREATE DATABASE "+name)
}

// Stop ends the server and deletes its data.
func (s *Server) Stop() {
	if s.process != nil {
		_ = s.process.Process.Signal(syscall.SIGQUIT) // It may have ended already.
		<-s.ended
	}
	_ = os.RemoveAll(s.dir) // It is a temporary folder.
}
