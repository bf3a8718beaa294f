package weighted

import (
	"slices"

	"github.com/tricert/tricert/internal/base/mem"
)

// freeTurns makes sources of the root, and then of vertices that can gather the bound from
// their neighbours alone. It returns them in order, and the excess of the other vertices.
//
// Such a turn is free. Its row is empty, and as the new source gives back at once all that it
// took, no edge has to remember a flow. In most real graphs few vertices are left after these
// turns, and only those need a network.
func (a *adjacency) freeTurns(root int32, bound amount) (sources []int32, excess []cell) {
	n := a.g.NumVertices()
	excess = mem.TakeZeroed[cell](&a.pool, n) // the bound or more for those in sources
	sources = append(mem.TakeEmpty[int32](&a.pool, n), root)
	excess[root].set(bound)
	candidates := mem.TakeEmpty[int32](&a.pool, n) // each vertex once, when it first has excess
	defer mem.Give(&a.pool, candidates)

	for i, prefetched := 0, 0; i < len(sources); i++ {
		if i == prefetched {
			prefetched += a.prefetch(sources[i:])
		}
		list := a.into(sources[i])
		for j := range list {
			in := &list[j]
			before := excess[in.tail].get()
			after := before.plus(a.outwards(in))
			excess[in.tail].set(after)
			switch {
			case !before.less(bound):
			case !after.less(bound):
				sources = append(sources, in.tail)
			case before.isZero() && !after.isZero():
				candidates = append(candidates, in.tail)
			}
		}
		a.steps += int64(1 + len(list))

		// Only when no vertex has enough by itself is it worth looking at its neighbours.
		for ; i+1 == len(sources) && len(candidates) > 0; candidates = candidates[1:] {
			if v := candidates[0]; excess[v].get().less(bound) && a.couldGather(v, excess, bound) {
				sources = append(sources, v)
				excess[v].set(bound)
			}
		}
	}
	return sources, excess
}

// couldGather reports whether v would have the bound after a push along each arc that enters it.
func (a *adjacency) couldGather(v int32, excess []cell, bound amount) bool {
	list := a.into(v)
	gathered := excess[v].get()
	a.before = a.before[:0]
	for i := range list {
		neighbour := &excess[list[i].tail]
		a.before = append(a.before, *neighbour)
		if isSource := !neighbour.get().less(bound); !isSource {
			taken := lesser(neighbour.get(), a.inwards(&list[i]))
			gathered = gathered.plus(taken)
			neighbour.set(neighbour.get().minus(taken)) // a parallel edge must not count it again
		}
	}
	for i, old := range slices.Backward(a.before) {
		excess[list[i].tail] = old
	}
	a.steps += int64(len(list))
	return !gathered.less(bound)
}
