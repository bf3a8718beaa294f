// Package named holds the formats that declare their vertices by name.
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
	Write:      writeGML,
}

// isGML looks for "graph [" after a few keys such as Creator and Version.
func isGML(head []byte) bool {
	p := gmlParser{s: text.Of(head)}
	for range 8 {
		if p.scan() != gmlWord {
			return false
		}
		isGraph := string(p.token) == "graph"
		if p.scan() == '[' {
			return isGraph
		}
	}
	return false
}

// The kinds of token, besides the two brackets and text.End.
const (
	gmlWord = iota
	gmlString
)

type gmlParser struct {
	s     *text.Source
	token []byte
	depth int
}

func (p *gmlParser) scan() int {
	s := p.s
	c := s.Take()
	for ; text.IsSpace(c) || c == '#'; c = s.Take() {
		if c == '#' {
			s.SkipLine()
		}
	}
	p.token = p.token[:0]
	switch c {
	case text.End, '[', ']':
		return c
	case '"':
		line := s.Line
		for c = s.Take(); c != '"'; c = s.Take() {
			if c == text.End {
				s.Unclosed("quote", line)
				return c
			}
			p.token = s.Grow(p.token, c)
		}
		return gmlString
	}
	p.token = append(p.token, byte(c))
	for c = s.Look(0); !text.IsSpace(c) && c != text.End && c != '[' && c != ']' && c != '"'; c = s.Look(0) {
		p.token = s.Grow(p.token, s.Take())
	}
	return gmlWord
}

// list reads pairs up to the end of the current list. For each it calls scalar,
// or nested, which must call list in turn. Either may be nil.
func (p *gmlParser) list(scalar func(key, value string), nested func(key string) error) error {
	for {
		switch kind := p.scan(); {
		case kind == text.End && p.depth == 0 || kind == ']' && p.depth > 0:
			p.depth--
			return nil
		case kind == text.End:
			return p.s.Errorf("the file ends inside a list; it may be cut short")
		case kind != gmlWord || !isGMLKey(p.token):
			return p.s.Errorf("a key is expected, not %s", p.found(kind))
		}
		if err := p.value(string(p.token), scalar, nested); err != nil {
			return err
		}
	}
}

func (p *gmlParser) value(key string, scalar func(key, value string), nested func(key string) error) error {
	switch kind := p.scan(); kind {
	case gmlWord, gmlString:
		if scalar != nil {
			scalar(key, p.text(kind))
		}
		return nil
	case '[':
		if p.depth++; p.depth > text.MaxDepth {
			return p.s.TooDeep()
		} else if nested == nil {
			return p.list(nil, nil)
		}
		return nested(key)
	default:
		return p.s.Errorf("a value for %s is expected, not %s", text.Show(key), p.found(kind))
	}
}

func isGMLKey(word []byte) bool { return word[0]|0x20 >= 'a' && word[0]|0x20 <= 'z' || word[0] == '_' }

func (p *gmlParser) found(kind int) string {
	switch kind {
	case text.End:
		return "the end of the file"
	case gmlWord, gmlString:
		return text.Show(p.token)
	}
	return text.Show(string(rune(kind)))
}

// text returns the value just scanned, with integers in their plain spelling.
func (p *gmlParser) text(kind int) string {
	if kind == gmlString {
		return unescapeEntities(string(p.s.Legacy(p.token)))
	}
	if !text.IsPlainNumber(p.token) && !bytes.ContainsRune(p.token, '.') {
		if i, err := strconv.ParseInt(string(p.token), 10, 64); err == nil {
			return strconv.FormatInt(i, 10)
		}
	}
	return string(p.token)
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
	graphs int
	// captions holds the texts that yEd draws, which unlike labels never name
	// a vertex.
	captions map[int32]string
}

func readGML(s *format.Source) (format.Input, error) {
	s.Line++
	r := gmlReader{gmlParser: gmlParser{s: s.Source}, roster: format.Roster{S: s}, captions: map[int32]string{}}
	if err := r.list(nil, r.graph); err != nil {
		return format.Input{}, err
	}
	if r.graphs == 0 {
		return format.Input{}, s.Errorf(`the file has no list "graph"`)
	}
	if err := r.roster.Resolve(); err != nil {
		return format.Input{}, err
	}
	r.roster.NameByLabels()
	for v, caption := range r.captions {
		r.roster.Describe(s.Source, v, &format.Attributes{Label: caption})
	}
	return r.roster.Finish()
}

func (r *gmlReader) graph(key string) error {
	if key != "graph" {
		return r.list(nil, nil)
	}
	if r.graphs++; r.graphs > 1 {
		return r.s.Errorf("a second graph begins here, but only one is expected")
	}
	return r.list(func(key, value string) {
		r.roster.Directed = r.roster.Directed || key == "directed" && value == "1"
	}, func(key string) error {
		switch key {
		case "node":
			return r.node()
		case "edge":
			return r.edge()
		case "graph":
			return r.s.Errorf("a graph inside a graph is not read")
		}
		return r.list(nil, nil)
	})
}

func (r *gmlReader) node() error {
	line := r.s.Line
	var ids []string
	var a format.Attributes
	var caption string
	err := r.list(func(key, value string) {
		if a.Set(key, value); key == "id" {
			ids = append(ids, value)
		}
	}, func(list string) error {
		if list == "node" || list == "edge" {
			return r.s.Errorf("the node that begins on line %d is not closed", line)
		}
		return r.list(func(key, value string) {
			if list == "graphics" && (key == "x" || key == "y") {
				a.Set(key, value)
			} else if list == "LabelGraphics" && key == "text" {
				caption = value
			}
		}, nil)
	})
	if err != nil {
		return err
	} else if len(ids) != 1 {
		return r.s.ErrorAt(line, "a node needs one id, but this has %d", len(ids))
	}
	v, err := r.roster.Declare([]byte(ids[0]), line)
	if r.roster.Describe(r.s, v, &a); caption != "" {
		r.captions[v] = caption
	}
	return err
}

func (r *gmlReader) edge() error {
	line := r.s.Line
	var sources, targets []string
	err := r.list(func(key, value string) {
		switch key {
		case "source":
			sources = append(sources, value)
		case "target":
			targets = append(targets, value)
		}
	}, nil)
	if err != nil {
		return err
	} else if len(sources) != 1 || len(targets) != 1 {
		return r.s.ErrorAt(line, "an edge needs one source and one target, but this has %d and %d", len(sources), len(targets))
	}
	r.roster.AddEdge([]byte(sources[0]), []byte(targets[0]), line)
	return nil
}

func writeGML(w *bufio.Writer, in format.Input) error {
	format.Putf(w, "graph [\n  directed 0\n")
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
	for ends := in.Graph.Ends(); len(ends) > 0; ends = ends[2:] {
		format.Putf(w, "  edge [ source %d target %d ]\n", ends[0], ends[1])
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
