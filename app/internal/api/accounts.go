package api

import (
	"context"
	"strings"

	"pawpass/app/internal/account"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
)

// Me is whoever is using a hub's page.
type Me struct {
	Passkeys bool            `json:"passkeys" doc:"Whether the hub can use them"`
	Language school.Language `json:"language,omitempty" doc:"The adult's, or else the school's"`
	Screen   bool            `json:"screen,omitempty" doc:"This browser is a paired tablet"`
	Account  *Account        `json:"account,omitempty" doc:"Set if they are signed in"`
}

// Welcome is what an invitation shows before its question is answered. It names no child.
type Welcome struct {
	Role     string `json:"role" enum:"parent,teacher,admin,own" doc:"With own, it opens an account that exists"`
	Question string `json:"question,omitempty"`
}

// Joining is a challenge for a new passkey, or else the key for an authenticator app.
type Joining struct {
	account.Prompt
	CodeKey *CodeKey `json:"codeKey,omitempty"`
}

type invitationToken struct {
	Token  string `json:"token" maxLength:"64"`
	Answer string `json:"answer,omitempty" maxLength:"200"`
}

// browserName is a few words by which an adult can tell their devices apart.
func browserName(c *caller) string {
	agent := c.request.UserAgent()
	for _, system := range [][2]string{
		{"iPhone", "iPhone"}, {"iPad", "iPad"}, {"Android", "Android"}, {"CrOS", "Chromebook"}, {"Windows", "Windows"}, {"Mac OS", "Mac"}, {"Linux", "Linux"},
	} {
		if strings.Contains(agent, system[0]) {
			return system[1]
		}
	}
	return "Browser"
}

// signIn gives the browser the key that enter returns.
func (s *Server) signIn(c *caller, enter func(account.Browser) (string, error)) (none, error) {
	key, err := enter(account.Browser{Name: browserName(c), Replaces: c.Device.ID, Borrowed: c.is(asScreen)})
	if err == nil {
		s.setCookie(c, adultCookie, key, account.DeviceLife)
	}
	return none{}, err
}

func accountRoutes(r routes) {
	onHub(r, "GET /account", "Get who is signed in", r.me)
	type signer struct {
		UserName string `json:"userName,omitempty" maxLength:"200" doc:"Needed for a key that does not remember its accounts"`
	}
	onHub(r, "POST /account/sign-in/challenge", "Begin signing in by passkey", func(ctx context.Context, _ *caller, in *body[signer]) (account.Prompt, error) {
		return r.Hub.Accounts.AskToSignIn(ctx, in.Body.UserName)
	})
	onHub(r, "POST /account/sign-in", "Sign in by passkey", func(ctx context.Context, c *caller, in *body[account.Proof]) (none, error) {
		return r.signIn(c, func(b account.Browser) (string, error) { return r.Hub.Accounts.SignIn(ctx, in.Body, b) })
	})
	type passwordAndCode struct {
		UserName string `json:"userName" maxLength:"200"`
		Password string `json:"password" maxLength:"1000"`
		Code     string `json:"code" maxLength:"20"`
	}
	onHub(r, "POST /account/sign-in/password", "Sign in by password", func(ctx context.Context, c *caller, in *body[passwordAndCode]) (none, error) {
		return r.signIn(c, func(b account.Browser) (string, error) {
			return r.Hub.Accounts.SignInByPassword(ctx, in.Body.UserName, in.Body.Password, in.Body.Code, b)
		})
	})
	onHub(r, "DELETE /account/session", "Sign out", func(ctx context.Context, c *caller, _ *none) (none, error) {
		r.setCookie(c, adultCookie, "", 0)
		r.desks.close(c.id())
		return none{}, r.Hub.Accounts.RemoveDevice(ctx, c.Adult.ID, c.Device.ID)
	})
	onHub(r, "POST /account/invitation", "Look at an invitation", r.welcome)
	onHub(r, "POST /account/join/challenge", "Begin joining", func(ctx context.Context, _ *caller, in *body[account.Applicant]) (j Joining, err error) {
		var address string
		if j.Prompt, address, err = r.Hub.Accounts.AskToJoin(ctx, in.Body); err == nil && address != "" {
			j.CodeKey, err = codeKeyAt(address)
		}
		return j, err
	})
	onHub(r, "POST /account/join", "Finish joining", func(ctx context.Context, c *caller, in *body[account.Means]) (none, error) {
		return r.signIn(c, func(b account.Browser) (string, error) { return r.Hub.Accounts.Join(ctx, in.Body, b) })
	})
	onHub(r, "POST /account/acceptance", "Add an invitation to this account", func(ctx context.Context, c *caller, in *body[invitationToken]) (none, error) {
		return none{}, r.Hub.Accounts.Accept(ctx, c.Adult.ID, in.Body.Token, in.Body.Answer)
	})
	onHub(r, "POST /account/confirmation/challenge", "Begin confirming", func(ctx context.Context, c *caller, _ *none) (account.Prompt, error) {
		return r.Hub.Accounts.AskToConfirm(ctx, c.Sitting)
	})
	onHub(r, "POST /account/confirmation", "Confirm that it is the adult", func(ctx context.Context, c *caller, in *body[account.Proof]) (none, error) {
		return none{}, r.Hub.Accounts.Confirm(ctx, c.Sitting, in.Body)
	})
	onHub(r, "POST /account/desk", "Open the side of the teacher", func(ctx context.Context, c *caller, _ *none) (none, error) {
		return none{}, r.Hub.Accounts.KeepDeskOpen(ctx, c.Sitting)
	})
}

func (s *Server) me(ctx context.Context, c *caller, _ *none) (Me, error) {
	settings, err := store.Read(ctx, s.Hub.Store, (*store.Tx).Settings)
	me := Me{Passkeys: s.Hub.Accounts.HasPasskeys(), Language: settings.Language, Screen: c.is(asScreen)}
	// A browser forgets a cookie that is not renewed.
	if key := s.cookie(c.request, screenCookie); me.Screen && key != "" {
		s.setCookie(c, screenCookie, key, screenLife)
	}
	if c.is(asAdult) {
		if me.Account = s.accountOf(c, settings.Zone()); c.Adult.Language != "" {
			me.Language = c.Adult.Language
		}
	}
	return me, err
}

func (s *Server) welcome(ctx context.Context, _ *caller, in *body[invitationToken]) (Welcome, error) {
	i, err := store.Read(ctx, s.Hub.Store, func(tx *store.Tx) (account.Invitation, error) {
		return account.Invited(tx, in.Body.Token, s.Hub.Clock())
	})
	w := Welcome{Role: "parent"}
	switch {
	case i.Adult != "":
		w.Role = "own"
	case i.Admin:
		w.Role = "admin"
	case i.Teacher:
		w.Role = "teacher"
	}
	if i.Question != nil {
		w.Question = i.Question.Text
	}
	return w, err
}

// invite stores an invitation, and returns its link.
func (s *Server) invite(ctx context.Context, within *store.Store, i account.Invitation) (link Link, err error) {
	i.Holders = []account.Holder{callerOf(ctx).holder()}
	err = within.Update(ctx, func(tx *store.Tx) error {
		token, err := account.Invite(tx, i, s.Hub.Clock())
		link = *linkTo(s.Hub.Site.Link(token))
		return err
	})
	return link, err
}
