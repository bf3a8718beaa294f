package naive

import (
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// A piece is a set of real and virtual edges, each given by one of its darts.
type piece []graph.Dart

// A splitter takes a graph apart by the definitions of blocks and of
// 3-vertex-connected components.
type splitter struct {
	tail  []int32 // by dart, real or virtual
	real  int     // the number of real darts
	steps int64

	// Scratch, by vertex. An entry counts only if its stamp is the current one.
	stamp []int64
	now   int64
	first []int32 // the first edge of the piece at the vertex
}

func (s *splitter) head(d graph.Dart) int32 { return s.tail[d.Reverse()] }

// vertices returns the vertices of p in increasing order.
func (s *splitter) vertices(p piece) []int32 {
	var all []int32
	for _, d := range p {
		s.steps++
		all = append(all, s.tail[d], s.head(d))
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// classes returns the separation classes of p: two edges are in one class if a
// path that holds both has neither x nor y as an inner vertex. Either may be
// nowhere.
func (s *splitter) classes(p piece, x, y int32) []piece {
	leader := make([]int32, len(p))
	find := func(i int32) int32 {
		for leader[i] != i {
			s.steps++
			leader[i] = leader[leader[i]]
			i = leader[i]
		}
		return i
	}
	count := len(p)
	s.now++
	for i, d := range p {
		s.steps++
		leader[i] = int32(i)
		for _, v := range [...]int32{s.tail[d], s.head(d)} {
			if v == x || v == y {
				continue
			}
			if s.stamp[v] != s.now {
				s.stamp[v], s.first[v] = s.now, int32(i)
			} else if a, b := find(int32(i)), find(s.first[v]); a != b {
				leader[a] = b
				count--
			}
		}
	}
	if count == 1 {
		return []piece{p}
	}
	byLeader := make([]piece, len(p))
	for i, d := range p {
		s.steps++
		l := find(int32(i))
		byLeader[l] = append(byLeader[l], d)
	}
	return slices.DeleteFunc(byLeader, func(class piece) bool { return class == nil })
}

// blocks returns the blocks of p, which has no loop: what is left when it has
// been cut at each vertex in turn.
func (s *splitter) blocks(p piece) []piece {
	pieces := s.classes(p, nowhere, nowhere)
	for _, v := range s.vertices(p) {
		var finer []piece
		for _, q := range pieces {
			finer = append(finer, s.classes(q, v, nowhere)...)
		}
		pieces = finer
	}
	return pieces
}

// components returns the 3-vertex-connected components of a block. It splits
// until only triangles, triple bonds and rigid graphs remain, and then merges
// cycles with cycles and bonds with bonds.
func (s *splitter) components(block piece) []piece {
	var done []piece
	for todo := []piece{block}; len(todo) > 0; todo = todo[1:] {
		if a, b, ok := s.split(todo[0]); ok {
			todo = append(todo, a, b)
		} else {
			done = append(done, todo[0])
		}
	}
	return s.merge(done)
}

// split divides p at some pair of vertices into two parts of at least two edges
// each, and gives both a new virtual edge between the pair.
func (s *splitter) split(p piece) (a, b piece, ok bool) {
	vertices := s.vertices(p)
	for i, x := range vertices {
		for _, y := range vertices[:i] {
			classes := s.classes(p, x, y)
			slices.SortStableFunc(classes, func(a, b piece) int { return len(b) - len(a) })
			k := 1 // the largest class will do as one part, unless all are single edges
			if len(classes[0]) == 1 {
				k = 2
			}
			if len(p)-max(len(classes[0]), k) < 2 {
				continue
			}
			virtual := graph.Dart(len(s.tail))
			s.tail = append(s.tail, x, y)
			return append(slices.Concat(classes[:k]...), virtual), append(slices.Concat(classes[k:]...), virtual), true
		}
	}
	return nil, nil, false
}

// merge glues any two cycles and any two bonds that share a virtual edge.
func (s *splitter) merge(pieces []piece) []piece {
	var merged []piece
	for _, p := range pieces {
		kind := s.kind(p)
		merged = slices.DeleteFunc(merged, func(q piece) bool {
			i := slices.IndexFunc(q, func(d graph.Dart) bool {
				return slices.ContainsFunc(p, func(other graph.Dart) bool { s.steps++; return other == d })
			})
			if i < 0 || kind == cert.Rigid || s.kind(q) != kind {
				return false
			}
			p = slices.DeleteFunc(slices.Concat(p, q), func(d graph.Dart) bool { return d == q[i] })
			return true
		})
		merged = append(merged, p)
	}
	return merged
}

// kind returns the kind of a 3-vertex-connected component.
func (s *splitter) kind(p piece) cert.NodeKind {
	switch n := len(s.vertices(p)); {
	case len(p) < 3:
		return cert.Trivial
	case n == 2:
		return cert.Parallel
	case n == len(p):
		return cert.Series
	}
	return cert.Rigid
}
