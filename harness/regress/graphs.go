package regress

import (
	"encoding/binary"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/harness/internal/probe/protocol"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

// seed is for every graph of the gate.
const seed = 1

// A suite says on which graphs the solvers of each question are measured.
type suite struct {
	edges int
	// families are for every question. With none, each has the first of its own.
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

// graphs returns those of s for the question with this name in benchmarks.
func (s suite) graphs(bench string) (ids []results.GraphID) {
	q, families := lookup(bench), s.families
	if families == nil {
		families = q.Families[:min(1, len(q.Families))]
	}
	for _, family := range families {
		ids = append(ids, results.GraphID{Graph: family, Size: s.edges})
	}
	return ids
}

// lookup returns the question with this name in benchmarks. Any other name,
// such as one that only a later tricert knows, gives the default under that name.
func lookup(bench string) *question.Question {
	if i := slices.IndexFunc(question.All, func(q *question.Question) bool { return q.Bench == bench }); i >= 0 {
		return question.All[i]
	}
	unknown := *question.Default
	unknown.Name = bench
	return &unknown
}

// names returns the benchmarks of the targets in s.
func (s suite) names(targets []protocol.Target) (names []name) {
	for _, t := range targets {
		for _, id := range s.graphs(t.Question) {
			names = append(names, name{SolverID: t.SolverID, GraphID: id, Stage: t.Stage})
		}
	}
	return names
}

func generate(id results.GraphID) (*gen.Instance, error) {
	family, err := gen.Lookup(id.Graph)
	if err != nil {
		return nil, err
	}
	return family.Generate(id.Size, seed)
}

// A testGraph is a generated graph, ready to be sent to a probe.
type testGraph struct {
	results.Graph
	load json.RawMessage
}

// A library makes each graph once.
type library map[results.GraphID]testGraph

func (l library) get(id results.GraphID) (testGraph, error) {
	if g, ok := l[id]; ok {
		return g, nil
	}
	instance, err := generate(id)
	if err != nil {
		return testGraph{}, err
	}
	g := instance.Graph
	ends, _ := binary.Append(nil, binary.LittleEndian, g.Ends()) // numbers can always be encoded
	load, _ := json.Marshal(protocol.Request{Op: protocol.Load, Graph: handle(id), Vertices: g.NumVertices(), Ends: ends})
	l[id] = testGraph{measure.Describe(id, g), load}
	return l[id], nil
}

func handle(id results.GraphID) string { return fmt.Sprint(id.Graph, " ", id.Size) }
