package cases

import (
	"math/rand/v2"

	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/impl/graph"
)

const (
	stepSize = 3  // bytes: an operation and two operands
	maxSteps = 60 // keeps the edges few enough for one byte to name most of them
)

// Decode turns any bytes into a graph, for fuzzers and for the random source.
//
// Random edge lists nearly always have a vertex of low degree, and then test
// little. So the bytes are a program: the first chooses a graph to start from,
// and each three that follow are a step. Most steps keep a graph
// 3-edge-connected and the others make one small cut, so that changing a byte
// leads from a yes to a near miss.
func Decode(data []byte) *graph.Graph {
	d := new(graphedit.Graph)
	if len(data) == 0 {
		return d.Graph()
	}
	start, program := data[0], data[1:min(len(data), 1+stepSize*maxSteps)]
	choices := steps
	switch shape, n := start%8, 1+int32(start>>4); {
	case shape == 0: // an edge list, so that every small graph has a code
		d.N, choices = n, steps[:1]
	case shape <= 2: // a search follows the cycle, so its chords are nested chains
		d.N, choices = n+2, chordSteps
		for v := range d.N {
			d.AddEdge(v, (v+1)%d.N)
		}
	case shape <= 4:
		d.N, d.Edges = 2, [][2]int32{{0, 1}, {0, 1}, {0, 1}}
	default:
		d.AddClique(4)
	}
	for ; len(program) >= stepSize; program = program[stepSize:] {
		step := choices[int(program[0])%len(choices)]
		if len(d.Edges) == 0 {
			step = addEdge
		}
		step(editor{d}, int(program[1]), int(program[2]))
	}
	if start&8 != 0 && len(data)%2 == 0 {
		d.Simplify()
	}
	return d.Graph()
}

// RandomCode returns bytes for [Decode], more often few than many.
func RandomCode(r *rand.Rand) []byte {
	data := make([]byte, 1+stepSize*(1+r.IntN(2+r.IntN(maxSteps/2))))
	for i := range data {
		data[i] = byte(r.Uint32())
	}
	return data
}

// An editor reads any number as a vertex or an edge of its graph.
type editor struct{ *graphedit.Graph }

func (d editor) vertex(x int) int32 { return int32(x) % d.N }
func (d editor) edge(x int) int     { return x % len(d.Edges) }

var steps = []func(d editor, a, b int){
	addEdge, addEdge, joinEdgeToVertex, joinEdgeToVertex, joinEdgeToVertex,
	joinEdges, joinEdges, joinEdges, joinEdges,
	swapVertices, swapVertices, swapEdges, swapEdges,
	doubleEdge, shareVertex, shareTwoVertices,
	deleteEdge, subdivide, moveEnd, insertBlob,
}

var chordSteps = []func(d editor, a, b int){addEdge, addShortChord, addShortChord, addClaw}

// addShortChord makes intervals that often share an end.
func addShortChord(d editor, a, b int) { addEdge(d, a, a+1+b%4) }

// addClaw makes a segment with three attachment points.
func addClaw(d editor, a, b int) {
	ends := []int32{d.vertex(a), d.vertex(a + 1 + b%4), d.vertex(a + 2 + b>>4%8)}
	center := d.AddVertex()
	for _, v := range ends {
		d.AddEdge(v, center)
	}
}

// Mader's three operations.

func addEdge(d editor, a, b int) { d.AddEdge(d.vertex(a), d.vertex(b)) }

func joinEdgeToVertex(d editor, a, b int) {
	v := d.vertex(b)
	d.AddEdge(v, d.Subdivide(d.edge(a)))
}

func joinEdges(d editor, a, b int) {
	e, f := d.edge(a), d.edge(b) // if they are the same, this makes a 2-cut
	d.AddEdge(d.Subdivide(e), d.Subdivide(f))
}

// Steps that give a search another root and another tree.

func swapVertices(d editor, a, b int) { d.Swap(d.vertex(a%4), d.vertex(b)) }

func swapEdges(d editor, a, b int) {
	e, f := d.edge(a), d.edge(b)
	d.Edges[e], d.Edges[f] = [2]int32{d.Edges[f][1], d.Edges[f][0]}, d.Edges[e]
}

// Steps that make no small edge cut, but matter to the vertex questions.

func doubleEdge(d editor, a, _ int) { d.Edges = append(d.Edges, d.Edges[d.edge(a)]) }

func shareVertex(d editor, a, _ int) {
	v, first := d.vertex(a), d.AddClique(3)
	for i := range int32(3) {
		d.AddEdge(v, first+i)
	}
}

func shareTwoVertices(d editor, a, b int) {
	u, v, first := d.vertex(a), d.vertex(b), d.AddClique(2)
	for i := range int32(2) {
		d.AddEdge(u, first+i)
		d.AddEdge(first+i, v)
	}
}

// Steps that may make a small edge cut.

func deleteEdge(d editor, a, _ int) { d.Delete(d.edge(a), d.edge(a)+1) }

func subdivide(d editor, a, _ int) { d.Subdivide(d.edge(a)) }

func moveEnd(d editor, a, b int) { d.Edges[d.edge(a)][a>>7] = d.vertex(b) }

func insertBlob(d editor, a, b int) {
	e, first := d.edge(a), d.AddClique(4)
	d.AddEdge(first+int32(b%4), d.Edges[e][1])
	d.Edges[e][1] = first
}
