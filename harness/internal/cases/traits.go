package cases

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/tricert/tricert/impl/graph"
)

// Tiny is the most vertices or edges of a graph on which even brute force in a
// slow language is quick.
const Tiny = 64

// SmallWeight is the greatest weight that is not large. On a tiny graph, the sum of such
// weights fits 16 bits.
const SmallWeight = 1000

// Size returns the number of vertices or of edges of g, whichever is greater.
func Size(g *graph.Graph) int { return max(g.NumVertices(), g.NumEdges()) }

// Traits is a set of things about a graph that may trip a solver by themselves.
type Traits uint16

// The traits. Of several that a failure seems to need, the first is blamed.
const (
	Big Traits = 1 << iota
	Empty
	Trivial
	ZeroWeight
	LargeWeight
	Loops // before FewVertices: loops change no answer, so needing one is no convention
	FewVertices
	Parallels
	Disconnected
	Bridge
	CutVertex
	// OneNode is a trait of the right answer, which [TraitsOf] does not know.
	OneNode
)

// A Trait is how one of the traits is spoken of.
type Trait struct {
	Name   string // in stored files
	Phrase string // completes "graphs with"
	Avoid  string // the flag that keeps such graphs out, if there is one
}

var traits = []Trait{
	{"large", "a large size", ""},
	{"empty", "no vertex", "--only nonempty"},
	{"trivial", "fewer than two vertices", "--only nontrivial"},
	{"zero-weight", "a weight of 0", "--only positive"},
	{"large-weight", "a large weight", fmt.Sprint("--max-weight ", SmallWeight)},
	{"loops", "a loop", "--only loop-free"},
	{"tiny", "fewer than four vertices", "--min-vertices 4"},
	{"parallels", "parallel edges", "--only simple"},
	{"disconnected", "more than one connected part", "--only connected"},
	{"bridge", "a bridge", "--only bridgeless"},
	{"cut-vertex", "a cut vertex", "--only biconnected"},
	{"one-node", "a tree of one node", ""},
}

// TraitsOf returns the traits of g, in linear time.
func TraitsOf(g *graph.Graph) (all Traits) {
	n, s := g.NumVertices(), survey(g)
	for i, has := range []bool{
		Size(g) > Tiny, n == 0, n < 2, slices.Contains(g.Weights(), 0), heaviest(g) > SmallWeight,
		!loopFree(g), n < 4, hasParallels(g), s.parts > 1, s.bridge, s.cutVertex,
	} {
		if has {
			all |= 1 << i
		}
	}
	return all
}

// First returns the first trait of the set, or the empty set.
func (t Traits) First() Traits { return t & -t }

// Trait describes the first trait of the set.
func (t Traits) Trait() Trait {
	if t == 0 {
		return Trait{Name: "none"}
	}
	return traits[bits.TrailingZeros16(uint16(t))]
}

// Names returns the name of each trait of the set.
func (t Traits) Names() (names []string) {
	for ; t != 0; t &= t - 1 {
		names = append(names, t.Trait().Name)
	}
	return names
}

// Lacks returns the traits that are not in the set.
func (t Traits) Lacks() Traits { return ^t & (1<<len(traits) - 1) }

// TraitNamed returns the trait with the given name, or the empty set.
func TraitNamed(name string) Traits {
	for i, trait := range traits {
		if trait.Name == name {
			return 1 << i
		}
	}
	return 0
}
