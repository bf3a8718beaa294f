package named

import (
	"bufio"
	"bytes"
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// DOT is the language of Graphviz. A file may hold several graphs.
var DOT = &format.Format{
	Name:       "dot",
	Aliases:    []string{"graphviz", "gv"},
	Extensions: []string{"dot", "gv"},
	Signed: func(head []byte) bool {
		p := dotParser{dotScanner: dotScanner{s: text.Of(head)}}
		p.scan()
		return p.header() == nil
	},
	Stream: func(s *format.Source) func() (format.Input, error) {
		s.Line++
		return func() (format.Input, error) { return readDOT(s) }
	},
	// DOT has no way to write a lone backslash before a quote or at the end.
	Fits: func(name string) bool {
		return format.IsPrintable(name) && !strings.Contains(strings.ReplaceAll(name, `\\`, "")+`"`, `\"`)
	},
	Write: writeDOT,
}

type dotParser struct {
	dotScanner
	strict, directed bool

	vertices names.Table
	ends     []int32
	keyed    map[dotEdgeKey]bool
	work     int // vertices copied and edges made, which subgraphs multiply
	d        format.Description
}

// dotEdgeKey identifies an edge that has the attribute "key": to Graphviz, a
// second statement with the same key is about the same edge.
type dotEdgeKey struct {
	u, v int32
	key  string
}

// A dotScope is a graph or subgraph. Opening one again by name adds to it.
type dotScope struct {
	depth   int
	members []int32 // may repeat; not kept for the graph itself
	named   map[string]*dotScope
}

func (scope *dotScope) add(vertices ...int32) {
	if scope.depth > 0 {
		scope.members = append(scope.members, vertices...)
	}
}

func readDOT(s *format.Source) (format.Input, error) {
	p := dotParser{dotScanner: dotScanner{s: s.Source}, keyed: map[dotEdgeKey]bool{}}
	if p.scan(); p.kind == text.End {
		return format.Input{}, io.EOF
	}
	line := s.Line
	if err := p.header(); err != nil {
		return format.Input{}, err
	}
	if err := p.statements(new(dotScope)); err != nil {
		return format.Input{}, err
	}
	n := len(p.vertices.Names)
	if p.d.Names.Texts = p.vertices.Names; p.strict {
		p.ends = s.DropRepeats(n, p.ends, p.directed)
	}
	s.NoteBothWays(p.directed, n, p.ends)
	in, err := s.Finish(n, p.ends, p.d)
	in.Line = line
	return in, err
}

// header reads "[strict] graph|digraph [ID]" and stops at the brace.
func (p *dotParser) header() error {
	if p.strict = p.is("strict"); p.strict {
		p.scan()
	}
	if p.directed = p.is("digraph"); !p.directed && !p.is("graph") {
		return p.unexpected(`"graph" or "digraph"`)
	}
	if p.scan(); p.isID() {
		p.scan()
	}
	if p.kind != '{' {
		return p.unexpected(`"{"`)
	}
	return nil
}

// statements reads from an opening brace, and stops at the closing one.
func (p *dotParser) statements(scope *dotScope) (err error) {
	for p.scan(); p.kind != '}' && err == nil; {
		switch {
		case p.kind == ';':
			p.scan()
		case p.is("graph") || p.is("node") || p.is("edge"):
			if p.scan(); p.kind != '[' {
				return p.unexpected(`"["`)
			}
			_, err = p.attributes()
		case p.isID() && p.beforeEquals():
			p.scan()
			_, _, err = p.assigned()
		default:
			err = p.nodesOrEdges(scope)
		}
	}
	return err
}

func (p *dotParser) beforeEquals() bool {
	p.skipSpace()
	return p.s.Look(0) == '='
}

// assigned reads "= ID". It returns the ID, and whether that is markup.
func (p *dotParser) assigned() (value string, markup bool, err error) {
	if p.kind != '=' {
		return "", false, p.unexpected(`"="`)
	}
	if p.scan(); !p.isID() {
		return "", false, p.unexpected("a value")
	}
	value, markup = string(p.token), p.kind == dotHTML
	p.scan()
	return value, markup, nil
}

// dotAttributes holds the attributes of a statement. Markup counts only as a key.
type dotAttributes map[string]string

// attributes reads any number of lists in brackets.
func (p *dotParser) attributes() (a dotAttributes, err error) {
	a = dotAttributes{}
	for ; p.kind == '['; p.scan() {
		for p.scan(); p.kind != ']'; {
			if !p.isID() {
				return a, p.unexpected(`an attribute or "]"`)
			}
			name := string(p.token)
			p.scan()
			value, markup, err := p.assigned()
			if err != nil {
				return a, err
			} else if markup && name != "key" {
				value = ""
			}
			a[name] = value
			if p.kind == ',' || p.kind == ';' {
				p.scan()
			}
		}
	}
	return a, nil
}

// nodesOrEdges reads operands with edge operators between them, and attributes.
func (p *dotParser) nodesOrEdges(scope *dotScope) error {
	var operands []*dotScope
	isNodes := p.isID()
	for {
		operand, err := p.operand(scope)
		if err != nil {
			return err
		}
		if operands = append(operands, operand); p.kind != dotEdge {
			break
		}
		if (p.token[1] == '>') != p.directed {
			return p.s.Errorf(`a graph has the edges "--", and a digraph "->"`)
		}
		p.scan()
	}
	a, err := p.attributes()
	if len(operands) == 1 && isNodes {
		p.describe(operands[0].members, a)
	}
	for i := 1; i < len(operands) && err == nil; i++ {
		err = p.join(operands[i-1].members, operands[i].members, a)
	}
	return err
}

// operand reads a subgraph or a list of nodes, and returns it as a scope: a
// subgraph may still grow before the statement ends and its edges are made.
func (p *dotParser) operand(scope *dotScope) (*dotScope, error) {
	if p.kind == '{' || p.is("subgraph") {
		return p.subgraph(scope)
	}
	var vertices []int32
	for ; ; p.scan() {
		if !p.isID() {
			return nil, p.unexpected(`a node or "}"`)
		}
		v, _ := p.vertices.Add(p.s.Clean(p.token))
		vertices = append(vertices, v)
		for p.scan(); p.kind == ':'; p.scan() {
			if p.scan(); !p.isID() {
				return nil, p.unexpected("a port")
			}
		}
		if p.kind != ',' {
			scope.add(vertices...)
			return &dotScope{members: vertices}, nil
		}
	}
}

func (p *dotParser) subgraph(parent *dotScope) (*dotScope, error) {
	scope := &dotScope{depth: parent.depth + 1}
	if scope.depth > text.MaxDepth {
		return nil, p.s.TooDeep()
	}
	if p.is("subgraph") {
		if p.scan(); p.isID() {
			if parent.named == nil {
				parent.named = map[string]*dotScope{}
			}
			if known := parent.named[string(p.token)]; known != nil {
				scope = known
			}
			parent.named[string(p.token)] = scope
			p.scan()
		}
	}
	if p.kind != '{' {
		return nil, p.unexpected(`"{"`)
	}
	if err := p.statements(scope); err != nil {
		return nil, err
	}
	p.scan()
	slices.Sort(scope.members)
	scope.members = slices.Compact(scope.members)
	parent.add(scope.members...)
	return scope, p.spend(len(scope.members))
}

// spend stops a short text from standing for a huge graph.
func (p *dotParser) spend(work int) error {
	const free, perToken = 1 << 20, 16
	if p.work += work; p.work > free+perToken*p.tokens {
		return p.s.Errorf("edges between subgraphs multiply beyond the limit of %d and %d for each token", free, perToken)
	}
	return nil
}

func (p *dotParser) join(tails, heads []int32, a dotAttributes) error {
	if err := p.spend(len(tails) * len(heads)); err != nil {
		return err
	}
	for _, u := range tails {
		for _, v := range heads {
			if key, keyed := a["key"]; keyed {
				if p.keyed[dotEdgeKey{u, v, key}] || !p.directed && p.keyed[dotEdgeKey{v, u, key}] {
					continue
				}
				p.keyed[dotEdgeKey{u, v, key}] = true
			}
			p.ends = append(p.ends, u, v)
		}
	}
	return nil
}

// dotEscapes undoes the escapes of a label, making one line of it.
var dotEscapes = strings.NewReplacer(`\\`, `\`, `\n`, " ", `\l`, " ", `\r`, " ")

func (p *dotParser) describe(vertices []int32, given dotAttributes) {
	a := format.Attributes{Name: given["name"]}
	// A label that only repeats the name, with \N, adds nothing.
	if label := p.s.Legacy([]byte(given["label"])); !bytes.Equal(label, []byte(`\N`)) {
		a.Label = strings.TrimSpace(unescapeEntities(dotEscapes.Replace(string(label))))
	}
	if xy := strings.SplitN(strings.TrimSuffix(given["pos"], "!"), ",", 3); len(xy) >= 2 {
		a.Set("x", xy[0])
		a.Set("y", xy[1])
	}
	for _, v := range vertices {
		p.d.Describe(p.s, v, &a)
	}
}

// dotLabelEscapes keeps Graphviz from finding escapes or entities in a label.
var dotLabelEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")

func writeDOT(w *bufio.Writer, in format.Input) error {
	id := func(v int32) string { return strings.ReplaceAll(in.Names.Name(v), `"`, `\"`) }
	format.Putf(w, "graph {\n")
	for v := range int32(in.Graph.NumVertices()) {
		format.Putf(w, `  "%s"`, id(v))
		if caption := in.Caption(v); caption != "" || strings.ContainsAny(in.Names.Name(v), `\&%`) {
			format.Putf(w, ` [label="%s"]`, dotLabelEscapes.Replace(cmp.Or(caption, in.Names.Name(v))))
		}
		if x, y, ok := in.Position(v); ok {
			format.Putf(w, ` [pos="%g,%g"]`, x, y)
		}
		format.Putf(w, ";\n")
	}
	for ends := in.Graph.Ends(); len(ends) > 0; ends = ends[2:] {
		format.Putf(w, "  \"%s\" -- \"%s\";\n", id(ends[0]), id(ends[1]))
	}
	format.Putf(w, "}\n")
	return nil
}
