package cases

import (
	"math/rand/v2"
	"slices"

	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/internal/question"
)

// A specimen is a graph whose components are known, and stay known through
// each change. Labels are below the number of vertices.
type specimen struct {
	graphedit.Graph
	labels []int32
	r      *rand.Rand
}

var changes = []struct {
	name  string
	apply func(*specimen)
}{
	{"renamed", (*specimen).rename},
	{"reordered", func(s *specimen) { s.Reorder(s.r) }},
	{"grown", (*specimen).grow},
	{"subdivided", (*specimen).subdivide},
	{"glued over 1 edge", func(s *specimen) { s.glue(1) }},
	{"glued over 2 edges", func(s *specimen) { s.glue(2) }},
	{"glued over 3 edges", func(s *specimen) { s.glue(3) }},
}

// metamorphic applies a few changes to base if its components are known, and
// otherwise to a small 3-edge-connected graph.
func metamorphic(base Case, r *rand.Rand) Case {
	s, origin := maderSpecimen(r), "a Mader graph"
	planted, isPlanted := base.Known[question.Components.Name]
	if isPlanted && base.Graph.NumEdges() > 0 {
		s, origin = &specimen{*graphedit.Of(base.Graph.Plain()), slices.Clone(planted.Labels), r}, base.Origin
	}
	for range 1 + r.IntN(5) {
		change := changes[r.IntN(len(changes))]
		change.apply(s)
		origin += ", " + change.name
	}
	whole := s.N >= 2 && slices.Min(s.labels) == slices.Max(s.labels)
	known := question.Known{question.Edge.Name: {Yes: whole}, question.Components.Name: {Labels: s.labels}}
	return Case{Graph: s.Graph.Graph(), Origin: origin, Known: known}
}

func maderSpecimen(r *rand.Rand) *specimen {
	s := &specimen{graphedit.Graph{N: 2, Edges: [][2]int32{{0, 1}, {0, 1}, {0, 1}}}, []int32{0, 0}, r}
	for range r.IntN(6) {
		s.grow()
	}
	return s
}

func (s *specimen) rename() {
	name, old := s.r.Perm(int(s.N)), slices.Clone(s.labels)
	s.Rename(func(v int32) int32 { return int32(name[v]) })
	for v, label := range old {
		s.labels[name[v]] = label
	}
}

// grow applies one of Mader's operations within one component. The new
// vertices join that component, and no other changes.
func (s *specimen) grow() {
	label := s.labels[s.r.Int32N(s.N)]
	var inner []int
	for e, ends := range s.Edges {
		if s.labels[ends[0]] == label && s.labels[ends[1]] == label {
			inner = append(inner, e)
		}
	}
	ends := [2]int32{s.member(label), s.member(label)}
	for i := range min(s.r.IntN(3), len(inner)) {
		at := s.r.IntN(len(inner))
		ends[i] = s.Subdivide(inner[at])
		s.labels = append(s.labels, label)
		inner = slices.Delete(inner, at, at+1)
	}
	s.AddEdge(ends[0], ends[1])
}

// subdivide makes a vertex of degree two, which is a component by itself.
func (s *specimen) subdivide() {
	s.labels = append(s.labels, s.Subdivide(s.r.IntN(len(s.Edges))))
}

// glue joins a new 3-edge-connected graph to one component by k edges. Three
// make it part of that component; fewer leave it one of its own.
func (s *specimen) glue(k int) {
	label, other := s.labels[s.r.Int32N(s.N)], maderSpecimen(s.r)
	first := s.AddGraph(&other.Graph)
	for range k {
		s.AddEdge(s.member(label), first+s.r.Int32N(other.N))
	}
	if k < 3 {
		label = first
	}
	s.labels = append(s.labels, slices.Repeat([]int32{label}, int(other.N))...)
}

// member returns a random vertex with the given label.
func (s *specimen) member(label int32) int32 {
	for {
		if v := s.r.IntN(len(s.labels)); s.labels[v] == label {
			return int32(v)
		}
	}
}
