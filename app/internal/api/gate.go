package api

import (
	"context"
	"math"

	"pawpass/app/internal/gate"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/store"
)

// GateState is what the PIN pad needs to know.
type GateState struct {
	HasPIN      bool `json:"hasPin"`
	WaitSeconds int  `json:"waitSeconds" doc:"How long until a PIN may be tried"`
}

// Session opens the teacher's routes.
type Session struct {
	Token        string `json:"token" doc:"Send as the Pawpass-Teacher header"`
	RecoveryCode string `json:"recoveryCode,omitempty" doc:"Given once, with the first PIN"`
}

// RecoveryCode is shown once.
type RecoveryCode struct {
	Code string `json:"code"`
}

type pin struct {
	PIN string `json:"pin" maxLength:"32"`
}

func sessionOf(s *gate.Session, err error) (Session, error) {
	if err != nil {
		return Session{}, err
	}
	return Session{Token: s.Token}, nil
}

func gateRoutes(r routes) {
	public(r, "GET /gate", "Get the state of the gate", func(ctx context.Context, k *kiosk.Kiosk, _ *none) (GateState, error) {
		return store.Read(ctx, k.Store, func(tx *store.Tx) (GateState, error) {
			settings, err := tx.Settings()
			if err != nil {
				return GateState{}, err
			}
			wait, err := k.Gate.Delay(tx)
			return GateState{settings.PINHash != "", int(math.Ceil(wait.Seconds()))}, err
		})
	})
	public(r, "POST /gate/claim", "Set the first PIN", func(ctx context.Context, k *kiosk.Kiosk, in *body[pin]) (Session, error) {
		opened, code, err := k.Gate.Claim(ctx, in.Body.PIN)
		session, err := sessionOf(opened, err)
		session.RecoveryCode = code
		return session, err
	})
	public(r, "POST /gate/enter", "Enter the PIN", func(ctx context.Context, k *kiosk.Kiosk, in *body[pin]) (Session, error) {
		return sessionOf(k.Gate.Enter(ctx, in.Body.PIN))
	})
	type recovery struct {
		Code string `json:"code" maxLength:"100"`
		PIN  string `json:"pin" maxLength:"32"`
	}
	public(r, "POST /gate/recover", "Replace a forgotten PIN", func(ctx context.Context, k *kiosk.Kiosk, in *body[recovery]) (Session, error) {
		return sessionOf(k.Gate.Recover(ctx, in.Body.Code, in.Body.PIN))
	})

	teacher(r, "POST /teacher/activity", "Say that the teacher is still there", func(_ context.Context, d *desk, _ *none) (none, error) {
		d.session.Linger(d.enrolment != nil || d.enrollingAtHub)
		return none{}, nil
	})
	teacher(r, "DELETE /teacher/session", "Close the session", func(ctx context.Context, d *desk, _ *none) (none, error) {
		if d.hub != nil {
			r.desks.close(d.caller.id())
			return none{}, d.hub.Accounts.CloseDesk(ctx, d.caller.Sitting)
		}
		d.Gate.Close()
		return none{}, nil
	})
	teacher(r, "PUT /teacher/pin", "Change the PIN", func(ctx context.Context, d *desk, in *body[pin]) (none, error) {
		_, err := d.Gate.SetPIN(ctx, in.Body.PIN)
		return none{}, err
	})
	teacher(r, "POST /teacher/recovery-code", "Replace the recovery code", func(ctx context.Context, d *desk, _ *none) (code RecoveryCode, err error) {
		d.session.Linger(true)
		err = d.Store.Update(ctx, func(tx *store.Tx) (err error) {
			code.Code, err = tx.NewRecoveryCode()
			return err
		})
		return code, err
	})
	teacher(r, "POST /teacher/undo", "Take back the last change", func(ctx context.Context, d *desk, _ *none) (none, error) {
		undo := d.undo
		d.undo = nil
		defer d.Logins.EndRemoved(ctx)
		return none{}, d.Store.Revert(ctx, undo)
	})
}
