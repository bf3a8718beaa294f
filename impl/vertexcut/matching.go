package vertexcut

import (
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// A matching pairs tails of arcs with heads: it lives in the bipartite graph that has
// each vertex once on either side. The tail is the predecessor of the head, and the
// head its successor. A vertex that is on no path is its own successor.
//
// Between fans, each vertex that is not done has exactly one successor, and one that
// is done has none. So as many heads are free as vertices are done. Now let v have
// j+1 successors, and follow successors from each. No two of these walks can meet.
// One at most comes back to v, and the others end at vertices that are done: they
// are a fan of j paths. Each further path takes one augmenting path from v to a free
// head.
type matching struct {
	*adjacency

	predecessor []int32 // by head, unless it is free or deleted
	successor   []int32 // by tail, unless it is done or the start of the open fan
	state       []state // by head; single bytes, since searches read little else
	done        []bool  // by tail
	level       []int32 // by head: its distance in a phase

	// While few heads are free, searches are long, and it pays to mark the tails beside
	// each: a search need not read the arcs of any other. Marks cost the same however
	// many heads are free, so they are kept up only for as many steps as there are arcs.
	marked    []bool // by tail: it may be beside a free head
	markSteps int    // how many are left; if none, all tails count as marked

	// reached holds the heads that the open fan has taken, and those that a failed
	// search saw: no augmenting path can lead through them, now or later. While a
	// search runs, its queue follows them.
	reached []visit

	// rows holds the arc of each pair that has been made, in order, or its complement if
	// the pair runs against it. rowDarts turns them into the darts of a certificate.
	rows []graph.Dart
}

// A state says what a head is to a search, which passes over those from reached on.
type state uint8

const (
	matched state = iota
	free
	reached // matched, and in matching.reached
	deleted
)

// A visit is a head that a search has reached.
type visit struct {
	head int32
	arc  int32 // that led to it
	from int32 // the visit whose head has the tail of that arc as its predecessor, or none
}

func (a *adjacency) newMatching() *matching {
	n := int(a.n)
	return &matching{
		adjacency:   a,
		predecessor: mem.Take[int32](&a.pool, n),
		successor:   mem.Take[int32](&a.pool, n),
		state:       mem.Take[state](&a.pool, n),
		done:        mem.Take[bool](&a.pool, n),
		marked:      mem.Take[bool](&a.pool, n),
		level:       mem.Take[int32](&a.pool, n),
		reached:     mem.TakeEmpty[visit](&a.pool, n),
	}
}

// reset makes each vertex its own successor, and starts new rows with room for so
// many darts.
func (m *matching) reset(room int64) {
	for v := range m.n {
		m.predecessor[v], m.successor[v] = v, v
	}
	clear(m.state)
	clear(m.done)
	clear(m.marked)
	m.markSteps = len(m.heads)
	m.reached = m.reached[:0]
	m.rows = mem.Make[graph.Dart](int(room))[:0]
	m.steps += int64(m.n)
}

// pair makes head the successor of tail, by an arc or the complement of its reverse.
func (m *matching) pair(tail, head, arc int32) {
	m.predecessor[head], m.successor[tail] = tail, head
	m.rows = append(m.rows, graph.Dart(arc))
	m.steps++
}

// rowDarts turns the rows into darts, in place. Looked up all at once, they wait for
// memory together.
func (m *matching) rowDarts() []graph.Dart {
	for i, arc := range m.rows {
		if arc >= 0 {
			m.rows[i] = m.darts[arc]
		} else {
			m.rows[i] = m.darts[^arc].Reverse()
		}
	}
	m.steps += int64(len(m.rows))
	return m.rows
}

// setDone makes v done, which frees its successor if it has one.
func (m *matching) setDone(v int32) {
	if head := m.successor[v]; m.predecessor[head] == v && m.state[head] == matched {
		m.setFree(head)
	}
	m.done[v] = true
}

func (m *matching) setFree(head int32) {
	m.state[head] = free
	if m.markSteps > 0 {
		tails := m.around(head)
		for _, tail := range tails {
			m.marked[tail] = true
		}
		m.markSteps -= len(tails)
	}
}

// take makes the head of an arc of v a successor of v, which no search may move.
func (m *matching) take(v, arc int32) {
	m.pair(v, m.heads[arc], arc)
	m.reach(m.heads[arc], arc, none)
}

func (m *matching) reach(head, arc, from int32) {
	m.state[head] = reached
	m.reached = append(m.reached, visit{head, arc, from})
}

// forget takes back the visits from the given one on.
func (m *matching) forget(from int) {
	for _, visit := range m.reached[from:] {
		m.state[visit.head] = matched
	}
	m.reached = m.reached[:from]
}

// longSearch is the number of steps, for each path of a fan, after which a search from
// one arc gives way to a phase from all. That arc may lead into a long dead end while
// another is close to a free head, and if all paths are long a phase finds many at once.
const longSearch = 256

// openFan gives v a fan of as many paths as there are, up to the wanted number, and
// returns how many. If those are fewer, side tells what is cut off.
func (m *matching) openFan(v, wanted int32) (paths int32) {
	m.reach(m.successor[v], none, none)
	return m.extend(v, wanted)
}

// extend gives v up to so many more successors, and returns how many.
//
// Each arc of v gets a search of its own, so that a path to a free head nearby does
// not pay for a look round all the others.
func (m *matching) extend(v, wanted int32) (found int32) {
	found = m.takeFree(v, wanted)
	patience := longSearch * int64(wanted)
	for arc := m.first[v]; arc < m.first[v+1] && found < wanted; {
		m.steps++
		if m.state[m.heads[arc]] != matched {
			arc++
			continue
		}
		switch m.augment(v, arc, m.steps+patience) {
		case augmented:
			found++
		case abandoned:
			found += m.phases(v, wanted-found)
		case exhausted:
		}
	}
	return found
}

// takeFree gives v up to so many of the free heads beside it, and returns how many.
func (m *matching) takeFree(v, wanted int32) (found int32) {
	for arc := m.first[v]; arc < m.first[v+1] && found < wanted; arc++ {
		m.steps++
		if m.state[m.heads[arc]] == free {
			m.take(v, arc)
			found++
		}
	}
	return found
}

// An outcome is how a search ended.
type outcome int

const (
	augmented outcome = iota
	exhausted         // there is no path, and what it saw stays reached
	abandoned         // it took too long, and has left no trace
)

// augment searches breadth first for an augmenting path that starts with an arc of v,
// and uses it. It gives up when the count of steps has passed the deadline.
//
// It looks ahead for a free head beside each tail as soon as it meets that tail. So
// it queues nothing for the last level, which is the widest.
func (m *matching) augment(v, start int32, deadline int64) outcome {
	root := len(m.reached)
	m.reach(m.heads[start], start, none)
	end, last := root, m.freeArc(m.predecessor[m.heads[start]]) // the last visit and arc of the path
	for next := (cursor{visit: root}); last == none; {
		end++
		if end == len(m.reached) {
			next = m.expand(next, min(firstBatch+end-root, batch))
		}
		if end == len(m.reached) {
			return exhausted
		}
		if m.steps > deadline {
			m.forget(root)
			return abandoned
		}
		last = m.freeArc(m.predecessor[m.reached[end].head])
	}

	// Each tail on the path moves on to the next head, the last tail first.
	m.state[m.heads[last]] = matched
	for i := int32(end); i != none; i = m.reached[i].from {
		m.pair(m.predecessor[m.reached[i].head], m.heads[last], last)
		last = m.reached[i].arc
	}
	m.forget(root)
	m.take(v, start)
	return augmented
}

// A cursor is where a search is to go on: at an arc of the tail of a visit.
type cursor struct{ visit, arc int }

// firstBatch is how many heads a search queues at first. Most searches need few, so the
// batches grow with the search, and the work in vain stays below the rest.
const firstBatch = 2

// expand queues up to so many more heads, and returns where to go on after that.
func (m *matching) expand(next cursor, count int) cursor {
	queued := len(m.reached)
	if m.markSteps > 0 { // then freeArc has not read the arcs that come next
		m.prefetch(next.visit)
	}
	for next.visit < queued && len(m.reached) < queued+count {
		tail := m.predecessor[m.reached[next.visit].head]
		first := m.first[tail]
		heads := m.heads[first:m.first[tail+1]]
		for ; next.arc < len(heads) && len(m.reached) < queued+count; next.arc++ {
			m.steps++
			if head := heads[next.arc]; m.state[head] == matched {
				m.reach(head, first+int32(next.arc), int32(next.visit))
			}
		}
		if next.arc == len(heads) {
			next = cursor{visit: next.visit + 1}
		}
	}
	if m.markSteps <= 0 {
		m.prefetch(queued)
	}
	return next
}

// prefetch prepares for reading the arcs of the tails of a batch of visits.
func (m *matching) prefetch(from int) {
	for _, visit := range m.reached[from:min(from+batch, len(m.reached))] {
		m.prefetched += m.heads[m.first[m.predecessor[visit.head]]]
	}
}

// freeArc returns an arc from tail to a free head, or none.
func (m *matching) freeArc(tail int32) int32 {
	if m.markSteps > 0 && !m.marked[tail] {
		return none
	}
	first, state := m.first[tail], m.state
	heads := m.heads[first:m.first[tail+1]]
	for i, head := range heads {
		if state[head] == free {
			m.steps += int64(i + 1)
			return first + int32(i)
		}
	}
	m.steps += int64(len(heads))
	m.marked[tail] = false
	return none
}

// side returns the start v of a fan that has fewer paths than were wanted, and the
// tails that its searches met. The reached heads are all their neighbours, deleted
// ones aside, and outnumber them by the paths of the fan. So these tails are one side
// of a separator, which has a vertex for each path, and some deleted ones.
func (m *matching) side(v int32) []int32 {
	side := []int32{v}
	for _, visit := range m.reached {
		if tail := m.predecessor[visit.head]; tail != v {
			side = append(side, tail)
		}
	}
	m.steps += int64(len(m.reached))
	return side
}

// closeFan makes v done, and frees all its successors.
func (m *matching) closeFan(v int32) {
	for _, visit := range m.reached {
		m.state[visit.head] = matched
		if m.predecessor[visit.head] == v {
			m.setFree(visit.head)
		}
	}
	m.reached = m.reached[:0]
	m.done[v] = true
}

// rematch gives one successor to a vertex that is no longer done. There always is an
// augmenting path, since each vertex that is not done could be its own successor.
func (m *matching) rematch(v int32) {
	m.extend(v, 1)
	m.forget(0)
}
