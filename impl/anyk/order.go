package anyk

import (
	"math/bits"
	"math/rand/v2"

	"github.com/tricert/tricert/internal/base/mem"
)

// localShare is how many steps go to local choices for each that goes to a
// random one.
const localShare = 8

// reportEvery is the number of steps between two reports of progress.
const reportEvery = 1 << 20

// An order chooses the next vertex to get a row, in one of two ways.
//
// A local choice is a neighbour of the latest vertex. It finds the flow of that
// vertex beside it, and so is cheap even on a long thin graph; but it can be
// dear again and again. Random choices spread the done vertices evenly, which
// keeps all searches short, at the price of a logarithm. Each way gets a fixed
// share of the steps.
type order struct {
	net     *network
	stack   []int32  // neighbours of done vertices
	pending []int32  // includes every vertex that still needs a row
	status  []status // by vertex
	random  rand.PCG

	local  bool  // the latest choice was
	since  int64 // the steps before the latest choice
	credit int64 // the steps that local choices may still take

	chosen, total int
	reported      int64 // the steps before the latest report
}

// A status says what the order still has to do with a vertex.
type status uint8

const (
	finished status = iota
	waiting         // it needs a row
	light           // its degree is below k, but local choices go on through it
)

func (w *network) newOrder(k int32) order {
	n := int(w.n)
	o := order{net: w, status: mem.Take[status](w.pool, n)}
	o.stack, o.pending = mem.TakeEmpty[int32](w.pool, len(w.arcs)), mem.TakeEmpty[int32](w.pool, n)
	o.random.Seed(1, 1)
	// The first random choice may search everything for each path, so it waits
	// until the local ones have cost more than that.
	o.credit = 2 * int64(k) * int64(len(w.arcs))
	for v := range w.n {
		if o.status[v] = light; w.degree(v) >= k {
			o.status[v], o.pending = waiting, append(o.pending, v)
		}
	}
	w.steps += int64(n)
	o.total, o.since, o.reported = len(o.pending), w.steps, w.steps
	return o
}

// choose reports whether v needs a row, and if so takes it that v gets one.
func (o *order) choose(v int32) bool {
	if o.status[v] != waiting {
		return false
	}
	o.status[v] = finished
	o.chosen++
	return true
}

// offer makes v the next local choice.
func (o *order) offer(v int32) {
	o.net.steps++
	if v < o.net.n && o.status[v] != finished {
		o.stack = append(o.stack, v)
	}
}

// follow offers the neighbours of v.
func (o *order) follow(v int32) {
	for _, a := range o.net.arcsOf(v) {
		o.offer(a.head)
	}
}

// bisect offers the middle of each long path in the row of v, which was a split.
// Its flow is gone, so a neighbour would need those paths all over again.
func (o *order) bisect(v int32) {
	trail, start := o.net.trail, 0
	for i, s := range trail {
		if o.net.steps++; s.back.head == v {
			o.offer(trail[(start+i)/2].at)
			start = i + 1
		}
	}
}

// next returns a vertex that needs a row, or none.
func (o *order) next() int32 {
	steps := o.net.steps
	if o.local {
		o.credit -= steps - o.since
	} else {
		o.credit += localShare * (steps - o.since)
	}
	o.since = steps
	if o.net.progress != nil && steps-o.reported >= reportEvery {
		o.reported = steps
		o.net.progress(o.chosen, o.total)
	}

	for o.local = true; o.credit >= 0 && len(o.stack) > 0; {
		v := o.take(&o.stack, len(o.stack)-1)
		if o.choose(v) {
			return v
		}
		if o.status[v] == light {
			o.status[v] = finished
			o.follow(v)
		}
	}
	// The end of a random edge comes first, since a vertex of high degree slows
	// every search through it until it is done.
	o.local = false
	for len(o.pending) > 0 {
		if v := o.net.tails[o.below(len(o.net.tails))]; o.choose(v) {
			return v
		}
		if v := o.take(&o.pending, o.below(len(o.pending))); o.choose(v) {
			return v
		}
	}
	return none
}

// take removes element i from a list, whose last element takes its place.
func (o *order) take(list *[]int32, i int) int32 {
	o.net.steps++
	s := *list
	v := s[i]
	s[i], *list = s[len(s)-1], s[:len(s)-1]
	return v
}

// below returns a random number from 0 to n-1.
func (o *order) below(n int) int {
	scaled, _ := bits.Mul64(o.random.Uint64(), uint64(n))
	return int(scaled)
}
