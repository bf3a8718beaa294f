package regress

import (
	"slices"

	"github.com/tricert/tricert/harness/internal/probe/protocol"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

// seed is for every graph of the gate.
const seed = 1

// A suite says on which graphs the probes run the solvers of each question.
type suite struct {
	edges int
	// families are for every question of plain graphs. A question with weights,
	// directions or terminals has as many of its own, whose graphs carry those.
	// If there are none, each question has the first of its own.
	families []string
}

var (
	// counted has a yes and a no, random and regular graphs, and the worst cases,
	// at a size where growth beyond the linear is plain.
	counted = suite{30_000, []string{"mader", "cubic-shuffled", "sparse", "torus", "dense", "necklace", "onion", "greedy-worst", "overlap"}}
	// small has a random yes, a regular yes and a no with many cuts. A call lasts
	// about a millisecond, so most run between two disturbances.
	small = suite{12_000, []string{"mader", "torus", "necklace"}}
	// large outgrows the caches.
	large = suite{edges: 600_000}
)

// names returns the benchmarks of some targets in s.
func (s suite) names(targets ...protocol.Target) (names []name) {
	for _, t := range targets {
		q, families := questionOf(t.Question), s.families
		if families == nil || q.Input != (question.Input{}) {
			count := max(1, len(families))
			families = q.Families[:min(count, len(q.Families))]
		}
		for _, family := range families {
			names = append(names, name{SolverID: t.SolverID, GraphID: results.GraphID{Graph: family, Size: s.edges}, Stage: t.Stage})
		}
	}
	return names
}

// questionOf returns the question with this name in benchmarks. A probe may be newer
// than the gate, so an unknown name gives the default question under that name.
func questionOf(bench string) *question.Question {
	if i := slices.IndexFunc(question.All, func(q *question.Question) bool { return q.Bench == bench }); i >= 0 {
		return question.All[i]
	}
	unknown := *question.Default
	unknown.Name = bench
	return &unknown
}
