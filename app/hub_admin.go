package app

import (
	"context"
	"time"

	"github.com/spf13/cobra"

	"pawpass/app/internal/account"
	"pawpass/app/internal/api"
	"pawpass/app/internal/hub"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

func (e *env) hubAdminCommands() []*cobra.Command {
	standing := func(use, short string, edit func(*school.Member) error) *cobra.Command {
		return &cobra.Command{
			Use: use + " TABLET-ID", Short: short, Args: cobra.ExactArgs(1),
			RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, args []string) error {
				return k.Store.Update(ctx, func(tx *store.Tx) error { return hub.EditMember(tx, school.TabletID(args[0]), edit) })
			}),
		}
	}
	return []*cobra.Command{
		e.hubPairCommand(), e.hubWithdrawCommand(), e.hubInviteCommand(),
		{Use: "tablets", Short: "List the tablets, with their versions and last contact", Args: cobra.NoArgs, RunE: e.withKiosk(e.listTablets)},
		{Use: "staff", Short: "List the teachers and administrators", Args: cobra.NoArgs, RunE: e.withKiosk(e.listStaff)},
		standing("retire", "Have a tablet send what is unsent, then wipe its copy", hub.Retire),
		standing("revoke", "Shut a lost tablet out at once", hub.Revoke),
		{
			Use: "recover USER-NAME", Short: "Shut a lost account, and print a link back into it", Args: cobra.ExactArgs(1),
			RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, args []string) error {
				return e.printLink(ctx, k, func(tx *store.Tx) (string, error) {
					adult, err := tx.AdultCalled(args[0])
					if err != nil {
						return "", err
					}
					return account.Recover(tx, adult.ID, account.Holder{}, k.Clock())
				})
			}),
		},
	}
}

func classIDs(tx *store.Tx, names []string) (ids []school.ClassID, err error) {
	for _, name := range names {
		id, err := classID(tx, name)
		if err != nil {
			return nil, err
		}
		ids = append(ids, id)
	}
	return ids, nil
}

func (e *env) hubPairCommand() *cobra.Command {
	var offer hub.Offer
	var classes []string
	command := &cobra.Command{
		Use: "pair", Short: "Print a code that pairs one tablet for ten minutes, or an enrolment token", Args: cobra.NoArgs,
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, _ []string) error {
			if offer.Days < 0 || offer.Days > hub.MostTokenDays {
				return usagef("--days must be from 1 to %d", hub.MostTokenDays)
			}
			var site account.Site
			var code string
			err := k.Store.Update(ctx, func(tx *store.Tx) (err error) {
				if site, err = account.SiteOf(tx); err != nil {
					return err
				}
				if offer.Classes, err = classIDs(tx, classes); err == nil {
					code, err = hub.NewCode(tx, offer, k.Clock())
				}
				return err
			})
			if err != nil {
				return err
			}
			if offer.Days > 0 {
				return e.print(map[string]string{"url": site.URL, "token": code},
					line("[hub]"), line("url = %q", site.URL), line("token = %q", code))
			}
			browser := site.URL + "/tablet/#code=" + code
			return e.print(map[string]string{"url": site.URL, "code": code, "browser": browser},
				line("On the tablet: pawpass pair %s %s", site.URL, code), line("Or in its browser: %s", browser))
		}),
	}
	command.Flags().StringVar(&offer.Name, "name", "", "what to call the tablet")
	command.Flags().StringArrayVar(&classes, "class", nil, "the `name` of a class that it gets; repeat it for more")
	command.Flags().BoolVar(&offer.Bring, "bring", false, "let it add the classes that it has to the hub")
	command.Flags().IntVar(&offer.Days, "days", 0, "make an enrolment token, which pairs any number of tablets for this `many` days")
	command.MarkFlagsMutuallyExclusive("days", "name")
	return command
}

func (e *env) hubWithdrawCommand() *cobra.Command {
	return &cobra.Command{
		Use: "withdraw", Short: "End an enrolment token, read from the terminal or standard input", Args: cobra.NoArgs,
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, _ []string) error {
			token, err := readSecret("enrolment token", false)
			if err != nil {
				return err
			}
			return k.Store.Update(ctx, func(tx *store.Tx) error { return hub.Withdraw(tx, token, k.Clock()) })
		}),
	}
}

func (e *env) hubInviteCommand() *cobra.Command {
	var admin bool
	var classes []string
	var child string
	command := &cobra.Command{
		Use: "invite", Short: "Print a one-time link for an administrator, a teacher or a parent", Args: cobra.NoArgs,
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, _ []string) error {
			return e.printLink(ctx, k, func(tx *store.Tx) (_ string, err error) {
				i := account.Invitation{Admin: admin, Teacher: len(classes) > 0, Child: school.ChildID(child), Expires: k.Clock().Add(account.StaffLife)}
				if i.Classes, err = classIDs(tx, classes); err != nil {
					return "", err
				}
				return account.Invite(tx, i, k.Clock())
			})
		}),
	}
	command.Flags().BoolVar(&admin, "admin", false, "for an administrator")
	command.Flags().StringArrayVar(&classes, "class", nil, "for a teacher of the class with this `name`; repeat it for more")
	command.Flags().StringVar(&child, "child", "", "for a parent of the child with this `id`")
	command.MarkFlagsOneRequired("admin", "class", "child")
	return command
}

func (e *env) printLink(ctx context.Context, k *kiosk.Kiosk, invite func(*store.Tx) (string, error)) error {
	var link string
	err := k.Store.Update(ctx, func(tx *store.Tx) error {
		site, err := account.SiteOf(tx)
		if err != nil {
			return err
		}
		token, err := invite(tx)
		link = site.Link(token)
		return err
	})
	if err != nil {
		return err
	}
	return e.print(map[string]string{"link": link}, line("%s", link))
}

func (e *env) listTablets(ctx context.Context, k *kiosk.Kiosk, _ []string) error {
	estate, err := store.Read(ctx, k.Store, api.EstateOf)
	if err != nil {
		return err
	}
	rows := [][]string{{"ID", "NAME", "STANDING", "VERSION", "LAST CONTACT"}}
	for _, t := range estate.Tablets {
		rows = append(rows, []string{string(t.ID), t.Name, string(t.Standing), t.Version, t.Seen.Format(time.DateTime)})
	}
	return e.print(estate.Tablets, rows...)
}

func (e *env) listStaff(ctx context.Context, k *kiosk.Kiosk, _ []string) error {
	estate, err := store.Read(ctx, k.Store, api.EstateOf)
	if err != nil {
		return err
	}
	rows := [][]string{{"USER NAME", "NAME", "ADMINISTRATOR"}}
	for _, s := range estate.Staff {
		rows = append(rows, []string{s.UserName, s.Name, yesNo(s.Admin)})
	}
	return e.print(estate.Staff, rows...)
}
