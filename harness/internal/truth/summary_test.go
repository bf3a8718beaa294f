package truth

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// A sheet is the summary that is right, given JSON that has been found right. Any
// figure that JSON lacks comes from brute force.
type sheet struct {
	*subject
	strings.Builder
}

func (s *subject) checkSummary(text string, r *result) {
	w := &sheet{subject: s}
	w.line("g: , %s, %s (%d parallel, %s)", count(s.g.NumVertices(), "vertex"), count(s.g.NumEdges(), w.noun()), r.Parallels, count(r.Loops, "loop"))
	switch {
	case r.Answer != nil:
		w.decision(r)
	case s.c.Question() == cert.MinimumWeightedCut || s.c.Question() == cert.MaximumFlow:
		w.valuedCut(r)
	case r.Separator != nil:
		w.minSeparator(r)
	case r.Value != nil:
		w.minCut(r)
	case r.Components != nil:
		w.components(r)
	default:
		w.spqr(r)
	}
	w.line("certificate from test: accepted by the checker")
	s.equal("summary", text, w.String())
}

func (w *sheet) line(format string, args ...any) { fmt.Fprintf(&w.Builder, format+"\n", args...) }

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strings.Replace(fmt.Sprint(n, " ", noun, "s"), "vertexs", "vertices", 1)
}

// few joins as many items as a summary shows.
func few(items []string, sep, hint string) string {
	const shown = 8
	if len(items) <= shown {
		return strings.Join(items, sep)
	}
	return fmt.Sprint(strings.Join(items[:shown], sep), sep, "and ", len(items)-shown, " more", hint)
}

func names(list []int32) []string { return strings.Fields(strings.Trim(fmt.Sprint(list), "[]")) }

func (w *sheet) edgeNames(edges []edge) (names []string) {
	for _, e := range w.numbers(edges) {
		u, v := w.g.Edge(e)
		names = append(names, fmt.Sprint(u, w.link(), v))
	}
	return names
}

func (w *sheet) link() string { return map[bool]string{false: " -- ", true: " -> "}[w.g.Directed()] }

func (w *sheet) noun() string { return map[bool]string{false: "edge", true: "arc"}[w.g.Directed()] }

// A row is a line under a heading. The heaviest come first.
type row struct {
	weight int64
	text   string
}

func cutRow(qualifier string, vertices int, names []string) row {
	return row{int64(vertices), "cuts off " + qualifier + count(vertices, "vertex") + ": " + few(names, ", ", "")}
}

func setRow(set []int32) row {
	return row{int64(len(set)), fmt.Sprint(len(set), " vertices: ", few(names(set), ", ", ""))}
}

func (w *sheet) rows(rows []row) {
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(b.weight, a.weight) })
	var lines []string
	for _, r := range rows {
		lines = append(lines, r.text)
	}
	if len(lines) > 0 {
		w.line("  %s", few(lines, "\n  ", " (--json lists all)"))
	}
}

func (w *sheet) counted(heading string, rows []row) {
	w.line("%s: %d", heading, len(rows))
	w.rows(rows)
}

// witness lists a cut or a separator, and what it cuts off.
func (w *sheet) witness(r *result) {
	var rows []row
	for _, name := range w.edgeNames(r.Cut) {
		rows = append(rows, row{text: "edge " + name})
	}
	for _, name := range names(r.Separator) {
		rows = append(rows, row{text: "vertex " + name})
	}
	w.rows(rows)
	if len(r.Side) > 0 {
		w.side("cut off", r.Side)
	}
}

func (w *sheet) side(where string, side []int32) {
	verb := map[bool]string{true: "is", false: "are"}[len(side) == 1]
	w.line("  %s %s %s: %s", count(len(side), "vertex"), verb, where, few(names(side), ", ", ""))
}

func (w *sheet) decision(r *result) {
	element, least := "edge", "two"
	if strings.Contains(string(w.c.Question()), "vertex") {
		element, least = "vertex", "four"
	}
	// inWords picks the phrase for n, and has a last one for all greater numbers.
	inWords := func(n int, phrases ...string) string {
		return strings.Replace(phrases[min(n, len(phrases)-1)], "N", fmt.Sprint(n), 1)
	}
	reason := "no, it has fewer than " + least + " vertices"
	switch {
	case *r.Answer:
		reason = "yes, by " + w.proof(r)
	case r.Separator == nil && w.c.Question() == cert.KVertexConnectivity:
		reason = "no, it has no more than " + count(r.K, "vertex")
	case r.Cut != nil:
		reason = "no, " + inWords(len(r.Cut), "it is not connected", "it has a bridge", "two edges are a cut", "N edges are a cut")
	case r.Separator != nil:
		reason = "no, it is not connected" + inWords(len(r.Separator), "", " without one vertex", " without two vertices", " without N vertices")
	}
	w.line("%d-%s-connected: %s", r.K, element, reason)
	w.witness(r)
}

func (w *sheet) proof(r *result) string {
	switch c := w.c.(type) {
	case *cert.Mader:
		return fmt.Sprint("a Mader sequence of ", c.Paths.Len(), " paths")
	case *cert.Menger:
		return "three edge-disjoint paths for " + count(w.g.NumVertices()-1, "pair") + " of vertices"
	case *cert.BarnetteGrunbaum:
		return fmt.Sprint("a Barnette-Grünbaum sequence of ", c.Paths.Len(), " paths")
	case *cert.KVertexConnected:
		return "fans of disjoint paths"
	case *cert.Fans:
		return "three disjoint paths from each vertex"
	}
	return count(r.K, "path") + " from each vertex to those before it"
}

func (w *sheet) minCut(r *result) {
	switch value := string(r.Value); value {
	case "null":
		w.line("edge connectivity: none, it has fewer than two vertices")
	case "0":
		w.line("edge connectivity: 0, it is not connected")
	default:
		w.line("edge connectivity: %s, and a minimum cut is", value)
	}
	w.witness(r)
}

func (w *sheet) components(r *result) {
	apart := ""
	if parts := len(testgraph.Pieces(w.g)); parts > 1 && r.K > 1 {
		apart = fmt.Sprint(", in ", parts, " parts with no edge between them")
	}
	w.line("%d-edge-connected components: %d%s", r.K, len(r.Components), apart)
	var large []row
	for _, component := range r.Components {
		if len(component) > 1 {
			large = append(large, setRow(component))
		}
	}
	w.rows(large)
	if singles := len(r.Components) - len(large); singles > 0 {
		w.line("  %d of one vertex", singles)
	}
	var cuts []row
	for _, cut := range r.Cuts {
		cuts = append(cuts, cutRow("", cut.CutsOff, w.edgeNames(cut.Edges)))
	}
	switch r.K {
	case 1:
	case 2:
		w.counted("bridges", cuts)
	case 3:
		w.cactus(r)
	default:
		w.counted(fmt.Sprint("cuts of up to ", r.K-1, " edges by which the proof parts them"), cuts)
	}
}

func (w *sheet) cactus(r *result) {
	var bridges, groups []row
	for i, bridge := range r.Bridges {
		bridges = append(bridges, cutRow("", w.cutsOff(*bridge.Edge), w.edgeNames(r.Bridges[i:i+1])))
	}
	for _, cycle := range r.Cycles {
		worst := 0
		for i, e := range cycle {
			for _, f := range cycle[:i] {
				worst = max(worst, w.cutsOff(*e.Edge, *f.Edge))
			}
		}
		groups = append(groups, cutRow(map[bool]string{true: "up to "}[len(cycle) > 2], worst, w.edgeNames(cycle)))
	}
	w.counted("bridges", bridges)
	w.counted("groups of edges of which any two are a cut", groups)
}

func (w *sheet) spqr(r *result) {
	w.line("blocks: %d; SPQR nodes: %d S, %d P, %d R", r.Counts["blocks"], r.Counts["S"], r.Counts["P"], r.Counts["R"])
	var rigid, cutVertices, pairs, rings []row
	for _, n := range r.Nodes {
		if n.Kind == "R" {
			rigid = append(rigid, setRow(n.Vertices))
		}
	}
	for _, v := range r.CutVertices {
		cutVertices = append(cutVertices, cutRow("", w.loss(v), names([]int32{v})))
	}
	for _, pair := range r.SeparationPairs {
		pairs = append(pairs, cutRow("", w.loss(pair...), names(pair)))
	}
	for _, ring := range r.SeparationRings {
		rings = append(rings, setRow(ring))
	}
	w.counted("rigid parts, which no two vertices can split", rigid)
	w.counted("cut vertices", cutVertices)
	w.counted("separation pairs where parts meet", pairs)
	w.counted("rings in which any two vertices but neighbours are a separation pair", rings)
}
