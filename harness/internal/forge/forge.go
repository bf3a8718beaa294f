// Package forge makes certificates that look right and may not be, to test that
// the checker accepts no false claim.
//
// Random numbers would be rejected at the first condition and never reach the
// others. So each forgery is built to meet all conditions but one or two: it is
// an honest proof about a nearly equal graph, or it is made the way an honest
// one is, without the care.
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
	adjacency *graph.Adjacency
	r         *rand.Rand
}

// Certificates offers forgeries for g about the question q. They depend on g
// and seed alone. Prove gives an honest answer to q, or nil, for any graph. If q
// has a k, most forgeries record the k of that answer, and a few another.
func Certificates(g *graph.Graph, q cert.Question, seed uint64, prove func(*graph.Graph) cert.Certificate, offer func(cert.Certificate)) {
	if g.NumVertices() == 0 {
		for _, c := range []cert.Certificate{new(cert.Mader), new(cert.Menger), new(cert.BarnetteGrunbaum), new(cert.Fans)} {
			offer(c)
		}
		return
	}
	f := forger{g, int32(g.NumVertices()), graph.NewAdjacency(g), rand.New(rand.NewPCG(seed, 0))}
	k := kOf(prove(g))
	for range rounds {
		for _, c := range append(f.careless(q, k), prove(f.neighbour())) {
			if c != nil {
				offer(c)
				offer(alter(c, f.r))
			}
		}
	}
	honest := prove(g) // only now: it is valid until the next call
	if honest == nil {
		return
	}
	for range rounds {
		offer(alter(honest, f.r))
	}
	switch honest := honest.(type) {
	case *cert.SPQR:
		if c := f.splitNode(honest); c != nil {
			offer(c)
		}
	case *cert.KComponents:
		offer(f.mergeParts(honest))
		offer(f.renumberParts(honest))
	}
}

// careless returns certificates of each kind that answers q.
func (f forger) careless(q cert.Question, k int32) []cert.Certificate {
	switch q {
	case cert.EdgeConnectivity:
		return []cert.Certificate{new(cert.TooSmall), f.cut(), &cert.Mader{Paths: f.ears()}, f.menger()}
	case cert.EdgeComponents:
		return []cert.Certificate{&cert.Components{Blob: make([]int32, f.n), Paths: f.ears()}, f.singletons()}
	case cert.VertexConnectivity:
		return []cert.Certificate{new(cert.TooFewVertices), f.separator(), &cert.BarnetteGrunbaum{Paths: f.ears()}, f.fans()}
	case cert.SPQRTrees:
		return f.oneNode(f.ears())
	case cert.MinimumCut:
		return []cert.Certificate{new(cert.MinCut), f.minCut()}
	case cert.KEdgeConnectivity:
		edges, side := f.anyCut()
		return []cert.Certificate{&cert.KCut{K: k}, &cert.KCut{K: k, Edges: edges, Side: side}, &cert.KConnected{K: k, Paths: f.rows(k)}}
	case cert.KEdgeComponents:
		return f.kComponents(k)
	}
	return nil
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
