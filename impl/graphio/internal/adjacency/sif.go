package adjacency

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/rows"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// SIF is from Cytoscape. A line is a vertex, the type of an interaction, and any
// number of other vertices; or a vertex alone. If there are tabs, only they
// separate. Lines that repeat both ends and the type are one edge.
var SIF = &format.Format{
	Name:       "sif",
	Extensions: []string{"sif"},
	Signed:     isOurSIF,
	Resembles:  resemblesSIF,
	Delimited:  true,
	Read:       readSIF,
	Arcs:       true,
	Fits: func(name string) bool {
		return format.IsPlainName(name) && strings.TrimSpace(name) == name && name[0] != '#'
	},
	Write: writeSIF,
}

// isOurSIF recognises what writeSIF writes.
func isOurSIF(head []byte) bool {
	_, rest, _ := bytes.Cut(head, []byte("\t"))
	return text.Prefix(emptySIF)(head) || text.Prefix(sifType+"\t")(rest)
}

func splitSIF(fields [][]byte, line []byte, tabs bool) [][]byte {
	for field := range bytes.FieldsFuncSeq(line, func(r rune) bool { return r == '\t' || (r == ' ' || r == '\u00a0') && !tabs }) {
		field = bytes.TrimSpace(field)
		if len(field) > 0 {
			fields = append(fields, field)
		}
	}
	return fields
}

// resemblesSIF wants the types that Cytoscape's manual suggests, and no others.
// Quotes, and commas on a line of one word, belong to a table.
func resemblesSIF(head []byte, _ bool) (some bool) {
	types := []string{"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "interacts with", "interacts-with", sifType}
	tabs := bytes.ContainsRune(head, '\t')
	for _, line := range text.FirstLines(head, 200, "#") {
		if fields := splitSIF(nil, line, tabs); line[0] == '"' || len(fields) == 1 && bytes.ContainsRune(line, ',') {
			return false
		} else if len(fields) > 1 {
			some = len(fields) > 2 && slices.Contains(types, strings.TrimRight(string(fields[1]), "0123456789"))
			if !some {
				return false
			}
		}
	}
	return some
}

func readSIF(s *format.Source) (format.Input, error) {
	tabs, hasHeader, err := findSIFLayout(s)
	if err != nil {
		return format.Input{}, err
	}
	// Among lines with tabs, "a pp b" has lost its tabs, unless we wrote it as one name.
	mayLackTabs := tabs && !isOurSIF(s.Start())
	var list fanList
	var types names.Queue // one for each fan
	var fields [][]byte
	for line, ok := s.NextContent("#"); ok; line, ok = s.NextContent("#") {
		fields = splitSIF(fields[:0], line, tabs)
		switch {
		case hasHeader && len(fields) <= 3:
			hasHeader = false
			continue
		case len(fields) == 1 && (!mayLackTabs || len(bytes.Fields(line)) < 3 || !resemblesSIF(line, true)):
			list.AddVertex(s.Clean(fields[0]))
			continue
		case len(fields) < 3:
			return format.Input{}, s.Errorf("%s is not a vertex, a type and other vertices, parted like the other lines; --from edgelist reads two columns", text.Show(line))
		case hasHeader, len(fields) > 3 && isWeight(fields[3], fields[2]):
			return format.Input{}, s.Errorf("the line has more columns than SIF, which lists only vertices after the type; pass --columns 1,3")
		}
		list.addFan(s.Clean(fields[0]), fields[2:], s.Clean)
		types.Add(fields[1])
		endEntries(s, len(fields)-2)
		if list.edges > graph.MaxEdges {
			return format.Input{}, s.CheckClaim(0, graph.MaxEdges+1)
		}
	}
	n, ends, d := list.finish(s)
	if !s.Options.KeepLines {
		ends = s.MergeRepeats(ends, firstOfType(ends, list.sizes, types.Numbers()))
	}
	return s.Finish(n, s.Undouble(n, ends), d)
}

// findSIFLayout settles whether only tabs separate, and whether the first line is a header.
func findSIFLayout(s *format.Source) (tabs, hasHeader bool, err error) {
	o := s.Options
	delimiter, _ := rows.ParseDelimiter(o.Delimiter)
	if o.Columns != "" || o.Header == "counts" || delimiter != 0 && !text.IsBlank(delimiter) {
		return false, false, s.Errorf("SIF has no --columns or counts, and its --delimiter is tab or space; --from edgelist reads any table")
	}
	head, _ := s.Head()
	if delimiter == 0 && bytes.ContainsRune(head, '\t') {
		delimiter = '\t'
	}
	tabs, header := delimiter == '\t', o.Header
	if header == "" {
		const enough = 200 // lines
		var lines [][][]byte
		for _, line := range text.FirstLines(head, enough, "#") {
			lines = append(lines, splitSIF(nil, line, tabs))
		}
		header = findSIFHeader(s, lines)
		if !resemblesSIF(head, false) {
			err = doubtTypes(s, lines)
		}
	}
	rows.Resolve(s, cmp.Or(delimiter, rows.Blanks), header)
	return tabs, header == "yes", err
}

// findSIFHeader returns "yes" if the first line has known headings, and no other has its type.
// A line that has nothing in common with the others gets a note.
func findSIFHeader(s *format.Source, lines [][][]byte) string {
	if len(lines) == 0 || len(lines[0]) < 3 {
		return "no"
	}
	below := map[string]bool{}
	for _, field := range slices.Concat(lines[1:]...) {
		below[string(field)] = true
	}
	source, kind := string(lines[0][0]), string(lines[0][1])
	beginsSource := func(word string) bool { return strings.HasPrefix(strings.ToLower(source), word) }
	isKnown := slices.Contains([]string{"interaction", "interaction_type", "interactiontype", "relation", "type"}, strings.ToLower(kind)) &&
		slices.ContainsFunc([]string{"source", "from", "node", "participant"}, beginsSource)
	switch {
	case below[kind]:
	case isKnown:
		s.Notef("the first line was taken for a header")
		return "yes"
	case kind != sifType && len(lines) > 1 && !below[source] && !below[string(lines[0][2])]:
		s.Notef("the first line was read as an edge; if it is a header, pass --from sif --header yes")
	}
	return "no"
}

// doubtTypes doubts lines that are two ends and a value: their types differ, and either
// those are mostly vertices, or the targets are numbers and the sources are not.
func doubtTypes(s *format.Source, lines [][][]byte) error {
	isSource, types := map[string]bool{}, map[string]bool{}
	for _, fields := range lines {
		if len(fields) > 1 {
			isSource[string(fields[0])], types[string(fields[1])] = true, true
		}
	}
	odd := 0
	for _, fields := range lines {
		if len(fields) == 3 && (isSource[string(fields[1])] || isWeight(fields[2], fields[0])) {
			odd++
		}
	}
	if 2*odd <= len(lines) || len(types) < 2 {
		return nil
	}
	return s.Doubt(s.Line+1, "SIF has a type between the ends, but these lines look like two ends and a weight; if they are, pass --columns 1,2")
}

// isWeight reports whether a field is a number of another kind than the target before it.
func isWeight(field, target []byte) bool {
	_, err := strconv.ParseFloat(string(field), 64)
	return err == nil && text.LooksNumeric(field) && (!text.LooksNumeric(target) || text.IsPlainNumber(target) && !text.IsPlainNumber(field))
}

// firstOfType returns for each edge the first with its ends and type, given the sizes and types
// of the fans.
func firstOfType(ends, sizes, types []int32) []int32 {
	first := make([]int32, 0, len(ends)/2)
	seen := make(map[[3]int32]int32, len(ends)/2)
	for fan, size := range sizes {
		for range size {
			e := int32(len(first))
			key := [3]int32{ends[2*e], ends[2*e+1], types[fan]}
			earlier, isRepeat := seen[key]
			if !isRepeat {
				seen[key], earlier = e, e
			}
			first = append(first, earlier)
		}
	}
	return first
}

// sifType is written for every edge, with a number to keep parallel ones apart.
const sifType = "linked-to"

const emptySIF = "# SIF without vertices"

func writeSIF(w *bufio.Writer, in format.Input) error {
	n, ends := in.Graph.NumVertices(), in.Graph.Ends()
	if n == 0 {
		format.Putf(w, "%s\n", emptySIF)
	} else if len(ends) == 0 {
		return errors.New("it has no edges, and would be a mere list of names; use edgelist")
	}
	touched := make([]bool, n)
	for e, first := range format.FirstParallel(n, ends) {
		u, v := ends[2*e], ends[2*e+1]
		if !in.Graph.Directed() {
			u, v = min(u, v), max(u, v)
		}
		touched[u], touched[v] = true, true
		kind := sifType
		if int(first) != e {
			kind += strconv.Itoa(e)
		}
		format.Putf(w, "%s\t%s\t%s\n", in.Names.Name(u), kind, in.Names.Name(v))
	}
	for v, ok := range touched {
		if !ok {
			format.Putf(w, "%s\n", in.Names.Name(int32(v)))
		}
	}
	return nil
}
