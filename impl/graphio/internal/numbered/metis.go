package numbered

import (
	"bufio"
	"bytes"
	"errors"
	"slices"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/text"
	"github.com/tricert/tricert/internal/base/decimal"
)

// METIS and Chaco have a line "n m [fmt [ncon]]", then a line for
// each vertex that lists its neighbours, counted from 1. The three digits of
// fmt say whether a line begins with a size, whether ncon weights follow, and
// whether each neighbour is followed by a weight. Chaco has the number of the
// vertex in place of a size, and repeats it to continue on another line.
var METIS = &format.Format{
	Name:       "metis",
	Aliases:    []string{"chaco"},
	Extensions: []string{"graph", "metis", "chaco"},
	Resembles:  resemblesMETIS,
	Read:       readMETIS,
	Weights:    true,
	Write:      writeMETIS,
}

type metisHeader struct {
	n, m        int64
	leading     int64 // fields before the neighbours
	edgeWeights bool
	sized       bool // whether a size, or Chaco's number, is the first of them

	entries *entrySink // nil while the format is being detected
}

const metisComments = "%#"

// uncommented drops a comment from the end of a line.
func uncommented(line []byte) []byte {
	line, _, _ = bytes.Cut(line, []byte("%"))
	line, _, _ = bytes.Cut(line, []byte("#"))
	return line
}

func parseMETISHeader(line []byte) (h metisHeader, ok bool) {
	given, ok := text.ParseCounts(make([]int64, 0, 4), uncommented(line))
	f := given[:4]
	size, weights, edgeWeights := f[2]/100, f[2]/10%10, f[2]%10
	if !ok || len(given) < 2 || max(size, weights, edgeWeights) > 1 || f[3] > text.ShortLine || f[3] > 0 && weights == 0 {
		return h, false
	}
	return metisHeader{n: f[0], m: f[1], leading: size + weights*max(f[3], 1), edgeWeights: edgeWeights == 1, sized: size == 1}, true
}

// resemblesMETIS accepts a short text that is valid METIS, and any text with a
// METIS header, neighbours in range, and rows that an edge list would not have:
// of differing widths, or each listing the others back.
func resemblesMETIS(head []byte, whole bool) bool {
	lines := text.FirstLines(head, 256, metisComments)
	if len(lines) == 0 {
		return false
	}
	h, ok := parseMETISHeader(lines[0])
	if !ok || len(lines) == 1 && !whole {
		return false
	}
	trial := format.Source{Source: text.Of(head)}
	width, ragged := len(bytes.Fields(uncommented(lines[0]))), false
	for _, line := range lines[1:] {
		if _, err := h.readRow(&trial, nil, 0, line); err != nil {
			return false
		}
		ragged = ragged || len(bytes.Fields(uncommented(line))) != width
	}
	switch {
	case !ragged && width == 2 && h.m > 0:
		return false // left to the test for a line of counts above an edge list
	case !whole:
		return ragged && !h.hasWeightedEdges(head, lines[1:]) || h.n > int64(len(lines)) && h.m > int64(len(lines)) && h.symmetricSoFar(lines[1:])
	}
	_, err := readMETIS(&trial)
	if err == nil && (h.m > 0 || width > 2 || head[0] == '%') {
		return true
	}
	// A damaged file is better refused as METIS than read as something else.
	return ragged && !h.hasWeightedEdges(head, lines[1:]) && int64(len(lines)-1) <= h.n && !resemblesLibraryChecker(head, whole)
}

// symmetricSoFar reports whether the first rows list each other alike. If they
// never list each other, their length must be the mean that the header implies.
func (h metisHeader) symmetricSoFar(rows [][]byte) bool {
	p, neighbours := h.pairSoFar(rows)
	return p.Odd < 0 && (p.Pairs > 0 || neighbours*h.n == 2*h.m*int64(len(rows)))
}

// pairSoFar pairs the entries among the first rows, and counts all their neighbours.
func (h metisHeader) pairSoFar(rows [][]byte) (format.Pairing, int64) {
	var ends, among []int32
	for v, row := range rows {
		ends, _ = h.readRow(&format.Source{Source: text.Of(nil)}, ends, int32(v), row)
	}
	for pair := range slices.Chunk(ends, 2) {
		if int(pair[1]) < len(rows) {
			among = append(among, pair...)
		}
	}
	return format.PairReverses(len(rows), among), int64(len(ends) / 2)
}

// hasWeightedEdges reports whether rows are of one width and do not list each other
// back. A blank line, which is a vertex, would spoil that test. The first rows of a large
// graph may not mention each other at all; if they could be "u v w", the header must then
// bear out that each vertex has three neighbours.
func (h metisHeader) hasWeightedEdges(head []byte, rows [][]byte) bool {
	if len(rows) == 0 || bytes.Contains(head, []byte("\n\n")) || bytes.Contains(head, []byte("\n\r\n")) {
		return false
	}
	width := len(bytes.Fields(rows[0]))
	if slices.ContainsFunc(rows, func(row []byte) bool { return len(bytes.Fields(row)) != width }) {
		return false
	}
	p, _ := h.pairSoFar(rows)
	return p.Odd >= 0 || width == 3 && h.leading == 0 && !h.symmetricSoFar(rows)
}

func readMETIS(s *format.Source) (format.Input, error) {
	line, _ := s.NextContent(metisComments)
	h, ok := parseMETISHeader(line)
	if !ok {
		return format.Input{}, s.Errorf(`%s is not a METIS header, "vertices edges [fmt [ncon]]"; --from names another format`, text.Show(line))
	}
	if err := s.CheckClaim(h.n, h.m); err != nil {
		return format.Input{}, err
	}
	const perField = 32 // bytes, padding included
	s.MaxLine = int(min(text.LongLine, text.ShortLine+perField*(2*h.m+h.leading)))
	headerLine := s.Line
	entries := newEntrySink(s)
	h.entries = &entries
	ends, lineOf, err := h.readRows(s)
	if err != nil {
		return format.Input{}, err
	}
	p := format.PairReverses(int(h.n), ends)
	if p.Odd >= 0 {
		u, v := ends[2*p.Odd], ends[2*p.Odd+1]
		return format.Input{}, s.ErrorAt(int(lineOf[u]), "vertex %d lists %d, but %d does not list %d as often", u+1, v+1, v+1, u+1)
	}
	if edges := len(ends)/2 - p.Pairs; int64(edges) != h.m {
		return format.Input{}, s.ErrorAt(headerLine, "the header declares %d edges, but the file has %d", h.m, edges)
	}
	if s.Tracks() {
		ends = s.MergeListedTwice(ends)
	} else {
		ends = p.Merge(ends)
	}
	s.Paired = true
	return s.Finish(int(h.n), ends, format.FromOne)
}

// readRows returns an entry for each neighbour of each vertex, and the line of
// each vertex.
func (h metisHeader) readRows(s *format.Source) (ends, lineOf []int32, err error) {
	numbered, continuation := h.sized && h.numbersRows(s.Head()), h
	continuation.leading = 1
	for line, ok := s.NextLine(); ok; line, ok = s.NextLine() {
		line = bytes.TrimSpace(line)
		switch full := int64(len(lineOf)) == h.n; {
		case len(line) > 0 && len(uncommented(line)) == 0 || len(line) == 0 && (full || numbered):
			continue
		case numbered && len(lineOf) > 0 && firstCount(line) == int64(len(lineOf)):
			if ends, err = continuation.readRow(s, ends, int32(len(lineOf)-1), line); err != nil {
				return nil, nil, err
			}
			continue
		case full:
			return nil, nil, s.CheckCount("vertices", h.n, h.n+1)
		}
		if ends, err = h.readRow(s, ends, int32(len(lineOf)), line); err != nil {
			return nil, nil, err
		}
		if int64(len(ends)/4) > h.m {
			return nil, nil, s.CheckCount("edges", h.m, h.m+1)
		}
		lineOf = append(lineOf, int32(s.Line))
	}
	return ends, lineOf, s.CheckCount("vertices", h.n, int64(len(lineOf)))
}

// numbersRows reports whether the rows begin with Chaco's numbers and not sizes.
func (h metisHeader) numbersRows(head []byte, whole bool) bool {
	const telling = 10
	var last int64
	for _, line := range text.FirstLines(head, len(head), metisComments) {
		if v := firstCount(line); v == last+1 {
			last++
		} else if v != last {
			return false
		}
	}
	return last == h.n || !whole && last >= telling
}

func firstCount(line []byte) int64 {
	field, _ := text.CutField(line)
	n, _ := text.ParseCount(field)
	return n
}

func (h metisHeader) readRow(s *format.Source, ends []int32, u int32, line []byte) ([]int32, error) {
	line = uncommented(line)
	var field []byte
	for range h.leading {
		field, line = text.CutField(line)
		if !text.LooksNumeric(field) {
			return nil, s.Errorf("vertex %d lacks a size or weight that the header promises", u+1)
		}
	}
	for field, line = text.CutField(line); len(field) > 0; field, line = text.CutField(line) {
		v, err := s.Vertex(field, h.n, 1)
		if err != nil {
			return nil, err
		}
		var weight []byte
		if h.edgeWeights {
			weight, line = text.CutField(line)
			if !text.LooksNumeric(weight) {
				return nil, s.Errorf("neighbour %d lacks the weight that the header promises", v+1)
			}
		}
		ends = append(ends, u, v)
		if h.entries != nil {
			h.entries.add(weight)
		}
	}
	return ends, nil
}

func writeMETIS(w *bufio.Writer, in format.Input) error {
	weights, ends := in.Graph.Weights(), in.Graph.Ends()
	if in.Scale.Decimals > 0 || slices.Contains(weights, 0) || slices.Contains(weights, graph.Infinite) {
		return errors.New("its weights are not all whole, positive and finite; use matrix-market")
	}
	// Even a fmt of 0 tells the file from library-checker when it has no name.
	fmtDigits := "0"
	if weights != nil {
		fmtDigits = "1"
	}
	format.Putf(w, "%d %d %s\n", in.Graph.NumVertices(), in.Graph.NumEdges(), fmtDigits)
	adjacency := graph.NewAdjacency(in.Graph)
	for u := range int32(in.Graph.NumVertices()) {
		line := w.AvailableBuffer()
		for _, d := range adjacency.Darts(u) {
			if ends[d^1] == u && d%2 == 1 {
				continue // a loop is listed once
			}
			line = append(decimal.Append(line, int64(ends[d^1])+1), ' ')
			if weights != nil {
				line = append(in.AppendWeight(line, int32(d/2)), ' ')
			}
		}
		format.Put(w, append(bytes.TrimSuffix(line, []byte(" ")), '\n'))
	}
	return nil
}
