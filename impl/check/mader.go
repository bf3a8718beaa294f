package check

import (
	"errors"
	"fmt"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// This file checks Mader sequences, one for each blob. For a claim about the
// whole graph, there is one blob.
//
// A forward pass lays the paths down. It checks that they use each edge once,
// start with a subdivided K2^3, are ears, and make every vertex a branch
// vertex. What remains is that no path has both ends inside one link. Links
// get split going forward, which is costly to follow, but going backward they
// only merge. So the forward pass gives each inner vertex a place in one long
// list, path after path with a gap between, and the backward pass takes the
// places out in the reverse of the order in which they became branch vertices.
// Two ends lay on one link exactly if they are neighbours in the list when
// their turn comes.

// A vertex is absent until a path lays it down. It then has its place in the
// list, a positive number, until it is the end of a path.
const (
	absent = 0
	branch = -1
)

// A stage says how far the sequence of a blob has come.
type stage uint8

const (
	noPath stage = iota
	cycleLaid
	growing // the K2^3 is there
	oneVertex
)

type construction struct {
	vertices []struct{ place, blob int32 }
	stages   []stage // by blob
	places   int32   // how many are given out
	splits   []split
	list     []struct{ prev, next int32 }
}

// A split records the places, or branch, that the ends of a path had.
type split struct{ path, from, to int32 }

var errEmpty = errors.New("it is empty")

func errBroken(d graph.Dart, at int32) error {
	return fmt.Errorf("dart %d does not leave vertex %d, where the dart before it ends", d, at)
}

func (k *Checker) maderSequence(g *graph.Graph, c *cert.Mader) error {
	if g.NumVertices() < 2 {
		return errTwoVertices
	}
	k.edges.reset(g, 0)
	k.mader.reset(g.NumVertices(), 1)
	return k.mader.check(&k.edges, c.Paths)
}

// reset starts over with n absent vertices, all in blob 0.
func (b *construction) reset(n, blobs int) {
	b.vertices = zeroed(b.vertices, n)
	b.stages = zeroed(b.stages, blobs)
	b.splits = emptied(b.splits, n-blobs) // the first vertex of a blob is in no split
	b.places = 0
}

// check checks that paths build every blob from the unused edges.
func (b *construction) check(edges *edgeSet, paths cert.Paths) error {
	for i, path := range paths.All() {
		if err := b.lay(edges, i, path); err != nil {
			return fmt.Errorf("path %d: %w", i, err)
		}
	}
	if err := edges.allUsed(); err != nil {
		return err
	}
	if err := b.complete(); err != nil {
		return err
	}
	return b.distinctLinks()
}

// lay adds one path to the graph built so far.
func (b *construction) lay(edges *edgeSet, index int, path []graph.Dart) error {
	if len(path) == 0 {
		return errEmpty
	}
	if !edges.take(path[0]) {
		return edges.refusal(path[0])
	}
	from, at := edges.ends(path[0])
	start := &b.vertices[from]
	blob, firstPlace := start.blob, b.places+1
	if b.stages[blob] == noPath {
		start.place = branch
	}
	if start.place == absent {
		return fmt.Errorf("it starts at vertex %d, which no earlier path reached", from)
	}
	for _, d := range path[1:] {
		inner := &b.vertices[at]
		if inner.place != absent {
			return fmt.Errorf("it is no ear: its inner vertex %d was reached before", at)
		}
		if inner.blob != blob {
			return fmt.Errorf("it leaves blob %d at vertex %d", blob, at)
		}
		b.places++
		inner.place = b.places
		if !edges.take(d) {
			return edges.refusal(d)
		}
		tail, head := edges.ends(d)
		if tail != at {
			return errBroken(d, at)
		}
		at = head
	}
	if len(path) > 1 {
		b.places++ // the gap
	}
	end := &b.vertices[at]
	if end.blob != blob {
		return fmt.Errorf("it leaves blob %d at vertex %d", blob, at)
	}
	if end.place == absent || end.place >= firstPlace {
		return fmt.Errorf("it ends at vertex %d, which no earlier path reached", at)
	}
	if b.stages[blob] != growing {
		// Until then, the start of the first path is the one branch vertex.
		if b.stages[blob] == cycleLaid && (start.place == branch) == (end.place == branch) {
			return errors.New("as a second path it must join the start of the first to another vertex, to make a K2^3")
		}
		b.stages[blob]++
	}
	if start.place != branch || end.place != branch {
		b.splits = append(b.splits, split{int32(index), start.place, end.place})
		start.place, end.place = branch, branch
	}
	return nil
}

// complete checks that each blob is one vertex, or is built whole and has no
// vertex of degree two left.
func (b *construction) complete() error {
	for v, state := range b.vertices {
		switch {
		case state.place == branch:
		case state.place != absent:
			return fmt.Errorf("vertex %d is the end of no path, so it has degree two", v)
		case b.stages[state.blob] != noPath:
			return fmt.Errorf("no path joins vertex %d to the rest of its blob", v)
		default:
			b.stages[state.blob] = oneVertex
		}
	}
	for blob, stage := range b.stages {
		switch stage {
		case noPath:
			return fmt.Errorf("blob %d has no vertex", blob)
		case cycleLaid:
			return fmt.Errorf("the sequence of blob %d has only one path", blob)
		case growing, oneVertex:
		}
	}
	return nil
}

// distinctLinks is the backward pass.
func (b *construction) distinctLinks() error {
	b.list = zeroed(b.list, int(b.places)+1)
	list := b.list
	for p := range list {
		list[p].prev, list[p].next = int32(p-1), int32(p+1)
	}
	for i := len(b.splits) - 1; i >= 0; i-- {
		s := b.splits[i]
		if s.from != branch && s.to != branch &&
			(s.from == s.to || list[s.from].next == s.to || list[s.to].next == s.from) {
			return fmt.Errorf("path %d: both of its ends are inner vertices of one link", s.path)
		}
		for _, p := range [2]int32{s.from, s.to} {
			if p != branch {
				around := list[p]
				list[around.prev].next, list[around.next].prev = around.next, around.prev
			}
		}
	}
	return nil
}
