package main

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/internal/question"
)

// registerQuestions adds the flags that say what a solver is asked, and how it answers.
func registerQuestions(cmd *cobra.Command, names *[]string, k *int, form *string, usual string) {
	flags := cmd.Flags()
	flags.StringSliceVar(names, "question", nil, "ask these `QUESTIONS`: "+strings.Join(question.Names(), ", ")+" (default: "+usual+")")
	flags.IntVar(k, "k", 0, "ask edge, components and vertex for `K` in place of 3")
	flags.StringVar(form, "answer", "", "the program prints its answer in this `FORM`: "+question.Forms)
	completeFrom(cmd, "question", question.Names())
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if flags.Changed("k") && *k == 0 {
			return errors.New("--k is 0, and must be 1 or more")
		}
		return nil
	}
}
