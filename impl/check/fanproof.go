package check

import (
	"fmt"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// fanProof checks that g is k-vertex-connected, for k the number of stars.
//
// Suppose that fewer than k vertices S separate g. Some root is not in S; take the
// first, and a component L of g without S that does not hold it. The round of that
// root starts with no vertex of L done, since the earlier roots are in S. By the
// argument at [matching] it ends so too, and therefore no target is in L. Then the
// main rows start outside L as well, and cannot make all vertices done.
func fanProof(g *graph.Graph, p *cert.FanProof) error {
	n, k := g.NumVertices(), p.Stars.Len()
	switch {
	case k < 1:
		return fmt.Errorf("k is %d, but must be at least 1", k)
	case k >= n:
		return fmt.Errorf("the graph has %d vertices, not more than k = %d", n, k)
	}
	if err := mainFans(g, p, k); err != nil {
		return err
	}
	return rounds(g, p, k)
}

// mainFans checks that the main rows lead from the targets to all vertices.
func mainFans(g *graph.Graph, p *cert.FanProof, k int) error {
	m := newMatching(g)
	for _, t := range p.Targets {
		if t < 0 || int(t) >= g.NumVertices() {
			return fmt.Errorf("the targets list vertex %d, which does not exist", t)
		}
		if m.done[t] {
			return fmt.Errorf("the targets list vertex %d twice", t)
		}
		m.setDone(t)
	}
	for i, row := range p.Main.All() {
		if _, err := m.fan(row, k); err != nil {
			return fmt.Errorf("main row %d: %w", i, err)
		}
	}
	for v, done := range m.done {
		if !done {
			return fmt.Errorf("vertex %d is no target, and has no main row", v)
		}
	}
	return nil
}

// rounds checks that each round leads from its star to all targets.
//
// Going through the targets k times is linear: there are k or more once the main
// rows are accepted, and in each round all but the roots so far need a dart.
func rounds(g *graph.Graph, p *cert.FanProof, k int) error {
	m := newMatching(g)
	next := 0 // the next row
	for i, star := range p.Stars.All() {
		if err := m.startRound(star); err != nil {
			return fmt.Errorf("star %d: %w", i, err)
		}
		for _, t := range p.Targets {
			if m.done[t] {
				continue
			}
			if next == p.Rounds.Len() {
				return fmt.Errorf("round %d: no row is left for target %d", i, t)
			}
			v, err := m.fan(p.Rounds.At(next), k-i)
			if err != nil {
				return fmt.Errorf("round %d, row %d: %w", i, next, err)
			}
			if v != t {
				return fmt.Errorf("round %d, row %d: it is for vertex %d, but target %d is next", i, next, v, t)
			}
			next++
		}
	}
	if next < p.Rounds.Len() {
		return fmt.Errorf("the rounds need %d rows, but there are %d", next, p.Rounds.Len())
	}
	return nil
}

// A matching gives each vertex that is not deleted one predecessor: itself or a
// neighbour. It is not reset from row to row.
//
// Let L be a set of vertices none of which is done, and let s of their neighbours
// be outside L and not deleted. Then L has at most |L|+s successors in all. At the
// end of a row with j paths, its vertex has j+1 and each other vertex of L at least
// one. So if s < j, that vertex is not in L, and no vertex of L is ever done.
type matching struct {
	tails       []int32 // by dart of the graph
	predecessor []int32 // by vertex; deleted for a root so far
	cover       []int32 // by vertex: the number of its successors, plus one if it is done
	done        []bool  // by vertex; a deleted one is done for good
	doneInRound []int32 // the vertices that are done and not deleted
	unmatched   int     // how many have no cover: they are not done, and have no successor
}

// deleted stands in place of the predecessor of a vertex that has been a root.
const deleted = -1

// newMatching returns the matching in which each vertex is its own predecessor.
func newMatching(g *graph.Graph) *matching {
	n := g.NumVertices()
	m := &matching{tails: g.Ends(), predecessor: make([]int32, n), cover: make([]int32, n), done: make([]bool, n)}
	for v := range int32(n) {
		m.predecessor[v], m.cover[v] = v, 1
	}
	return m
}

// ends returns the tail and the head of d, which may be the loop 2m+x at a vertex x.
func (m *matching) ends(d graph.Dart) (tail, head int32, ok bool) {
	if uint(d) < uint(len(m.tails)) {
		return m.tails[d], m.tails[d^1], true
	}
	x := int(d) - len(m.tails)
	return int32(x), int32(x), 0 <= x && x < len(m.done)
}

// fan follows a row, checks that it leaves a fan of so many paths from its vertex
// v, and makes v done.
func (m *matching) fan(row []graph.Dart, paths int) (v int32, err error) {
	if len(row) == 0 {
		return 0, errEmpty
	}
	for _, d := range row {
		tail, head, ok := m.ends(d)
		if !ok {
			return 0, fmt.Errorf("there is no dart %d", d)
		}
		if m.predecessor[head] == deleted {
			return 0, fmt.Errorf("dart %d enters vertex %d, which has been a root", d, head)
		}
		m.addCover(m.predecessor[head], -1)
		m.addCover(tail, +1)
		m.predecessor[head] = tail
		v = tail
	}
	if m.done[v] {
		return 0, fmt.Errorf("it is for vertex %d, which is done", v)
	}
	if int(m.cover[v]) <= paths {
		return 0, fmt.Errorf("vertex %d has %d successors, but needs %d", v, m.cover[v], paths+1)
	}
	if m.unmatched > 0 {
		return 0, fmt.Errorf("it leaves %d of the vertices that are not done without a successor", m.unmatched)
	}
	m.setDone(v)
	return v, nil
}

// startRound deletes the root of a star. Exactly the heads of the star and the
// deleted vertices are done then.
func (m *matching) startRound(star []graph.Dart) error {
	if len(star) == 0 {
		return errEmpty
	}
	root, _, ok := m.ends(star[0])
	if !ok {
		return fmt.Errorf("there is no dart %d", star[0])
	}
	if m.predecessor[root] == deleted {
		return fmt.Errorf("vertex %d has been a root before", root)
	}
	for _, v := range m.doneInRound {
		m.done[v] = false
		m.addCover(v, -1)
	}
	m.addCover(m.predecessor[root], -1)
	m.predecessor[root] = deleted
	m.setDone(root)
	m.doneInRound = m.doneInRound[:0]
	for _, d := range star {
		tail, head, ok := m.ends(d)
		if !ok || tail != root {
			return fmt.Errorf("dart %d does not leave the root %d", d, root)
		}
		m.setDone(head)
	}
	return nil
}

func (m *matching) setDone(v int32) {
	if !m.done[v] {
		m.done[v] = true
		m.addCover(v, +1)
		m.doneInRound = append(m.doneInRound, v)
	}
}

func (m *matching) addCover(v, change int32) {
	m.unmatched += oneIfZero(m.cover[v]+change) - oneIfZero(m.cover[v])
	m.cover[v] += change
}

// oneIfZero compiles to no branch, so the darts of a row can wait for memory together.
func oneIfZero(x int32) int {
	if x == 0 {
		return 1
	}
	return 0
}
