package main

import (
	"bufio"
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"pawpass/app/internal/hub/wire"
	"pawpass/app/internal/store/pgtest"
)

// campus is a hub's process, with a tablet for each of its classes.
type campus struct {
	dir, url string
	process  *exec.Cmd
	tablets  []*tablet
	// invitation makes an administrator.
	invitation string

	hangUp  context.CancelFunc
	polling sync.WaitGroup
	failure atomic.Pointer[error]
}

// startSchool returns one that must be stopped even after an error.
func startSchool(ctx context.Context, pawpass string, postgres *pgtest.Server, children int) (c *campus, err error) {
	c = &campus{}
	ctx, c.hangUp = context.WithCancel(ctx)
	if c.dir, err = os.MkdirTemp("", "pawpass-bench"); err != nil {
		return c, err
	}
	var database string
	if postgres != nil {
		database, err = postgres.NewDatabase(ctx)
	}
	if err == nil {
		err = c.fill(ctx, database, children/classSize)
	}
	if err != nil {
		return c, err
	}
	process := exec.CommandContext(ctx, pawpass, "hub", "--listen", "127.0.0.1:0", "--data", c.dir, "--database", database) //nolint:gosec // It is what is being measured.
	out, err := process.StdoutPipe()
	if err == nil {
		err = process.Start()
	}
	if err != nil {
		return c, err
	}
	c.process = process
	var first string
	printed := bufio.NewScanner(out)
	if printed.Scan(); !strings.HasPrefix(printed.Text(), "ready ") {
		return c, fmt.Errorf("%s hub did not start: run it to see why", pawpass)
	}
	if c.url = strings.TrimPrefix(printed.Text(), "ready "); printed.Scan() {
		first = printed.Text()
	}
	_, c.invitation, _ = strings.Cut(first, "#join=")
	return c, c.each(func(k *tablet) error {
		k.url = c.url
		_, err := k.exchange(ctx, wire.Exchange{WorkEdition: new("")})
		c.polling.Go(func() {
			if err := k.listen(ctx); ctx.Err() == nil {
				c.failure.Store(&err)
			}
		})
		return err
	})
}

// each has a few tablets at a time do something.
func (c *campus) each(do func(*tablet) error) error {
	var group errgroup.Group
	group.SetLimit(8)
	for _, k := range c.tablets {
		group.Go(func() error { return do(k) })
	}
	return group.Wait()
}

// trouble says why a tablet's poll has ended, if one has.
func (c *campus) trouble() error {
	if err := c.failure.Load(); err != nil {
		return *err
	}
	return nil
}

func (c *campus) stop() {
	c.hangUp()
	if c.polling.Wait(); c.process != nil {
		_ = c.process.Wait() // It has been killed.
	}
	_ = os.RemoveAll(c.dir) // It is a temporary folder.
}

// peakMB is the most memory that the hub has had, as Linux counts it.
func (c *campus) peakMB() (int, error) {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", c.process.Process.Pid))
	if err != nil {
		return 0, err
	}
	_, rest, _ := strings.Cut(string(status), "VmHWM:")
	var kB int
	_, err = fmt.Sscan(rest, &kB)
	return kB >> 10, err
}
