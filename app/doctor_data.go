package app

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"sync"
	"time"

	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/outbound"
	"pawpass/app/internal/school"
	"pawpass/app/internal/setup"
	"pawpass/app/internal/store"
	"pawpass/app/internal/vault"
)

const (
	// firstYear is before any build of Pawpass. A flat clock battery gives an earlier one.
	firstYear = 2026
	// clockSlack allows for the tablets of one school disagreeing a little.
	clockSlack       = 5 * time.Minute
	tightDiskMB      = 500
	fullDiskMB       = 20
	endpointPatience = 5 * time.Second
)

func checkClock(ctx context.Context, k *kiosk.Kiosk) finding {
	now, latest := time.Now(), time.Date(firstYear, 1, 1, 0, 0, 0, 0, time.UTC)
	if k != nil {
		_ = k.Store.View(ctx, func(tx *store.Tx) error { // The database's own check says why not.
			settings, err := tx.Settings()
			now = now.In(settings.Zone())
			ahead, aheadErr := tx.Events(store.Filter{From: now.Add(clockSlack)})
			if len(ahead) > 0 {
				latest = ahead[len(ahead)-1].At
			}
			return errors.Join(err, aheadErr)
		})
	}
	const layout = "2006-01-02 15:04 MST"
	if now.Before(latest) {
		return finding{"clock", failure, fmt.Sprintf("It says %s, but it has already been %s.", now.Format(layout), latest.In(now.Location()).Format(layout)),
			"Have the clock set from the network; on Linux, \"timedatectl set-ntp true\". If it is right now, it was wrong earlier."}
	}
	return finding{Check: "clock", Status: well, Found: "It says " + now.Format(layout) + ". Rules go by this time."}
}

func checkDisk(dir string) finding {
	for _, err := os.Stat(dir); err != nil && dir != filepath.Dir(dir); _, err = os.Stat(dir) {
		dir = filepath.Dir(dir)
	}
	bytes, err := freeBytes(dir)
	if err != nil {
		return finding{"disk", failure, fmt.Sprintf("%s cannot be measured (%v).", dir, err), "Check that the folder is there, and is this user's."}
	}
	free := bytes / 1e6
	f := finding{Check: "disk", Status: well, Found: fmt.Sprintf("%d MB are free in %s.", free, dir)}
	if free < tightDiskMB {
		f.Status, f.Fix = warning, "Free some space. Nobody can log in once the disk is full."
	}
	if free < fullDiskMB {
		f.Status = failure
	}
	return f
}

func checkDatabase(ctx context.Context, k *kiosk.Kiosk, dir string, err error) finding {
	switch {
	case errors.Is(err, vault.ErrKeyOutOfReach):
		return finding{"database", warning, "It cannot be read without its key.", "See to the keyring first."}
	case k == nil && err == nil:
		return finding{"database", warning, "There is no data in " + dir + " yet.", "Start Pawpass, or run this as the user who does."}
	}
	var children []school.Child
	var stuck bool
	if err == nil {
		err = k.Store.CheckFile(ctx)
	}
	if err == nil {
		err = k.Store.View(ctx, func(tx *store.Tx) (err error) {
			if children, err = tx.Children(); err != nil {
				return err
			}
			part, err := tx.Part()
			if err == nil && part != store.Hub {
				stuck, err = hasClassesButNoPIN(tx)
			}
			return err
		})
	}
	switch {
	case err != nil:
		return finding{"database", failure, err.Error(), "If that does not help, \"pawpass restore\" a backup into an empty --data folder."}
	case stuck:
		return finding{"database", warning, "There are classes but no PIN, so no teacher can get in.", "Run \"pawpass pin set\"."}
	}
	return finding{Check: "database", Status: well, Found: fmt.Sprintf("It is sound. Children: %d.", len(children))}
}

// checkEndpoints only knocks at each server, since a real test would ring a parent's phone.
func checkEndpoints(ctx context.Context, k *kiosk.Kiosk, part store.Part) []finding {
	settings, _ := store.Read(ctx, k.Store, (*store.Tx).Settings) // The database's own check says why not.
	if len(settings.Endpoints) == 0 || part == store.Hub {
		found := "There are none."
		if part == store.Hub {
			found = "Each tablet calls them itself, so run this on a tablet."
		}
		return []finding{{Check: "endpoints", Status: well, Found: found}}
	}
	findings := make([]finding, len(settings.Endpoints))
	var knocking sync.WaitGroup
	for i, endpoint := range settings.Endpoints {
		knocking.Go(func() {
			findings[i] = finding{Check: "endpoints", Status: well, Found: "The server of " + endpoint.Name + " answers."}
			if err := knock(ctx, endpoint.URL); err != nil {
				findings[i] = finding{"endpoints", failure, fmt.Sprintf("%s does not answer (%v).", endpoint.Name, err),
					fmt.Sprintf("Check its address and the network, then run \"pawpass endpoint test %s\".", endpoint.ID)}
			}
		})
	}
	knocking.Wait()
	return findings
}

func knock(ctx context.Context, address string) error {
	request, err := http.NewRequestWithContext(ctx, http.MethodHead, address, nil)
	if err != nil {
		return err
	}
	request.URL = &url.URL{Scheme: request.URL.Scheme, Host: request.URL.Host, Path: "/"}
	reply, err := outbound.Client(endpointPatience).Do(request)
	if err != nil {
		return errors.Unwrap(err)
	}
	return reply.Body.Close()
}

func checkHub(ctx context.Context, k *kiosk.Kiosk, file *setup.File) finding {
	link, _ := store.Read(ctx, k.Store, (*store.Tx).Link) // The database's own check says why not.
	switch {
	case link.URL == "" && file != nil && file.Hub.URL != "":
		return finding{"hub", failure, "The set-up file names " + file.Hub.URL + ", but this tablet is not paired.",
			"Run \"pawpass setup\" to see why. A tablet that was retired or revoked needs a new token."}
	case link.URL == "":
		return finding{Check: "hub", Status: well, Found: "This tablet is not paired, and works alone."}
	}
	if err := k.Link.Ping(ctx); err != nil {
		return finding{"hub", failure, fmt.Sprintf("%s was last heard on %s. %v", link.URL, link.Heard.Format(time.DateOnly), err),
			"Open " + link.URL + "/healthz from this network. Until the hub answers, the tablet goes by its own copy."}
	}
	owed, _ := store.Read(ctx, k.Store, (*store.Tx).Owed)
	return finding{Check: "hub", Status: well, Found: fmt.Sprintf("%s answers. Records waiting to be sent: %d.", link.URL, owed)}
}
