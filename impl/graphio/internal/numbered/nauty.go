package numbered

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"math/bits"
	"slices"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// Graph6 is from nauty, and gives a graph on each line in characters of six bits: the
// number of vertices, then the upper triangle of the adjacency matrix, column
// by column. Its lines may be mixed with those of sparse6.
var Graph6 = &format.Format{
	Name:       "graph6",
	Aliases:    []string{"g6"},
	Extensions: []string{"g6", "graph6"},
	Signed:     text.Prefix(">>graph6<<"),
	Resembles:  resemblesGraph6,
	Stream:     streamNauty,
	Write:      writeGraph6,
}

// sixZero is the character for six zero bits.
const sixZero = 63

func allSixes(text []byte) bool {
	var seen byte
	for _, c := range text {
		seen |= c - sixZero
	}
	return seen < 64
}

// resemblesGraph6 accepts lines of six-bit characters of which one has the right length, as
// a list of words has not. It also takes a lone line, unless that has names on either side of a bar.
func resemblesGraph6(head []byte, _ bool) bool {
	lines := text.FirstLines(head, 3, "")
	for i, line := range lines {
		if !allSixes(line) && (i == 0 || !allSixes(line[1:])) {
			return false
		}
	}
	hasRightLength := func(line []byte) bool {
		n, body, _ := cutOrder(line)
		return n < 1<<30 && int64(len(body)) == graph6Length(n)
	}
	switch {
	case len(lines) == 0:
		return false
	case hasRightLength(lines[0]) || lines[0][0] == '~':
		return true
	}
	return !bytes.Contains(lines[0], []byte("|")) && (len(lines) == 1 || slices.ContainsFunc(lines, hasRightLength))
}

func graph6Length(n int64) int64 { return (n*(n-1)/2 + 5) / 6 }

// cutOrder splits off the number of vertices, of one, four or eight characters.
func cutOrder(text []byte) (n int64, rest []byte, ok bool) {
	start, end := 0, 1
	if len(text) > 1 && text[0] == '~' && text[1] == '~' {
		start, end = 2, 8
	} else if len(text) > 0 && text[0] == '~' {
		start, end = 1, 4
	}
	if len(text) < end {
		return 0, nil, false
	}
	for _, c := range text[start:end] {
		n = n<<6 | int64(c-sixZero)
	}
	return n, text[end:], true
}

func appendOrder(dst []byte, n int) []byte {
	digits := 1
	if n >= 63<<12 {
		dst, digits = append(dst, "~~"...), 6
	} else if n >= 63 {
		dst, digits = append(dst, '~'), 3
	}
	for i := digits - 1; i >= 0; i-- {
		dst = append(dst, sixZero+byte(int64(n)>>(6*i)&63))
	}
	return dst
}

// A nautyReader hands out the storage of small graphs from shared arrays, each
// piece once, so that a stream costs few allocations and its graphs stay valid.
type nautyReader struct {
	*format.Source
	ends          []int32
	pieces        int // the size of the latest array
	dense, sparse format.Description
	tracked       bool // whether some option needs the general way of finishing a graph
}

func streamNauty(s *format.Source) func() (format.Input, error) {
	r := &nautyReader{Source: s, dense: format.Description{Options: s.Options, Simple: true}, sparse: format.Description{Options: s.Options}}
	r.dense.Options.Format, r.sparse.Options.Format = "graph6", "sparse6"
	r.tracked = s.Tracks()
	return r.next
}

// room returns an empty slice with room for n ends.
func (s *nautyReader) room(n int) []int32 {
	if n > len(s.ends) {
		s.pieces = min(2*s.pieces+64, 8<<10)
		s.ends = make([]int32, max(n, s.pieces))
	}
	return s.ends[:0:n]
}

// next reads the next line of graph6 or sparse6.
func (s *nautyReader) next() (format.Input, error) {
	line, sparse, err := nextNautyLine(s.Source)
	if err != nil {
		return format.Input{}, err
	}
	n, body, ok := cutOrder(line)
	if !ok {
		return format.Input{}, s.Errorf("the line ends within its number of vertices")
	}
	if n > graph.MaxVertices {
		return format.Input{}, s.CheckClaim(n, 0)
	}
	var ends []int32
	d := &s.dense
	if sparse {
		ends, err = decodeSparse6(s, n, body)
		d = &s.sparse
	} else {
		ends, err = decodeGraph6(s, n, body)
	}
	if err == nil {
		err = s.CheckClaim(n, int64(len(ends)/2))
	}
	if err != nil {
		return format.Input{}, err
	}
	if s.tracked {
		s.Options.Format, s.Direction = d.Options.Format, format.Undirected
		in, err := s.Finish(int(n), slices.Clone(ends), format.Description{})
		in.Line = s.Line
		return in, err
	}
	if sparse && s.Options.Simple {
		ends = format.Simplify(int(n), ends)
	}
	s.ends = s.ends[len(ends):]
	g, err := graph.FromEnds(int(n), slices.Clip(ends))
	return format.Input{Graph: g, Line: s.Line, Description: d}, err
}

// nextNautyLine returns the six-bit characters of the next graph.
func nextNautyLine(s *format.Source) (line []byte, sparse bool, err error) {
	for {
		s.MaxLine = text.ShortLine
		if start := s.Peek(1); len(start) == 0 || start[0] < sixZero || start[0] == '~' {
			s.MaxLine = nautyLineLimit(s)
		}
		line, ok := s.NextLine()
		if !ok {
			return nil, false, io.EOF
		}
		if len(line) > 0 && allSixes(line) {
			return line, false, nil
		}
		line = bytes.TrimSpace(bytes.TrimPrefix(line, []byte(text.ByteOrderMark)))
		line = bytes.TrimPrefix(bytes.TrimPrefix(line, []byte(">>graph6<<")), []byte(">>sparse6<<"))
		if len(line) == 0 {
			continue
		}
		if line[0] == ';' || line[0] == '&' || bytes.HasPrefix(line, []byte(">>digraph6<<")) {
			return nil, false, s.Errorf("incremental sparse6 and digraph6 are not read; nauty's copyg and underlyingg convert them")
		}
		line, sparse = bytes.CutPrefix(line, []byte(":"))
		if !allSixes(line) {
			return nil, false, s.Errorf("%s is not graph6 or sparse6, whose characters run from ? to ~", text.Show(line))
		}
		return line, sparse, nil
	}
}

// nautyLineLimit returns how long the next line may be. A line of graph6 need
// not be read far beyond what its number of vertices calls for, and hardly at
// all if that is more than any line may hold.
func nautyLineLimit(s *format.Source) int {
	const longestOrder, mostVertices = 8, 1 << 17
	if start := s.Peek(1); len(start) == 0 || start[0] < sixZero {
		return text.LongLine // sparse6, or a line with a header
	}
	n, _, _ := cutOrder(s.Peek(longestOrder))
	if n > mostVertices || graph6Length(n) > text.LongLine {
		return text.ShortLine
	}
	return int(min(text.LongLine, text.ShortLine+graph6Length(n)))
}

// smallCells gives the row and column of the first bits of the triangle.
var smallCells = func() (cells [64][2]int32) {
	var row, column int32 = 0, 1
	for k := range cells {
		cells[k] = [2]int32{row, column}
		row++
		if row == column {
			row, column = 0, column+1
		}
	}
	return cells
}()

func decodeGraph6(s *nautyReader, n int64, body []byte) ([]int32, error) {
	if want := graph6Length(n); int64(len(body)) != want {
		return nil, s.Errorf("graph6 needs %d characters for the edges of %d vertices, but the line has %d", want, n, len(body))
	}
	if padding := 6*int64(len(body)) - n*(n-1)/2; padding > 0 && (body[len(body)-1]-sixZero)&(1<<padding-1) != 0 {
		return nil, s.Errorf("the last character of the graph6 line has bits set beyond the matrix")
	}
	if len(body) <= 10 {
		return decodeWord(s, body), nil
	}
	var m int64
	for _, c := range body {
		m += int64(bits.OnesCount8(c - sixZero))
	}
	if err := s.CheckClaim(n, m); err != nil {
		return nil, err
	}
	ends := s.room(2 * int(m))
	column, top := int64(1), int64(0) // top is the bit at which the column starts
	for i, c := range body {
		for x := bits.Reverse8(c-sixZero) >> 2; x != 0; x &= x - 1 {
			k := 6*int64(i) + int64(bits.TrailingZeros8(x))
			for k >= top+column {
				top, column = top+column, column+1
			}
			ends = append(ends, int32(k-top), int32(column))
		}
	}
	return ends, nil
}

// decodeWord decodes a triangle that fits in one word: up to eleven vertices,
// which covers the exhaustive streams.
func decodeWord(s *nautyReader, body []byte) []int32 {
	var word uint64
	for _, c := range body {
		word = word<<6 | uint64(c-sixZero)
	}
	word = bits.Reverse64(word) >> (64 - 6*len(body))
	ends := s.room(2 * bits.OnesCount64(word))
	ends = ends[:cap(ends)]
	for i := 0; i+1 < len(ends); i += 2 {
		*(*[2]int32)(ends[i : i+2]) = smallCells[bits.TrailingZeros64(word)&63]
		word &= word - 1
	}
	return ends
}

func writeGraph6(w *bufio.Writer, in format.Input) error {
	n := int64(in.Graph.NumVertices())
	if graph6Length(n) > text.LongLine-8 {
		return fmt.Errorf("%d vertices make too long a line; use sparse6", n)
	}
	body := make([]byte, graph6Length(n), graph6Length(n)+1)
	for ends := in.Graph.Ends(); len(ends) > 0; ends = ends[2:] {
		row, column := int64(min(ends[0], ends[1])), int64(max(ends[0], ends[1]))
		k := column*(column-1)/2 + row
		if row == column || body[k/6]&(32>>(k%6)) != 0 {
			return errors.New("it has loops or parallel edges; use sparse6")
		}
		body[k/6] |= 32 >> (k % 6)
	}
	for i := range body {
		body[i] += sixZero
	}
	format.Put(w, appendOrder(w.AvailableBuffer(), int(n)))
	format.Put(w, append(body, '\n'))
	return nil
}

// Sparse6 is a colon, the number of vertices as in graph6, and a
// list of items. Each is a bit that advances the current vertex, and a vertex:
// a greater one becomes current, and any other is joined to the current one.
var Sparse6 = &format.Format{
	Name:       "sparse6",
	Aliases:    []string{"s6"},
	Extensions: []string{"s6", "sparse6"},
	Signed:     text.Prefix(">>sparse6<<"),
	Resembles: func(head []byte, _ bool) bool {
		lines := text.FirstLines(head, 1, "")
		return len(lines) == 1 && (lines[0][0] == ':' || lines[0][0] == '&') && allSixes(lines[0][1:])
	},
	Stream: streamNauty,
	Write:  writeSparse6,
}

// vertexBits returns the width of a vertex in a graph of n.
func vertexBits(n int64) int { return bits.Len64(uint64(max(n-1, 0))) }

func decodeSparse6(s *nautyReader, n int64, body []byte) ([]int32, error) {
	k := vertexBits(n)
	ends := s.room(2 * int(min(6*int64(len(body))/int64(k+1), graph.MaxEdges)))
	var pending uint64
	var current int64
	// Padding begins in the last character, or before more that are all ones.
	padding := 6 * int64(len(bytes.TrimRight(body, "~"))-1)
	held := 0 // the number of bits in pending
	for i, c := range body {
		pending, held = pending<<6|uint64(c-sixZero), held+6
		for held > k {
			held -= k + 1
			current += int64(pending >> (held + k) & 1)
			x := int64(pending >> held & (1<<k - 1))
			if max(x, current) >= n {
				if 6*int64(i+1)-int64(held+k+1) < padding {
					return nil, s.Errorf("the sparse6 line names vertex %d, but declares %d vertices", max(x, current), n)
				}
				return ends, nil
			}
			if x > current {
				current = x
			} else {
				ends = append(ends, int32(x), int32(current))
			}
		}
	}
	if held >= 6 && (body[len(body)-1] != '~' || pending&(1<<held-1) != 1<<held-1) {
		return nil, s.Errorf("the sparse6 line ends within an edge; it may be cut short")
	}
	return ends, nil
}

// A sixWriter packs bits into characters.
type sixWriter struct {
	text    []byte
	pending uint64
	held    int
}

func (p *sixWriter) add(value int32, width int) {
	p.pending = p.pending<<width | uint64(value)
	for p.held += width; p.held >= 6; p.held -= 6 {
		p.text = append(p.text, sixZero+byte(p.pending>>(p.held-6)&63))
	}
}

// neighbours appends to list the other ends of the edges at v, in the order of
// the edges. A loop is listed once.
func neighbours(list []int32, g *graph.Graph, a *graph.Adjacency, v int32) []int32 {
	for _, d := range a.Darts(v) {
		if u := g.Ends()[d^1]; u != v || d%2 == 0 {
			list = append(list, u)
		}
	}
	return list
}

func writeSparse6(w *bufio.Writer, in format.Input) error {
	n := in.Graph.NumVertices()
	k := vertexBits(int64(n))
	p := sixWriter{text: appendOrder(append(w.AvailableBuffer(), ':'), n)}
	adjacency := graph.NewAdjacency(in.Graph)
	var current int32
	for v := range int32(n) {
		row := neighbours(make([]int32, 0, 16), in.Graph, adjacency, v)
		slices.Sort(row)
		for _, u := range row {
			if u > v {
				break
			}
			if v > current+1 {
				p.add(1<<k|v, k+1)
				current = v
			}
			p.add((v-current)<<k|u, k+1)
			current = v
		}
	}
	// Padding is ones, unless those would read as a loop at the last vertex.
	padding := (6 - p.held) % 6
	if padding > k && n == 1<<k && int(current) == n-2 {
		p.add(0, 1)
		padding--
	}
	p.add(1<<padding-1, padding)
	format.Put(w, append(p.text, '\n'))
	return nil
}
