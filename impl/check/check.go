// Package check decides whether a certificate proves its claim about a graph.
//
// It is the only code that a user of tricert has to trust. It imports no solver
// and shares no traversal with one, so one bug cannot be on both sides. Every
// check takes time linear in the graph plus the certificate, and every
// rejection gives its reason. Vertices and edges in a reason are given by
// number.
package check

import (
	"errors"
	"fmt"
	"reflect"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// Certificate returns nil if c proves its claim about g, or else the reason
// why it does not.
func Certificate(g *graph.Graph, c cert.Certificate) error {
	return new(Checker).Certificate(g, c)
}

// A Checker keeps its buffers between checks, which pays on streams of small
// graphs. The zero value is ready for use by one goroutine at a time.
type Checker struct {
	edges  edgeSet
	mader  construction
	inSide []bool

	skeleton skeleton
	growth   growth
	preflow  preflow
}

// Certificate returns nil if c proves its claim about g, or else the reason
// why it does not.
func (k *Checker) Certificate(g *graph.Graph, c cert.Certificate) error {
	if v := reflect.ValueOf(c); c == nil || v.Kind() == reflect.Pointer && v.IsNil() {
		return errors.New("there is no certificate")
	}
	switch c := c.(type) {
	case *cert.WeightedCut:
		return k.weightedCut(g, c)
	case *cert.MaxFlow:
		return k.maxFlow(g, c)
	}
	if g.Weights() != nil || g.Directed() {
		return errors.New("the graph has weights or directions, which this kind of certificate ignores")
	}
	switch c := c.(type) {
	case *cert.TooSmall:
		return tooSmall(g)
	case *cert.Cut:
		return k.cut(g, c)
	case *cert.Mader:
		return k.maderSequence(g, c)
	case *cert.Menger:
		return k.menger(g, c)
	case *cert.Components:
		return k.components(g, c)
	case *cert.TooFewVertices:
		return tooFewVertices(g)
	case *cert.Separator:
		return separator(g, c)
	case *cert.Fans:
		return fans(g, c)
	case *cert.BarnetteGrunbaum:
		return k.skeleton.barnetteGrunbaum(g, c)
	case *cert.SPQR:
		return k.skeleton.spqr(g, c)
	case *cert.MinCut:
		return k.minCut(g, c)
	case *cert.KCut:
		return k.kCut(g, c)
	case *cert.KConnected:
		return k.growth.connected(g, c.K, c.Paths)
	case *cert.KComponents:
		return k.growth.components(g, c)
	case *cert.MinSeparator:
		return minSeparator(g, c)
	case *cert.KSeparator:
		return kSeparator(g, c)
	case *cert.KVertexConnected:
		return kVertexConnected(g, c)
	case *cert.TerminalSeparator:
		return terminalSeparator(g, c)
	}
	// A type that embeds a certificate could give it another kind or answer.
	return fmt.Errorf("no checker knows a certificate of type %T", c)
}

// zeroed returns n zero elements, in the memory of s if it has room.
func zeroed[T any](s []T, n int) []T {
	if n > cap(s) {
		return make([]T, n)
	}
	s = s[:n]
	clear(s)
	return s
}

// emptied returns an empty slice with room for n elements, in the memory of s
// if it has that room.
func emptied[T any](s []T, n int) []T {
	if n > cap(s) {
		return make([]T, 0, n)
	}
	return s[:0]
}
