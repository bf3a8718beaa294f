package bench

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

// A step is one graph of a run.
type step struct {
	results.GraphID
	*ladder
	given *Graph // nil if the family makes the graph
}

// A ladder is what the steps of one family share.
type ladder struct {
	// family also stands in for a given graph where smaller ones are needed.
	family    gen.Family
	histories map[*solver]history
	// failures holds why an external solver is not tried on larger graphs.
	failures map[*solver]results.Drop
	// perEdge is the cost of a round of the solvers that are not quadratic.
	perEdge time.Duration
}

func newLadder(family string) (*ladder, error) {
	f, err := gen.Lookup(family)
	return &ladder{family: f, histories: map[*solver]history{}, failures: map[*solver]results.Drop{}, perEdge: 2 * time.Microsecond}, err
}

// addSteps orders the graphs by size first, so that a run that is cut short has
// every family up to the same size.
func (r *run) addSteps() error {
	for i, name := range r.Families {
		l, err := newLadder(name)
		if err != nil {
			return err
		}
		if slices.Contains(r.Families[:i], name) {
			return fmt.Errorf("family %q is named twice", name)
		}
		for _, size := range r.Sizes {
			r.steps = append(r.steps, step{GraphID: results.GraphID{Graph: name, Size: size}, ladder: l})
		}
	}
	slices.SortStableFunc(r.steps, func(a, b step) int { return a.Size - b.Size })
	for _, g := range r.Graphs {
		l, err := newLadder("mader")
		if err != nil {
			return err
		}
		name := strings.ToValidUTF8(g.Name, "\uFFFD")
		if name == "" {
			return errors.New("a graph has no name")
		}
		if slices.ContainsFunc(r.steps, func(s step) bool { return s.Graph == name }) {
			return fmt.Errorf("two graphs have the name %q", name)
		}
		r.steps = append(r.steps, step{results.GraphID{Graph: name, Size: g.Graph.NumEdges()}, l, &g})
	}
	return nil
}

// load returns the graph of s, and what is known of it.
func (s step) load(seed uint64) (*graph.Graph, question.Known, error) {
	if s.given != nil {
		return s.given.Graph, nil, nil
	}
	instance, err := s.family.Generate(s.Size, seed)
	if err != nil {
		return nil, nil, err
	}
	return instance.Graph, question.Planted(instance), nil
}

// weight is in proportion to the share of the budget that s deserves.
func (s step) weight() float64 {
	return baseWeight.Seconds() + float64(s.Size)*s.perEdge.Seconds()
}

func totalWeight(steps []step) float64 {
	total := 0.0
	for _, s := range steps {
		total += s.weight()
	}
	return total
}
