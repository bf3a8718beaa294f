package scene

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/tricert/tricert/internal/base/english"
)

// useCoordinates places the nodes by the coordinates from the user's file, and
// reports whether there were enough of them: half of the nodes, not all on one
// spot.
func (s *Scene) useCoordinates() bool {
	var located []int
	var points []r2.Vec
	for v, n := range s.Nodes {
		if n.Located {
			located, points = append(located, v), append(points, n.At)
		}
	}
	differ := slices.ContainsFunc(points, func(p r2.Vec) bool { return p != points[0] })
	if 2*len(located) < len(s.Nodes) || !differ {
		return false
	}
	note := "Positions are from the file"
	var fitted []r2.Vec
	for _, evenness := range []float64{0, 0.2, 0.4, 0.6} { // with more, a map is hard to recognise
		fitted = s.fit(points, evenness)
		if !s.crowded(fitted) {
			break
		}
		note = "Positions are from the file, spread out where they crowd"
	}
	for i, v := range located {
		s.Nodes[v].At = fitted[i]
	}
	if missing := len(s.Nodes) - len(located); missing > 0 {
		note += fmt.Sprintf("; it has none for %s", english.Count(missing, "vertex"))
		s.placeRest(s.bounds(located).Max.Y)
	}
	s.Notes = append(s.Notes, note+".")
	return true
}

// fit scales the points to the page. An evenness above 0 moves each coordinate
// that far towards even spacing, which shrinks oceans and opens up cities but
// keeps the order from west to east and from north to south.
func (s *Scene) fit(points []r2.Vec, evenness float64) []r2.Vec {
	xs, ys := make([]float64, len(points)), make([]float64, len(points))
	for i, p := range points {
		xs[i], ys[i] = p.X, p.Y
	}
	slices.Sort(xs)
	slices.Sort(ys)
	const (
		narrowest, widest = 900, 2400
		labelWidth        = 130 // for each column, were the nodes a square grid
		aspect            = 0.75
	)
	width := max(narrowest, min(widest, labelWidth*math.Sqrt(float64(len(s.Nodes)))))
	page := r2.Vec{X: width, Y: aspect * width}
	extent := r2.Vec{X: xs[len(xs)-1] - xs[0], Y: ys[len(ys)-1] - ys[0]}
	unit := max(extent.X/page.X, extent.Y/page.Y, math.SmallestNonzeroFloat64)
	blend := func(sorted []float64, value, room float64) float64 {
		rank, _ := slices.BinarySearch(sorted, value)
		return (1-evenness)*(value-sorted[0])/unit + evenness*room*float64(rank)/float64(len(sorted))
	}
	fitted := make([]r2.Vec, len(points))
	for i, p := range points {
		fitted[i] = r2.Vec{X: blend(xs, p.X, page.X), Y: blend(ys, p.Y, page.Y)}
	}
	return fitted
}

// crowded reports whether more than a fifth of the points are close to an
// earlier one.
func (s *Scene) crowded(points []r2.Vec) bool {
	const shortLabel = 55
	near, limit := 0, min(shortLabel, nearlyALink*s.linkLength())
	for i, p := range points {
		if slices.ContainsFunc(points[:i], func(q r2.Vec) bool { return r2.Norm2(r2.Sub(p, q)) < limit*limit }) {
			near++
		}
	}
	return 5*near > len(points)
}

// placeRest puts each node without coordinates amid its neighbours. Parts with
// no coordinates at all go below the height bottom.
func (s *Scene) placeRest(bottom float64) {
	var free []int
	var adrift [][]int
	for _, part := range s.parts() {
		anchor := slices.IndexFunc(part, func(v int) bool { return s.Nodes[v].Located })
		if anchor < 0 {
			adrift = append(adrift, part)
			continue
		}
		for _, v := range part {
			if !s.Nodes[v].Located {
				s.Nodes[v].At, free = s.Nodes[part[anchor]].At, append(free, v)
			}
		}
	}
	next := s.neighbours()
	const rounds = 100 // of averaging, by which even a long path has settled
	for range rounds {
		for _, v := range free {
			var sum r2.Vec
			for _, w := range next[v] {
				sum = r2.Add(sum, s.Nodes[w].At)
			}
			s.Nodes[v].At = r2.Scale(1/float64(len(next[v])), sum)
		}
	}
	// A leaf has come to lie on its neighbour, and moves to the emptiest side.
	for _, v := range free {
		if slices.Min(next[v]) == slices.Max(next[v]) {
			s.Nodes[v].At = s.clearing(s.Nodes[v].At)
		}
	}
	s.pack(adrift, bottom+s.linkLength())
}

// clearing returns the place at a link's length from centre that is farthest
// from the nodes and from the middles of the links.
func (s *Scene) clearing(centre r2.Vec) r2.Vec {
	best, least := centre, math.Inf(1)
	const directions = 16
	for i := range directions {
		at := r2.Add(centre, polar(nearlyALink*s.linkLength(), 2*math.Pi*float64(i)/directions))
		pressure := 0.0
		for _, n := range s.Nodes {
			pressure += 1 / (1 + r2.Norm2(r2.Sub(at, n.At)))
		}
		for _, l := range s.Links {
			pressure += 1 / (1 + r2.Norm2(r2.Sub(at, r2.Scale(0.5, r2.Add(s.Nodes[l.A].At, s.Nodes[l.B].At)))))
		}
		if pressure < least {
			best, least = at, pressure
		}
	}
	return best
}
