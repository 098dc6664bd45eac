package api

import (
	"context"
	"maps"
	"slices"

	"github.com/danielgtaylor/huma/v2"

	"pawpass/app/internal/classroom"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/school"
	"pawpass/app/internal/store"
	"pawpass/app/internal/voice"
)

// LanguageChoice is a language that a teacher can choose.
type LanguageChoice struct {
	Language   school.Language `json:"language"`
	BuiltIn    bool            `json:"builtIn"`
	Recordings int             `json:"recordings" doc:"The school's own"`
	Captions   int             `json:"captions" doc:"The school's own"`
}

// OwnVoice is what a school has added in one language.
type OwnVoice struct {
	Captions map[string]string `json:"captions"`
	Recorded []string          `json:"recorded"`
}

// Utterance is words for the system to say.
type Utterance struct {
	Language school.Language `json:"language" maxLength:"20"`
	Words    string          `json:"words"`
}

type languageID struct {
	Language school.Language `path:"language"`
}

func languageRoutes(r routes) {
	public(r, "GET /voices/{language}", "Get the captions and recorded lines of a language", func(ctx context.Context, k *kiosk.Kiosk, in *languageID) (OwnVoice, error) {
		v, err := store.Read(ctx, k.Store, func(tx *store.Tx) (school.Voice, error) { return tx.Voice(in.Language) })
		return OwnVoice{v.Captions, list(slices.Sorted(maps.Keys(v.Recordings)))}, err
	})
	sound(r, "GET /voices/{language}/{line}", "Get a recording", func(ctx context.Context, in *struct {
		Language school.Language `path:"language"`
		Line     string          `path:"line"`
	}) ([]byte, error) {
		k, err := r.kioskFor(ctx)
		if err != nil {
			return nil, err
		}
		return store.Read(ctx, k.Store, func(tx *store.Tx) ([]byte, error) {
			v, err := tx.Voice(in.Language)
			if err != nil {
				return nil, err
			}
			return tx.Recording(v, in.Line)
		})
	})
	sound(r, "POST /speech", "Have the system say some words", func(ctx context.Context, in *body[Utterance]) ([]byte, error) {
		return voice.Speak(ctx, in.Body.Language, in.Body.Words)
	})
	teacher(r, "GET /teacher/languages", "List the languages", func(ctx context.Context, d *desk, _ *none) ([]LanguageChoice, error) {
		return store.Read(ctx, d.Store, languageChoices)
	})
	type tabletLanguage struct {
		Language school.Language `json:"language"`
	}
	teacher(r, "PUT /teacher/language", "Choose the language of the tablet", func(ctx context.Context, d *desk, in *body[tabletLanguage]) (Changed, error) {
		return d.change(ctx, func(e *classroom.Editor) error {
			return e.EditSettings(func(s *school.Settings) error { return e.ChooseLanguage(&s.Language, &in.Body.Language) })
		})
	})
	teacher(r, "DELETE /teacher/voices/{language}", "Remove the recordings of a language", func(ctx context.Context, d *desk, in *languageID) (Changed, error) {
		return d.change(ctx, func(e *classroom.Editor) error { return e.RemoveVoice(in.Language) })
	})
}

// sound adds a route whose reply is a sound file.
func sound[In any](r routes, route, summary string, handle func(context.Context, *In) ([]byte, error)) {
	op := r.operation(route, summary)
	op.Responses = map[string]*huma.Response{"200": {Description: "A sound", Content: map[string]*huma.MediaType{"audio/*": {}}}}
	huma.Register(r.api, op, func(ctx context.Context, in *In) (*imageReply, error) {
		data, err := handle(ctx, in)
		if err != nil {
			return nil, failure(err)
		}
		return &imageReply{voice.SoundType(data), data}, nil
	})
}

func languageChoices(tx *store.Tx) (choices []LanguageChoice, err error) {
	languages, err := tx.Languages()
	for _, language := range languages {
		v, err := tx.Voice(language)
		if err != nil {
			return nil, err
		}
		choices = append(choices, LanguageChoice{language, slices.Contains(school.BuiltInLanguages, language), len(v.Recordings), len(v.Captions)})
	}
	return choices, err
}

// voiceEditions says which languages have a voice of the school's, and which edition of it.
func voiceEditions(tx *store.Tx) (map[school.Language]string, error) {
	voices, err := tx.Voices()
	editions := map[school.Language]string{}
	for _, v := range voices {
		editions[v.Language] = v.Edition
	}
	return editions, err
}
