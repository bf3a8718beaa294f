package named

import (
	"bytes"
	"cmp"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/text"
	"github.com/tricert/tricert/internal/base/mem"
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

	// A vertex is known by a mention of it until the queue is asked.
	queue names.Queue
	ends  []int32
	keyed map[dotEdgeKey]bool
	work  int // vertices copied and edges made, which subgraphs multiply
	d     format.Description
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
	members []int32 // mentions, whose vertices may repeat; not kept for the graph itself
	named   map[string]*dotScope
}

func (scope *dotScope) add(mentions ...int32) {
	if scope.depth > 0 {
		scope.members = append(scope.members, mentions...)
	}
}

func readDOT(s *format.Source) (format.Input, error) {
	p := &dotParser{dotScanner: dotScanner{s: s.Source}, keyed: map[dotEdgeKey]bool{}}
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
	var vertexOf []int32
	vertexOf, p.d.Names.Texts = p.queue.Finish()
	for d, mention := range p.ends {
		p.ends[d] = vertexOf[mention]
	}
	mem.Release(&vertexOf)
	n := p.d.Names.Texts.Len()
	if p.strict {
		p.ends = s.DropRepeats(n, p.ends, p.directed)
	}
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
			err = p.attributes(new(dotAttributes))
		case p.isID() && p.skipSpace() == '=':
			p.scan()
			err = p.assigned(nil, -1)
		default:
			err = p.nodesOrEdges(scope)
		}
	}
	return err
}

// assigned reads "= ID", and stores the ID in a if name is an attribute that is kept.
func (p *dotParser) assigned(a *dotAttributes, name int) error {
	if p.kind != '=' {
		return p.unexpected(`"="`)
	}
	if p.scan(); !p.isID() {
		return p.unexpected("a value")
	}
	if name == dotKey || name >= 0 && p.kind != dotHTML {
		a[name] = append([]byte{}, p.token...)
	}
	p.scan()
	return nil
}

// dotAttributes holds the values of the attributes that matter here, or nil.
type dotAttributes [4][]byte

const (
	dotLabel = iota
	dotName
	dotPos
	dotKey
)

var dotAttributeNames = []string{dotLabel: "label", dotName: "name", dotPos: "pos", dotKey: "key"}

// attributes reads any number of lists in brackets.
func (p *dotParser) attributes(a *dotAttributes) error {
	for ; p.kind == '['; p.scan() {
		for p.scan(); p.kind != ']'; {
			if !p.isID() {
				return p.unexpected(`an attribute or "]"`)
			}
			name := slices.Index(dotAttributeNames, string(p.token))
			p.scan()
			if err := p.assigned(a, name); err != nil {
				return err
			}
			if p.kind == ',' || p.kind == ';' {
				p.scan()
			}
		}
	}
	return nil
}

// A dotOperand is a subgraph, which may still grow before its statement ends and
// the edges are made, or else a run of mentions.
type dotOperand struct {
	subgraph *dotScope
	from, to int32
}

// mentions returns those of the operand, using the room in list.
func (o dotOperand) mentions(list []int32) []int32 {
	if o.subgraph != nil {
		return o.subgraph.members
	}
	for i := o.from; i < o.to; i++ {
		list = append(list, i)
	}
	return list
}

// nodesOrEdges reads operands with edge operators between them, and attributes.
func (p *dotParser) nodesOrEdges(scope *dotScope) error {
	operands := make([]dotOperand, 0, 2)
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
	var a dotAttributes
	var tails, heads [1]int32
	err := p.attributes(&a)
	if len(operands) == 1 && isNodes && (a[dotLabel] != nil || a[dotName] != nil || a[dotPos] != nil) {
		p.describe(operands[0].mentions(tails[:0]), &a)
	}
	for i := 1; i < len(operands) && err == nil; i++ {
		err = p.join(operands[i-1].mentions(tails[:0]), operands[i].mentions(heads[:0]), a[dotKey])
	}
	return err
}

// operand reads a subgraph or a list of nodes.
func (p *dotParser) operand(scope *dotScope) (o dotOperand, err error) {
	if p.kind == '{' || p.is("subgraph") {
		o.subgraph, err = p.subgraph(scope)
		return o, err
	}
	for o.from = int32(p.queue.Len()); ; p.scan() {
		if !p.isID() {
			return o, p.unexpected(`a node or "}"`)
		} else if p.queue.Len() == math.MaxInt32 {
			return o, p.s.Errorf("nodes are mentioned more often than the limit of %d times", math.MaxInt32)
		}
		scope.add(int32(p.queue.Len()))
		p.queue.Add(p.s.Clean(p.token))
		for p.scan(); p.kind == ':'; p.scan() {
			if p.scan(); !p.isID() {
				return o, p.unexpected("a port")
			}
		}
		if o.to = int32(p.queue.Len()); p.kind != ',' {
			return o, nil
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
	vertexOf := p.queue.Numbers()
	slices.SortFunc(scope.members, func(a, b int32) int { return cmp.Compare(vertexOf[a], vertexOf[b]) })
	scope.members = slices.CompactFunc(scope.members, func(a, b int32) bool { return vertexOf[a] == vertexOf[b] })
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

// join makes the edges from tails to heads. Even an empty key is one.
func (p *dotParser) join(tails, heads []int32, key []byte) error {
	if err := p.spend(len(tails) * len(heads)); err != nil {
		return err
	}
	for _, tail := range tails {
		for _, head := range heads {
			if key == nil || p.isNewKey(tail, head, string(key)) {
				p.ends = append(names.Reserve(p.ends, 2), tail, head)
			}
		}
	}
	return nil
}

func (p *dotParser) isNewKey(tail, head int32, key string) bool {
	vertexOf := p.queue.Numbers()
	u, v := vertexOf[tail], vertexOf[head]
	if !p.directed && u > v {
		u, v = v, u
	}
	known := p.keyed[dotEdgeKey{u, v, key}]
	p.keyed[dotEdgeKey{u, v, key}] = true
	return !known
}

// dotEscapes undoes the escapes of a label, making one line of it.
var dotEscapes = strings.NewReplacer(`\\`, `\`, `\n`, " ", `\l`, " ", `\r`, " ")

func (p *dotParser) describe(mentions []int32, given *dotAttributes) {
	a := format.Attributes{Name: given[dotName]}
	// A label that only repeats the name, with \N, adds nothing.
	if label := string(p.s.Legacy(given[dotLabel])); label != `\N` {
		a.Label = []byte(strings.TrimSpace(unescapeEntities(dotEscapes.Replace(label))))
	}
	if xy := bytes.SplitN(bytes.TrimSuffix(given[dotPos], []byte("!")), []byte(","), 3); len(xy) >= 2 {
		a.SetPosition(xy[0], xy[1])
	}
	for _, mention := range mentions {
		p.d.Describe(p.s, p.queue.Numbers()[mention], &a)
	}
}
