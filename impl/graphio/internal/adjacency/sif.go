package adjacency

import (
	"bufio"
	"bytes"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// SIF is from Cytoscape. A line is a vertex, the type of an interaction, and any
// number of other vertices; or a vertex alone. If there are tabs, only they
// separate. Lines that repeat both ends and the type are one edge.
var SIF = &format.Format{
	Name:       "sif",
	Extensions: []string{"sif"},
	Signed: func(head []byte) bool {
		_, rest, _ := bytes.Cut(head, []byte("\t"))
		return text.Prefix(emptySIF)(head) || text.Prefix(sifType+"\t")(rest)
	},
	Resembles: resemblesSIF,
	Read:      readSIF,
	Fits: func(name string) bool {
		return format.IsPlainName(name) && strings.TrimSpace(name) == name && name[0] != '#'
	},
	Write: writeSIF,
}

func splitSIF(fields [][]byte, line []byte, tabs bool) [][]byte {
	for field := range bytes.FieldsFuncSeq(line, func(r rune) bool { return r == '\t' || (r == ' ' || r == '\u00a0') && !tabs }) {
		if field = bytes.TrimSpace(field); len(field) > 0 {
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
			if some = len(fields) > 2 && slices.Contains(types, strings.TrimRight(string(fields[1]), "0123456789")); !some {
				return false
			}
		}
	}
	return some
}

func readSIF(s *format.Source) (format.Input, error) {
	head, _ := s.Head()
	tabs := bytes.ContainsRune(head, '\t')
	var list names.EndList
	var types names.Queue
	var fields [][]byte
	for line, ok := s.NextContent("#"); ok; line, ok = s.NextContent("#") {
		switch fields = splitSIF(fields[:0], line, tabs); {
		case len(fields) == 1 && (!tabs || len(bytes.Fields(line)) < 3 || !resemblesSIF(line, true)):
			list.AddVertex(s.Clean(fields[0]))
			continue
		case len(fields) < 3:
			return format.Input{}, s.Errorf("%s is not a vertex, a type and other vertices, parted like the other lines; --from edgelist reads two columns", text.Show(line))
		case list.Len() == 0 && isSIFHeader(fields) && len(fields) == 3:
			s.Notef("line %d was taken for a header", s.Line)
			continue
		case list.Len() == 0 && isSIFHeader(fields), len(fields) > 3 && isWeight(fields[3], fields[2]):
			return format.Input{}, s.Errorf("the line has more columns than SIF, which lists only vertices after the type; pass --columns 1,3")
		}
		for _, target := range fields[2:] {
			list.AddEnd(s.Clean(fields[0]))
			list.AddEnd(s.Clean(target))
			types.Add(fields[1])
		}
		if list.Len() > 2*graph.MaxEdges {
			return format.Input{}, s.CheckClaim(0, graph.MaxEdges+1)
		}
	}
	n, d := list.Number()
	if !s.Options.KeepLines {
		list.Ends = distinctInteractions(s, list.Ends, types.Numbers())
	}
	names.NoteOdd(s.Source, &d.Texts)
	return s.Finish(n, s.Undouble(n, list.Ends), format.Description{Names: d})
}

func isSIFHeader(fields [][]byte) bool {
	return slices.Contains([]string{"interaction", "interaction_type", "interactiontype", "relation", "type"}, strings.ToLower(string(fields[1]))) &&
		slices.ContainsFunc([]string{"source", "from", "node", "participant"}, func(word string) bool { return bytes.HasPrefix(bytes.ToLower(fields[0]), []byte(word)) })
}

// isWeight reports whether a field is a number of another kind than the target before it.
func isWeight(field, target []byte) bool {
	_, err := strconv.ParseFloat(string(field), 64)
	return err == nil && text.LooksNumeric(field) && (!text.LooksNumeric(target) || text.IsPlainNumber(target) && !text.IsPlainNumber(field))
}

func distinctInteractions(s *format.Source, ends, types []int32) []int32 {
	seen, kept := make(map[[3]int32]bool, len(types)), ends[:0]
	for e, t := range types {
		if key := [3]int32{ends[2*e], ends[2*e+1], t}; !seen[key] {
			seen[key], kept = true, append(kept, key[0], key[1])
		}
	}
	if len(kept) < len(ends) {
		s.Notef("%d entries repeat an earlier edge, and by the rules of the format are that edge", (len(ends)-len(kept))/2)
	}
	return kept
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
		u, v := min(ends[2*e], ends[2*e+1]), max(ends[2*e], ends[2*e+1])
		kind := sifType
		if touched[u], touched[v] = true, true; int(first) != e {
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
