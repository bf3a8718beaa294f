package bench

import (
	"fmt"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
)

// A referee holds the right answers for one graph: those known by construction,
// and otherwise the first that came with an accepted certificate.
type referee struct {
	graph *graph.Graph
	right map[results.Question]answer
	noted map[results.Question]bool // whether the results hold the answer yet
}

// An answer is equal for two solvers exactly if they agree.
type answer struct{ words, digest string }

func newReferee(g *graph.Graph, planted *gen.Instance) *referee {
	r := &referee{g, map[results.Question]answer{}, map[results.Question]bool{}}
	if planted == nil {
		return r
	}
	if yes, known := planted.EdgeAnswer(); known {
		r.right[results.Edge] = decision(yes)
	}
	if yes, known := planted.VertexAnswer(); known {
		r.right[results.Vertex] = decision(yes)
	}
	if labels, known := planted.Partition(); known {
		r.right[results.Components] = partition(labels)
	}
	return r
}

// judge compares an outcome, whose certificate the caller has checked if it has
// one, with the right answer.
func (r *referee) judge(q results.Question, o measure.Outcome) error {
	got := answerOf(q, o)
	if _, known := r.right[q]; !known {
		if o.Certificate == nil {
			o = measure.Prover(q).Solve(r.graph)
			if err := check.Certificate(r.graph, o.Certificate); err != nil {
				return fmt.Errorf("%w of the solver that judges it: %w", ErrWrongAnswer, err)
			}
		}
		r.right[q] = answerOf(q, o)
	}
	switch want := r.right[q]; {
	case got.words != want.words:
		return fmt.Errorf("%w: %s, where %s is right", ErrWrongAnswer, got.words, want.words)
	case got != want:
		return fmt.Errorf("%w: %s, but not the right ones", ErrWrongAnswer, got.words)
	}
	return nil
}

func answerOf(q results.Question, o measure.Outcome) answer {
	switch c := o.Certificate.(type) {
	case cert.Decision:
		return decision(c.Answer())
	case *cert.Components:
		return partition(c.Blob)
	case *cert.SPQR:
		nodes := map[cert.NodeKind]int{}
		for _, kind := range c.Kinds {
			nodes[kind]++
		}
		return answer{words: fmt.Sprintf("%d S, %d P, %d R", nodes[cert.Series], nodes[cert.Parallel], nodes[cert.Rigid])}
	}
	if q == results.Components {
		return partition(o.Labels)
	}
	return decision(o.Answer)
}

func decision(yes bool) answer {
	if yes {
		return answer{words: results.Yes}
	}
	return answer{words: results.No}
}

// partition renumbers the labels, each below their count, by first appearance.
func partition(labels []int32) answer {
	numbers, renumbered := make([]int32, len(labels)), make([]int32, len(labels))
	count := int32(0)
	for v, label := range labels {
		if numbers[label] == 0 {
			count++
			numbers[label] = count
		}
		renumbered[v] = numbers[label]
	}
	if count == 1 {
		return answer{"1 component", measure.Digest(renumbered)}
	}
	return answer{fmt.Sprint(count, " components"), measure.Digest(renumbered)}
}
