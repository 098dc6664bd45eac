package demo

import (
	"context"
	"time"

	"pawpass/app/internal/account"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/oidc"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
)

// The child whom a site's developer logs in as, and her picture PIN.
const (
	HomeChild = "Mina"
	HomePIN   = "1234"
)

// Family is the ways into a demo hub's one family. Each works once.
type Family struct {
	// HomeCode pairs a browser, and Invitation makes a second parent.
	HomeCode, Invitation string
}

// AddFamily gives a filled demo a child who can log in to sites at any hour, and a parent for her.
func AddFamily(ctx context.Context, classes classroom.Service, now time.Time) (f Family, err error) {
	_, err = classes.Change(ctx, func(e *classroom.Editor) error {
		child, err := addHomeChild(e, classes.Catalogue.Keys)
		if err != nil {
			return err
		}
		parent := school.Adult{
			ID: school.NewID[school.AdultID](), Name: "Demo parent", UserName: "demo",
			Wards: []school.Ward{{Child: child.ID}}, Devices: []school.Device{{ID: school.NewID[string](), Name: "Demo phone"}},
		}
		if err := e.PutAdult(parent); err != nil {
			return err
		}
		if f.HomeCode, err = oidc.NewHomeCode(e.Tx, parent.ID, parent.Devices[0].ID, "Demo browser", now); err != nil {
			return err
		}
		f.Invitation, err = account.Invite(e.Tx, account.Invitation{Child: child.ID, Expires: now.Add(account.StaffLife)}, now)
		return err
	})
	return f, err
}

func addHomeChild(e *classroom.Editor, keys []school.Ref) (child school.Child, err error) {
	classes, err := e.Classes()
	if err != nil {
		return child, err
	}
	if child, err = e.AddChild(school.Child{Name: HomeChild, Age: school.Age6to7}, []school.ClassID{classes[0].ID}); err != nil {
		return child, err
	}
	if err := e.SetUserName(&child, HomeChild); err != nil {
		return child, err
	}
	child.Scheme, child.Enrolled, child.Secret = scheme.PicturePIN, true, school.Secret{Pages: [][]school.Ref{keys}}
	for _, digit := range HomePIN {
		child.Secret.Pictures = append(child.Secret.Pictures, keys[digit-'0'])
	}
	if err := e.SaveChild(&child); err != nil {
		return child, err
	}
	_, err = e.SaveRule(school.Rule{
		Child: child.ID, Kind: school.Timetable, Verdict: school.Allow, Days: school.Week, From: school.DayStart, To: school.DayEnd,
	})
	return child, err
}
