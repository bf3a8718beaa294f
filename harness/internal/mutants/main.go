// Mutants is "make mutants": it shows that the harness has teeth.
//
// For each seeded fault it builds itself again, with the fault laid over the
// source by "go build -overlay", and has that copy hunt for it with the ordinary
// cases of "tricert diff". The source on disk never changes. It fails if a fault
// survives, or if the build without a fault finds anything. It starts in the
// module's root.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"strings"
	"syscall"
	"time"

	"github.com/tricert/tricert/harness/diff"
	"github.com/tricert/tricert/harness/internal/campaign"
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

// A trial is the hunt for one fault, or for none.
type trial struct {
	fault  *fault
	done   chan struct{}
	report *campaign.Report
	err    error
}

func run(ctx context.Context, count int64, match string) error {
	var trials []*trial
	for i, f := range faults {
		if _, err := f.apply("."); err != nil { // all of them, before any slow build
			return err
		}
		if strings.Contains(f.name+" "+f.file, match) {
			trials = append(trials, &trial{fault: &faults[i], done: make(chan struct{})})
		}
	}
	if len(trials) == 0 {
		return fmt.Errorf("no fault matches %q", match)
	}
	if match == "" {
		trials = append(trials, &trial{done: make(chan struct{})})
	}
	go func() {
		slots := make(chan bool, runtime.GOMAXPROCS(0))
		for _, t := range trials {
			slots <- true
			go func() {
				t.report, t.err = buildAndHunt(ctx, t.fault, count)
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
	return errors.Join(errs...)
}

const row = "%-28s %-41s %7s %6s  %s\n"

// print writes the row of a trial, and returns an error unless it went as it should.
func (t *trial) print() error {
	switch {
	case t.err != nil:
		return t.err
	case t.fault == nil && len(t.report.Findings) > 0:
		return fmt.Errorf("without a fault:\n%s", t.report.Text())
	case t.fault == nil:
		fmt.Printf("\nWithout a fault, nothing is found in %s.\n", english.Count(int(t.report.Cases), "case"))
	case len(t.report.Findings) == 0:
		fmt.Printf(row, t.fault.file, t.fault.name, "", "", "NOT CAUGHT")
		return fmt.Errorf("%q survived %s", t.fault.name, english.Count(int(t.report.Cases), "case"))
	default:
		f := t.report.Findings[0]
		fmt.Printf(row, t.fault.file, t.fault.name, english.Number(int(f.Case)), english.Number(f.Graph.Edges), f.Title())
	}
	return nil
}
