package weighted

import "github.com/tricert/tricert/internal/base/mem"

// A labelling is the state of the push-relabel method.
//
// The label of a vertex is at most the length of its shortest residual path to a sink, and
// n says that there is no such path. A vertex other than a sink is active if it has excess
// and a label below n. It pushes to neighbours whose label is one less, and when there are
// none left, its label rises. The active vertex with the highest label goes first, so that
// excess gathers on its way and moves on in one push.
//
// Two heuristics of Cherkassky and Goldberg keep the labels close to the distances. A global
// relabelling makes them exact. And when no vertex has some label, which is a gap, none with
// a higher one can reach a sink.
type labelling struct {
	*network
	progress func(done, total int)
	// inWaves is for excess that lies all over the graph. It puts off a vertex that becomes
	// active above the present label, for as long as each next lower label has active ones.
	// Otherwise excess that is trapped far away would hold up all that is near.
	inWaves bool

	label   []int32 // by vertex; apart from the rest, since it is read for each arc
	links   []links // by vertex
	buckets []bucket
	queue   []int32

	highestActive, highest int32   // no bucket above has an active vertex, or any
	relabelWork            int64   // since the last global relabelling
	mostExcess             float64 // that has been on its way at one time
}

// A bucket holds the vertices with one label.
type bucket struct {
	all    int32 // a doubly linked list
	active int32 // a stack
}

type links struct {
	previous, next int32
	nextActive     int32
	current        int32 // the arcs before this one were of no use at the present label
}

const (
	// relabelCost is what a relabelling costs beyond its arcs, counted in arcs.
	relabelCost = 8
	// progressParts is the total in a report of progress.
	progressParts = 1000
)

// pushTowards moves excess to the sinks, until no more can reach them, or the first has enough, or
// the count of steps is at stop.
func (l *labelling) pushTowards(sinks []int32, enough amount, stop int64) {
	if n := int(l.n); l.label == nil { // most graphs never get here
		l.label, l.queue = mem.Take[int32](&l.pool, n), mem.Take[int32](&l.pool, n)
		l.links, l.buckets = mem.Take[links](&l.pool, n), mem.Take[bucket](&l.pool, n)
	}
	// A global relabelling is due when the single ones have cost as much as it does.
	globalCost := relabelCost*int64(l.n) + int64(len(l.arcs))
	l.relabelAll(sinks)
	for label := int32(0); l.highestActive > 0 && l.excess[sinks[0]].get().less(enough) && l.steps < stop; {
		l.steps++
		if l.inWaves && label > 0 && l.buckets[label].active == none {
			label--
		}
		if !l.inWaves || l.buckets[label].active == none {
			label = l.highestActive
		}
		v := l.buckets[label].active
		if v == none {
			l.highestActive--
			continue
		}
		l.buckets[label].active = l.links[v].nextActive
		l.discharge(v)
		if l.relabelWork > globalCost {
			l.relabelAll(sinks)
		}
	}
}

// reaching makes the labels exact, and returns the vertices that have a residual path to a sink,
// the nearest first.
func (l *labelling) reaching(sinks []int32) []int32 {
	label := l.label
	for v := range label {
		label[v] = l.n
	}
	queue := l.queue[:0]
	for _, v := range sinks {
		label[v], queue = 0, append(queue, v)
	}
	for i := 0; i < len(queue); i++ {
		arcs, further := l.arcsInto(queue[i]), label[queue[i]]+1
		for j := range arcs {
			if a := &arcs[j]; a.isOpen() && label[a.tail] == l.n {
				label[a.tail] = further
				queue = append(queue, a.tail)
			}
		}
		l.steps += int64(len(arcs))
	}
	l.steps += int64(len(label))
	return queue
}

// relabelAll is the global relabelling.
func (l *labelling) relabelAll(sinks []int32) {
	for i := range l.buckets {
		l.buckets[i] = bucket{all: none, active: none}
	}
	l.highest, l.highestActive, l.relabelWork = 0, 0, 0
	var onItsWay amount
	for _, v := range l.reaching(sinks)[len(sinks):] {
		l.steps++
		l.enter(v, l.label[v], l.first[v])
		if l.state[v].hasExcess {
			l.activate(v)
			onItsWay = onItsWay.plus(l.excess[v].get())
		}
	}
	l.mostExcess = max(l.mostExcess, onItsWay.roughly())
	if l.progress != nil && l.mostExcess > 0 {
		l.progress(progressParts-int(onItsWay.roughly()/l.mostExcess*progressParts), progressParts)
	}
}

// discharge pushes from v and relabels it, until it is no longer active.
func (l *labelling) discharge(v int32) {
	end := l.first[v+1]
	for l.label[v] < l.n {
		lower := l.label[v] - 1
		for p := l.links[v].current; p < end; p++ {
			l.steps++
			a := &l.arcs[p]
			if !a.reverseOpen || l.label[a.tail] != lower {
				continue
			}
			if lower > 0 && !l.state[a.tail].hasExcess {
				l.activate(a.tail)
			}
			l.push(a.reverse)
			if !l.state[v].hasExcess {
				l.links[v].current = p
				return
			}
		}
		l.relabel(v)
	}
}

// relabel raises the label of v as far as its residual arcs allow.
func (l *labelling) relabel(v int32) {
	old := l.label[v]
	l.leave(v)
	if l.buckets[old].all == none {
		l.cutOffAbove(old)
		return
	}
	lowest, current := l.n, int32(none)
	first, end := l.span(v)
	for p := first; p < end; p++ {
		if a := &l.arcs[p]; a.reverseOpen && l.label[a.tail] < lowest {
			lowest, current = l.label[a.tail], p
		}
	}
	if lowest+1 < l.n {
		l.enter(v, lowest+1, current)
	}
	l.steps += int64(end - first)
	l.relabelWork += relabelCost + int64(end-first)
}

// cutOffAbove gives the label n to all vertices above a gap.
func (l *labelling) cutOffAbove(gap int32) {
	for ; l.highest > gap; l.highest-- {
		b := &l.buckets[l.highest]
		b.active = none
		for ; b.all != none; b.all = l.links[b.all].next {
			l.steps++
			l.label[b.all] = l.n
		}
	}
}

// enter puts v into the bucket of its new label.
func (l *labelling) enter(v, label, current int32) {
	b := &l.buckets[label]
	if b.all != none {
		l.links[b.all].previous = v
	}
	l.label[v], l.links[v] = label, links{previous: none, next: b.all, current: current}
	b.all, l.highest = v, max(l.highest, label)
}

// leave takes v out of its bucket, and gives it the label n.
func (l *labelling) leave(v int32) {
	previous, next := l.links[v].previous, l.links[v].next
	if previous == none {
		l.buckets[l.label[v]].all = next
	} else {
		l.links[previous].next = next
	}
	if next != none {
		l.links[next].previous = previous
	}
	l.label[v] = l.n
}

func (l *labelling) activate(v int32) {
	b := &l.buckets[l.label[v]]
	l.links[v].nextActive, b.active = b.active, v
	l.highestActive = max(l.highestActive, l.label[v])
}
