// Package forge makes certificates that look right and may not be, to test that
// the checker accepts no false claim.
//
// Random numbers would be rejected at the first condition and never reach the
// others. So each forgery is built to meet all conditions but one or two: it is
// an honest proof about a nearly equal graph, or it is made the way an honest
// one is, without the care, or it is an honest one that has been tampered with.
//
// kinds.go lists the ways to forge each kind of certificate, and careless.go and
// anyk.go hold them. alter.go makes one small change to a certificate of any kind.
package forge

import (
	"math/rand/v2"

	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// rounds is how often each way of forging is tried on one graph.
const rounds = 2

// A forger works on one graph, which has a vertex.
type forger struct {
	g         *graph.Graph
	n         int32
	k         int32 // of the honest answer, or 1 if that has none
	adjacency *graph.Adjacency
	r         *rand.Rand
}

// Certificates offers forgeries for g about the question q. They depend on g
// and seed alone. Prove gives an honest answer to q, or nil, for any graph. If q
// has a k, most forgeries record the k of that answer, and a few another.
func Certificates(g *graph.Graph, q cert.Question, seed uint64, prove func(*graph.Graph) cert.Certificate, offer func(cert.Certificate)) {
	if g.NumVertices() == 0 {
		for _, empty := range cert.Kinds() {
			offer(empty)
		}
		return
	}
	f := forger{g: g, n: int32(g.NumVertices()), k: 1, adjacency: graph.NewAdjacency(g), r: rand.New(rand.NewPCG(seed, 0))}
	if honest, hasK := prove(g).(cert.AnyK); hasK {
		f.k = honest.ForK()
	}
	for range rounds {
		for _, c := range append(f.careless(q), prove(f.neighbour())) {
			if c != nil {
				offer(c)
				offer(alter(c, f.r))
			}
		}
	}
	honest := prove(g) // anew: an answer is valid only until the next call
	if honest == nil {
		return
	}
	for range rounds {
		offer(alter(honest, f.r))
	}
	for _, c := range f.tampered(honest) {
		offer(c)
	}
}

// neighbour returns a graph that differs in one edge or vertex. Other edges keep
// their numbers, so that most of a proof about it holds here too.
func (f forger) neighbour() *graph.Graph {
	d := graphedit.Of(f.g)
	switch m, choice := len(d.Edges), f.r.IntN(8); {
	case choice == 0:
		d.Keep(func(v int32) bool { return v != f.n-1 })
	case choice == 1 || m == 0:
		d.AddEdge(f.r.Int32N(f.n), f.r.Int32N(f.n))
	case choice == 2:
		d.Delete(m-1, m)
	case choice == 3:
		e := &d.Edges[f.r.IntN(m)]
		e[1] = e[0]
	default:
		d.Edges[f.r.IntN(m)][f.r.IntN(2)] = f.r.Int32N(f.n)
	}
	return d.Graph()
}
