package check

import (
	"fmt"

	"github.com/tricert/tricert/impl/graph"
)

// A skeleton reads one list of real and virtual darts after another. It gives
// the vertices of the current list local numbers, in order of first mention, so
// that the work on a list is bounded by its own length. It also notes what the
// list shares with the earlier ones.
type skeleton struct {
	real, virtual []int32 // the tails of the darts
	uses          []uint8 // by edge: how many lists hold it
	places        []place // by vertex
	list          int32   // the current list, counted from 1

	ends           []int32      // the local tail and head of each dart in the list
	vertices       []int32      // by local number
	sharedVertices int          // how many of them an earlier list holds
	sharedEdges    []graph.Dart // the virtual darts whose edge was seen before

	links              []linkVertex // for sequence
	files, next, marks []int32      // for simple
}

// A place is the last list that held a vertex, and its local number there.
type place struct{ list, local int32 }

func (s *skeleton) reset(g *graph.Graph, virtual []int32) {
	s.real, s.virtual, s.list = g.Ends(), virtual, 0
	s.uses = zeroed(s.uses, g.NumEdges()+len(virtual)/2)
	s.places = zeroed(s.places, g.NumVertices())
}

// load makes darts the current list. No edge may be a loop, and none may be
// used too often: a real edge once, a virtual edge twice.
func (s *skeleton) load(darts []graph.Dart) error {
	s.list++
	s.ends = emptied(s.ends, 2*len(darts))
	s.vertices = emptied(s.vertices, min(len(darts)+1, len(s.places)))
	s.sharedVertices, s.sharedEdges = 0, s.sharedEdges[:0]
	for _, d := range darts {
		if d < 0 || int(d.Edge()) >= len(s.uses) {
			return fmt.Errorf("there is no dart %d", d)
		}
		e, tails, i := d.Edge(), s.real, int(d)
		isVirtual := i >= len(s.real)
		if isVirtual {
			tails, i = s.virtual, i-len(s.real)
		}
		if tails[i] == tails[i^1] {
			return fmt.Errorf("edge %d is a loop", e)
		}
		s.uses[e]++
		if isVirtual && s.uses[e] == 2 {
			s.sharedEdges = append(s.sharedEdges, d)
		} else if s.uses[e] > 1 {
			return fmt.Errorf("edge %d is used too often", e)
		}
		s.ends = append(s.ends, s.local(tails[i]), s.local(tails[i^1]))
	}
	return nil
}

// local returns the local number of v, giving it the next one if it has none.
func (s *skeleton) local(v int32) int32 {
	p := &s.places[v]
	if p.list != s.list {
		if p.list != 0 {
			s.sharedVertices++
		}
		*p = place{s.list, int32(len(s.vertices))}
		s.vertices = append(s.vertices, v)
	}
	return p.local
}

// allUsed checks that the lists have held each real edge but the loops, and
// each virtual edge twice.
func (s *skeleton) allUsed() error {
	for e, uses := range s.uses {
		if isReal := 2*e < len(s.real); isReal && uses == 0 && s.real[2*e] != s.real[2*e+1] {
			return fmt.Errorf("edge %d is left out", e)
		} else if !isReal && uses != 2 {
			return fmt.Errorf("virtual edge %d is in %d nodes, not in two", e, uses)
		}
	}
	return nil
}
