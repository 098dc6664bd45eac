package transfer

import (
	"errors"
	"fmt"
	"slices"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/game"
	"pawpass/app/internal/school"
	"pawpass/app/internal/voice"
)

// Join adds a tablet's Luggage to its hub, and returns the tablet's classes.
// What the hub has already, as from another tablet with a copy of the same
// class, stays as it is. What was for the whole tablet becomes its classes' own.
func Join(e *classroom.Editor, c Contents) (classes []school.ClassID, err error) {
	for _, class := range c.Classes {
		classes = append(classes, class.ID)
	}
	unseated := func(child school.Child) bool {
		return len(child.Seats) == 0 || slices.ContainsFunc(child.Seats, func(s school.Seat) bool { return !c.hasClass(s.Class) })
	}
	if c.Settings == nil || slices.ContainsFunc(c.Children, unseated) {
		return nil, school.Errorf(school.Invalid, "The tablet's classes are damaged. Restore it from a backup, then pair it again.")
	}
	c.dropKnown(e)
	for i, p := range c.Pictures {
		if p.Child == "" && p.Purpose != school.Sketch && len(p.Classes) == 0 {
			c.Pictures[i].Classes = classes
		}
	}
	rules := c.Rules
	c.Rules = nil
	for _, r := range rules {
		for _, scope := range c.narrow(r.Scope()) {
			r.ID = school.NewID[school.RuleID]()
			c.Rules = append(c.Rules, r.For(scope))
		}
	}
	err = errors.Join(each(c.Voices, voice.Check), c.renameClasses(e), c.keepLanguage(e), c.hideGames(e), c.shareFiller(e))
	if err == nil {
		err = errors.Join(c.put(e.Tx), c.addEndpoints(e))
	}
	e.TouchAllWalls()
	return classes, errors.Join(err, each(classes, func(class school.ClassID) error {
		e.TouchWalls(class)
		return e.SettleSeats(class, func(child school.Child) bool { return !c.hasChild(child.ID) || c.hasClass(class) })
	}))
}

func (c Contents) hasClass(id school.ClassID) bool {
	return slices.ContainsFunc(c.Classes, func(class school.Class) bool { return class.ID == id })
}

func (c Contents) hasChild(id school.ChildID) bool {
	return slices.ContainsFunc(c.Children, func(child school.Child) bool { return child.ID == id })
}

// narrow returns the scopes that a rule or an endpoint is to have, among the classes and children who are new.
func (c Contents) narrow(s school.Scope) (scopes []school.Scope) {
	if s.Child != "" && c.hasChild(s.Child) {
		return []school.Scope{s}
	}
	for _, class := range c.Classes {
		if s.Child == "" && (s.Class == "" || s.Class == class.ID) {
			scopes = append(scopes, school.Scope{Class: class.ID, Game: s.Game})
		}
	}
	return scopes
}

// dropKnown takes out what the hub has.
func (c *Contents) dropKnown(e *classroom.Editor) {
	had := map[school.ChildID]bool{}
	c.Classes = slices.DeleteFunc(c.Classes, func(class school.Class) bool { return found(e.Class(class.ID)) })
	c.Children = slices.DeleteFunc(c.Children, func(child school.Child) bool {
		had[child.ID] = found(e.Child(child.ID))
		return had[child.ID]
	})
	c.Walls = slices.DeleteFunc(c.Walls, func(w school.Wall) bool {
		return found(e.Wall(w.ID)) || !slices.ContainsFunc(w.Owners(), func(owner school.ChildID) bool { return !had[owner] })
	})
	c.Pictures = slices.DeleteFunc(c.Pictures, func(p storedPicture) bool {
		hung := slices.ContainsFunc(c.Walls, func(w school.Wall) bool { return slices.Contains(w.Refs(), p.Ref()) })
		return had[p.Child] || found(e.Picture(p.ID)) || (p.Purpose == school.Sketch && !hung)
	})
	c.Games = slices.DeleteFunc(c.Games, func(g storedGame) bool { return found(game.Find(e.Tx, g.ID)) })
	c.Voices = slices.DeleteFunc(c.Voices, func(files school.VoiceFiles) bool {
		v, _ := e.Voice(files.Language)
		return v.ID != ""
	})
	c.Belongings = slices.DeleteFunc(c.Belongings, func(b school.Belonging) bool {
		_, brought := had[b.Child]
		old, err := e.Belonging(b.ID)
		return !brought || (err == nil && (old.Child != b.Child || !old.At.Before(b.At)))
	})
}

// found counts a failure to read as a find, so that nothing is overwritten on a guess.
func found[T any](_ T, err error) bool { return school.CodeOf(err) != school.NotFound }

func (c Contents) renameClasses(e *classroom.Editor) error {
	taken, err := e.Classes()
	for i, class := range c.Classes {
		for n := 2; ; n++ {
			if _, clash := classroom.ClassNamed(taken, c.Classes[i].Name); !clash {
				break
			}
			c.Classes[i].Name = fmt.Sprintf("%s (%d)", class.Name, n)
		}
		taken = append(taken, c.Classes[i])
	}
	return err
}

// keepLanguage gives the tablet's language to the classes that would otherwise take another from the hub.
func (c Contents) keepLanguage(e *classroom.Editor) error {
	hub, err := e.Settings()
	for i, class := range c.Classes {
		if spoken := c.Settings.LanguageOf(class, school.Child{}); spoken != hub.LanguageOf(class, school.Child{}) {
			c.Classes[i].Language = spoken
		}
	}
	return err
}

// hideGames keeps the tablet's games off the shelves of the classes that were here first.
func (c Contents) hideGames(e *classroom.Editor) error {
	others, err := e.Classes()
	if err != nil || len(c.Games) == 0 {
		return err
	}
	return each(others, func(class school.Class) error {
		for _, g := range c.Games {
			class.HiddenGames = append(class.HiddenGames, g.ID)
		}
		return e.PutClass(class)
	})
}

func (c Contents) addEndpoints(e *classroom.Editor) error {
	return e.EditSettings(func(s *school.Settings) error {
		for _, endpoint := range c.Settings.Endpoints {
			for _, scope := range c.narrow(endpoint.Scope()) {
				endpoint.ID, endpoint.Class = school.NewID[school.EndpointID](), scope.Class
				s.Endpoints = append(s.Endpoints, endpoint)
			}
		}
		return nil
	})
}
