package cert

// This file has the kinds for vertex connectivity that are not tied to the number
// three. A separator is a set of vertices without which a graph is not connected.
// A graph is k-vertex-connected if it has more than k vertices, and no separator
// of fewer than k. Loops and parallel edges make no difference.

// A FanProof shows that no separator has fewer than k vertices, where k is the
// number of its Stars.
//
// A fan is a set of paths from one vertex to others, which share no vertex but
// their start. If the ends of k such paths are not cut off, their start is not
// either. The proof does not list the paths of each fan. It keeps a matching that
// gives each vertex its predecessor on them, and a row of darts says what changes
// from one fan to the next: each dart makes its tail the predecessor of its head.
// With m edges in the graph, the number 2m+x counts as a dart from x to x. The fan
// of a row starts at the tail of its last dart.
//
// docs/certificates.md has the conditions, and docs/vertex.md the argument.
type FanProof struct {
	// Targets are some vertices, none twice.
	Targets []int32
	// Main has a row for each other vertex: a fan of k paths, to the targets and
	// the vertices of earlier rows.
	Main Paths
	// Stars has a row for each of k rounds: darts that leave one vertex, the root of
	// that round. The roots differ, so a smaller separator misses one of them.
	Stars Paths
	// Rounds has, round after round, a row for each target that is neither a head of
	// the star nor a root so far. Its fan leads to those heads and to the targets
	// before it. It avoids the roots so far, and has one path less for each earlier
	// round.
	Rounds Paths
}

func (p *FanProof) sections() []section {
	return []section{
		list("targets", &p.Targets),
		paths("main", &p.Main),
		paths("stars", &p.Stars),
		paths("rounds", &p.Rounds),
	}
}

// MinSeparator claims that its vertices are a minimum separator, so that their
// number is the vertex connectivity of a graph. A complete graph has no separator,
// and the connectivity n-1; Vertices and Side are then empty. With fewer than two
// vertices, all fields are.
type MinSeparator struct {
	Vertices []int32  // the vertices to remove
	Side     []int32  // some of the others, neither none nor all, with no edge to the rest
	Fans     FanProof // for k = the connectivity; empty if that is 0
}

// Kind returns "min-separator".
func (*MinSeparator) Kind() string { return "min-separator" }

// Question returns [MinimumSeparator].
func (*MinSeparator) Question() Question { return MinimumSeparator }

// Value returns the vertex connectivity that c claims. It reports false if c
// claims that the graph has fewer than two vertices, and so no such number.
func (c *MinSeparator) Value() (connectivity int, ok bool) {
	connectivity = c.Fans.Stars.Len()
	return connectivity, connectivity > 0 || len(c.Side) > 0
}

func (c *MinSeparator) sections() []section {
	return append([]section{list("vertices", &c.Vertices), list("side", &c.Side)}, c.Fans.sections()...)
}

// A KSeparator claims that a graph is not K-vertex-connected, because it has a
// separator of fewer than K vertices, or because it has no more than K vertices.
// In that case Vertices and Side are empty.
type KSeparator struct {
	K        int32
	Vertices []int32 // the vertices to remove
	Side     []int32 // some of the others, neither none nor all, with no edge to the rest
}

// Kind returns "k-separator".
func (*KSeparator) Kind() string { return "k-separator" }

// Question returns [KVertexConnectivity].
func (*KSeparator) Question() Question { return KVertexConnectivity }

// Answer returns false.
func (*KSeparator) Answer() bool { return false }

// ForK returns c.K.
func (c *KSeparator) ForK() int32 { return c.K }

func (c *KSeparator) sections() []section {
	return []section{number("k", &c.K), list("vertices", &c.Vertices), list("side", &c.Side)}
}

// KVertexConnected claims that a graph is K-vertex-connected.
type KVertexConnected struct {
	K    int32
	Fans FanProof // with K stars
}

// Kind returns "k-vertex-connected".
func (*KVertexConnected) Kind() string { return "k-vertex-connected" }

// Question returns [KVertexConnectivity].
func (*KVertexConnected) Question() Question { return KVertexConnectivity }

// Answer returns true.
func (*KVertexConnected) Answer() bool { return true }

// ForK returns c.K.
func (c *KVertexConnected) ForK() int32 { return c.K }

func (c *KVertexConnected) sections() []section {
	return append([]section{number("k", &c.K)}, c.Fans.sections()...)
}

// TerminalSeparator claims that its vertices are the fewest that part the sources
// from the sinks, because as many routes share no inner vertex. Sources and sinks,
// the terminals, cannot be removed. So nothing parts them if a source is a
// neighbour of a sink; see [TerminalSeparator.Adjacent].
type TerminalSeparator struct {
	Sources, Sinks []int32 // in increasing order; neither is empty, and no vertex is in both
	Vertices       []int32 // the vertices to remove; none is a terminal
	Side           []int32 // some of the others, with all sources, no sink, and no edge to the rest
	// Routes has a path from a source to a sink for each of Vertices. No inner
	// vertex is a terminal, or is passed twice.
	Routes Paths
}

// Kind returns "terminal-separator".
func (*TerminalSeparator) Kind() string { return "terminal-separator" }

// Question returns [MinimumTerminalSeparator].
func (*TerminalSeparator) Question() Question { return MinimumTerminalSeparator }

// Adjacent reports whether c claims that a source is a neighbour of a sink. Then
// Vertices and Side are empty, and Routes is one dart from the one to the other.
func (c *TerminalSeparator) Adjacent() bool { return len(c.Side) == 0 }

func (c *TerminalSeparator) sections() []section {
	return []section{
		list("sources", &c.Sources),
		list("sinks", &c.Sinks),
		list("vertices", &c.Vertices),
		list("side", &c.Side),
		paths("routes", &c.Routes),
	}
}
