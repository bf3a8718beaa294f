package main

import (
	"context"
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/harness/regress"
	"github.com/tricert/tricert/internal/base/atomicfile"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/interrupt"
	"github.com/tricert/tricert/internal/question"
)

type regressFlags struct {
	base, baseline, markdown string
	update                   bool
	exec                     regress.ExecOptions
}

func regressCommand() *cobra.Command {
	var f regressFlags
	cmd := &cobra.Command{
		Use:   "regress (--base REV | --exec NEW --base-exec OLD)",
		Short: "Tell whether your solver, or this source tree, got slower or larger",
		Long: `Regress lets two versions take turns on the same graphs. Time or peak memory
has regressed if it is over 10% worse in pair after pair. It exits with 1 if
anything got worse.

With --exec it compares two versions of your program, in any folder. They read
and answer as for 'tricert diff', and every answer is checked against a proof.
It is a regression if the new one fails on a graph that the old one answers.

With --base it builds the commit REV and the work tree of a tricert clone, and
changes neither. It also compares steps, allocations and certificate sizes,
tightly. With --baseline it compares only those, against a file.`,
		Example: `  tricert regress --exec ./solver --base-exec old/solver
  tricert regress --base main --markdown summary.md
  tricert regress --baseline harness/regress/baseline.txt`,
		Args: arguments(),
		RunE: func(cmd *cobra.Command, _ []string) error { return f.run(cmd) },
	}
	flags := cmd.Flags()
	flags.StringVar(&f.exec.Exec, "exec", "", "compare the shell `COMMAND` with that of --base-exec")
	flags.StringVar(&f.exec.BaseExec, "base-exec", "", "the shell `COMMAND` of the old version")
	registerQuestions(cmd, &f.exec.Questions, &f.exec.K, &f.exec.Answer, question.Default.Name)
	flags.BoolVar(&f.exec.Certificate, "certificate", false, "they print certificates")
	flags.StringSliceVar(&f.exec.Families, "family", nil, "give them these `FAMILIES` of 'tricert gen' (default: those that suit the question)")
	flags.IntSliceVar(&f.exec.Edges, "edges", nil, "give them these `SIZES` (default: one that suits their speed, up to a million)")
	flags.StringSliceVar(&f.exec.Only, "only", nil, "give them only graphs with these `PROPERTIES`, as in 'tricert diff', such as simple,connected")
	flags.StringVar(&f.base, "base", "", "compare with the commit `REV`")
	flags.StringVar(&f.baseline, "baseline", "", "compare the counted figures with those in `FILE`")
	flags.BoolVar(&f.update, "update", false, "write the baseline instead of comparing with it")
	flags.StringVar(&f.markdown, "markdown", "", "also write the result to `FILE`, as Markdown for a job summary")
	for _, ofTree := range []string{"base", "baseline", "update"} {
		for _, ofPrograms := range []string{"exec", "base-exec", "question", "k", "answer", "certificate", "family", "edges", "only"} {
			cmd.MarkFlagsMutuallyExclusive(ofTree, ofPrograms)
		}
	}
	cmd.MarkFlagsMutuallyExclusive("update", "base")
	cmd.MarkFlagsMutuallyExclusive("update", "markdown")
	return cmd
}

func (f *regressFlags) run(cmd *cobra.Command) error {
	programs := cmd.Flags().Changed("exec") || cmd.Flags().Changed("base-exec")
	oneBase := (f.base == "") != (f.baseline == "")
	if !programs && !oneBase {
		return errors.New("regress needs either --base REV or --baseline FILE, or --exec NEW with --base-exec OLD; see 'tricert regress --help'")
	}
	output := f.markdown
	if f.update {
		output = f.baseline
	}
	if err := atomicfile.Check(output); err != nil {
		return err
	}
	ctx, stop := interrupt.Context(cmd.Context()) // so that the builds are removed
	defer stop()
	if f.update {
		return regress.WriteBaseline(ctx, ".", f.baseline)
	}
	result, err := f.compare(ctx, cmd.ErrOrStderr())
	if err != nil {
		return err
	}
	if err := result.Print(cmd.OutOrStdout()); err != nil {
		return err
	}
	if f.markdown != "" {
		if err := atomicfile.WriteBytes(f.markdown, []byte(result.Markdown())); err != nil {
			return err
		}
	}
	if result.NumRegressions() > 0 {
		return finding{errors.New(english.Count(result.NumRegressions(), "regression"))}
	}
	return nil
}

func (f *regressFlags) compare(ctx context.Context, log io.Writer) (*regress.Result, error) {
	switch {
	case f.base != "":
		return regress.Compare(ctx, ".", f.base, log)
	case f.baseline != "":
		return regress.CompareBaseline(ctx, ".", f.baseline)
	}
	f.exec.Log = log
	return regress.CompareExec(ctx, f.exec)
}
