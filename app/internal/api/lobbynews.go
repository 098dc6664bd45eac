package api

import (
	"context"

	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/store"
)

// lobbyEdition names what a tablet has from its hub. It is empty on any other.
func lobbyEdition(tx *store.Tx) (edition string, topics []string, err error) {
	if tx.Narrowed() {
		editions, err := tx.Editions()
		return editions.Records, editions.Topics, err
	}
	link, err := tx.Link()
	return link.Edition, []string{store.Adopted}, err
}

// awaitLobby returns once the edition is no longer this one, or after a while.
func (s *Server) awaitLobby(ctx context.Context, k *kiosk.Kiosk, after string) {
	ctx, cancel := context.WithTimeout(ctx, longPoll)
	defer cancel()
	if s.Hub != nil {
		defer context.AfterFunc(s.Hub.Life(), cancel)()
	}
	for same := true; same; {
		var topics []string
		mark := k.Store.Mark()
		edition, err := store.Read(ctx, k.Store, func(tx *store.Tx) (edition string, err error) {
			edition, topics, err = lobbyEdition(tx)
			return edition, err
		})
		same = err == nil && edition == after && k.Store.Await(ctx, mark, topics...)
	}
}
