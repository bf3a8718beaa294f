//go:build trials

package regress

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/tricert/tricert/internal/base/results"
)

// A plant is the body of a new linear.Solver.Certify, which may call the real
// one as s.unplanted. Neither plant counts a step or allocates, so only the
// comparison of times can catch it.
const (
	slowdown = `start := time.Now()
	c := s.unplanted(g)
	for limit := time.Since(start) * 12 / 10; time.Since(start) < limit; {
	}
	return c`

	// Each edge is compared with every 64th edge before it.
	quadratic = `ends := g.Ends()
	for i := 0; i < len(ends); i += 2 {
		for j := 0; j < i; j += 128 {
			if ends[i] == ends[j] {
				planted++
			}
		}
	}
	return s.unplanted(g)`
)

// TestTrials measures the error rates of the gate, by comparing the work tree,
// which should be clean, with its own commit many times. It is a measurement that wants an idle machine, so it has a build tag and its
// own target, "make gate-trials".
func TestTrials(t *testing.T) {
	const trials = 10
	w, err := openWorkspace(t.Context(), ".")
	if err != nil {
		t.Fatal(err)
	}
	defer w.close()
	base, err := w.buildCommit(t.Context(), "HEAD")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		name, plant string
		loaded      bool
		least, most int // alarms
	}{
		{name: "idle"},
		{name: "loaded", loaded: true},
		{name: "slowdown", plant: slowdown, least: 9, most: trials},
		{name: "quadratic", plant: quadratic, least: trials, most: trials},
	} {
		t.Run(c.name, func(t *testing.T) {
			head := buildPlanted(t, w, c.plant)
			if c.loaded {
				loadOneCore(t)
			}
			alarms := 0
			for range trials {
				if trial(t, base, head, c.plant != "") {
					alarms++
				}
			}
			t.Logf("%d alarms in %d comparisons", alarms, trials)
			if alarms < c.least || alarms > c.most {
				t.Errorf("want %d to %d alarms", c.least, c.most)
			}
		})
	}
}

// trial reports whether the gate fails. With a plant, only a failure that names
// the planted solver counts.
func trial(t *testing.T, base, head program, planted bool) bool {
	start := time.Now()
	r, err := compareProbes(t.Context(), base, head, io.Discard)
	if err != nil {
		t.Fatal(err)
	}
	isPlanted := func(c change) bool {
		return planted && c.SolverID == results.SolverID{Question: "Edge", Solver: "linear"} && c.Stage == results.Solve
	}
	var sound []float64
	for _, c := range r.times {
		if !isPlanted(c) && (!planted || c.Solver != "two-stage") { // which calls the planted method
			sound = append(sound, c.after/c.before)
		}
	}
	var regressed []string
	for _, c := range r.regressed {
		regressed = append(regressed, fmt.Sprintf("%s on %s %.2f", describe(c.name), c.Graph, c.after/c.before))
	}
	t.Logf("%.1f s; unchanged code at %.3f to %.3f; %d unconfirmed; regressed: %v",
		time.Since(start).Seconds(), slices.Min(sound), slices.Max(sound), len(r.unconfirmed), regressed)
	if planted {
		return slices.ContainsFunc(r.regressed, isPlanted)
	}
	return r.NumRegressions() > 0
}

// buildPlanted builds the probe with the plant laid over the sources.
func buildPlanted(t *testing.T, w *workspace, plant string) program {
	dir := t.TempDir()
	var flags []string
	if plant != "" {
		flags = []string{"-overlay", writeOverlay(t, filepath.Join(w.root, "linear"), dir, plant)}
	}
	p, err := build(t.Context(), w.root, program{"a probe", filepath.Join(dir, "probe.exe")}, flags...)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func writeOverlay(t *testing.T, pkg, dir, plant string) string {
	const method = "func (s *Solver) Certify("
	replace := map[string]string{}
	overlay := func(path, source string) {
		replace[path] = filepath.Join(dir, filepath.Base(path))
		writeFile(t, replace[path], source)
	}
	files, _ := filepath.Glob(filepath.Join(pkg, "*.go"))
	for _, file := range files {
		if source, _ := os.ReadFile(file); strings.Contains(string(source), method) {
			overlay(file, strings.Replace(string(source), method, "func (s *Solver) unplanted(", 1))
		}
	}
	overlay(filepath.Join(pkg, "planted.go"), `package linear
import ("time"; "github.com/tricert/tricert/impl/cert"; "github.com/tricert/tricert/impl/graph")
var planted time.Duration
`+method+"g *graph.Graph) cert.Decision {\n"+plant+"\n}\n")
	list, err := json.Marshal(map[string]any{"Replace": replace})
	if err != nil {
		t.Fatal(err)
	}
	writeFile(t, filepath.Join(dir, "overlay.json"), string(list))
	return filepath.Join(dir, "overlay.json")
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
