package question

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/cuttree"
	"github.com/tricert/tricert/internal/algo/partition"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/linear"
)

// classes is the form of a partition of the vertices into k-edge-connected
// components.
type classes struct{ k int }

func (classes) Claim(g *graph.Graph, c cert.Certificate) Answer {
	a := Answer{Proof: c}
	switch c := c.(type) {
	case *cert.Components:
		a.Labels = c.Blob
	case *cert.KComponents:
		tree := cuttree.New(g, c)
		a.Labels = make([]int32, g.NumVertices())
		for v := range a.Labels {
			a.Labels[v] = int32(tree.Component(int32(v)))
		}
	}
	return a
}

func (f classes) Compare(g *graph.Graph, got, right Answer) error {
	n := g.NumVertices()
	if len(got.Labels) != n {
		return fmt.Errorf("%s for %s", english.Count(len(got.Labels), "label"), english.Count(n, "vertex"))
	}
	if v := slices.IndexFunc(got.Labels, func(label int32) bool { return label < 0 || int(label) >= n }); v >= 0 {
		return fmt.Errorf("vertex %d has label %d; labels go from 0 to %d", v, got.Labels[v], n-1)
	}
	differ := func(kind, detail string) error {
		d := &Difference{Kind: kind, Detail: detail}
		if labels := slices.Clone(got.Labels); f.k == 3 {
			d.Witness = func() string { return refute(g, labels) }
		}
		return d
	}
	if u, v, found := splitPair(got.Labels, right.Labels); found {
		return differ("too coarse", fmt.Sprintf("vertices %d and %d are put together, but are not %d-edge-connected", u, v, f.k))
	}
	if u, v, found := splitPair(right.Labels, got.Labels); found {
		return differ("too fine", fmt.Sprintf("vertices %d and %d are kept apart, but are %d-edge-connected", u, v, f.k))
	}
	return nil
}

// splitPair looks for two places that have one label in a and two in b. Labels are
// below the length of the lists.
func splitPair(a, b []int32) (u, v int32, found bool) {
	first := make([]int32, len(a)) // by label, one more than its first place
	for v, label := range a {
		if first[label] == 0 {
			first[label] = int32(v) + 1
		} else if u := first[label] - 1; b[u] != b[v] {
			return u, int32(v), true
		}
	}
	return 0, 0, false
}

func (classes) Print(_ *graph.Graph, a Answer) []byte {
	var p partition.Partition
	p.Build(a.Labels)
	text := fmt.Appendln(nil, p.Len())
	for i := range p.Len() {
		text = appendLine(fmt.Append(text, len(p.Class(i)), " "), p.Class(i))
	}
	return text
}

func (classes) Summary(a Answer) string {
	var p partition.Partition
	p.Build(a.Labels)
	if p.Len() == 1 {
		return "1 component"
	}
	return fmt.Sprint(p.Len(), " components")
}

// read takes the number of components and then, for each, its size and its vertices.
func (classes) read(s *scanner, g *graph.Graph) Answer {
	n := g.NumVertices()
	labels := slices.Repeat([]int32{-1}, n)
	for component := range int32(s.count("a number of components")) {
		for _, v := range s.vertices(s.number("a component size", 1, n), n) {
			if labels[v] >= 0 {
				s.wrongf("repeated", "vertex %d is listed twice", v)
			}
			labels[v] = component
		}
	}
	if v := slices.Index(labels, -1); v >= 0 {
		s.wrongf("incomplete", "vertex %d is in no component", v)
	}
	return Answer{Labels: labels}
}

func plantedClasses(k int) func(*gen.Instance) (Answer, bool) {
	return func(in *gen.Instance) (Answer, bool) {
		labels, known := in.KPartition(k)
		return Answer{Labels: labels}, known
	}
}

// labels is the form of a partition that has a word for each vertex, the same for
// those of one class.
type labels struct{ classes }

func (labels) Print(_ *graph.Graph, a Answer) []byte { return appendLine(nil, a.Labels) }

func (labels) read(s *scanner, g *graph.Graph) Answer {
	return Answer{Labels: s.labels(g.NumVertices(), "vertex")}
}

// longestWitness is the most edges that are named to show a mistake.
const longestWitness = 64

// refute shows in a sentence that a partition is wrong, if a short one will do.
func refute(g *graph.Graph, labels []int32) string {
	defer func() { _ = recover() }() // a broken solver must not cost the finding
	_, r, err := linear.CertifyPartition(g, labels)
	if err != nil || check.Refutation(g, labels, r) != nil || len(r.Paths.Darts()) > longestWitness {
		return ""
	}
	if r.Cut != nil {
		return describeCut(g, r.Cut.Edges, r.U, r.V)
	}
	var texts []string
	for _, path := range r.Paths.All() {
		text := fmt.Sprint(g.Tail(path[0]))
		for _, d := range path {
			text += fmt.Sprint("-", g.Head(d))
		}
		texts = append(texts, text)
	}
	return fmt.Sprintf("the paths %s share no edge", strings.Join(texts, ", "))
}

func describeCut(g *graph.Graph, edges []int32, side, other any) string {
	if len(edges) == 0 {
		return fmt.Sprintf("no path joins %v and %v", side, other)
	}
	var texts []string
	for _, e := range slices.Sorted(slices.Values(edges)) {
		u, v := g.Edge(e)
		texts = append(texts, fmt.Sprintf("%d-%d", u, v))
	}
	return fmt.Sprintf("removing %s separates %v from %v", english.List(texts), side, other)
}
