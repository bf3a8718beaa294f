package main

import (
	"errors"
	"fmt"
	"iter"
	"os"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/harness/diff"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/base/atomicfile"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/interrupt"
	"github.com/tricert/tricert/internal/question"
)

type diffFlags struct {
	options      diff.Options
	input        inputFlags
	shard, junit string
	merge, json  bool
}

func diffCommand() *cobra.Command {
	var f diffFlags
	cmd := &cobra.Command{
		Use:   "diff [FILE...]",
		Short: "Test solvers against proofs, and shrink what they get wrong",
		Long: `Diff tests the built-in solvers, or your program, on generated graphs or on
those in the files. Each answer is compared with one whose certificate the
checker has accepted. A failure is shrunk to a small graph and saved, with the
proof and the command that replays it. With no limit given, a run on generated
graphs takes 16 s of processor time, however busy the machine is.

A program reads a line "n m" and then m lines "u v", counted from 0. It prints
the number of 3-edge-connected components and, for each, its size and its
vertices; for --question edge or vertex, yes or no; for mincut, a number. For
weighted-mincut and maxflow it reads lines "u v w".
docs/testing.md has the other protocols, and harness/adapters the glue for Python
and C++.`,
		Example: `  tricert diff
  tricert diff --exec ./solver
  tricert diff --exec 'python3 check.py' --question edge --only simple,connected
  tricert diff --exec ./solver --batch --question components --k 4 --answer labels
  tricert diff --exec ./solver --question maxflow --answer side --max-weight 10000
  nauty-geng 8 | tricert diff -
  parallel tricert diff --cases 10000000 --shard {}/8 --out campaign ::: $(seq 8)
  tricert diff --merge campaign`,
		RunE: f.run,
	}
	f.register(cmd)
	return cmd
}

func (f *diffFlags) register(cmd *cobra.Command) {
	c, flags := &f.options, cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&c.Exec, "exec", "", "test the shell `COMMAND`")
	registerQuestions(cmd, &c.Questions, &c.K, &c.Answer, "all, or "+question.Default.Name+" with --exec")
	flags.BoolVar(&c.Batch, "batch", false, `keep the program running; it ends each answer with a line "end"`)
	flags.BoolVar(&c.Certificate, "certificate", false, "the program prints a certificate")
	flags.DurationVar(&c.Timeout, "timeout", 0, "report a hang after `TIME` on one graph (default: 3s, on graphs of up to 64 edges only)")
	flags.StringSliceVar(&c.Solvers, "solver", nil, "run these built-in `SOLVERS` beside the one that gives the proof (default: all, or none with --exec)")
	flags.StringSliceVar(&c.Only, "only", nil, "test only graphs with these `PROPERTIES`: nonempty, nontrivial, loop-free, simple, connected, bridgeless, biconnected, positive, library-checker")
	flags.IntVar(&c.VertexLimit, "vertex-limit", 0, "test only graphs of up to `N` vertices")
	flags.IntVar(&c.EdgeLimit, "edge-limit", 0, "test only graphs of up to `M` edges")
	flags.IntVar(&c.MinVertices, "min-vertices", 0, "test only graphs of at least `N` vertices")
	flags.IntVar(&c.MinEdges, "min-edges", 0, "test only graphs of at least `M` edges")
	flags.Int64Var(&c.MaxWeight, "max-weight", 0, "test weights of up to `W` (default: 2^31-1 in the graphs generated for a program)")
	flags.BoolVar(&c.Fractions, "fractions", false, "divide each weight that the program reads by 64")
	flags.IntVar(&c.Retries, "retries", 0, "try each graph up to `N` more times, for a failure that is flaky")
	flags.Uint64Var(&c.Seed, "seed", 1, "generate the graphs from seed `S`")
	flags.StringSliceVar(&c.Sources, "source", nil, "generate from these `SOURCES`: corners, exhaustive, random, families, metamorphic, cuts, detours, large (default: all)")
	flags.StringSliceVar(&c.Families, "family", nil, "draw on these `FAMILIES` of 'tricert gen' (default: all)")
	flags.DurationVar(&c.Time, "time", 0, "stop after `TIME` on the clock, such as 90s or 12h")
	flags.Int64Var(&c.Cases, "cases", 0, "stop after `N` graphs, in all shards together")
	flags.IntVar(&c.MaxFindings, "max-findings", 0, "stop at `N` distinct findings (default 20)")
	flags.DurationVar(&c.ShrinkTime, "shrink-time", 0, "shrink each finding for up to `TIME` on the processor (default 4s)")
	flags.IntVar(&c.Threads, "threads", 0, "test `N` graphs at once (default: one for each CPU)")
	flags.StringVar(&c.Out, "out", "tricert-diff", "save findings in `DIR`; if it is given, keep the state there too, to resume from")
	flags.StringVar(&f.shard, "shard", "", "run part `I/N` of a campaign; auto or auto/N takes I from Slurm or Kubernetes")
	flags.BoolVar(&c.Presplit, "presplit", false, "the files hold this shard's graphs only")
	flags.BoolVar(&c.Fresh, "fresh", false, "start over, whatever state is stored")
	flags.BoolVar(&f.merge, "merge", false, "test nothing, and add up the shards in the given folders or files")
	flags.BoolVar(&f.json, "json", false, "print the result as JSON")
	flags.StringVar(&f.junit, "junit", "", "write the result to `FILE` as JUnit XML")
	f.input.register(cmd)
	f.input.registerNetwork(cmd)
}

func (f *diffFlags) run(cmd *cobra.Command, args []string) error {
	if err := atomicfile.Check(f.junit); err != nil {
		return fmt.Errorf("--junit: %w", err)
	}
	produce := f.test
	if f.merge {
		produce = f.mergeShards
	}
	result, err := produce(cmd, args)
	if result == nil || err != nil && result.NumFindings() == 0 {
		return err
	}
	if err := errors.Join(err, f.print(cmd, result)); err != nil {
		return err
	}
	if n := result.NumFindings(); n > 0 {
		return findingf("%s", english.Count(n, "finding"))
	}
	return result.Incomplete()
}

func (f *diffFlags) mergeShards(_ *cobra.Command, paths []string) (*diff.Result, error) {
	if len(paths) == 0 {
		paths = []string{f.options.Out}
	}
	return diff.Merge(paths...)
}

func (f *diffFlags) test(cmd *cobra.Command, paths []string) (result *diff.Result, err error) {
	options := f.options
	if cmd.Flags().Changed("exec") && options.Exec == "" { // an unset shell variable must not pass
		return nil, errors.New("--exec is empty")
	}
	if cmd.Flags().Changed("shard") {
		if options.Shard, options.Shards, err = parseShard(f.shard, options.Out, os.Getenv); err != nil {
			return nil, err
		}
	}
	options.Checkpoint = cmd.Flags().Changed("out") || cmd.Flags().Changed("shard")
	if len(paths) > 0 {
		options.Inputs = f.inputs(cmd, paths)
	}

	var tested atomic.Int64
	end := progress.Begin(func() string { return english.Count(int(tested.Load()), "graph") + " tested" })
	defer end()
	options.Progress = tested.Store
	options.Note = func(message string) { cmd.PrintErrln("note:", message) }

	ctx, stop := interrupt.Context(cmd.Context())
	defer stop()
	return diff.Run(ctx, options)
}

// inputs yields the graphs of the files. A pipe may keep the reader waiting for ever, and
// a run must be able to end all the same. So the reading has its own goroutine, and the
// zero input is yielded now and then.
func (f *diffFlags) inputs(cmd *cobra.Command, paths []string) iter.Seq2[diff.Input, error] {
	const readAhead, pulse = 4, 100 * time.Millisecond
	return func(yield func(diff.Input, error) bool) {
		graphs, stopped := make(chan diff.Input, readAhead), make(chan struct{})
		defer close(stopped)
		var err error
		go func() {
			defer close(graphs)
			err = f.readAll(cmd, paths, graphs, stopped)
		}()
		ticker := time.NewTicker(pulse)
		defer ticker.Stop()
		for {
			in, more := diff.Input{}, true
			select {
			case in, more = <-graphs:
			case <-ticker.C:
			}
			if !more {
				yield(diff.Input{}, err)
				return
			}
			if !yield(in, nil) {
				return
			}
		}
	}
}

// readAll sends the graphs of the files, until stopped is closed.
func (f *diffFlags) readAll(cmd *cobra.Command, paths []string, graphs chan<- diff.Input, stopped <-chan struct{}) error {
	for _, path := range paths {
		err := f.input.readEach(cmd, path, func(in *graphio.Input) error {
			select {
			case graphs <- diff.Input{Graph: in.Graph, Name: path, Line: in.Line()}:
				return nil
			case <-stopped:
				return errors.New("no more graphs are wanted")
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (f *diffFlags) print(cmd *cobra.Command, result *diff.Result) error {
	write := result.Print
	if f.json {
		write = result.WriteJSON
	}
	if err := write(cmd.OutOrStdout()); err != nil {
		return fmt.Errorf("cannot print the result: %w", err)
	}
	if f.junit == "" {
		return nil
	}
	return atomicfile.Write(f.junit, result.WriteJUnit)
}
