package app

import (
	"context"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/scheme"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

type childLine struct {
	ID      school.ChildID  `json:"id"`
	Name    string          `json:"name"`
	Classes []string        `json:"classes"`
	Animal  school.AnimalID `json:"animal"`
	Scheme  school.SchemeID `json:"scheme"`
	Ready   bool            `json:"ready"`
	Why     string          `json:"why,omitempty"`
}

func (e *env) childrenCommand() *cobra.Command {
	return &cobra.Command{
		Use: "children", Short: "List the children, and whether each can log in", Args: cobra.NoArgs,
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, _ []string) error {
			children, err := store.Read(ctx, k.Store, childLines)
			if err != nil {
				return err
			}
			rows := [][]string{{"ID", "NAME", "CLASSES", "ANIMAL", "SCHEME", "READY"}}
			for _, c := range children {
				rows = append(rows, []string{
					string(c.ID), c.Name, strings.Join(c.Classes, ", "), string(c.Animal), string(c.Scheme),
					strings.TrimSuffix(yesNo(c.Ready)+": "+c.Why, ": "),
				})
			}
			return e.print(children, rows...)
		}),
	}
}

func childLines(tx *store.Tx) ([]childLine, error) {
	names, err := tx.ClassNames()
	if err != nil {
		return nil, err
	}
	children, err := tx.Children()
	if err != nil {
		return nil, err
	}
	lines := make([]childLine, len(children))
	for i, child := range children {
		why, err := classroom.WhyNotReady(tx, child)
		if err != nil {
			return nil, err
		}
		lines[i] = childLine{ID: child.ID, Name: child.Name, Animal: child.Animal, Scheme: child.Scheme, Ready: why == "", Why: why}
		for _, class := range child.Classes() {
			lines[i].Classes = append(lines[i].Classes, names[class])
		}
	}
	return lines, nil
}

func (e *env) schemesCommand() *cobra.Command {
	type schemeLine struct {
		ID      school.SchemeID `json:"id"`
		Secrets *int64          `json:"secrets"`
		// Passing is how many of those answers are let in.
		Passing int64         `json:"passing,omitempty"`
		Suits   []scheme.Need `json:"suits"`
	}
	return &cobra.Command{
		Use: "schemes", Short: "List the ways to log in, and the odds of a guess", Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			var lines []schemeLine
			rows := [][]string{{"ID", "ONE GUESS IN", "SUITS"}}
			for _, s := range scheme.All() {
				facts := s.Facts()
				found, odds := schemeLine{ID: facts.ID, Passing: facts.Passing, Suits: facts.Suits}, "-"
				if facts.Secrets > 0 {
					found.Secrets, odds = &facts.Secrets, strconv.FormatInt(facts.OneIn(), 10)
				}
				var suits []string
				for _, need := range facts.Suits {
					suits = append(suits, string(need))
				}
				lines, rows = append(lines, found), append(rows, []string{string(facts.ID), odds, strings.Join(suits, ", ")})
			}
			return e.print(lines, rows...)
		},
	}
}
