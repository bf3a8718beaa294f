package weighted

import (
	"math"
	"math/bits"

	"github.com/tricert/tricert/internal/base/mem"
)

// A search fetches excess from around a sink, or a set of them. It grows a tree of residual arcs that
// points at the sink, until it has seen enough excess, and then pushes along it from its leaves.
//
// The width of a vertex is how much more its path in the tree could bring to the sink. The widest
// are scanned first, or else the search would collect tiny amounts over light edges. Widths within
// a factor of two have the same rank, and each rank is searched breadth first.
//
// Each arc into the sink starts a branch of the tree, and a branch stops growing once it has seen
// enough to fill that arc.
type search struct {
	*network
	sinks    []int32
	entrance []int32 // the arcs into the sinks that may still be open
	fetches  int     // for these sinks

	tree    []entry
	lacking []float64 // by branch
	queues  [ranks]queue
	waiting uint64  // a bit for each rank whose queue is not empty
	place   []int32 // by vertex: its last entry; only kept for spread

	needed, found float64
	start, stop   int64 // in steps
}

// An entry is a vertex in the tree. It gets another if a path of a higher rank reaches it.
type entry struct {
	vertex, arc int32 // the arc leads to the parent
	parent      int32
	branch      int32
	next        int32 // in its queue, or none
	width       float32
	mark        uint8
	loaded      bool // it has excess to pass on, its own or from its children
}

// A queue is a list of entries of one rank that are still to be scanned.
type queue struct {
	first, last int32
	prefetched  int32 // how many from the first on
}

const (
	// ranks is the number of queues. All that is narrower than 2^-63 of the need shares the lowest.
	ranks = 64
	// plainFetches is how many fetches a sink makes before they spread. Few sinks need more.
	plainFetches = 4
	// smallTree is the size below which a tree is near the last sink, and mostly in the cache.
	smallTree = 32

	// A search goes on until it has found leastYield of what is needed. After that, a find
	// extends it only if it is worthwhile, as a share of all that was found.
	leastYield = 1.0 / 64
	worthwhile = 1.0 / 16
	// graceSteps keeps a search that finds something at once from stopping at once.
	graceSteps = 16
)

func newSearch(w *network) *search {
	n := int(w.n)
	return &search{
		network: w,
		tree:    mem.Take[entry](&w.pool, 1+len(w.arcs))[:1], // few trees use much of this
		place:   mem.Take[int32](&w.pool, n),
	}
}

// begin turns to new sinks. The first entry of each tree stands for all of them.
func (s *search) begin(sinks []int32) {
	s.uproot()
	for _, v := range s.sinks {
		s.state[v].mark = 0
	}
	s.sinks, s.fetches, s.entrance = append(s.sinks[:0], sinks...), 0, s.entrance[:0]
	for _, v := range sinks {
		s.state[v].mark, s.place[v] = ranks, 0
		for p, end := s.span(v); p < end; p++ {
			s.entrance = append(s.entrance, p)
		}
	}
}

// uproot forgets the last tree, but for its first entry.
func (s *search) uproot() {
	for i := 1; i < len(s.tree); i++ {
		s.state[s.tree[i].vertex].mark = 0
	}
	s.tree = s.tree[:1]
}

// fetch moves excess towards the sinks, which need so much more. It reports false if there is none
// with a residual path to a sink, and has then reached all vertices that have such a path.
func (s *search) fetch(needed amount) bool {
	s.plant(needed)
	for s.waiting != 0 && s.found < s.needed && s.steps < s.stop {
		rank := bits.Len64(s.waiting) - 1
		q := &s.queues[rank]
		if q.prefetched == 0 {
			q.prefetched = s.prefetch(q.first)
		}
		i := q.first
		q.first, q.prefetched = s.tree[i].next, q.prefetched-1
		if q.first == none {
			s.waiting &^= 1 << rank
		}
		s.scan(i)
	}
	if s.found == 0 {
		return false
	}
	s.fetches++
	s.pushDown()
	return true
}

// plant starts a tree, with a branch for each open arc into a sink.
func (s *search) plant(needed amount) {
	s.start, s.stop = s.steps, math.MaxInt64
	s.uproot()
	s.steps += int64(len(s.entrance))
	open, room := s.entrance[:0], amount{}
	for _, p := range s.entrance {
		if s.arcs[p].isOpen() {
			open, room = append(open, p), room.plus(s.arcs[p].residual())
		}
	}
	s.entrance, s.lacking, s.waiting = open, s.lacking[:0], 0
	s.needed, s.found = lesser(needed, room).roughly(), 0
	for branch := 0; branch < len(open) && s.found < s.needed; branch++ {
		s.lacking = append(s.lacking, min(s.arcs[open[branch]].residual().roughly(), s.needed))
		s.reach(open[branch], 0, int32(branch), s.lacking[branch])
	}
}

// prefetch does for a queue, from entry i on, what [adjacency.prefetch] does.
func (s *search) prefetch(i int32) (count int32) {
	const arcsAhead = 8 // a scan often ends before it has seen more
	if len(s.tree) < smallTree {
		return 1
	}
	var spans [batch]struct{ first, end int32 }
	for ; i != none && count < batch; i = s.tree[i].next {
		spans[count].first, spans[count].end = s.span(s.tree[i].vertex)
		count++
	}
	var sum int32
	for _, span := range spans[:count] {
		sum += s.arcs[span.first].tail + s.arcs[min(span.end, span.first+arcsAhead)-1].tail
	}
	s.unused += sum
	return count
}

// scan follows the open arcs into entry i, for as long as it could pass on more.
func (s *search) scan(i int32) {
	e := &s.tree[i]
	if s.state[e.vertex].mark != e.mark {
		return
	}
	branch := e.branch
	width := min(float64(e.width), s.lacking[branch])
	for p, end := s.span(e.vertex); p < end && width > 0; p++ {
		s.steps++
		a := &s.arcs[p]
		if !a.isOpen() || s.state[a.tail].mark >= e.mark {
			continue
		}
		narrowed := width
		if residual := a.residual().roughly(); residual < width {
			narrowed = residual
		}
		width -= s.reach(p, i, branch, narrowed)
	}
}

// reach adds the tail of arc p to the tree, unless it is there with as high a rank. It returns how
// much of the width the excess of that vertex takes up.
func (s *search) reach(p, parent, branch int32, width float64) (taken float64) {
	v, rank := s.arcs[p].tail, s.rank(width)
	mark := uint8(rank + 1)
	if s.state[v].mark >= mark {
		return 0
	}
	s.state[v].mark = mark
	if s.state[v].hasExcess {
		taken = min(s.excess[v].get().roughly(), width)
		s.lacking[branch] -= taken
		s.noteFind(taken)
		rank = s.rank(width - taken)
	}
	if taken < width {
		s.enqueue(int32(len(s.tree)), rank)
	}
	// The fields are set in place. To copy an entry that was just written would stall the processor.
	s.tree = append(s.tree, entry{})
	e := &s.tree[len(s.tree)-1]
	e.vertex, e.arc, e.parent, e.branch, e.next = v, p, parent, branch, none
	e.width, e.mark, e.loaded = float32(width-taken), mark, taken > 0
	return taken
}

// rank returns the rank of a positive width, which is the highest if it is as much as is needed.
func (s *search) rank(width float64) int {
	const fractionBits = 52 // of a float64; its exponent is above them
	halvings := int(math.Float64bits(s.needed)>>fractionBits) - int(math.Float64bits(width)>>fractionBits)
	return max(ranks-1-halvings, 0)
}

func (s *search) enqueue(i int32, rank int) {
	q := &s.queues[rank]
	if s.waiting&(1<<rank) == 0 {
		*q = queue{first: i}
		s.waiting |= 1 << rank
	} else {
		s.tree[q.last].next = i
	}
	q.last = i
}

// noteFind counts excess that the search has seen. The rest of what is needed may be hidden behind
// arcs that the tree has used up, where only a new tree can get at it. So once the search has
// something to show, it stops at twice the steps of its last find that was worth having.
func (s *search) noteFind(excess float64) {
	s.found += excess
	if excess > worthwhile*s.found && s.found >= leastYield*s.needed {
		s.stop = s.steps + (s.steps - s.start) + graceSteps
	}
}

// pushDown pushes the excess that was found along the tree, children before parents.
func (s *search) pushDown() {
	spreading := s.fetches > plainFetches
	for i := 1; spreading && i < len(s.tree); i++ {
		s.place[s.tree[i].vertex] = int32(i)
	}
	for i := int32(len(s.tree)) - 1; i > 0; i-- {
		e := &s.tree[i]
		if !e.loaded {
			continue
		}
		if s.push(e.arc) {
			s.tree[e.parent].loaded = true
		}
		if spreading {
			s.spread(i)
		}
	}
}

// spread passes what entry i could not push to its parent on to any earlier entries. Where many
// light edges run side by side, a tree has only one of them, and each would cost a search.
func (s *search) spread(i int32) {
	v := s.tree[i].vertex
	for p, end := s.span(v); p < end && s.state[v].hasExcess; p++ {
		s.steps++
		a := &s.arcs[p]
		isEarlier := s.state[a.tail].mark != 0 && s.place[a.tail] < i
		if a.reverseOpen && isEarlier {
			s.push(a.reverse)
			s.tree[s.place[a.tail]].loaded = true
		}
	}
}

// reached returns the vertices of the last tree, in the numbers of the graph.
func (s *search) reached() []int32 {
	vertices := translated(s.sinks, s.original)
	for _, e := range s.tree[1:] {
		if s.state[e.vertex].mark == e.mark {
			vertices = append(vertices, s.original[e.vertex])
		}
	}
	return vertices
}
