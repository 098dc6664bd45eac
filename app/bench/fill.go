package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"regexp"
	"strconv"
	"time"

	"pawpass/app/internal/catalogue"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/transfer"
	"pawpass/app/internal/vault"
)

// fill makes one class as a teacher would, with its walls, and the others as copies under new ids.
func (c *campus) fill(ctx context.Context, database string, classes int) error {
	content, err := catalogue.Load(os.DirFS("content"))
	if err != nil {
		return err
	}
	var s *store.Store
	if keeper := (vault.Keeper{Dir: c.dir, Wish: vault.File}); database == "" {
		s, err = store.Open(ctx, keeper, "")
	} else {
		s, err = store.OpenPostgres(ctx, database, keeper, "")
	}
	if err != nil {
		return err
	}
	defer s.Close()
	if _, err := (classroom.Service{Store: s, Catalogue: content, Clock: time.Now}).Change(ctx, firstClass); err != nil {
		return err
	}
	first, err := store.Read(ctx, s, transfer.Luggage)
	if err != nil {
		return err
	}
	return s.Update(ctx, func(tx *store.Tx) error {
		err := tx.DeleteEverything()
		for n := 0; n < classes && err == nil; n++ {
			err = c.addClass(tx, first, n)
		}
		return err
	})
}

func firstClass(e *classroom.Editor) error {
	class, err := e.AddClass("Class")
	for n := 0; n < classSize && err == nil; n++ {
		var child school.Child
		if child, err = e.AddChild(school.Child{Name: fmt.Sprint("Child ", n), Enrolled: true}, []school.ClassID{class.ID}); err == nil {
			err = e.AssignFace(&child)
		}
	}
	return err
}

var anID = regexp.MustCompile(`"[a-z2-7]{26}"`)

func (c *campus) addClass(tx *store.Tx, first transfer.Contents, n int) error {
	text, err := json.Marshal(first)
	if err != nil {
		return err
	}
	renamed := map[string]string{}
	var copied transfer.Contents
	err = json.Unmarshal([]byte(anID.ReplaceAllStringFunc(string(text), func(id string) string {
		renamed[id] = cmp.Or(renamed[id], strconv.Quote(school.NewID[string]()))
		return renamed[id]
	})), &copied)
	if err != nil {
		return err
	}
	class, secret := copied.Classes[0], school.NewID[string]()
	class.Name = fmt.Sprint("Class ", n)
	m := school.Member{Tablet: copied.Settings.Tablet, Classes: []school.ClassID{class.ID}, Standing: school.Active, KeyHash: school.HashToken(secret)}
	k := newTablet(string(m.ID) + "." + secret)
	errs := []error{tx.PutClass(class), tx.PutMember(m)}
	for _, child := range copied.Children {
		errs, k.children = append(errs, tx.PutChild(child)), append(k.children, child.ID)
	}
	for _, w := range copied.Walls {
		errs = append(errs, tx.PutWall(w))
	}
	c.tablets = append(c.tablets, k)
	return errors.Join(errs...)
}
