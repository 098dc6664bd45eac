package app

import (
	"context"

	"github.com/spf13/cobra"

	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/store"
)

func (e *env) pairCommand() *cobra.Command {
	return &cobra.Command{
		Use: "pair URL CODE", Short: "Pair this tablet with a hub", Args: cobra.ExactArgs(2),
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, args []string) error {
			if err := k.Link.Pair(ctx, args[0], args[1]); err != nil {
				return err
			}
			classes, err := store.Read(ctx, k.Store, (*store.Tx).Classes)
			if err != nil {
				return err
			}
			return e.print(map[string]int{"classes": len(classes)}, line("Paired. Classes on this tablet: %d.", len(classes)))
		}),
	}
}

func (e *env) unpairCommand() *cobra.Command {
	var lose bool
	command := &cobra.Command{
		Use: "unpair", Short: "Wipe this tablet's copy of its classes, when the hub cannot retire it", Args: cobra.NoArgs,
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, _ []string) error { return k.Link.Unpair(ctx, lose) }),
	}
	command.Flags().BoolVar(&lose, "lose-unsent", false, "go on even if the hub has yet to get some history or paintings")
	return command
}
