package finding

import (
	"math/rand/v2"
	"slices"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/impl/graph"
)

// A cause is the trait that a failure needs, with the experiment that says so.
type cause struct {
	trait    cases.Traits
	controls int          // the graphs without it that passed
	spared   cases.Traits // those that some failing graph did not have
	safeSize int          // if the trait is size
}

// findCause takes the traits of a shrunk graph away, one after another, and returns the
// first without which the failure stops. A smallest graph has traits that its fault
// does not need: it is tiny, for one.
func (q *inquiry) findCause(x example, barred cases.Traits) (c cause) {
	if x.Traits&cases.Big != 0 {
		if size, controls := q.safeSize(cases.Size(x.graph)); size > 0 {
			return cause{trait: cases.Big, controls: controls, safeSize: size}
		}
	}
	suspects := x.Traits &^ cases.Big
	if !q.suspects(x.Class)[0].Question.OfVertices {
		suspects &^= cases.CutVertex
	}
	affordable := q.budget(0.5)
	for trait := cases.Empty; trait < cases.OneNode; trait <<= 1 {
		if x.Traits&suspects&trait == 0 {
			barred |= trait &^ x.Traits // a control must not bring it in
			continue
		}
		still, controls := q.without(x.graph, barred|trait, affordable)
		switch {
		case still != nil:
			x, barred, c.spared = *still, barred|trait, c.spared|still.Traits.Lacks()
		case controls > 0:
			c.trait, c.controls = trait, controls
			return c
		}
	}
	// No change to a graph keeps the code for a tree of one node in use, so this trait
	// only sets findings apart, and has no controls.
	c.trait = x.Traits & suspects & cases.OneNode
	return c
}

// without tries variants of g that have no barred trait. It returns the first that fails
// too, or else the number that passed.
func (q *inquiry) without(g *graph.Graph, barred cases.Traits, affordable func() bool) (still *example, controls int) {
	const fewest, most = 4, 24
	tried := map[uint64]bool{}
	for variant := range variants(g) {
		hash := cases.Hash(0, variant)
		if tried[hash] || cases.TraitsOf(variant)&barred != 0 || !q.Filter.Admits(variant) {
			continue
		}
		tried[hash] = true
		switch x, result := q.test(variant, barred); result {
		case failed:
			return &x, 0
		case passed:
			controls++
		}
		if len(tried) == most || len(tried) >= fewest && !affordable() {
			break
		}
	}
	return nil, controls
}

// safeSize asks whether size alone makes a graph fail: whether a plain cycle or prism does,
// and smaller ones do not. If so, it returns a round size at which they pass, and how many.
// A graph that is merely too costly to shrink any further does not show that.
func (q *inquiry) safeSize(failing int) (size, controls int) {
	deep := func(size int) (results []result) {
		for _, g := range cases.Deep(size) {
			_, r := q.test(g, 0)
			results = append(results, r)
		}
		return results
	}
	if !slices.Contains(deep(cases.Size(q.first.graph)), failed) {
		return 0, 0
	}
	for size := failing / 2; size > cases.Tiny/2; size /= 2 {
		unit := 1
		for size >= 10*unit {
			unit *= 10
		}
		size -= size % unit
		results := deep(size)
		if slices.Contains(results, failed) {
			continue
		}
		if controls = len(slices.DeleteFunc(results, func(r result) bool { return r != passed })); controls > 0 {
			return size, controls
		}
	}
	return 0, 0
}

// renumbered returns the other classes of failure that g shows under other numbers. One
// fault may give too much or too little, as the order of a search has it.
func (q *inquiry) renumbered(g *graph.Graph) (classes []judge.Class) {
	const tries = 12
	r, affordable := rand.New(rand.NewPCG(1, 1)), q.budget(0.125)
	for try := 0; try < tries && affordable(); try++ {
		d := graphedit.Of(g)
		d.Shuffle(r)
		x, result := q.test(d.Graph(), 0)
		isOther := result == unclear && x.Solver == q.first.Solver
		if isOther && !slices.Contains(classes, x.Class) {
			classes = append(classes, x.Class)
		}
	}
	return classes
}
