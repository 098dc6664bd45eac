package api

import (
	"context"
	"time"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
)

// longPoll is short of the 30 seconds after which some web views give up.
const longPoll = 20 * time.Second

// Login is one child's visit.
type Login struct {
	ID          string           `json:"id"`
	Revision    int              `json:"revision"`
	Step        login.Step       `json:"step" enum:"prove,help,wait,refused,play,ended"`
	Challenge   *Challenge       `json:"challenge,omitempty"`
	Missed      bool             `json:"missed,omitempty" doc:"The last answer was wrong"`
	NotReady    bool             `json:"notReady,omitempty" doc:"Help is needed to enrol, not to unlock"`
	Outcome     login.Refusal    `json:"outcome,omitempty" enum:"denied,expired,cancelled,closed,paused,used-up,time-up,too-soon" doc:"Why the step is refused"`
	Unproven    bool             `json:"unproven,omitempty" doc:"A teacher is being asked who the child is"`
	Message     approval.Message `json:"message,omitempty" enum:"please,finished,short,help"`
	Reply       approval.Reply   `json:"reply,omitempty" enum:"have-fun,later,work-first,tidy-first,come-here" doc:"At the step wait, it came with a yes"`
	EndingSoon  bool             `json:"endingSoon,omitempty" doc:"The rules will soon stop the child"`
	Closed      []school.GameID  `json:"closed,omitempty" doc:"Games on the shelf that the rules deny now"`
	TimeLeft    *TimeLeft        `json:"timeLeft,omitempty"`
	Game        school.GameID    `json:"game,omitempty" doc:"What is being played or asked for"`
	Games       []school.Game    `json:"games,omitempty" doc:"The shelf, once the child is in"`
	Drowsy      bool             `json:"drowsy,omitempty" doc:"An idle logout is near"`
	GameTrouble string           `json:"gameTrouble,omitempty" doc:"Why the last game would not start, or stopped"`
	Access      *school.Access   `json:"access,omitempty" doc:"The child's settings, until the login ends"`
}

// TimeLeft is the rest of the day's limit on all games.
type TimeLeft struct {
	Seconds int `json:"seconds"`
	Of      int `json:"of"`
}

func loginOf(s login.State, err error) (Login, error) {
	view := Login{
		ID: s.ID, Revision: s.Revision, Step: s.Step, Missed: s.Missed, NotReady: s.NotReady,
		Outcome: s.Refusal, Unproven: s.Unproven && s.Step == login.Wait, Message: s.Message, Reply: s.Reply,
		Game: s.Game, Drowsy: s.Drowsy, GameTrouble: s.GameTrouble,
	}
	if s.Challenge != nil {
		view.Challenge = challengeOf(*s.Challenge, "/logins/"+s.ID)
	}
	if s.Step == login.Play {
		view.EndingSoon, view.Closed = s.EndingSoon, s.Closed
	}
	if s.Step == login.Play && s.Limit > 0 {
		view.TimeLeft = &TimeLeft{int(s.Left.Seconds()), int(s.Limit.Seconds())}
	}
	if s.Step != login.Ended {
		view.Access = &s.Child.Access
	}
	if s.Admitted {
		view.Games = s.Shelf
	}
	return view, err
}

type loginID struct {
	ID string `path:"id"`
}

type loginBody[T any] struct {
	ID   string `path:"id"`
	Body T
}

func loginRoutes(r routes) {
	type start struct {
		Child school.ChildID `json:"child"`
		Class school.ClassID `json:"class,omitempty"`
	}
	public(r, "POST /logins", "Start a login", func(ctx context.Context, k *kiosk.Kiosk, in *body[start]) (Login, error) {
		return loginOf(k.Logins.Start(ctx, in.Body.Child, in.Body.Class))
	})
	public(r, "GET /logins/{id}", "Wait for a login to change", func(ctx context.Context, k *kiosk.Kiosk, in *struct {
		ID    string `path:"id"`
		After int    `query:"after" doc:"Wait up to 20 seconds for a later revision than this"`
	}) (Login, error) {
		return loginOf(k.Logins.Watch(ctx, in.ID, in.After, longPoll))
	})
	public(r, "GET /logins/{id}/pictures/{tile}", "Get a picture of the challenge", func(ctx context.Context, k *kiosk.Kiosk, in *struct {
		ID   string `path:"id"`
		Tile string `path:"tile"`
	}) (image, error) {
		return k.Logins.Picture(ctx, in.ID, in.Tile)
	})
	public(r, "POST /logins/{id}/answer", "Answer the challenge", func(ctx context.Context, k *kiosk.Kiosk, in *loginBody[picks]) (Login, error) {
		return loginOf(k.Logins.Answer(ctx, in.ID, in.Body.reply()))
	})
	type choice struct {
		Game school.GameID `json:"game" minLength:"1"`
	}
	public(r, "POST /logins/{id}/game", "Open a game", func(ctx context.Context, k *kiosk.Kiosk, in *loginBody[choice]) (Login, error) {
		return loginOf(k.Logins.Open(ctx, in.ID, in.Body.Game))
	})
	public(r, "POST /logins/{id}/help", "Ask a teacher to vouch", func(ctx context.Context, k *kiosk.Kiosk, in *loginID) (Login, error) {
		return loginOf(k.Logins.AskForHelp(ctx, in.ID))
	})
	type pictureMessage struct {
		Message approval.Message `json:"message" enum:"please,finished,short,help"`
	}
	public(r, "POST /logins/{id}/message", "Send a picture with the request", func(ctx context.Context, k *kiosk.Kiosk, in *loginBody[pictureMessage]) (Login, error) {
		return loginOf(k.Logins.Send(ctx, in.ID, in.Body.Message))
	})
	public(r, "POST /logins/{id}/back", "Leave a game or cancel a request", func(ctx context.Context, k *kiosk.Kiosk, in *loginID) (Login, error) {
		return loginOf(k.Logins.Back(ctx, in.ID))
	})
	public(r, "POST /logins/{id}/activity", "Say that the child is still there", func(ctx context.Context, k *kiosk.Kiosk, in *loginID) (Login, error) {
		return loginOf(k.Logins.Touch(ctx, in.ID))
	})
	public(r, "DELETE /logins/{id}", "Log out", func(ctx context.Context, k *kiosk.Kiosk, in *loginID) (Login, error) {
		return loginOf(k.Logins.End(ctx, in.ID))
	})
}
