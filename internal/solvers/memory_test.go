package solvers_test

import (
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

// eachFast calls f for each solver that can take large graphs.
func eachFast(f func(q *question.Question, s question.Solver)) {
	for _, q := range []*question.Question{question.Edge, question.Components, question.Vertex, question.SPQR} {
		for _, s := range q.Solvers {
			if s.Reach == 0 && (s.Growth == results.Linear || s.Growth == results.Linearithmic) {
				f(q, s)
			}
		}
	}
}

func liveBytes() int {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

// Each solver has had a larger graph first, whose buffers it must not hand on.
func TestAnAnswerKeepsLittleElseAlive(t *testing.T) {
	before := generate(t, lookup(t, "torus"), 60_000, 1).Graph
	for _, name := range []string{"mader", "cactus", "planted-2-cut", "looped-cycle", "planted-pair"} {
		g := generate(t, lookup(t, name), 30_000, 1).Graph
		eachFast(func(q *question.Question, s question.Solver) {
			start, instance := liveBytes(), s.New()
			instance.Solve(before)
			answer := instance.Solve(g)
			alive, size := liveBytes()-start, 4*len(answer.Labels)
			if answer.Proof != nil {
				size = 4 * cert.Size(answer.Proof)
			}
			if alive > size+size/8+48<<10 {
				t.Errorf("%s %s on %s: an answer of %d bytes keeps %d alive", q.Name, s.Name, name, size, alive)
			}
			runtime.KeepAlive(answer)
		})
		runtime.KeepAlive(g)
	}
	runtime.KeepAlive(before)
}

// At this size, arrays are mapped outside the heap, passed on and released.
// Without /proc, there is no advice to leave behind.
func TestSolversCanBeReusedOnLargeGraphs(t *testing.T) {
	advised := func() int {
		maps, _ := os.ReadFile("/proc/self/smaps")
		return strings.Count(string(maps), " hg")
	}
	before := advised()
	graphs := []*gen.Instance{generate(t, lookup(t, "onion"), 900_000, 1), generate(t, lookup(t, "dense"), 1_200_000, 1), generate(t, lookup(t, "interlacing"), 900_000, 1)}
	eachFast(func(q *question.Question, s question.Solver) {
		instance := s.New()
		for _, in := range graphs {
			if answer := instance.Solve(in.Graph); s.Proves {
				stepsPerEdge(t, in, instance, answer.Proof)
			}
		}
		if after := advised(); after != before {
			t.Fatalf("%s %s: %d mappings are advised to use huge pages, and %d were before", q.Name, s.Name, after, before)
		}
	})
}
