package anyk

import (
	"testing"

	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// Random choices guard against graphs on which every local choice is costly.
func TestRandomChoicesGetTheirShare(t *testing.T) {
	const n, rowCost = 900, 1 << 20
	var cycle []int32
	for v := range int32(n) {
		cycle = append(cycle, v, (v+1)%n)
	}
	var s Solver
	defer s.finish()
	w := s.start(testgraph.Of(n, cycle...))
	names := w.renumber()
	w.link()
	o := w.newOrder(2, names.degree)
	random := 0
	for v := o.next(); v != none; v = o.next() {
		if !o.wasLocal {
			random++
		}
		w.steps += rowCost
		o.offerNeighbours(v)
	}
	if want := n / (localShare + 1); random < want-2 || random > want+2 {
		t.Errorf("%d of %d equally costly choices are random, want about %d", random, n, want)
	}
}
