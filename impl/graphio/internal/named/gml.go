// Package named holds the formats with names and a syntax of their own: GML (gml.go),
// GFA (gfa.go) and DOT, whose files are its grammar (dot.go), its tokens (dotscan.go),
// its attributes (dotattributes.go) and its writer.
package named

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"html"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// GML is a list of keys and values, where a value is a number, a string or a
// list in brackets. The list "graph" holds lists "node" and "edge".
var GML = &format.Format{
	Name:       "gml",
	Extensions: []string{"gml"},
	Signed:     isGML,
	Read:       readGML,
	Fits:       format.IsPlainName,
	Weights:    true,
	Arcs:       true,
	Write:      writeGML,
}

// isGML looks for "graph [" after a few keys such as Creator and Version.
func isGML(head []byte) bool {
	p := gmlParser{s: text.Of(head)}
	for i := 0; i < 8 && p.next(); i++ {
		if p.kind == '[' {
			return string(p.key) == "graph"
		}
	}
	return false
}

// The kinds of token, besides the two brackets and text.End.
const (
	gmlWord = iota
	gmlString
)

var inGMLWord, inGMLString = text.AllBut("[]\" \t\n\v\f\r"), text.AllBut("\"\r\n")

// A gmlParser holds one key and the first token of its value. An error ends the
// text, and with it every list.
type gmlParser struct {
	s               *text.Source
	key, token      []byte // valid until the next pair
	keyStore, store []byte
	kind, depth     int
}

func (p *gmlParser) scan() {
	s := p.s
	for p.kind = s.SkipSpace(); p.kind == '#'; p.kind = s.SkipSpace() {
		s.SkipLine()
	}
	switch line := s.Line; p.kind {
	case text.End:
	case '[', ']':
		s.Skip(1)
	case '"':
		s.Skip(1)
		p.store = s.SpanLines(p.store[:0], inGMLString)
		p.kind, p.token = gmlString, p.store
		if s.Take() != '"' {
			s.Unclosed("quote", line)
		}
	default:
		p.kind, p.token = gmlWord, s.Span(inGMLWord)
	}
}

// next moves to the next pair of the current list, and reports whether there is
// one. If its value is a list, that becomes the current one.
func (p *gmlParser) next() bool {
	// Nearly all pairs lie whole in the buffer, on one line, and are taken in one step.
	rest := p.s.Peek(0)
	start, lines := text.Spaces(rest)
	gap := inGMLWord.Run(rest, start)
	if gap+2 >= len(rest) {
		return p.nextByTokens()
	}
	kind, from, to, end := gmlWord, gap+1, 0, 0
	switch c := rest[from]; {
	case gap == start && rest[start] == ']' && p.depth > 0:
		p.s.Line, p.depth = p.s.Line+lines, p.depth-1
		p.s.Skip(start + 1)
		return false
	case rest[gap] != ' ' || !isGMLKey(rest[start:gap]) || c == '#':
	case c == '[' && p.depth < text.MaxDepth:
		kind, to, end, p.depth = '[', from, from+1, p.depth+1
	case c == '"':
		to = inGMLString.Run(rest, from+1)
		if to < len(rest) && rest[to] == '"' {
			kind, from, end = gmlString, from+1, to+1
		}
	default:
		to = inGMLWord.Run(rest, from)
		if to > from && to < len(rest) {
			end = to
		}
	}
	if end == 0 {
		return p.nextByTokens()
	}
	p.s.Line, p.kind, p.key, p.token = p.s.Line+lines, kind, rest[start:gap], rest[from:to]
	p.s.Skip(end)
	return true
}

func (p *gmlParser) nextByTokens() bool {
	switch p.scan(); {
	case p.kind == gmlWord && isGMLKey(p.token):
	case p.kind == text.End && p.depth == 0 || p.kind == ']' && p.depth > 0:
		p.depth--
		return false
	case p.kind == text.End:
		p.s.Failf("the file ends inside a list; it may be cut short")
		return false
	default:
		p.s.Failf("a key is expected, not %s", p.found())
		return false
	}
	p.keyStore = append(p.keyStore[:0], p.token...)
	p.key = p.keyStore
	switch p.scan(); p.kind {
	case '[':
		p.depth++
		if p.depth > text.MaxDepth {
			p.s.Fail(p.s.TooDeep())
		}
	case ']', text.End:
		p.s.Failf("a value for %s is expected, not %s", text.Show(p.key), p.found())
	}
	return p.s.Failure == nil
}

// skip passes over the value of the current pair.
func (p *gmlParser) skip() {
	if p.kind == '[' {
		for p.next() {
			p.skip()
		}
	}
}

func isGMLKey(word []byte) bool {
	return len(word) > 0 && (word[0]|0x20 >= 'a' && word[0]|0x20 <= 'z' || word[0] == '_')
}

func (p *gmlParser) found() string {
	switch p.kind {
	case text.End:
		return "the end of the file"
	case gmlWord, gmlString:
		return text.Show(p.token)
	}
	return text.Show(string(rune(p.kind)))
}

// value returns the current value, with integers in their plain spelling.
func (p *gmlParser) value() []byte {
	switch {
	case p.kind == gmlString && bytes.IndexByte(p.token, '&') < 0:
		return p.s.Legacy(p.token)
	case p.kind == gmlString:
		return []byte(unescapeEntities(string(p.s.Legacy(p.token))))
	case !text.IsPlainNumber(p.token) && !bytes.ContainsRune(p.token, '.'):
		if i, err := strconv.ParseInt(string(p.token), 10, 64); err == nil {
			return strconv.AppendInt(nil, i, 10)
		}
	}
	return p.token
}

// unescapeEntities replaces "&amp;", "&#233;" and their kind, but unlike a
// browser it leaves "R&D" and "a&copy" alone.
func unescapeEntities(text string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	parts := strings.Split(text, "&")
	for i, part := range parts[1:] {
		parts[i+1] = "&" + part
		if name, rest, ok := strings.Cut(part, ";"); ok {
			if r := html.UnescapeString("&" + name + ";"); utf8.RuneCountInString(r) == 1 {
				parts[i+1] = r + rest
			}
		}
	}
	return strings.Join(parts, "")
}

type gmlReader struct {
	gmlParser
	roster format.Roster
	// captions holds the texts that yEd draws, which unlike labels never name
	// a vertex.
	captions map[int32][]byte

	attributes         format.Attributes
	id, source, target []byte
	usesIDs            bool // whether an option names the ids of edges
}

func readGML(s *format.Source) (format.Input, error) {
	s.Line++
	r := &gmlReader{gmlParser: gmlParser{s: s.Source}, roster: format.Roster{S: s}, captions: map[int32][]byte{}}
	r.usesIDs = s.Uses("id")
	graphs := 0
	for r.next() {
		if r.kind != '[' || string(r.key) != "graph" {
			r.skip()
		} else if graphs++; graphs == 1 {
			r.graph()
		} else {
			s.Failf(format.SecondGraph)
		}
	}
	if graphs == 0 {
		s.Failf(`the file has no list "graph"`)
	}
	if err := r.roster.Resolve(nil); err != nil {
		return format.Input{}, err
	}
	r.roster.NameByLabels(r.roster.Declared)
	for v, caption := range r.captions {
		r.roster.Describe(s.Source, v, &format.Attributes{Label: caption})
	}
	return r.roster.Finish()
}

func (r *gmlReader) graph() {
	direction := format.Undirected // unless the file says otherwise, by the rules of GML
	defer func() { r.roster.S.DirectAll(direction) }()
	for r.next() {
		switch {
		case r.kind != '[' && string(r.key) == "directed" && string(r.token) != "0":
			direction = format.Directed
		case r.kind != '[':
		case string(r.key) == "edge":
			r.edge()
		case string(r.key) == "node":
			r.node()
		case string(r.key) == "graph":
			r.s.Failf("a graph inside a graph is not read")
		default:
			r.skip()
		}
	}
}

func (r *gmlReader) node() {
	line, ids := r.s.Line, 0
	for r.attributes.Reset(); r.next(); {
		switch {
		case r.kind != '[' && string(r.key) == "id":
			r.id, ids = append(r.id[:0], r.value()...), ids+1
		case r.kind != '[':
			r.attributes.Set(r.key, r.value())
		case string(r.key) == "node" || string(r.key) == "edge":
			r.s.Failf("the node that begins on line %d is not closed", line)
		default:
			r.graphics(string(r.key))
		}
	}
	if ids == 0 { // GML asks for an id only if an edge needs it
		r.id = fmt.Appendf(r.id[:0], "(node %d)", r.roster.Declared+1)
	} else if ids > 1 {
		r.s.Fail(r.s.ErrorAt(line, "a node has one id, but this has %d", ids))
	}
	r.roster.Describe(r.s, r.roster.Declare(r.id, line), &r.attributes)
}

// graphics reads a list inside a node.
func (r *gmlReader) graphics(list string) {
	for r.next() {
		switch key := string(r.key); {
		case r.kind == '[':
			r.skip()
		case list == "graphics" && (key == "x" || key == "y"):
			r.attributes.Set(r.key, r.value())
		case list == "LabelGraphics" && key == "text":
			r.captions[int32(r.roster.Declared)] = bytes.Clone(r.value())
		}
	}
}

func (r *gmlReader) edge() {
	line, sources, targets := r.s.Line, 0, 0
	for r.next() {
		switch {
		case r.kind == '[':
			r.skip()
		case string(r.key) == "source":
			r.source, sources = append(r.source[:0], r.value()...), sources+1
		case string(r.key) == "target":
			r.target, targets = append(r.target[:0], r.value()...), targets+1
		case string(r.key) != "id" || r.usesIDs:
			r.attribute()
		}
	}
	r.roster.S.EndEntry(line)
	if sources != 1 || targets != 1 {
		r.s.Fail(r.s.ErrorAt(line, "an edge needs one source and one target, but this has %d and %d", sources, targets))
	}
	r.roster.AddEdge(r.source, r.target, line)
}

// attribute hands over the current pair as a value of an edge.
func (r *gmlReader) attribute() {
	f := r.roster.S.Field(r.key)
	if !f.Wanted() {
		return
	}
	value := r.token
	if r.kind == gmlString && bytes.IndexByte(value, '&') >= 0 {
		value = []byte(unescapeEntities(string(value)))
	}
	r.roster.S.Set(f, value)
}

func writeGML(w *bufio.Writer, in format.Input) error {
	directed := 0
	if in.Graph.Directed() {
		directed = 1
	}
	format.Putf(w, "graph [\n  directed %d\n", directed)
	if parallels, loops := in.CountParallels(); parallels > 0 || loops > 1 {
		format.Putf(w, "  multigraph 1\n")
	}
	for v := range int32(in.Graph.NumVertices()) {
		format.Putf(w, "  node [ id %d label \"%s\"", v, escapeGML(in.Names.Name(v)))
		if caption := in.Caption(v); caption != "" {
			format.Putf(w, " LabelGraphics [ text \"%s\" ]", escapeGML(caption))
		}
		if x, y, ok := in.Position(v); ok {
			format.Putf(w, " graphics [ x %s y %s ]", gmlReal(x), gmlReal(y))
		}
		format.Putf(w, " ]\n")
	}
	for e := range int32(in.Graph.NumEdges()) {
		u, v := in.Graph.Edge(e)
		format.Putf(w, "  edge [ source %d target %d", u, v)
		if in.Graph.Weights() != nil {
			format.Putf(w, " weight %s", in.WeightText(e, "+INF")) // as networkx spells it
		}
		format.Putf(w, " ]\n")
	}
	format.Putf(w, "]\n")
	return nil
}

// escapeGML returns text in ASCII, without quotes or markup.
func escapeGML(text string) string {
	var b []byte
	for _, r := range text {
		switch {
		case r == '"':
			b = append(b, "&quot;"...)
		case r == '&':
			b = append(b, "&amp;"...)
		case r > '~' || r == '<' || r == '>':
			b = fmt.Appendf(b, "&#%d;", r)
		default:
			b = append(b, byte(r))
		}
	}
	return string(b)
}

// gmlReal formats x with the decimal point that GML requires.
func gmlReal(x float64) string {
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(x, 'f', -1, 64), ".")
	return whole + "." + cmp.Or(fraction, "0")
}
