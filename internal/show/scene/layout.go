package scene

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

// This file places the nodes: each connected part by itself, then the parts in rows,
// and last a nudge for whatever overlaps. Its numbers were chosen by looking at pictures
// of real networks. Lengths are in pixels.

// Arrange gives every node its place, unless the scene has them already.
func (s *Scene) Arrange() {
	if s.Fixed || len(s.Nodes) == 0 {
		return
	}
	s.Fixed = s.useCoordinates()
	if !s.Fixed {
		s.pack(s.parts(), 0)
	}
	s.separate()
}

// linkLength returns the length to aim at: shorter in a larger scene.
func (s *Scene) linkLength() float64 {
	const (
		shortest = 30  // still longer than two nodes
		longest  = 130 // room for a label at each end
		gridSide = 520 // of the square that a grid of the nodes would fill
	)
	return max(shortest, min(longest, gridSide/math.Sqrt(float64(len(s.Nodes)))))
}

// parts returns the nodes of each connected part, the largest part first.
func (s *Scene) parts() [][]int {
	next := s.neighbours()
	hops := slices.Repeat([]int{-1}, len(next))
	var parts [][]int
	for v := range next {
		if hops[v] < 0 {
			parts = append(parts, spread(next, v, hops))
		}
	}
	slices.SortStableFunc(parts, func(a, b []int) int { return cmp.Compare(len(b), len(a)) })
	return parts
}

// spread sets the distance from start of each node that it reaches, for which
// hops must be -1, and returns those nodes.
func spread(next [][]int, start int, hops []int) []int {
	hops[start] = 0
	reached := []int{start}
	for i := 0; i < len(reached); i++ {
		for _, w := range next[reached[i]] {
			if hops[w] < 0 {
				hops[w] = hops[reached[i]] + 1
				reached = append(reached, w)
			}
		}
	}
	return reached
}

// pack lays out each part by itself, and sets them in rows from height top down.
func (s *Scene) pack(parts [][]int, top float64) {
	const rowWidth = 1100 // fits a laptop's screen
	next := s.neighbours()
	corner, bottom := r2.Vec{Y: top}, top
	for _, part := range parts {
		s.stress(part, next)
		s.scale(part, s.enlargement(part))
		box := s.bounds(part)
		if corner.X > 0 && corner.X+box.Size().X > rowWidth {
			corner = r2.Vec{Y: bottom}
		}
		for _, v := range part {
			s.Nodes[v].At = r2.Add(corner, r2.Sub(s.Nodes[v].At, box.Min))
		}
		gap := nearlyALink * s.linkLength()
		corner.X += box.Size().X + gap
		bottom = max(bottom, corner.Y+box.Size().Y+gap)
	}
}

// nearlyALink is the share of a link's length that keeps two things apart to the eye.
const nearlyALink = 0.8

// enlargement returns the factor by which a part is to grow. One of small diameter needs
// more room for its labels than its links ask for.
func (s *Scene) enlargement(part []int) float64 {
	const (
		uncrowded  = 4 // nodes, which always have room
		rowHeight  = 65
		mostFactor = 4
		mostWidth  = 1500
	)
	if len(part) <= uncrowded {
		return 1
	}
	size := s.bounds(part).Size()
	areaPerNode := 2 * s.linkLength() * min(rowHeight, s.linkLength())
	wanted := math.Sqrt(float64(len(part)) * areaPerNode / (size.X*size.Y + 1))
	return max(1, min(wanted, mostFactor, mostWidth/size.X))
}

func (s *Scene) scale(part []int, factor float64) {
	for _, v := range part {
		s.Nodes[v].At = r2.Scale(factor, s.Nodes[v].At)
	}
}

// bounds returns the box round some nodes.
func (s *Scene) bounds(part []int) r2.Box {
	box := s.Nodes[part[0]].box()
	for _, v := range part {
		box = union(box, s.Nodes[v].box())
	}
	return box
}

// A spring asks for a distance between two nodes.
type spring struct {
	a, b   int32
	length float64 // in links
}

// stress lays out a connected part so that distances on the page follow those
// in the graph, by stochastic gradient descent (Zheng, Pawar and Goodman, 2018).
// Small parts get several tries, as one may end in a twist.
func (s *Scene) stress(part []int, next [][]int) {
	var springs []spring
	hops := make([]int, len(next))
	for i, v := range part {
		for _, w := range part {
			hops[w] = -1
		}
		spread(next, v, hops)
		for j, w := range part[:i] {
			springs = append(springs, spring{int32(i), int32(j), float64(hops[w])})
		}
	}
	random := rand.New(rand.NewPCG(1, 2))
	var best []r2.Vec
	least := math.Inf(1)
	const mostTries, nodesInAllTries = 8, 400
	for range max(1, min(mostTries, nodesInAllTries/len(part))) {
		if at, energy := relax(len(part), springs, random); energy < least {
			best, least = at, energy
		}
	}
	level := r2.NewRotation(-mainAxis(best), r2.Vec{})
	for i, v := range part {
		s.Nodes[v].At = r2.Scale(s.linkLength(), level.Rotate(best[i]))
	}
}

// relax moves n points from random places to where the springs hold them, and
// returns them with the energy that is left.
func relax(n int, springs []spring, random *rand.Rand) (at []r2.Vec, energy float64) {
	at = make([]r2.Vec, n)
	for i := range at {
		at[i] = r2.Vec{X: random.Float64(), Y: random.Float64()}
	}
	longest := 1.0
	for _, sp := range springs {
		longest = max(longest, sp.length)
	}
	const rounds, lastRate = 30, 0.02 // the rate falls geometrically, as in the paper
	for round := range rounds {
		rate := longest * longest * math.Pow(lastRate/(longest*longest), float64(round)/(rounds-1))
		random.Shuffle(len(springs), func(i, j int) { springs[i], springs[j] = springs[j], springs[i] })
		energy = 0
		for _, sp := range springs {
			d := r2.Sub(at[sp.a], at[sp.b])
			length := math.Sqrt(r2.Norm2(d)) + 1e-9
			excess, weight := length-sp.length, 1/(sp.length*sp.length)
			move := r2.Scale(min(rate*weight, 1)*excess/(2*length), d)
			at[sp.a], at[sp.b] = r2.Sub(at[sp.a], move), r2.Add(at[sp.b], move)
			energy += weight * excess * excess
		}
	}
	return at, energy
}

// mainAxis returns the angle of the direction in which the points spread most.
func mainAxis(points []r2.Vec) float64 {
	var mean r2.Vec
	for _, p := range points {
		mean = r2.Add(mean, r2.Scale(1/float64(len(points)), p))
	}
	var cos, sin float64
	for _, p := range points {
		d := r2.Sub(p, mean)
		cos, sin = cos+d.X*d.X-d.Y*d.Y, sin+2*d.X*d.Y
	}
	return math.Atan2(sin, cos) / 2
}

// nudge is the share of an overlap that one move mends. More would make nodes swing.
const nudge = 0.4

// separate nudges nodes off one another, and off links that are not theirs.
func (s *Scene) separate() {
	const (
		fewestRounds, mostRounds = 4, 40
		comparisons              = 8_000_000 // in all rounds, which takes a fraction of a second
		leastGap                 = 0.45      // between two nodes, in links
	)
	gap := leastGap * s.linkLength()
	perRound := int64(len(s.Nodes)) * int64(len(s.Nodes)+len(s.Links))
	for range max(fewestRounds, min(mostRounds, comparisons/perRound)) {
		for v := range s.Nodes {
			s.leaveLinks(v)
			for w := range v {
				a, b := &s.Nodes[v], &s.Nodes[w]
				if push, near := apart(a.At, b.At, a.Radius+b.Radius+gap, v+w); near {
					a.At, b.At = r2.Add(a.At, r2.Scale(nudge, push)), r2.Sub(b.At, r2.Scale(nudge, push))
				}
			}
		}
	}
}

func (s *Scene) leaveLinks(v int) {
	n := &s.Nodes[v]
	for _, l := range s.Links {
		a := s.Nodes[l.A].At
		along := r2.Sub(s.Nodes[l.B].At, a)
		t := r2.Dot(r2.Sub(n.At, a), along) / r2.Norm2(along) // where the link is nearest
		isBeside := l.A != v && l.B != v && t > 0 && t < 1
		if isBeside {
			if push, near := apart(n.At, r2.Add(a, r2.Scale(t, along)), 2*n.Radius+1, v); near {
				n.At = r2.Add(n.At, r2.Scale(nudge, push))
			}
		}
	}
}

// apart reports whether p is nearer to q than distance, and returns the move
// that mends that. Where they coincide, salt picks the direction.
func apart(p, q r2.Vec, distance float64, salt int) (push r2.Vec, near bool) {
	d := r2.Sub(p, q)
	switch square := r2.Norm2(d); {
	case square >= distance*distance:
		return r2.Vec{}, false
	case square < 1e-6:
		return polar(distance, float64(salt)*goldenAngle), true
	default:
		return r2.Scale(distance/math.Sqrt(square)-1, d), true
	}
}

// goldenAngle has multiples that point in evenly spread directions.
const goldenAngle = 2 * math.Pi / (math.Phi * math.Phi)

func polar(length, angle float64) r2.Vec {
	return r2.Vec{X: length * math.Cos(angle), Y: length * math.Sin(angle)}
}
