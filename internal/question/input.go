package question

import (
	"slices"

	"github.com/tricert/tricert/impl/graph"
)

// An Input says what the graphs of a question carry beyond their edges. The zero
// value stands for plain graphs.
type Input struct {
	Weighted  bool
	Directed  bool
	Terminals bool // sources and sinks
	// Fractions says that a program sees each weight divided by [Denominator]. Graphs
	// and answers hold the numerators.
	Fractions bool
}

// InFractions returns q with Input.Fractions set, or q itself if it has no weights.
func (q *Question) InFractions() *Question {
	form, isCut := q.Form.(cut)
	if !isCut || !q.Input.Weighted {
		return q
	}
	other := *q
	form.fractions = true
	other.Form, other.Input.Fractions = form, true
	return &other
}

// Pose returns g as the input of q, so that one graph can be put to every question.
// It drops what q does not take. What q takes and g lacks gets its default: the
// weight 1 on each edge, the source 0 and the sink n-1. A question with terminals
// has two or more MinVertices, and g must have that many.
func (q *Question) Pose(g *graph.Graph) *graph.Graph {
	posed := g.Plain()
	if q.Input.Weighted {
		weights := g.Weights()
		if weights == nil {
			weights = slices.Repeat([]int64{1}, g.NumEdges())
		}
		posed = must(posed.WithWeights(weights))
	}
	if q.Input.Directed {
		posed = posed.AsDirected()
	}
	if q.Input.Terminals {
		sources, sinks := g.Terminals()
		if sources == nil {
			sources, sinks = []int32{0}, []int32{int32(g.NumVertices() - 1)}
		}
		posed = must(posed.WithTerminals(sources, sinks))
	}
	return posed
}

// must is for the parts of a graph, which fit any other with the same edges.
func must(g *graph.Graph, err error) *graph.Graph {
	if err != nil {
		panic(err)
	}
	return g
}
