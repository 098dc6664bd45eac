package app

import (
	"context"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

func (e *env) endpointCommand() *cobra.Command {
	change := func(edit func(*classroom.Editor, school.EndpointID, []string) error) func(*cobra.Command, []string) error {
		return e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, args []string) error {
			_, err := k.Classes.Change(ctx, func(editor *classroom.Editor) error { return edit(editor, school.EndpointID(args[0]), args) })
			return err
		})
	}
	return group("endpoint", "Choose where requests for approval go", e.endpointAdd(), &cobra.Command{
		Use: "list", Short: "List the endpoints in the order in which they are asked", Args: cobra.NoArgs, RunE: e.withKiosk(e.listEndpoints),
	}, &cobra.Command{
		Use: "remove ID", Short: "Stop sending requests to an endpoint", Args: cobra.ExactArgs(1),
		RunE: change(func(editor *classroom.Editor, id school.EndpointID, _ []string) error {
			return editor.RemoveEndpoint(id)
		}),
	}, &cobra.Command{
		Use: "move ID PLACE", Short: "Give an endpoint another place in the order; 1 is first", Args: cobra.ExactArgs(2),
		RunE: change(func(editor *classroom.Editor, id school.EndpointID, args []string) error {
			place, err := strconv.Atoi(args[1])
			if err != nil || place < 1 {
				return usagef("the place must be a number from 1 up, not %q", args[1])
			}
			return editor.MoveEndpoint(id, place-1)
		}),
	}, &cobra.Command{
		Use: "test ID", Short: "Send a test to an endpoint", Args: cobra.ExactArgs(1),
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, args []string) error {
			if err := k.Desk.Test(ctx, school.EndpointID(args[0])); err != nil {
				return err
			}
			return e.print(map[string]bool{"delivered": true}, line("The test was delivered."))
		}),
	})
}

func (e *env) endpointAdd() *cobra.Command {
	endpoint := school.Endpoint{Kind: school.Webhook, Role: school.Teacher}
	var about scopeFlags
	var wait time.Duration
	var ntfy, parent, ownSecret, token, buttonToken bool
	command := &cobra.Command{
		Use: "add URL", Short: "Add a webhook or an ntfy server, last in the order", Args: cobra.ExactArgs(1),
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, args []string) (err error) {
			endpoint.URL, endpoint.WaitSeconds = args[0], int(wait/time.Second)
			if ntfy {
				endpoint.Kind = school.Ntfy
			} else if token || buttonToken {
				return usagef("tokens are for --ntfy; a webhook has a signing secret")
			}
			if parent {
				endpoint.Role = school.Parent
			}
			read := func(wanted bool, what string, into *string) {
				if wanted && err == nil {
					*into, err = readSecret(what, false)
				}
			}
			read(ownSecret, "signing secret", &endpoint.Secret)
			read(token, "access token", &endpoint.Token)
			if read(buttonToken, "button token", &endpoint.ButtonToken); err != nil {
				return err
			}
			err = about.change(ctx, k, func(editor *classroom.Editor, scope school.Scope) (err error) {
				endpoint.Class, endpoint.Child = scope.Class, scope.Child
				endpoint, err = editor.SaveEndpoint(endpoint)
				return err
			})
			if err != nil {
				return err
			}
			next := line("Signing secret: %s", endpoint.Secret)
			if web, _ := approval.SubscribeLinks(endpoint); ntfy {
				next = line("Subscribe on the phone to: %s", web)
			}
			endpoint.Token, endpoint.ButtonToken = "", ""
			return e.print(endpoint, line("Added %s", endpoint.ID), next)
		}),
	}
	about.who(command, "")
	flags := command.Flags()
	flags.StringVar(&endpoint.Name, "name", "", "what to call it (default: its host)")
	flags.DurationVar(&wait, "wait", 0, "how long it has before the next is asked too (default 45s)")
	flags.BoolVar(&parent, "parent", false, "a parent answers here, for the one --child")
	flags.BoolVar(&ntfy, "ntfy", false, "URL is an ntfy server, such as "+approval.PublicNtfy)
	flags.BoolVar(&endpoint.SendNames, "send-names", false, "put children's names in a webhook's requests")
	flags.BoolVar(&ownSecret, "own-secret", false, "read the webhook's signing secret from standard input")
	flags.BoolVar(&token, "token", false, "read the tablet's ntfy access token from standard input")
	flags.BoolVar(&buttonToken, "button-token", false, "then read the ntfy token that the phone's buttons use")
	command.MarkFlagsMutuallyExclusive("ntfy", "own-secret")
	return command
}

func (e *env) listEndpoints(ctx context.Context, k *kiosk.Kiosk, _ []string) error {
	settings, err := store.Read(ctx, k.Store, (*store.Tx).Settings)
	if err != nil {
		return err
	}
	words, err := store.Read(ctx, k.Store, classroom.WordsFor)
	if err != nil {
		return err
	}
	endpoints, rows := []school.Endpoint{}, [][]string{{"ID", "NAME", "KIND", "ROLE", "FOR"}}
	for _, one := range settings.Endpoints {
		endpoints = append(endpoints, one.Public())
		rows = append(rows, []string{string(one.ID), one.Name, string(one.Kind), string(one.Role), words.Who(one.Scope())})
	}
	return e.print(endpoints, rows...)
}
