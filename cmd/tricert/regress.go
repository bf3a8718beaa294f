package main

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/harness/regress"
	"github.com/tricert/tricert/internal/base/atomicfile"
)

type regressFlags struct {
	base, baseline, markdown string
	update                   bool
}

func regressCommand() *cobra.Command {
	var f regressFlags
	cmd := &cobra.Command{
		Use:   "regress --base REV",
		Short: "Tell whether this source tree is slower than an earlier commit",
		Long: `Regress builds the commit REV and the work tree of a tricert clone, and changes
neither. It compares steps, allocations and certificate sizes tightly, and times
from runs in which the two builds take turns. A slowdown counts if it is at least
10%, significant, and seen again in a second run. It exits with 1 if anything
got worse.

With --baseline it compares only the counted figures, against a file.`,
		Example: `  tricert regress --base main --markdown summary.md
  tricert regress --baseline harness/regress/baseline.txt`,
		Args: arguments(),
		RunE: func(cmd *cobra.Command, _ []string) error { return f.run(cmd) },
	}
	flags := cmd.Flags()
	flags.StringVar(&f.base, "base", "", "compare with the commit `REV`")
	flags.StringVar(&f.baseline, "baseline", "", "compare the counted figures with those in `FILE`")
	flags.BoolVar(&f.update, "update", false, "write the baseline instead of comparing with it")
	flags.StringVar(&f.markdown, "markdown", "", "also write the result to `FILE`, as Markdown for a job summary")
	cmd.MarkFlagsMutuallyExclusive("update", "base")
	cmd.MarkFlagsMutuallyExclusive("update", "markdown")
	return cmd
}

func (f *regressFlags) run(cmd *cobra.Command) error {
	if (f.base == "") == (f.baseline == "") {
		return errors.New("regress needs either --base REV or --baseline FILE; see 'tricert regress --help'")
	}
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM) // so that the builds are removed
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
		return finding{errors.New("performance regressed")}
	}
	return nil
}

func (f *regressFlags) compare(ctx context.Context, log io.Writer) (*regress.Result, error) {
	if f.base != "" {
		return regress.Compare(ctx, ".", f.base, log)
	}
	return regress.CompareBaseline(ctx, ".", f.baseline)
}
