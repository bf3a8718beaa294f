package scene

import (
	"fmt"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
)

func TestCoordinatesAreKeptAndTextStaysApart(t *testing.T) {
	s := new(Scene)
	for v := range 100 {
		at := r2.Vec{X: float64(v % 10), Y: float64(v / 10)}
		s.Add(Node{At: at, Located: v != 55, Radius: 7, Label: fmt.Sprint("a rather long name, no. ", v)})
		for _, w := range []int{v/10*10 + (v+1)%10, (v + 10) % 100} {
			s.Links = append(s.Links, Link{A: v, B: w, Style: PairStyle, Badge: "1", Run: v})
		}
	}
	s.Arrange()
	sh := newSheet(s)
	for v := range 89 {
		if at := sh.Nodes[v].At; v%10 < 9 && at.X >= sh.Nodes[v+1].At.X || at.Y >= sh.Nodes[v+10].At.Y {
			t.Errorf("node %d is out of place at %v", v, at)
		}
		if !slices.ContainsFunc(sh.badges, func(m mark) bool { return sh.Links[m.of].Run == v }) {
			t.Errorf("run %d has no number", v)
		}
	}
	for i, m := range sh.labels {
		if slices.ContainsFunc(sh.labels[:i], func(o mark) bool { return overlap(m.box, o.box) }) ||
			slices.ContainsFunc(sh.Nodes, func(n Node) bool { return overlap(m.box, n.box()) }) {
			t.Errorf("the label of node %d covers something", m.of)
		}
	}
	if len(sh.labels) < 50 || len(sh.labels)+sh.omitted != 100 {
		t.Errorf("%d labels are drawn and %d omitted", len(sh.labels), sh.omitted)
	}
}
