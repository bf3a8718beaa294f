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
	result, err := countBoth(t.Context(), sides)
	if text := printed(t, result, err); result.NumRegressions() > 0 || len(result.removed) > 0 {
		t.Fatal(text)
	}

	// Tests judge no time, but both sides must give every figure.
	replace(t, &large.edges, 1000)
	replace(t, &commandLines, slices.Clone(commandLines))
	for i := range commandLines {
		commandLines[i].graph.Size = 1000
	}
	ps := &probes{programs: sides, graphs: library{}}
	defer ps.stop()
	benchmarks, err := plan(ps, result.shared, w.temp)
	if err != nil {
		t.Fatal(err)
	}
	for _, b := range benchmarks {
		h := heat{b, map[results.Unit]*series{}}
		err := h.run(t.Context(), base)
		if lacksPeak := b.Question == wholeProcess && h.figures[results.Peak] == nil && runtime.GOOS != "windows"; err != nil || h.figures[results.Time] == nil || lacksPeak {
			t.Errorf("%s gave %v, %v", b.name, h.figures, err)
		}
	}
}
