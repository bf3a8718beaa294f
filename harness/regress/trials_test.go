//go:build trials && linux

package regress

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"sync"
	"testing"
	"time"

	"github.com/tricert/tricert/harness/internal/probe/protocol"
	"github.com/tricert/tricert/internal/base/results"
)

// A seededFault wraps a function, whose name is kept for good, in a fault. The variable
// TRICERT_FAULT turns one on, so a single build serves all. None counts a step
// or allocates from Go, so only the sign test can catch them.
type seededFault struct{ folder, function, source string }

var seededFaults = []seededFault{
	{"linear", `\(\w+ \*Solver\) Certify`, `package linear
import ("os"; "time"; "golang.org/x/sys/unix"; "github.com/tricert/tricert/impl/cert"; "github.com/tricert/tricert/impl/graph")
func worked() time.Duration { // not on the clock, which also runs while the other side has the core
	var t unix.Timespec
	unix.ClockGettime(unix.CLOCK_PROCESS_CPUTIME_ID, &t)
	return time.Duration(t.Nano())
}
var fault = os.Getenv("TRICERT_FAULT")
func (s *Solver) Certify(g *graph.Graph) cert.Decision {
	if fault != "work" && fault != "sleep" || g.NumEdges() <= 200_000 {
		return s.CertifyUnplanted(g)
	}
	start := worked()
	c := s.CertifyUnplanted(g)
	extra := (worked() - start) * 3 / 10
	if fault == "sleep" {
		time.Sleep(extra)
	}
	for end := worked() + extra; fault == "work" && worked() < end; {
	}
	return c
}`},
	{"impl/graphio", `\(\w+ \*Reader\) Next`, `package graphio
import ("os"; "path/filepath"; "time")
var faulty = os.Getenv("TRICERT_FAULT") == filepath.Base(os.Args[len(os.Args)-1])
func (r *Reader) Next() (*Input, error) {
	start := time.Now()
	in, err := r.NextUnplanted()
	for limit := time.Since(start) * 2; faulty && time.Since(start) < limit; {
	}
	return in, err
}`},
	{commandPath, `main`, `package main
import ("fmt"; "os"; "strings"; "syscall")
func main() {
	if mainUnplanted(); os.Getenv("TRICERT_FAULT") != "memory" {
		return
	}
	status, _ := os.ReadFile("/proc/self/status")
	var peak, now int
	fmt.Sscanf(string(status[strings.Index(string(status), "VmHWM"):]), "VmHWM: %d kB\nVmRSS: %d", &peak, &now)
	if _, err := syscall.Mmap(-1, 0, (peak*13/10-now)<<10, syscall.PROT_WRITE, syscall.MAP_ANON|syscall.MAP_PRIVATE|syscall.MAP_POPULATE); err != nil {
		panic(err)
	}
}`},
}

// TestTrials measures the error rates of the gate, by comparing the work tree,
// which should be clean, with its own commit many times. It is a measurement
// that wants an idle machine, so it has a build tag and its own target, "make
// gate-trials". TRICERT_TRIALS changes the number in each row.
func TestTrials(t *testing.T) {
	trials, err := strconv.Atoi(os.Getenv("TRICERT_TRIALS"))
	if err != nil {
		trials = 10
	}
	w, err := openWorkspace(t.Context(), ".")
	if err != nil {
		t.Fatal(err)
	}
	defer w.close()
	clean, err := w.buildBoth(t.Context(), "HEAD")
	if err != nil {
		t.Fatal(err)
	}
	planted := [2]build{base: clean[base], head: buildPlanted(t, w)}
	for _, row := range []struct {
		name   string
		loaded bool
		faults []string // in turn
		blames func(fault string, c change) bool
	}{
		{name: "idle"},
		{name: "loaded", loaded: true},
		{name: "large", faults: []string{"work", "sleep"}, blames: func(_ string, c change) bool {
			return describe(c.name) == "edge linear" && c.Size > 200_000
		}},
		{name: "parser", faults: []string{"numbers.txt", "names.csv"}, blames: func(file string, c change) bool {
			return c.Solver == "components "+file && c.unit != results.Peak
		}},
		{name: "memory", faults: []string{"memory"}, blames: func(_ string, c change) bool { return c.unit == results.Peak }},
	} {
		t.Run(row.name, func(t *testing.T) {
			if row.loaded {
				loadOneCore(t)
			}
			alarms := 0
			for i := range trials {
				sides, counts := clean, func(change) bool { return true }
				if row.faults != nil {
					fault := row.faults[i%len(row.faults)]
					t.Setenv("TRICERT_FAULT", fault)
					sides, counts = planted, func(c change) bool { return row.blames(fault, c) }
				}
				if slices.ContainsFunc(trial(t, sides, w.temp), counts) {
					alarms++
				}
			}
			t.Logf("%d alarms in %d comparisons", alarms, trials)
			if row.faults == nil && alarms > 0 || row.faults != nil && 10*alarms < 9*trials {
				t.Error("want none without a fault, and 9 in 10 with one")
			}
		})
	}
}

// trial runs the gate, and returns what regressed.
func trial(t *testing.T, sides [2]build, dir string) []change {
	start := time.Now()
	r := new(Result)
	if err := r.compareBuilds(t.Context(), sides, dir, io.Discard); err != nil {
		t.Fatal(err)
	}
	list := func(changes []change) (text string) {
		for _, c := range changes {
			text += fmt.Sprintf(" [%s, %s %d, %s: %.2f in %d]", describe(c.name), c.Graph, c.Size, c.unit, c.after/c.before, c.pairs)
		}
		return text
	}
	pairs := 0
	for _, c := range r.measured {
		pairs += c.pairs
	}
	t.Logf("%.1f s, %d pairs for %d figures; undecided:%s; regressed:%s", time.Since(start).Seconds(), pairs, len(r.measured), list(r.undecided), list(r.regressed))
	return r.regressed
}

// buildPlanted builds the work tree with the faults laid over its sources.
func buildPlanted(t *testing.T, w *workspace) build {
	dir, overlay := t.TempDir(), map[string]string{}
	lay := func(path, source string) {
		overlay[path] = filepath.Join(dir, fmt.Sprint(len(overlay), ".go"))
		writeFile(t, overlay[path], source)
	}
	for _, p := range seededFaults {
		declaration := regexp.MustCompile(`(?m)^(func ` + p.function + `)\(`)
		files, _ := filepath.Glob(filepath.Join(w.root, p.folder, "*.go"))
		for _, file := range files {
			if source, _ := os.ReadFile(file); declaration.Match(source) {
				lay(file, declaration.ReplaceAllString(string(source), "${1}Unplanted("))
			}
		}
		lay(filepath.Join(w.root, p.folder, "planted.go"), p.source)
	}
	list, err := json.Marshal(map[string]any{"Replace": overlay})
	if err != nil {
		t.Fatal(err)
	}
	writeFile(t, filepath.Join(dir, "overlay.json"), string(list))
	p, err := goBuild(t.Context(), w.root, build{"the planted tree", dir}, "-overlay", filepath.Join(dir, "overlay.json"), protocol.ProbePath, commandPath)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// loadOneCore keeps a core and the memory system busy until the test ends.
func loadOneCore(t *testing.T) {
	var running sync.WaitGroup
	t.Cleanup(running.Wait)
	running.Go(func() {
		memory, x := make([]uint32, 1<<24), uint32(1)
		for t.Context().Err() == nil {
			for range 1 << 16 {
				x = x*1664525 + 1013904223
				memory[x>>8]++
			}
		}
	})
}
