package gen

// families lists every family. To add one, write a function that fills a
// builder with about the given number of edges, and name it here. The tests then
// ask for its digest.
var families = []Family{
	// Random graphs.
	family("mader", mader, "random steps of Mader's three operations, from two vertices joined three times"),
	family("cubic", cubic, "a cycle and a random perfect matching"),
	family("regular-3", regular(3), "a random 3-regular multigraph"),
	family("regular-4", regular(4), "a random 4-regular multigraph"),
	family("sparse", sparse, "random edges, mean degree 3"),
	family("threshold", threshold, "random edges, so many that yes and no are about equally likely"),
	family("dense", dense, "random edges, mean degree 32"),
	family("power-law", powerLaw, "preferential attachment, three edges for each new vertex"),

	// Classic graphs.
	family("wheel", wheel, "a cycle, and a hub joined to all of it"),
	family("prism", prism, "a ladder closed into a ring"),
	family("moebius", moebius, "a ladder closed into a ring with a twist"),
	family("torus", torus, "a square grid that wraps round both ways"),
	family("hypercube", hypercube, "a hypercube, cut short between powers of two"),
	family("complete", complete, "every pair of vertices joined"),
	family("bipartite", bipartite, "complete bipartite, with equal sides"),
	family("bipartite-3", bipartite3, "complete bipartite, with three vertices on one side"),

	// Planted cuts.
	family("planted-bridge", plantedBridge, "two Mader graphs of random sizes, joined by a bridge"),
	family("planted-2-cut", planted2Cut, "two Mader graphs of random sizes, joined by one 2-cut"),
	family("planted-3-cut", planted3Cut, "two Mader graphs joined by three edges, which is just enough"),
	family("necklace", necklace, "a ring of K4s"),
	family("onion", onion, "a cycle with nested chords, so that all 2-cuts nest"),
	family("ring", ring, "a ring of random blobs"),
	family("cactus", cactus, "random blobs on a random cactus, with some bridges"),
	family("cut-vertices", cutVertices, "Mader graphs glued at single vertices, vertex 0 among them"),

	// Where implementations go wrong.
	family("loops", loops, "a tree of triple edges, with many loops"),
	family("looped-cycle", loopedCycle, "a cycle whose loops hide that every degree is 2"),
	family("parallels", parallels, "a tree with one to six copies of each edge, and loops"),
	family("series-parallel", seriesParallel, "edges doubled and subdivided at random"),
	family("disconnected", disconnected, "disjoint triangles and Mader graphs: no bridge, yet not connected"),
	family("deep", deep, "a path of triple edges: every search tree is deep"),
	family("path", path, "a path: every edge is a bridge"),
	family("tiny-parts", tinyParts, "isolated vertices, loops and edges beside a large part"),
	family("lone-vertices", loneVertices, "K4s in a row, with a one-vertex component of degree 4 between them"),

	// Worst cases of the algorithms.
	family("nested", nested, "one long chain with children nested as deep as can be"),
	family("interlacing", interlacing, "one long chain with children that interlace like a staircase"),
	family("overlap", overlapping, "one long chain whose overlap graph has quadratically many edges"),
	family("greedy-worst", greedyWorst, "one long chain that greedy must halve again and again"),
	family("wrapped", wrapped, "one long chain with many nested children round many short ones that cross"),

	// Vertex connectivity.
	family("barnette-grunbaum", barnetteGrunbaum, "random steps of the Barnette-Grünbaum operations, from K4"),
	family("planted-pair", plantedPair, "two 3-vertex-connected graphs that share two vertices, far from vertex 0"),
	family("glued-rigid", gluedRigid, "small 3-vertex-connected graphs glued at pairs of vertices into a random tree"),
	family("nested-pairs", nestedPairs, "R, S and P nodes in turn, each inside the last: the SPQR tree is deep"),
	family("parallel-pairs", parallelPairs, "parallel edges, paths and K4s, heaped on few pairs of vertices"),

	// The minimum cut, and any k.
	family("planted-min-cut", plantedMinCut, "two random regular graphs of degree 4 to 10, joined by fewer edges than that"),
	family("planted-components", plantedComponents, "small 8-edge-connected graphs in a random tree, joined by one to eight edges"),
	family("circulant", circulant, "a cycle with each vertex also joined to the next but one: long and thin"),
	family("clique-ring", cliqueRing, "a ring of K20s, with nine edges from each to the next"),
	family("wide-ring", wideRing, "a ring of about 64 cliques that grow with the size, and so does its minimum cut"),
	family("thick", thick, "a random cubic graph with a path of eight double edges for each edge"),
	family("gadgets", gadgets(1), "a Möbius ladder with a K5 for each vertex"),
	family("nested-gadgets", gadgets(2), "a Möbius ladder with a K5 for each vertex, on which another hangs by three edges"),
	family("holed-grid", holedGrid, "a square grid with a random quarter of its edges missing"),
	family("fat", fat, "a cycle of bundles, each with as many edges as there are bundles"),
	family("satellite", satellite, "a ring of K5s, on each of which another hangs by a bridge"),
	family("layers", layers, "a source, up to 30 layers with three random matchings from each to the next, and a sink"),
	family("web", web, "sites of power-law sizes with a few pages of high degree, and few links between sites"),
	family("noi", noi, "up to 300 vertices in two groups, with random bundles inside and single edges between them"),
	family("bicycle-wheel", bicycleWheel, "a rim of bundles with spokes to two hubs, so that all degrees are equal"),
	family("clique-grid", cliqueGrid, "a torus of up to 64 cliques that grow with the size, and so does its minimum cut"),

	// Vertex connectivity for any k.
	family("planted-separator", plantedSeparator, "two random graphs of least degree 6 to 10, which share fewer vertices than that"),
	family("planted-rings", plantedRings, "two long rings of degree 6 to 10, which share fewer vertices than that"),

	// Weights and directions.
	family("equal-degrees", equalDegrees, "four random cycles through all vertices, each with one weight, of any size"),
	family("planted-weight", plantedWeight, "two such graphs, joined by two edges that are just lighter than a vertex"),
	family("stairs", stairs, "a path of heavy K4s, joined by ever lighter edges"),
	family("layered", layered, "layers of vertices, each with three random arcs to the next layer"),
	family("frames", frames, "square grids of heavy arcs in a row, joined by random matchings"),
}

func family(name string, build func(b *builder, edges int), description string) Family {
	return Family{name: name, description: description, build: build}
}
