package weighted

import "math/rand/v2"

// An order chooses the next sink.
//
// Its first choice is a vertex with about the most excess, which has the least to gather. Where
// most vertices have far more weight than the minimum cut, there is nearly always one that has
// enough, as in a maximum-adjacency order.
//
// But then the sources are one growing region, and each sink on its rim may need flow from the
// far side of the graph, or may lower the bound only a little. Sinks at random places scatter the
// sources, after which all paths are short. So the two ways share the time: the first runs on a
// credit, which the steps of the second pay for.
type order struct {
	*network
	// Stack i holds neighbours of sources that had about i/levels of the bound as their excess,
	// and the last those that had enough. A vertex may be listed many times.
	stacks [levels + 1][]int32

	random    *rand.Rand
	wasRandom bool  // the last choice
	credit    int64 // in steps
	unvisited int32 // all vertices before it are sources
}

const (
	// levels is enough to tell good choices from bad ones, and saves a heap.
	levels = 16
	// randomTries is how often to draw a vertex before taking it that few are left.
	randomTries = 64
	// firstCredit, in steps for each arc, lets an easy graph finish without a random choice.
	firstCredit = 4
	// creditPerStep is what a step for a random sink earns. Such a sink starts with no excess,
	// and its searches find nothing in the cache, so it gets the smaller share.
	creditPerStep = 8
)

func newOrder(w *network) *order {
	return &order{network: w, random: rand.New(rand.NewPCG(1, 1)), credit: firstCredit * int64(len(w.arcs))}
}

// level returns the stack that v belongs in.
func (o *order) level(v int32, bound amount) int {
	excess := o.excess[v].get()
	if !excess.less(bound) {
		return levels
	}
	return min(int(excess.roughly()/bound.roughly()*levels), levels-1)
}

func (o *order) offer(v int32, bound amount) {
	level := o.level(v, bound)
	o.stacks[level] = append(o.stacks[level], v)
}

// offerNeighbours offers the vertices to which the new source v has just sent flow.
func (o *order) offerNeighbours(v int32, bound amount) {
	arcs := o.arcsInto(v)
	for i := range arcs {
		if u := arcs[i].tail; !o.isSource[u] {
			o.offer(u, bound)
		}
	}
	o.steps += int64(len(arcs))
}

// next returns a vertex that is no source. There must be one.
func (o *order) next(bound amount) int32 {
	lowest := 0
	if o.credit < 0 { // a vertex that has enough costs nothing
		lowest = levels
	}
	for level := levels; level >= lowest; level-- {
		for stack := &o.stacks[level]; len(*stack) > 0; {
			o.steps++
			v := (*stack)[len(*stack)-1]
			*stack = (*stack)[:len(*stack)-1]
			if o.isSource[v] {
				continue
			}
			if o.level(v, bound) >= level {
				o.wasRandom = false
				return v
			}
			o.offer(v, bound) // other sinks have taken from it
		}
	}
	o.wasRandom = true
	return o.anyVertex()
}

// anyVertex draws a vertex that is no source, with a chance in proportion to its edges.
func (o *order) anyVertex() int32 {
	for range min(randomTries, len(o.arcs)) {
		o.steps++
		if v := o.arcs[o.random.IntN(len(o.arcs))].tail; !o.isSource[v] {
			return v
		}
	}
	for o.isSource[o.unvisited] {
		o.steps++
		o.unvisited++
	}
	return o.unvisited
}

// charge books the steps that the last choice took to gather its excess. A sink on the rim that
// lowered the bound pays more, since a random one would likely have lowered it further.
func (o *order) charge(steps int64, lowered bool) {
	switch {
	case o.wasRandom:
		o.credit += creditPerStep * (steps + 1)
	case lowered:
		o.credit -= creditPerStep * steps
	default:
		o.credit -= steps
	}
}
