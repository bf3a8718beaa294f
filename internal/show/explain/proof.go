package explain

import (
	"fmt"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/mader"
	"github.com/tricert/tricert/internal/base/english"
)

func (l *lesson) proof(c cert.Certificate) error {
	l.heading("The proof")
	switch c := c.(type) {
	case *cert.Mader:
		return l.mader(c)
	case *cert.Menger:
		l.menger(c)
	case *cert.Cut:
		l.cut(c)
	default:
		l.paragraph("A 3-edge-connected graph has at least two vertices, and this one has %d.", l.g.NumVertices())
	}
	return nil
}

func (l *lesson) mader(c *cert.Mader) error {
	construction, err := mader.New(l.g, c)
	if err != nil {
		return err
	}
	l.paragraph("Now the graph is built anew, path by path. A branch vertex has three or more edges so far, " +
		"and a link is a path between branch vertices with none inside. By Mader's theorem, the branch vertices and links " +
		"stay 3-edge-connected as long as no new path has both its ends inside one link. " +
		"So an interlacing chain can come at any time after its parent, while a nested one must wait " +
		"until its parent has a branch vertex at or between its ends.")
	u, v := construction.U, construction.V
	l.item("   1. ", "Start with %s and %s. They join %s to %s by three links.",
		l.pathName(c.Paths.At(0)), l.pathName(c.Paths.At(1)), l.names[u], l.names[v])
	links := [][2]int32{{u, v}, {v, u}, {u, v}} // numbered as the construction numbers its edges
	end := func(e mader.End) string {
		if e.Subdivides < 0 {
			return "the branch vertex " + l.names[e.Vertex]
		}
		old := links[e.Subdivides]
		links[e.Subdivides][1] = e.Vertex
		links = append(links, [2]int32{e.Vertex, old[1]})
		return fmt.Sprintf("%s, which splits a link between %s and %s", l.names[e.Vertex], l.names[old[0]], l.names[old[1]])
	}
	for i, op := range construction.Operations[:c.Paths.Len()-2] {
		from, to := end(op.From), end(op.To)
		links = append(links, [2]int32{op.From.Vertex, op.To.Vertex})
		l.item(fmt.Sprintf("%4d. ", i+2), "Add %s. It starts at %s. It ends at %s.", l.pathName(c.Paths.At(i+2)), from, to)
	}
	l.endList()
	l.paragraph("No edge is left, loops aside, and every vertex has become a branch vertex. So the graph is 3-edge-connected.")
	return nil
}

// pathName returns the name of the chain that path is, or else its vertices.
func (l *lesson) pathName(path []graph.Dart) string {
	if number := l.chainOf[path[0].Edge()]; slices.Equal(l.paths[number], path) {
		return chainName(number)
	}
	return "the path " + l.walk(path...)
}

func (l *lesson) menger(c *cert.Menger) {
	l.paragraph("This proof is by maximum flow and does not use the chains. " +
		"If three paths with no edge in common join two vertices, then no two edges can separate those vertices.")
	for i := 0; i < c.Paths.Len(); i += 3 {
		l.item(fmt.Sprintf("%4d. ", i/3+1), "%s; %s; %s", l.walk(c.Paths.At(i)...), l.walk(c.Paths.At(i+1)...), l.walk(c.Paths.At(i+2)...))
	}
	l.endList()
	l.paragraph("These pairs tie all vertices together, so any cut separates one of them. So the graph is 3-edge-connected.")
}

func (l *lesson) cut(c *cert.Cut) {
	var side, rest []int32
	for v := range int32(l.g.NumVertices()) {
		if slices.Contains(c.Side, v) {
			side = append(side, v)
		} else {
			rest = append(rest, v)
		}
	}
	var edges []string
	for _, e := range c.Edges {
		edges = append(edges, l.edge(e))
	}
	l.item("One side:  ", "%s", l.list(side))
	l.item("The other: ", "%s", l.list(rest))
	l.endList()
	switch len(edges) {
	case 0:
		l.paragraph("No edge joins the two sides.")
	case 1:
		l.paragraph("Only the bridge %s joins the two sides.", edges[0])
	default:
		l.paragraph("Only the edges %s join the two sides.", english.List(edges))
		l.stuck(c.Edges[0], c.Edges[1])
	}
	l.paragraph("So the graph is not 3-edge-connected.")
}

// stuck says how the algorithm comes upon the 2-cut of edges e and f.
func (l *lesson) stuck(e, f int32) {
	number := l.chainOf[e]
	if number == 0 || number != l.chainOf[f] {
		return
	}
	var between []int32
	inside := false
	for _, d := range l.paths[number] {
		if d.Edge() == e || d.Edge() == f {
			inside = !inside
		}
		if inside {
			between = append(between, l.g.Head(d))
		}
	}
	l.paragraph("The algorithm tries to build the graph chain by chain, and may not add a chain with both its ends "+
		"inside one link, that is, one unbranched stretch of what is built so far. Both edges of the cut lie on %s, "+
		"and no other chain leads from the stretch between them, which holds %s, to the other side. "+
		"So no chain can ever branch off there, and the building gets stuck.", chainName(number), l.list(between))
}
