package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/harness/bench"
	"github.com/tricert/tricert/internal/algo/floor"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/interrupt"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/base/shell"
	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/reports"
)

type benchFlags struct {
	options  bench.Options
	input    inputFlags
	out      string
	progress bool
	floor    bool
}

func benchCommand() *cobra.Command {
	var f benchFlags
	cmd := &cobra.Command{
		Use:   "bench [FILE...]",
		Short: "Measure the solvers and checkers, and write a report",
		Long: `Bench times every solver and the checker on graph families of growing size, or
on the graphs in the given files, and then whole commands. It checks each answer,
prints the main tables and the verdict, and writes a page with plots. A full run
takes about five minutes, on one core at a time. It exits with 1 if an answer is
wrong, or if a program crashes.

Results are saved as they come, so an interrupted run keeps what it measured.
Those of an earlier run in the same folder move to its history/.`,
		Example: `  tricert bench --quick
  tricert bench --family torus,onion --edges 1000,100000 --solver linear,greedy
  tricert bench --quick --exec ./solver
  tricert bench --job spqr,csv --edges 1000000
  tricert bench roads.graph`,
		RunE: f.run,
	}
	o, flags := &f.options, cmd.Flags()
	flags.SortFlags = false
	flags.BoolVar(&o.Quick, "quick", false, "fewer families, up to 100000 edges, in about ten seconds")
	flags.StringVar(&f.out, "out", "tricert-bench", "write the results and the report to `DIR`")
	flags.StringSliceVar(&o.Families, "family", nil, "measure on these `FAMILIES` of 'tricert gen' (default: those that suit each question, or none with FILE)")
	flags.IntSliceVar(&o.Sizes, "edges", nil, "ask each family for these `SIZES`, in edges (default: 300 to 3000000, and fewer for questions not asked for)")
	registerQuestions(cmd, &o.Questions, &o.K, &o.Answer, "those with solvers of their own, or "+question.Default.Name+" with --exec")
	flags.StringSliceVar(&o.Solvers, "solver", nil, "measure these built-in `SOLVERS`, such as linear,greedy (default: all)")
	flags.StringSliceVar(&o.Jobs, "job", nil, "measure these `JOBS` as whole processes on files, such as components,spqr-all-cores,csv, or all")
	flags.Uint64Var(&o.Seed, "seed", 1, "generate the graphs from seed `S`")
	flags.DurationVar(&o.Time, "time", 0, "aim to measure for `TIME`, and drop what does not fit six times (default: 5m, or 10s with --quick)")
	flags.IntVar(&o.Samples, "samples", 24, "take at most `N` samples of each solver on each graph")
	flags.StringArrayVar(&o.Exec, "exec", nil, "also measure the shell `COMMAND`, as 'tricert diff' runs it; may be repeated")
	flags.BoolVar(&o.Batch, "batch", false, `keep the program running; it ends each answer with a line "end"`)
	flags.BoolVar(&f.progress, "progress", false, "print progress in lines if stderr is not a terminal")
	flags.StringVar(&o.Benchstat, "benchstat", "", "add the tables of `PROGRAM`, which is benchstat from golang.org/x/perf")
	flags.BoolVar(&f.floor, "floor", false, `only read FILE ("n m" and pairs) and search it once: the floor of the jobs`)
	f.input.register(cmd)
	return cmd
}

func (f *benchFlags) run(cmd *cobra.Command, paths []string) error {
	if f.floor {
		return runFloor(cmd, paths)
	}
	if err := reports.Check(f.out); err != nil {
		return err
	}
	o := f.options
	o.Program, _ = os.Executable() // without it there are no jobs, and asking for one is an error
	for _, path := range paths {
		in, err := f.input.readOne(cmd, path)
		if err != nil {
			return err
		}
		o.Graphs = append(o.Graphs, bench.Graph{Name: path, Graph: in.Graph})
	}
	o.Command = shell.Join(append([]string{"tricert"}, os.Args[1:]...)...)
	var finish func()
	o.Progress, finish = benchProgress(cmd, f.progress)

	ctx, stop := interrupt.Context(cmd.Context())
	path := filepath.Join(f.out, results.FileName)
	err := bench.Run(ctx, path, o)
	stop()
	finish()
	switch {
	case errors.Is(err, bench.ErrWrongAnswer):
		return finding{err}
	case errors.Is(err, context.Canceled):
		return errors.Join(fmt.Errorf("interrupted; %s holds what was measured", path), writeReport(cmd, f.out, path))
	case err != nil:
		return err
	}
	if err := writeReport(cmd, f.out, path); err != nil {
		return err
	}
	return crashesIn(path)
}

// crashesIn returns a finding if a program or a job has crashed in the run saved at path.
func crashesIn(path string) error {
	runs, err := results.ReadFile(path)
	if err != nil {
		return err
	}
	for _, drop := range runs[0].Drops {
		if drop.Failed {
			return findingf("%s failed on %s at %s: %s", drop.Solver, drop.Graph, english.Count(drop.Size, "edge"), drop.Reason)
		}
	}
	return nil
}

func runFloor(cmd *cobra.Command, paths []string) error {
	if err := arguments("FILE")(cmd, paths); err != nil {
		return err
	}
	file, err := os.Open(paths[0])
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // it was only read
	components, err := floor.Search(file)
	if err != nil {
		return fmt.Errorf("%s:%w", paths[0], err)
	}
	_, err = fmt.Fprintln(cmd.OutOrStdout(), "connected components:", components)
	return err
}

// benchProgress returns the function by which a run says where it is. That shows on
// the progress line of a terminal, and elsewhere in lines if they are asked for.
func benchProgress(cmd *cobra.Command, lines bool) (show func(step string, done float64), end func()) {
	const betweenLines = 0.02 // of the run, which keeps a log to about fifty lines
	var current atomic.Value
	current.Store("starting")
	start, next := time.Now(), 0.0
	show = func(step string, done float64) {
		step = english.Visible(step)
		current.Store(fmt.Sprintf("%.0f%%, %s", 100*done, step))
		if lines && progress == nil && done >= next {
			next = done + betweenLines
			cmd.PrintErrf("%3.0f%% %4.0fs %s\n", 100*done, time.Since(start).Seconds(), step)
		}
	}
	return show, progress.Begin(func() string { return current.Load().(string) })
}
