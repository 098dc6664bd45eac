package store

import "context"

// MoveKey keeps the key where the store's keeper wishes, and no longer where it was.
func (s *Store) MoveKey(ctx context.Context) error {
	earlier, err := Read(ctx, s, (*Tx).vault)
	if err != nil {
		return err
	}
	moved, err := s.keeper.Keep(s.key, earlier)
	if err != nil || moved.Place == earlier.Place {
		return err
	}
	if err := s.Update(ctx, func(tx *Tx) error { return tx.putVault(moved) }); err != nil {
		return err
	}
	s.place = moved.Place
	return s.keeper.Forget(earlier)
}
