package detect

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// A foreign is a kind of file that is not read, but is known by sight so that it
// never passes for an edge list.
type foreign struct {
	what, wayOn string
	extensions  string
	// begins lists ways for the first line that is no comment to begin, in lower
	// case and without blanks.
	begins string
	looks  func(lines [][]byte) bool
}

const (
	viaIgraph = "igraph reads it and writes GraphML"
	viaGephi  = "Gephi reads it and writes GraphML"
)

var foreigners = []foreign{
	{what: "a Git LFS pointer", wayOn: "git lfs pull fetches the graph", begins: "versionhttps://git-lfs"},
	{what: "a server's error page", wayOn: "download the graph again", looks: isErrorPage},
	{what: "UCINET DL", wayOn: viaIgraph, extensions: "dl", looks: isDL},
	{what: "TGF, the Trivial Graph Format", wayOn: "yEd reads it and writes GraphML", extensions: "tgf", looks: isTGF},
	{what: "LGL", wayOn: viaIgraph, extensions: "lgl", looks: isLGL},
	{what: "GDF", wayOn: viaGephi, extensions: "gdf", begins: "nodedef> edgedef>"},
	{what: "NetDraw's VNA", wayOn: viaGephi, extensions: "vna", begins: "*nodedata *nodeproperties *tiedata"},
	{what: "Tulip's TLP", wayOn: viaGephi, extensions: "tlp", begins: "(tlp"},
	{what: "TNTP", wayOn: "save the columns init_node and term_node as an edge list", begins: "<numberof <originalheader ~init ~tail"},
	{what: "SteinLib's STP", wayOn: `save its lines "E u v" without the E as an edge list`, extensions: "stp", begins: "33d32945 sectiongraph sectioncomment"},
	{what: "a MATPOWER case", wayOn: "save the first two columns of mpc.branch as an edge list", begins: "functionmpc= function[basemva mpc."},
	{what: "a PSS/E case", wayOn: "save the first two columns of its branches and transformers as an edge list", begins: "@!ic,", looks: isPSSE},
	{what: "an input file of EPANET or SWMM", wayOn: "save the two nodes of its pipes, pumps and valves as an edge list", begins: "[title]", looks: isEPANET},
	{what: "SNDlib's native format", wayOn: "save the two nodes of its LINKS as an edge list", begins: "?sndlib", looks: isSNDlib},
	{what: "TSPLIB", wayOn: "save its edges as an edge list", extensions: "tsp hcp"},
	{what: "LEDA's format", wayOn: "networkx reads it and writes GraphML", begins: "leda.graph"},
	{what: "LEMON's LGF", wayOn: "save the rows below @arcs or @edges as an edge list", extensions: "lgf", looks: isLGF},
	{what: "an AdjacencyGraph of PBBS", wayOn: "convert it to an edge list", begins: "adjacencygraph weightedadjacencygraph"},
	{what: "a Mermaid diagram", wayOn: "write it as DOT", extensions: "mmd", looks: isMermaid},
	{what: "OSM, a map of OpenStreetMap", wayOn: "osmnx makes GraphML of it", extensions: "osm pbf"},
	{what: "digraph6", wayOn: "nauty's underlyingg converts it", extensions: "d6 digraph6", begins: ">>digraph6<<"},
	{what: "GFA 2", wayOn: "GfaPy converts it to GFA 1", extensions: "gfa2"},
}

func refuseForeign(s *format.Source, head []byte) error {
	var first string
	if lines := text.FirstLines(head, 1, "#%"); len(lines) > 0 {
		first = squeeze(lines[0])
	}
	lines := text.FirstLines(head, 2000, "")
	for _, f := range foreigners {
		if slices.Contains(strings.Fields(f.extensions), s.Extension) || f.looks != nil && len(lines) > 0 && f.looks(lines) ||
			slices.ContainsFunc(strings.Fields(f.begins), func(start string) bool { return strings.HasPrefix(first, start) }) {
			return s.Errorf("the file is %s, which is not read; %s (--from names another format)", f.what, f.wayOn)
		}
	}
	return nil
}

// squeeze returns the start of a line in lower case and without blanks.
func squeeze(line []byte) string {
	return strings.ToLower(string(bytes.Join(bytes.Fields(line[:min(len(line), 200)]), nil)))
}

func isErrorPage(lines [][]byte) bool {
	phrases := []string{
		"not found", "forbidden", "unauthorized", "access denied", "bad request", "invalid request", "bad gateway", "gateway time",
		"too many requests", "rate limit", "server error", "service unavailable", "no such file", "moved permanently", "error:", "error code",
	}
	isRow := func(line []byte) bool { return len(bytes.Fields(line)) == 2 }
	if len(lines) > 5 || bytes.ContainsAny(lines[0], ",;\t") || len(lines) > 1 && isRow(lines[0]) && isRow(lines[1]) {
		return false
	}
	page := strings.ToLower(string(bytes.Join(lines, []byte(" "))))
	return bytes.HasPrefix(lines[0], []byte("HTTP/")) || slices.ContainsFunc(phrases, func(p string) bool { return strings.Contains(page, p) })
}

// isDL looks for the word DL, then a size or format, in any layout.
func isDL(lines [][]byte) bool {
	rest, ok := strings.CutPrefix(squeeze(bytes.Join(lines[:min(len(lines), 3)], nil)), "dl")
	return ok && (strings.Contains(rest, "n=") || strings.Contains(rest, "nr=") || strings.Contains(rest, "format") || strings.Contains(rest, "data:"))
}

func isLGF(lines [][]byte) bool {
	return slices.ContainsFunc(lines, func(line []byte) bool { return string(line) == "@nodes" })
}

func isEPANET(lines [][]byte) bool {
	return slices.ContainsFunc(lines, func(line []byte) bool {
		return bytes.EqualFold(line, []byte("[JUNCTIONS]")) || bytes.EqualFold(line, []byte("[PIPES]"))
	})
}

func isSNDlib(lines [][]byte) bool {
	return slices.ContainsFunc(lines, func(line []byte) bool { return string(line) == "NODES (" || string(line) == "LINKS (" })
}

// psseCase matches the first line of PSS/E without its blanks: 0 or 1, the base power and
// other numbers, and a comment.
var psseCase = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[01],\d+\.\d*(,[\d.]*)*/(\D|$)`) })

func isPSSE(lines [][]byte) bool {
	return bytes.ContainsRune(lines[0], '/') && psseCase().MatchString(squeeze(lines[0])) ||
		slices.ContainsFunc(lines, func(line []byte) bool { return line[0] == '0' && strings.HasPrefix(squeeze(line), "0/endofbusdata") })
}

func isMermaid(lines [][]byte) bool {
	return len(lines) > 1 && bytes.Contains(lines[1], []byte("--")) &&
		(bytes.HasPrefix(lines[0], []byte("graph ")) || bytes.HasPrefix(lines[0], []byte("flowchart ")))
}

// isTGF looks for distinct ids with labels, a line "#", and edges between the ids.
func isTGF(lines [][]byte) bool {
	mark := slices.IndexFunc(lines, func(line []byte) bool { return string(line) == "#" })
	if mark < 1 || mark == len(lines)-1 {
		return false
	}
	ids := map[string]bool{}
	for _, line := range lines[:mark] {
		id, _ := text.CutField(line)
		ids[string(id)] = true
	}
	isEdge := func(line []byte) bool {
		u, rest := text.CutField(line)
		v, _ := text.CutField(rest)
		return ids[string(u)] && ids[string(v)]
	}
	isLink := func(line []byte) bool { f := bytes.Fields(line); return isEdge(line) && !bytes.Equal(f[0], f[1]) }
	return len(ids) == mark && lines[0][0] != '#' && !slices.ContainsFunc(lines[:mark], isLink) &&
		!slices.ContainsFunc(lines[mark+1:], func(line []byte) bool { return !isEdge(line) })
}

// isLGL looks for lines "# vertex", each above neighbours that are alone on their
// lines or have a weight. Edges that pass for those would have to be in groups.
func isLGL(lines [][]byte) bool {
	groups, alone := 0, false
	for i, line := range lines {
		switch f := bytes.Fields(line); {
		case len(f) == 2 && string(f[0]) == "#":
			if i+1 < len(lines) && lines[i+1][0] != '#' {
				groups++
			}
		case i == 0 || line[0] == '#' || len(f) > 2 || len(f) == 2 && !text.LooksNumeric(f[1]):
			return false
		default:
			alone = alone || len(f) == 1 || !text.IsPlainNumber(f[1]) || !text.LooksNumeric(f[0])
		}
	}
	return groups > 1 && alone
}
