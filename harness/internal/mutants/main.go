// Mutants is "make mutants": it shows that the harness has teeth.
//
// Each seeded fault is laid over the source by "go build -overlay", so the source
// on disk never changes. A copy of this program, built that way, hunts for the
// fault with the ordinary cases of "tricert diff"; or else the Go tests that the
// fault names have to fail. It fails if a fault survives, or if anything is found
// without a fault. It starts in the module's root.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/tricert/tricert/harness/diff"
	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/internal/base/english"
)

func main() {
	isHunter := flag.Bool("hunt", false, "test the solvers of this build, and print the report")
	count := flag.Int64("cases", 20_000, "the number of cases within which a fault must be caught")
	match := flag.String("match", "", "seed only the faults with this text in their name or file")
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	var err error
	if *isHunter {
		err = hunt(ctx, *count)
	} else {
		err = run(ctx, *count, *match)
	}
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "mutants:", err)
		os.Exit(1)
	}
}

func hunt(ctx context.Context, count int64) error {
	result, err := diff.Run(ctx, diff.Options{
		Seed: 1, Cases: count, MaxFindings: 1, Threads: 1, Timeout: 10 * time.Second,
		Sources: []string{cases.Corners, cases.Exhaustive, cases.Random, cases.Families, cases.Metamorphic},
	})
	if err != nil {
		return err
	}
	return result.WriteJSON(os.Stdout)
}

// A trial is the search for one fault, or for none.
type trial struct {
	fault
	done  chan struct{}
	catch catch
	err   error
}

func run(ctx context.Context, count int64, match string) error {
	var trials, controls []*trial
	for _, f := range faults {
		if !strings.Contains(f.name+" "+f.file, match) {
			continue
		}
		if _, err := f.apply("."); err != nil { // all of them, before any slow build
			return err
		}
		trials = append(trials, &trial{fault: f, done: make(chan struct{})})
		if !slices.ContainsFunc(controls, func(t *trial) bool { return t.catcher == f.catcher }) {
			controls = append(controls, &trial{fault: fault{slip{name: "no fault"}, f.catcher}, done: make(chan struct{})})
		}
	}
	if len(trials) == 0 {
		return fmt.Errorf("no fault matches %q", match)
	}
	seeded := len(trials)
	trials = append(trials, controls...)
	go func() {
		slots := make(chan bool, runtime.GOMAXPROCS(0))
		for _, t := range trials {
			slots <- true
			go func() {
				t.catch, t.err = t.try(ctx, count)
				close(t.done)
				<-slots
			}()
		}
	}()

	fmt.Printf(row, "file", "fault", "case", "edges", "caught as")
	var errs []error
	for _, t := range trials {
		<-t.done
		errs = append(errs, t.print())
	}
	if ctx.Err() != nil {
		return errors.New("interrupted")
	}
	err := errors.Join(errs...)
	if err == nil {
		fmt.Printf("\nCaught: %s. Without a fault, nothing is found.\n", english.Count(seeded, "fault"))
	}
	return err
}

const row = "%-34s %-44s %7s %6s  %s\n"

// print writes the row of a trial, and returns an error unless it went as it should.
func (t *trial) print() error {
	switch {
	case t.err != nil:
		return fmt.Errorf("%s: %w", t.name, t.err)
	case t.file == "" && t.catch.how != "":
		return fmt.Errorf("without a fault: %s", t.catch.how)
	case t.file == "":
	case t.catch.how == "":
		fmt.Printf(row, t.file, t.name, "", "", "NOT CAUGHT")
		return fmt.Errorf("%q survived", t.name)
	default:
		fmt.Printf(row, t.file, t.name, t.catch.atCase, t.catch.edges, t.catch.how)
	}
	return nil
}
