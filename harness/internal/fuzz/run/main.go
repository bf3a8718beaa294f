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
	share        time.Duration // of each target
	workers      int           // for each target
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
	atOnce := min(cpus, len(names))
	rounds := (len(names) + atOnce - 1) / atOnce
	s := session{share: duration / time.Duration(rounds), workers: cpus / atOnce, out: out}
	if err := s.build(ctx); err != nil {
		return err
	}

	fmt.Fprintf(os.Stderr, "fuzzing %s, %d at a time, for %v each\n", english.Count(len(names), "target"), atOnce, s.share.Round(time.Second))
	var errs []error
	for round := range slices.Chunk(names, atOnce) {
		failures, statistics := make([]error, len(round)), make([]string, len(round))
		var running sync.WaitGroup
		for i, name := range round {
			running.Go(func() { statistics[i], failures[i] = s.fuzz(ctx, name, targets[name]) })
		}
		running.Wait()
		for i, name := range round {
			fmt.Printf("%-20s %s\n", name, statistics[i])
			errs = append(errs, failures[i], triage(os.Stdout, ".", out, name, targets[name]))
		}
		if ctx.Err() != nil {
			return errors.Join(append(errs, errors.New("interrupted"))...)
		}
	}
	return errors.Join(errs...)
}
