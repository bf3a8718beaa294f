package question

import (
	"fmt"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/english"
)

// sets is the form of a list of sets of vertices, in any order.
type sets struct {
	noun string
	// size is that of every set. If it is 0, each is preceded by its own, and sets
	// of one vertex, on which libraries differ, are passed over.
	size int
	// of lists the sets that an accepted certificate implies.
	of func(*graph.Graph, cert.Certificate) [][]int32
}

func (f sets) Claim(g *graph.Graph, c cert.Certificate) Answer {
	return Answer{Proof: c, Sets: f.sorted(f.of(g, c))}
}

// sorted returns a copy of a list, in the one order in which lists are compared.
func (f sets) sorted(list [][]int32) (sorted [][]int32) {
	for _, set := range list {
		set = slices.Clone(set)
		if f.size > 0 || len(set) > 1 {
			slices.Sort(set)
			sorted = append(sorted, set)
		}
	}
	slices.SortFunc(sorted, slices.Compare)
	return sorted
}

func (f sets) Compare(_ *graph.Graph, got, right Answer) error {
	listed := f.sorted(got.Sets)
	name := func(set []int32) string { return fmt.Sprintf("the %s %s", f.noun, someVertices(set)) }
	extra, missing := firstAbsent(listed, right.Sets), firstAbsent(right.Sets, listed)
	switch {
	case missing != nil && (extra == nil || len(listed) < len(right.Sets)):
		return &Difference{Kind: "too few", Detail: name(missing) + " is missing"}
	case extra != nil && (missing == nil || len(listed) > len(right.Sets)):
		return &Difference{Kind: "too many", Detail: name(extra) + " should not be there"}
	case extra != nil:
		return &Difference{Kind: "a wrong " + f.noun, Detail: name(extra) + " should not be there, and " + name(missing) + " is missing"}
	}
	if repeated, _, found := firstDifference(listed, right.Sets, slices.Compare); found {
		return &Difference{Kind: "repeated", Detail: name(repeated) + " is listed twice"}
	}
	return nil
}

// firstAbsent returns the first set of a list that a sorted one lacks, or nil.
func firstAbsent(list, sorted [][]int32) []int32 {
	for _, set := range list {
		if _, found := slices.BinarySearchFunc(sorted, set, slices.Compare); !found {
			return set
		}
	}
	return nil
}

func (f sets) Print(_ *graph.Graph, a Answer) []byte {
	text := fmt.Appendln(nil, len(a.Sets))
	for _, set := range a.Sets {
		if f.size == 0 {
			text = fmt.Append(text, len(set), " ")
		}
		text = appendLine(text, set)
	}
	return text
}

func (f sets) Summary(a Answer) string { return english.Count(len(a.Sets), f.noun) }

func (f sets) read(s *scanner, g *graph.Graph) (a Answer) {
	n := g.NumVertices()
	for range s.count("the length of the list") {
		size := f.size
		if size == 0 {
			size = s.number("a number of vertices", 1, n)
		}
		a.Sets = append(a.Sets, s.vertices(size, n))
	}
	return a
}
