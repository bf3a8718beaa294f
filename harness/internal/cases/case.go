// Package cases makes the graphs that solvers are tested on.
//
// A [Plan] is a numbered sequence of cases in which each depends on the seed
// and its own number alone. That is what lets a campaign be split over threads
// and machines, and resumed, without changing what it tests.
//
// The cases come from sources, which take turns (plan.go); most have a file of their
// name. weights.go adds what the questions about flow need. A [Filter] stands for what
// a solver supports, and [Traits] are the things about a graph that failures are
// grouped by.
package cases

import (
	"fmt"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// A Case is one graph to test.
type Case struct {
	Graph  *graph.Graph
	Origin string         // the file or the source that it comes from
	Number int            // its place in a file of many graphs, from 1; otherwise 0
	Known  question.Known // from the way it was built
	// LeftOut names the questions that are not to be asked about it.
	LeftOut []string
}

// Place returns the origin with the number, if there is one.
func (c Case) Place() string {
	if c.Number > 0 {
		return fmt.Sprintf("%s:%d", c.Origin, c.Number)
	}
	return c.Origin
}
