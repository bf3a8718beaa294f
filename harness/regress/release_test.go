package regress

import (
	"os/exec"
	"runtime"
	"slices"
	"testing"

	"github.com/tricert/tricert/internal/base/results"
)

// firstRelease is the oldest commit that the gate must take as its base.
const firstRelease = "b2b092b"

func TestNothingRegressedSinceTheFirstRelease(t *testing.T) {
	if err := exec.Command("git", "cat-file", "-e", firstRelease).Run(); err != nil {
		t.Skipf("this is no git clone with the commit %s", firstRelease)
	}
	w, err := openWorkspace(t.Context(), ".")
	if err != nil {
		t.Fatal(err)
	}
	defer w.close()
	sides, err := w.buildBoth(t.Context(), firstRelease)
	if err != nil {
		t.Fatal(err)
	}
	result := new(Result)
	text := printed(t, result, result.countBoth(t.Context(), sides))
	if result.NumRegressions()+len(result.removed)+len(result.unreported) > 0 {
		t.Fatal(text)
	}

	// Tests judge no time, but both sides must give every figure.
	replace(t, &large.edges, 1000)
	replace(t, &commandLines, slices.Clone(commandLines))
	for i := range commandLines {
		commandLines[i].graph.Size = 1000
	}
	probes := &probePair{builds: sides, graphs: graphCache{}}
	defer probes.endRound()
	benchmarks, err := timedBenchmarks(probes, result.shared, w.temp)
	if err != nil {
		t.Fatal(err)
	}
	for _, b := range benchmarks {
		err := b.takeSample(t.Context(), base)
		lacksPeak := b.Question == wholeProcess && b.tests[results.Peak] == nil && runtime.GOOS != "windows"
		if err != nil || b.tests[results.Time] == nil || lacksPeak {
			t.Errorf("%s gave %v, %v", b.name, b.tests, err)
		}
	}
}
