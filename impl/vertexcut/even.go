package vertexcut

import (
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// An even is Even's method on one graph: it proves a lower bound on the connectivity,
// and lowers its aim whenever a fan runs into a smaller separator. The rows for the
// old aim stay valid, since they have more paths than the new one needs.
type even struct {
	*matching

	upper   int32   // the size of the least separator so far, or n-1
	cutOff  []int32 // its side, or nil
	needed  int32   // a separator of fewer vertices ends the work
	limit   int64   // on the darts of all rows
	k       int32   // the aim
	written int64   // the darts of the rows that are no longer in the matching
	rowEnds []int32 // of those that are

	fans, allFans int // for reports of progress
}

// newEven starts on a graph of two or more vertices, with the separators that need no
// search: no vertex if g is not connected, or else the neighbours of a vertex.
func (s *Solver) newEven(g *graph.Graph) *even {
	a := s.newAdjacency(g.NumVertices(), g.Ends(), 0)
	e := &even{matching: a.newMatching(), needed: 1, limit: s.limitFor(g)}
	if int(a.n) < g.NumVertices() {
		e.cutOff = a.vertices()
		return e
	}
	least, _ := a.extremes()
	e.upper = a.degree(least)
	if e.upper < a.n-1 {
		e.cutOff = []int32{least}
	}
	return e
}

func (e *even) refuted() bool { return e.upper < e.needed }

// separator returns the least separator so far with its smaller side, or nothing if the
// graph is complete.
func (e *even) separator() (vertices, side []int32) {
	if e.cutOff == nil {
		return nil, nil
	}
	side, vertices, rest := e.split(e.cutOff)
	if len(rest) < len(side) {
		return vertices, rest
	}
	return vertices, side
}

// prove returns a proof that the connectivity is at least the k of a plan, or e.upper if
// that is less by then. The proof is empty if the graph has been refuted. If it would
// pass the limit, prove returns about how many darts it needs instead.
//
// The main pass comes first. It finds most small separators, and the rounds, whose size
// grows fastest with k, then run for the lower k.
func (e *even) prove(p plan) (proof cert.FanProof, tooMany int64) {
	k := int32(len(p.roots))
	roundFans, _ := e.foresee(p, k)
	e.k, e.written = k, 0
	e.fans, e.allFans = 0, int(e.n-k)+roundFans

	proof.Targets = e.inGraph(p.targets)
	proof.Main = e.mainPass(p.targets)
	if e.goesOn() {
		roundFans, least := e.foresee(p, e.k)
		likely := likelyDarts(least)
		if e.written+likely > e.limit {
			return cert.FanProof{}, e.written + likely
		}
		e.allFans = e.fans + roundFans
		proof.Stars, proof.Rounds = e.rounds(p, likely)
	}
	switch {
	case e.refuted():
		return cert.FanProof{}, 0
	case e.written > e.limit:
		return cert.FanProof{}, e.written
	}
	return proof, 0
}

// goesOn reports whether another fan is of any use.
func (e *even) goesOn() bool { return !e.refuted() && e.written+int64(len(e.rows)) <= e.limit }

// fan writes the row of v, after so many roots of earlier rounds were deleted. Each of
// those counts for one path.
func (e *even) fan(v, earlierRoots int32) {
	wanted := e.k - earlierRoots
	if paths := e.openFan(v, wanted); paths < wanted {
		// The separator has all the earlier roots, or their rounds would have found it.
		e.k = earlierRoots + paths
		e.upper, e.cutOff = e.k, e.side(v)
	}
	e.closeFan(v)
	e.rowEnds = append(e.rowEnds, int32(len(e.rows)))
	e.fans++
	e.report(e.fans, e.allFans)
}

// takeRows returns the rows that have been written since the matching was reset.
func (e *even) takeRows() cert.Paths {
	darts, ends := e.rowDarts(), e.rowEnds
	e.written += int64(len(darts))
	e.rows, e.rowEnds = nil, nil
	// NewPaths fails only if the ends overflow. Then the limit has been passed.
	rows, _ := cert.NewPaths(darts, ends)
	return rows
}

// mainPass gives a fan to each vertex but the targets, in depth-first order. A
// neighbour of the latest vertex finds the heads that it freed close by.
func (e *even) mainPass(targets []int32) cert.Paths {
	e.reset(min(e.usualDarts(), e.limit))
	e.rowEnds = mem.Make[int32](int(e.n))[:0]
	stack := mem.TakeEmpty[int32](&e.pool, len(e.heads))
	defer mem.Give(&e.pool, stack)
	pushNeighbours := func(v int32) {
		for _, w := range slices.Backward(e.around(v)) {
			if !e.done[w] {
				stack = append(stack, w)
			}
		}
	}
	for _, t := range targets {
		e.setDone(t)
	}
	for _, t := range targets {
		pushNeighbours(t)
	}
	for len(stack) > 0 && e.goesOn() {
		v := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if !e.done[v] {
			e.fan(v, 0)
			pushNeighbours(v)
		}
	}
	return e.takeRows()
}

// rounds runs a round for each of the first e.k roots, with room for so many darts.
func (e *even) rounds(p plan, room int64) (stars, rows cert.Paths) {
	e.reset(room)
	arcTo := mem.TakeZeroed[int32](&e.pool, int(e.n)) // by vertex: the arc from the latest root beside it
	var idle []int32                                  // the vertices without a successor
	for i := int32(0); i < e.k && e.goesOn(); i++ {
		root := p.roots[i]
		idle = e.deleteRoot(root, idle)
		star, missing := e.star(root, p.targets, arcTo)
		darts, fans := len(e.rows), len(e.rowEnds)
		if len(missing) > 0 {
			idle = append(e.startRound(root, idle), missing...)
		}
		for _, t := range missing {
			if i < e.k && e.goesOn() {
				e.fan(t, i)
			}
		}
		if i == e.k { // the earlier roots are a separator by themselves, and need no more rounds
			e.rows, e.rowEnds = e.rows[:darts], e.rowEnds[:fans]
			break
		}
		stars.Append(star...)
	}
	return stars, e.takeRows()
}

// deleteRoot takes root out of the matching for good. Its predecessor becomes idle.
func (e *even) deleteRoot(root int32, idle []int32) []int32 {
	e.setDone(root)
	if e.state[root] == matched {
		e.setDone(e.predecessor[root])
		idle = append(idle, e.predecessor[root])
	}
	e.state[root] = deleted
	return idle
}

// star returns the star of a round, and the targets that need a fan in it. If none do,
// the star needs only the darts to the targets.
func (e *even) star(root int32, targets, arcTo []int32) (star []graph.Dart, missing []int32) {
	first, end := e.first[root], e.first[root+1]
	for i, w := range e.around(root) {
		arcTo[w] = first + int32(i)
	}
	star = append(star, e.darts[first]) // the loop, so that no star is empty
	for _, t := range targets {
		switch arc := arcTo[t]; {
		case e.state[t] == deleted:
		case first < arc && arc < end:
			star = append(star, e.darts[arc])
		default:
			missing = append(missing, t)
		}
	}
	e.steps += int64(len(targets))
	if len(missing) > 0 {
		return e.darts[first:end], missing
	}
	return star, nil
}

// startRound makes exactly the neighbours of root and the deleted vertices done. The
// other idle vertices get a successor again, as part of the next row. It returns the
// vertices that are idle now.
func (e *even) startRound(root int32, idle []int32) []int32 {
	for _, v := range idle {
		e.done[v] = e.state[v] == deleted
	}
	neighbours := e.around(root)[1:]
	for _, v := range neighbours {
		e.setDone(v)
	}
	for _, v := range idle {
		if !e.done[v] {
			e.rematch(v)
		}
	}
	e.steps += int64(len(idle))
	return append(idle[:0], neighbours...)
}
