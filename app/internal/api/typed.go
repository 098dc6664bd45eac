package api

import (
	"context"
	"encoding/base64"
	"net/url"

	"github.com/skip2/go-qrcode"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/enrol"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/question"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// CodeKey is what an authenticator app needs.
type CodeKey struct {
	Key     string `json:"key" doc:"In base 32, for typing in"`
	Address string `json:"address" doc:"An otpauth address"`
	QR      string `json:"qr" doc:"The address as a picture, in a data URL"`
}

// Named is the child who has a user name.
type Named struct {
	Child school.ChildID `json:"child"`
}

type warning struct {
	Weakness question.Weakness `json:"weakness,omitempty" enum:"colour,weekday,month,small-number,yes-no,given-away"`
}

func codeKeyOf(n *enrol.Enrolment) (*CodeKey, error) {
	if n.Step != enrol.Write || n.CodeAddress == "" {
		return nil, nil
	}
	return codeKeyAt(n.CodeAddress)
}

func codeKeyAt(otpauth string) (*CodeKey, error) {
	address, err := url.Parse(otpauth)
	if err != nil {
		return nil, err
	}
	const pixelsASquare = 8
	png, err := qrcode.Encode(otpauth, qrcode.Medium, -pixelsASquare)
	return &CodeKey{address.Query().Get("secret"), otpauth, "data:image/png;base64," + base64.StdEncoding.EncodeToString(png)}, err
}

func typedRoutes(r routes) {
	type userName struct {
		UserName string `json:"userName" maxLength:"200"`
	}
	public(r, "POST /lobby/user", "Find a child by user name", func(ctx context.Context, k *kiosk.Kiosk, in *body[userName]) (Named, error) {
		child, err := store.Read(ctx, k.Store, func(tx *store.Tx) (school.Child, error) { return classroom.ChildNamed(tx, in.Body.UserName) })
		return Named{child.ID}, err
	})
	type written struct {
		Password  string            `json:"password,omitempty"`
		Questions []school.Question `json:"questions,omitempty"`
	}
	teacher(r, "POST /teacher/enrolment/write", "Write a typed secret", func(ctx context.Context, d *desk, in *body[written]) (Enrolment, error) {
		return d.enrol(ctx, func(n *enrol.Enrolment) error { return n.Write(enrol.Written(in.Body)) })
	})
	teacher(r, "POST /teacher/questions/check", "Check a question for weakness", func(_ context.Context, _ *desk, in *body[school.Question]) (warning, error) {
		return warning{question.WeaknessOf(in.Body)}, nil
	})
}
