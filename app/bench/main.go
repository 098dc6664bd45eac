// Command bench measures a real hub on loopback, on each database, and fails if it misses a goal.
// Run it from the top of the repository, with the path of pawpass.
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"syscall"
	"time"

	"pawpass/app/internal/store/pgtest"
)

const (
	classSize                  = 30
	largeSchool, smallSchool   = 30_000, 300
	requestsOnATablet          = 10
	loginWindow, exchangeGoal  = 10 * time.Second, 100 * time.Millisecond
	memoryGoalMB, decisionGoal = 500, 200 * time.Millisecond
	// sameCost is how much dearer a change may be in the large school, given the noise.
	sameCost = 1.5
)

func main() {
	only := flag.String("only", "", "SQLite or PostgreSQL, in place of both")
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	var err error
	for _, database := range []string{"SQLite", "PostgreSQL"} {
		if *only == "" || *only == database {
			fmt.Println("The hub on", database)
			err = errors.Join(err, run(ctx, flag.Arg(0), database == "PostgreSQL"))
		}
	}
	if stop(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(ctx context.Context, pawpass string, onPostgres bool) error {
	var postgres *pgtest.Server
	if onPostgres {
		var err error
		if postgres, err = pgtest.Start(ctx, true); err != nil {
			return err
		}
		defer postgres.Stop()
	}
	small, err := startSchool(ctx, pawpass, postgres, smallSchool)
	defer small.stop()
	if err != nil {
		return err
	}
	large, err := startSchool(ctx, pawpass, postgres, largeSchool)
	defer large.stop()
	if err != nil {
		return err
	}
	var r report
	return errors.Join(cmp.Or(logins(ctx, &r, large), changes(ctx, &r, small, large), requests(ctx, &r, large)), small.trouble(), large.trouble(), r.missed)
}

// report prints figures, and remembers the goals that were missed.
type report struct{ missed error }

func (r *report) figure(what string, met bool, format string, values ...any) {
	verdict := "ok"
	if !met {
		verdict, r.missed = "MISSED", errors.Join(r.missed, fmt.Errorf("missed the goal for %s", what))
	}
	fmt.Printf("  %-7s %-36s %s\n", verdict, what, fmt.Sprintf(format, values...))
}

func percentile(times []time.Duration, p int) time.Duration {
	slices.Sort(times)
	return times[(len(times)*p+99)/100-1].Round(10 * time.Microsecond)
}
