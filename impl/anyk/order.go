package anyk

import (
	"math/bits"
	"math/rand/v2"

	"github.com/tricert/tricert/internal/base/mem"
)

// localShare is how many steps go to local choices for each that goes to a random
// one. Where local choices are cheap, the random ones thus add only an eighth.
const localShare = 8

// reportEvery is the number of steps between two reports of progress: some
// milliseconds.
const reportEvery = 1 << 20

// An order chooses the next vertex to get a row, in one of two ways.
//
// A local choice is a neighbour of the latest vertex. Its paths can reroute the flow
// of that vertex, so it is cheap even on a long thin graph. On other graphs, one local
// choice after another can be costly. Random choices spread the done vertices evenly,
// which keeps all searches short but costs a logarithmic factor. Each way gets a fixed
// share of the steps; see localShare.
type order struct {
	net     *network
	stack   []int32  // candidates for local choices; some may be finished by now
	pending []int32  // includes every vertex that still needs a row
	status  []status // by vertex
	random  rand.PCG

	wasLocal    bool  // whether the latest choice was local
	chosenAt    int64 // the count of steps at the latest choice
	localBudget int64 // the steps that local choices may still take

	total      int   // the number of vertices that need a row
	chosen     int   // how many of them have been claimed
	reportedAt int64 // the count of steps at the latest report of progress
}

// A status says what the order still has to do with a vertex.
type status uint8

const (
	finished status = iota // nothing: it is claimed, or is light and has been passed through
	waiting                // it needs a row
	light                  // it needs none, but local choices have yet to go on through it
)

// newOrder returns an order for the vertices of degree k or more.
func (w *network) newOrder(k int32, degree []int32) order {
	n := int(w.n)
	o := order{
		net:     w,
		status:  mem.Take[status](w.pool, n),
		stack:   mem.TakeEmpty[int32](w.pool, len(w.arcs)),
		pending: mem.TakeEmpty[int32](w.pool, n),
	}
	o.random.Seed(1, 1)
	// The first random choice may search everything for each path, so it waits
	// until the local ones have cost twice that.
	o.localBudget = 2 * int64(k) * int64(len(w.arcs))
	for v := range w.n {
		if degree[v] < k {
			o.status[v] = light
			continue
		}
		o.status[v] = waiting
		o.pending = append(o.pending, v)
	}
	w.steps += int64(n)
	o.total = len(o.pending)
	o.chosenAt = w.steps
	o.reportedAt = w.steps
	return o
}

// claim reports whether v needs a row. If so, the caller must give it one.
func (o *order) claim(v int32) bool {
	if o.status[v] != waiting {
		return false
	}
	o.status[v] = finished
	o.chosen++
	return true
}

// offer makes v the first candidate for the next local choice.
func (o *order) offer(v int32) {
	o.net.steps++
	if !o.net.isHub(v) && o.status[v] != finished {
		o.stack = append(o.stack, v)
	}
}

func (o *order) offerNeighbours(v int32) {
	for _, a := range o.net.arcsOf(v) {
		o.offer(a.head)
	}
}

// offerMiddleOfSide offers the middle of the queue, which is the side that was just split
// off, if that is large. A neighbour of the latest vertex may well find a cut right beside
// the last, and search nearly the same side again. A vertex in the middle halves it.
func (o *order) offerMiddleOfSide() {
	const largeSide = 16 // vertices; a smaller one is cheap to search again
	if side := o.net.queue; len(side) > largeSide {
		o.offer(side[len(side)/2].head)
	}
}

// offerMidpoints offers the middle of each long path in the row of v, which led
// to a split. Its flow is gone, so a neighbour would need those paths all over again,
// whereas a vertex in the middle halves the distances for all that follow.
func (o *order) offerMidpoints(v int32) {
	paths := o.net.longPaths
	start := 0
	for i, s := range paths {
		o.net.steps++
		if s.back.head == v { // a path is stored backwards, so its arc at v is the last
			o.offer(paths[(start+i)/2].vertex)
			start = i + 1
		}
	}
}

// next returns a vertex that needs a row, or none.
func (o *order) next() int32 {
	o.chargeLatestChoice()
	o.reportProgress()
	if o.localBudget >= 0 {
		if v := o.nextLocal(); v != none {
			o.wasLocal = true
			return v
		}
	}
	o.wasLocal = false
	return o.nextRandom()
}

// chargeLatestChoice updates localBudget with the steps of the latest choice and its row.
func (o *order) chargeLatestChoice() {
	cost := o.net.steps - o.chosenAt
	o.chosenAt = o.net.steps
	if o.wasLocal {
		o.localBudget -= cost
	} else {
		o.localBudget += localShare * cost
	}
}

func (o *order) reportProgress() {
	w := o.net
	if w.progress != nil && w.steps-o.reportedAt >= reportEvery {
		o.reportedAt = w.steps
		w.progress(o.chosen, o.total)
	}
}

// nextLocal goes on depth first, through light vertices too, to one that needs a row.
func (o *order) nextLocal() int32 {
	for len(o.stack) > 0 {
		v := o.remove(&o.stack, len(o.stack)-1)
		if o.claim(v) {
			return v
		}
		if o.status[v] == light {
			o.status[v] = finished
			o.offerNeighbours(v)
		}
	}
	return none
}

// nextRandom prefers the end of a random edge, since a vertex of high degree slows
// every search through it until it is done. If that end needs no row, it also removes a
// random vertex from o.pending and tries that. So at most n draws of an edge fail in all.
func (o *order) nextRandom() int32 {
	tails := o.net.tails
	for len(o.pending) > 0 {
		v := tails[o.randomBelow(len(tails))]
		if o.claim(v) {
			return v
		}
		v = o.remove(&o.pending, o.randomBelow(len(o.pending)))
		if o.claim(v) {
			return v
		}
	}
	return none
}

// remove takes element i out of a list, whose last element takes its place.
func (o *order) remove(list *[]int32, i int) int32 {
	o.net.steps++
	s := *list
	v := s[i]
	s[i] = s[len(s)-1]
	*list = s[:len(s)-1]
	return v
}

// randomBelow returns a random number from 0 to n-1.
func (o *order) randomBelow(n int) int {
	scaled, _ := bits.Mul64(o.random.Uint64(), uint64(n))
	return int(scaled)
}
