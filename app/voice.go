package app

import (
	"context"
	"encoding/csv"
	"os"

	"github.com/spf13/cobra"

	"pawpass/app/internal/catalogue"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/roster"
	"pawpass/app/internal/school"
)

func languageNamed(name string) (school.Language, error) {
	language, known := roster.LanguageNamed(name)
	if !known {
		return "", usagef("%q is not a language's code, such as es or pt-BR", name)
	}
	return language, nil
}

func (e *env) voiceCommand() *cobra.Command {
	remove := &cobra.Command{
		Use: "remove LANGUAGE", Short: "Delete the school's recordings and captions in a language", Args: cobra.ExactArgs(1),
		RunE: e.withKiosk(func(ctx context.Context, k *kiosk.Kiosk, args []string) error {
			language, err := languageNamed(args[0])
			if err != nil {
				return err
			}
			if _, err := k.Classes.Change(ctx, func(editor *classroom.Editor) error { return editor.RemoveVoice(language) }); err != nil {
				return err
			}
			return e.print(map[string]any{"removed": language}, line("Removed the recordings and captions in %s.", language))
		}),
	}
	return group("voice", "Work with a school's own recordings", e.linesCommand(), remove)
}

func (e *env) linesCommand() *cobra.Command {
	var name string
	var asCSV bool
	command := &cobra.Command{
		Use: "lines", Short: "List the lines to record, with their words", Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			language, err := languageNamed(name)
			if err != nil {
				return err
			}
			content, err := catalogue.Load(e.sub("content"))
			if err != nil {
				return err
			}
			lines, err := content.Lines(language)
			if err != nil {
				return err
			}
			rows := [][]string{{"LINE", "WORDS"}}
			for _, each := range lines {
				rows = append(rows, []string{each.ID, each.Words})
			}
			if asCSV {
				return writeCaptionsSheet(rows)
			}
			return e.print(lines, rows...)
		},
	}
	command.Flags().StringVar(&name, "language", "en", "the language's `code`; the words are English unless Pawpass has that language")
	command.Flags().BoolVar(&asCSV, "csv", false, "print a captions.csv, with an empty column for the school's words")
	return command
}

func writeCaptionsSheet(rows [][]string) error {
	for i := range rows {
		rows[i] = append(rows[i], "")
	}
	// Excel reads a file with no byte-order mark in the local code page.
	rows[0] = []string{"\uFEFFLine", "Words", "Caption"}
	return csv.NewWriter(os.Stdout).WriteAll(rows)
}
