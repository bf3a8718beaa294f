package vertexcut

import "math"

// offLevels is the level of a head that no path of this phase may use, or use again.
const offLevels = math.MaxInt32

// phases runs one phase, and more for as long as each finds several paths. It returns
// how many successors v has gained, up to the wanted number.
func (m *matching) phases(v, wanted int32) (found int32) {
	for {
		paths := m.phase(v, wanted-found)
		found += paths
		if paths <= 1 || found == wanted {
			return found
		}
	}
}

// phase gives v up to so many more successors, and returns how many. As in Hopcroft
// and Karp's method, one breadth-first search from all arcs of v sorts the heads into
// levels, and disjoint augmenting paths are then traced through the levels. If there
// is none, what the search saw stays reached. No head beside v may be free.
func (m *matching) phase(v, wanted int32) (found int32) {
	root := len(m.reached)
	for _, visit := range m.reached {
		m.level[visit.head] = offLevels
	}
	m.steps += int64(root)
	ends := m.findLevels(v, wanted)
	if len(ends) == 0 {
		return 0
	}
	var path []step
	for _, end := range ends {
		m.state[end] = free
		if found == wanted {
			continue
		}
		path = m.traceBack(end, path[:0])
		if len(path) > 0 {
			m.shift(v, path)
			found++
		}
	}

	// The paths started at heads of the first level, which v now has to keep.
	m.forget(root)
	for arc := m.first[v]; arc < m.first[v+1]; arc++ {
		m.steps++
		if head := m.heads[arc]; m.state[head] == matched && m.predecessor[head] == v {
			m.take(v, arc)
		}
	}
	return found
}

// findLevels searches from v, level by level, and returns the free heads that it meets,
// nearest first. They are marked as reached, but are not in m.reached.
//
// The shortest paths alone are often few. So the search goes on beyond the first free
// head, until it has as many as are wanted or its steps have doubled.
func (m *matching) findLevels(v, wanted int32) (ends []int32) {
	start, limit := m.steps, int64(math.MaxInt64)
	next := len(m.reached) // the next visit to go on from
	ends = m.addToLevel(v, 0, ends)
	goesOn := func() bool { return next < len(m.reached) && len(ends) < int(wanted) && m.steps < limit }
	for level := int32(1); goesOn(); level++ {
		for end := len(m.reached); next < end && goesOn(); next++ {
			if next%batch == 0 {
				m.prefetch(next)
			}
			ends = m.addToLevel(m.predecessor[m.reached[next].head], level, ends)
		}
		if len(ends) > 0 {
			limit = min(limit, m.steps+(m.steps-start))
		}
	}
	return ends
}

// addToLevel gives a level to the heads beside tail that have none, and appends the free
// ones to ends.
func (m *matching) addToLevel(tail, level int32, ends []int32) []int32 {
	states := m.state
	for _, head := range m.around(tail) {
		if states[head] >= reached {
			continue
		}
		if states[head] == free {
			ends = append(ends, head)
		} else {
			m.reached = append(m.reached, visit{head, none, none})
		}
		states[head], m.level[head] = reached, level
	}
	return ends
}

// A step is a head on an augmenting path, with its arc to the tail that is to take it.
type step struct{ head, arc int32 }

// traceBack searches depth first from a free head, down the levels, and appends to
// path the steps to a head of the first level, if there is a way. It takes each head
// that it tries off the levels, so a whole phase looks at no arc twice.
func (m *matching) traceBack(end int32, path []step) []step {
	top := m.level[end] // the level of the last step; each is one lower than the one before
	path = append(path, step{end, m.first[end] - 1})
	for len(path) > 0 && top > 0 {
		m.steps++
		last := &path[len(path)-1]
		last.arc++
		if last.arc == m.first[last.head+1] {
			path = path[:len(path)-1]
			top++
			continue
		}
		tail := m.heads[last.arc]
		head := m.successor[tail]
		isPair := m.state[head] == reached && m.predecessor[head] == tail && !m.done[tail]
		if isPair && m.level[head] == top-1 {
			m.level[head] = offLevels
			path = append(path, step{head, m.first[head] - 1})
			top--
		}
	}
	return path
}

// shift moves each tail on a path of traceBack on to the next head. That leaves the
// head on the first level for v.
func (m *matching) shift(v int32, path []step) {
	for _, step := range path[:len(path)-1] {
		tail, arc := m.heads[step.arc], step.arc
		if tail != step.head { // a loop is its own reverse
			arc = ^arc
		}
		m.pair(tail, step.head, arc)
	}
	m.state[path[0].head] = matched
	m.predecessor[path[len(path)-1].head] = v
}
