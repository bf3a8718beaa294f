// Run is "make fuzz": it builds the fuzz targets for dvyukov/go-fuzz, runs each
// for its share of a set time, and turns each crasher into a regression case
// and, if it is a graph, into a shrunk finding. It starts in the module's root.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"maps"
	"os"
	"os/signal"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync"
	"syscall"
	"time"

	"github.com/tricert/tricert/harness/internal/fuzz"
	"github.com/tricert/tricert/internal/base/english"
)

func main() {
	duration := flag.Duration("time", 2*time.Minute, "how long to fuzz, all targets together")
	pattern := flag.String("targets", "", "a regular expression for the targets to run")
	cpus := flag.Int("cpus", runtime.GOMAXPROCS(0), "how many CPUs to use")
	out := flag.String("out", "out/fuzz", "the folder for corpora and findings")
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := run(ctx, *pattern, *duration, max(*cpus, 1), *out)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "fuzz:", err)
		os.Exit(1)
	}
}

// A session is what all targets of one run share.
type session struct {
	cpus         int
	out          string
	engine, test string // the paths of go-fuzz and of the instrumented targets
}

func run(ctx context.Context, pattern string, duration time.Duration, cpus int, out string) error {
	match, err := regexp.Compile(pattern)
	if err != nil {
		return err
	}
	targets := fuzz.All()
	all := slices.Sorted(maps.Keys(targets))
	names := slices.DeleteFunc(slices.Clone(all), func(name string) bool { return !match.MatchString(name) })
	if len(names) == 0 {
		return fmt.Errorf("no target matches %q; they are %s", pattern, strings.Join(all, ", "))
	}
	s := session{cpus: cpus, out: out}
	if err := s.build(ctx); err != nil {
		return err
	}

	var readers, solvers []string // the latter with the checker
	for _, name := range names {
		if targets[name].Graph == nil {
			readers = append(readers, name)
		} else {
			solvers = append(solvers, name)
		}
	}
	forReaders := duration
	if len(solvers) > 0 {
		forReaders = duration / readersShare
	}
	// go-fuzz is slow to start and to stop, so the many readers may overrun their time. The
	// solvers come last, and get at least as much as those have taken.
	began := time.Now()
	err = s.fuzzAll(ctx, readers, forReaders)
	spent := time.Since(began)
	err = errors.Join(err, s.fuzzAll(ctx, solvers, max(duration-spent, spent)))
	if ctx.Err() != nil {
		return errors.Join(err, errors.New("interrupted"))
	}
	return err
}

// readersShare divides the time, of which the readers of files get one part.
const readersShare = 3

// fuzzAll runs the named targets in rounds, one to a CPU, for the given time in all.
func (s *session) fuzzAll(ctx context.Context, names []string, duration time.Duration) error {
	if len(names) == 0 || ctx.Err() != nil {
		return nil
	}
	targets, rounds := fuzz.All(), slices.Collect(slices.Chunk(names, s.cpus))
	share := duration / time.Duration(len(rounds))
	fmt.Fprintf(os.Stderr, "fuzzing %s, %d at a time, for %v each\n", english.Count(len(names), "target"), len(rounds[0]), share.Round(time.Second))
	var errs []error
	for _, round := range rounds {
		failures, statistics := make([]error, len(round)), make([]string, len(round))
		var running sync.WaitGroup
		for i, name := range round {
			running.Go(func() { statistics[i], failures[i] = s.fuzz(ctx, name, targets[name], share, s.cpus/len(round)) })
		}
		running.Wait()
		for i, name := range round {
			fmt.Printf("%-20s %s\n", name, statistics[i])
			errs = append(errs, failures[i], triage(os.Stdout, ".", s.out, name, targets[name]))
		}
		if ctx.Err() != nil {
			break
		}
	}
	return errors.Join(errs...)
}
