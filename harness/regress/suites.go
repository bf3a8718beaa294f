package regress

import (
	"slices"

	"github.com/tricert/tricert/harness/internal/probe/protocol"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

// seed is the random seed of every graph that this package generates.
const seed = 1

// A suite says on which graphs the probes run the solvers of each question.
type suite struct {
	edges int // the size that each family is asked for
	// families are used for every question about plain graphs. A question that needs
	// weights, directions or terminals uses its own families instead, at most as many as
	// are listed here. If the list is nil, every question uses the first of its own.
	families []string
}

var (
	// counted is for the counted figures. It has graphs with the answers yes and no,
	// random and regular ones, and worst cases. At its size, superlinear growth shows.
	counted = suite{30_000, []string{"mader", "cubic-shuffled", "sparse", "torus", "dense", "necklace", "onion", "greedy-worst", "overlap"}}
	// small is for timing. It has a random and a regular graph with the answer yes, and
	// one with many cuts and the answer no. A call lasts about a millisecond, so other
	// work on the machine interrupts few of them.
	small = suite{12_000, []string{"mader", "torus", "necklace"}}
	// large is for timing on graphs that do not fit in the processor's caches.
	large = suite{edges: 600_000}
)

// names returns the benchmarks of some targets in s.
func (s suite) names(targets ...protocol.Target) (names []name) {
	for _, t := range targets {
		q := questionOf(t.Question)
		takesPlainGraphs := q.Input == question.Input{}
		families := s.families
		if families == nil || !takesPlainGraphs {
			count := max(1, len(families))
			families = q.Families[:min(count, len(q.Families))]
		}
		for _, family := range families {
			names = append(names, name{SolverID: t.SolverID, GraphID: results.GraphID{Graph: family, Size: s.edges}, Stage: t.Stage})
		}
	}
	return names
}

// questionOf returns the question whose name in benchmarks is bench. A probe may be
// newer than the gate, so an unknown name gives the default question under that name.
func questionOf(bench string) *question.Question {
	if i := slices.IndexFunc(question.All, func(q *question.Question) bool { return q.Bench == bench }); i >= 0 {
		return question.All[i]
	}
	unknown := *question.Default
	unknown.Name = bench
	return &unknown
}
