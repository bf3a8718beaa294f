package greedy

import "github.com/tricert/tricert/internal/algo/chain"

// A vertex, while it is inside a link, knows that link, its neighbours on it,
// and the ends of the chains that wait there.
type vertex struct {
	link         int32
	above, below int32
	first        endID // the head of a list of ends
}

// An endID names the terminal or the source of a chain.
type endID int32

func terminalEnd(chain int) endID { return endID(2 * chain) }

func (i endID) chain() int32     { return int32(i >> 1) }
func (i endID) isTerminal() bool { return i&1 == 0 }
func (i endID) opposite() endID  { return i ^ 1 }

// An end is an entry in the list of a vertex.
type end struct {
	next  endID
	other int32 // the vertex at the other end of the chain, or freed
}

// freed marks the end of a chain that no longer waits. The entry stays in its
// list until a walk meets it.
const freed = -1

// A link is known by its highest and lowest inner vertex. Once no chain waits
// on it, nothing depends on where it is split, and it is left as it is.
type link struct {
	top, bottom int32
	waiting     int32
}

// A walker moves along a link, an end or a vertex at a time.
type walker struct {
	vertex int32
	cursor *endID // points at the next end to look at
	stay   int32  // how many chains it has seen that stay on its side
}

// makeBranch makes u a branch vertex, splitting the link that it is inside.
func (s *Solver) makeBranch(u int32) {
	if s.branch[u] {
		return
	}
	s.branch[u] = true
	if l := &s.links[s.vertices[u].link]; l.waiting > 0 {
		l.waiting -= s.freeAll(u)
		s.split(l, u)
	}
}

// freeAll makes every chain on the list of v addable, and returns how many
// there were.
func (s *Solver) freeAll(v int32) (count int32) {
	for i := s.vertices[v].first; i != chain.None; i = s.ends[i].next {
		if s.ends[i].other != freed {
			s.free(i)
			count++
		}
		s.chains.Steps++
	}
	return count
}

func (s *Solver) free(i endID) {
	s.ends[i.opposite()].other = freed
	s.addable = append(s.addable, i.chain())
}

// split splits l at u. Two walkers start from its two ends and move in
// lockstep until one reaches u. That one has seen the smaller half, whole, and
// so an end of every chain across u. Its half becomes a new link.
func (s *Solver) split(l *link, u int32) {
	vertices := s.vertices
	upper := walker{vertex: l.top, cursor: &vertices[l.top].first}
	lower := walker{vertex: l.bottom, cursor: &vertices[l.bottom].first}
	steps := int64(0)
	for ; upper.vertex != u && lower.vertex != u; steps += 2 {
		if *upper.cursor == chain.None {
			upper.vertex = vertices[upper.vertex].below
			upper.cursor = &vertices[upper.vertex].first
		} else {
			s.consider(&upper, l, s.ends[*upper.cursor].other > u)
		}
		if *lower.cursor == chain.None {
			lower.vertex = vertices[lower.vertex].above
			lower.cursor = &vertices[lower.vertex].first
		} else {
			s.consider(&lower, l, s.ends[*lower.cursor].other < u)
		}
	}
	var half link
	if upper.vertex == u {
		half = link{top: l.top, bottom: vertices[u].above, waiting: upper.stay}
		l.top = vertices[u].below
	} else {
		half = link{top: vertices[u].below, bottom: l.bottom, waiting: lower.stay}
		l.bottom = vertices[u].above
	}
	l.waiting -= half.waiting
	if steps > 0 { // else u was at an end of the link, and the half is empty
		id := int32(len(s.links))
		s.links = append(s.links, half)
		for v := half.bottom; v >= half.top; v = vertices[v].above {
			vertices[v].link = id
			steps++
		}
	}
	s.chains.Steps += steps
}

// consider looks at the next end of a walker, whose chain may reach across the
// split.
func (s *Solver) consider(w *walker, l *link, across bool) {
	i := *w.cursor
	e := &s.ends[i]
	switch {
	case e.other == freed:
		*w.cursor = e.next
	case across:
		*w.cursor = e.next
		s.free(i)
		l.waiting--
	default:
		w.cursor = &e.next
		if i.isTerminal() { // count a chain only once
			w.stay++
		}
	}
}
