package named

import (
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
	Signed:     isDOT,
	Stream: func(s *format.Source) func() (format.Input, error) {
		s.Line++
		return func() (format.Input, error) { return readDOT(s) }
	},
	// DOT has no way to write a lone backslash before a quote or at the end.
	Fits: func(name string) bool {
		return format.IsPrintable(name) && !strings.Contains(strings.ReplaceAll(name, `\\`, "")+`"`, `\"`)
	},
	Weights: true,
	Arcs:    true,
	Write:   writeDOT,
}

// isDOT looks for the header of a graph, or for comments as in C that leave no room for it.
func isDOT(head []byte) bool {
	const longComment = 32 << 10 // so long that the head may have ended in it
	p := dotParser{dotScanner: dotScanner{s: text.Of(head)}}
	p.scan()
	if p.kind == text.End && len(head) > longComment {
		return text.Prefix("/*")(head) || text.Prefix("//")(head)
	}
	return p.header() == nil
}

type dotParser struct {
	dotScanner
	source           *format.Source
	strict, directed bool

	// A vertex is known by a mention of it until the queue is asked.
	queue names.Queue
	ends  []int32
	work  int64 // vertices copied and edges made, which subgraphs multiply
	d     format.Description

	given dotAttributes        // of the current statement
	keys  map[string]int32     // a number for each value of the attribute "key"
	keyed map[dotEdgeKey]int32 // the first entry that has it
	first []int32              // by entry: the first with the same key, up to the last that repeats one
}

// dotEdgeKey identifies an edge that has the attribute "key": to Graphviz, a
// second statement with the same key is about the same edge.
type dotEdgeKey struct{ u, v, key int32 }

// A dotScope is a graph or subgraph. Opening one again by name adds to it.
type dotScope struct {
	depth   int
	members []int32 // mentions, whose vertices may repeat; not kept for the graph itself
	named   map[string]*dotScope
	// defaults has the attributes of edges that the scope has set. While it is open, they are
	// in force, and the map holds those of its parent.
	defaults map[*format.Field][]byte
}

func (scope *dotScope) add(mentions ...int32) {
	if scope.depth > 0 {
		scope.members = append(scope.members, mentions...)
	}
}

func readDOT(s *format.Source) (format.Input, error) {
	p := &dotParser{dotScanner: dotScanner{s: s.Source}, source: s, keys: map[string]int32{}, keyed: map[dotEdgeKey]int32{}}
	p.scan()
	if p.kind == text.End {
		return format.Input{}, io.EOF
	}
	line := s.Line
	if err := p.header(); err != nil {
		return format.Input{}, err
	}
	s.Direction = format.Undirected
	if p.directed {
		s.Direction = format.Directed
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
	} else if p.first != nil {
		p.noRepeatsUpTo(len(p.ends) / 2)
		p.ends = s.MergeRepeats(p.ends, p.first)
	}
	in, err := s.Finish(n, p.ends, p.d)
	in.Line = line
	return in, err
}

// header reads "[strict] graph|digraph [ID]" and stops at the brace.
func (p *dotParser) header() error {
	p.strict = p.is("strict")
	if p.strict {
		p.scan()
	}
	p.directed = p.is("digraph")
	if !p.directed && !p.is("graph") {
		return p.unexpected(`"graph" or "digraph"`)
	}
	p.scan()
	if p.isID() {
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
			err = p.defaults(scope)
		case p.isID() && p.skipSpace() == '=':
			p.scan()
			if err = p.equalsValue(); err == nil {
				p.scan()
			}
		default:
			err = p.nodesOrEdges(scope)
		}
	}
	return err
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
	isNodes, line := p.isID(), p.s.Line
	for {
		operand, err := p.operand(scope)
		if err != nil {
			return err
		}
		operands = append(operands, operand)
		if p.kind != dotEdge {
			break
		}
		if (p.token[1] == '>') != p.directed {
			return p.s.Errorf(`a graph has the edges "--", and a digraph "->"`)
		}
		p.scan()
	}
	var tails, heads [1]int32
	if err := p.attributes(len(operands) > 1); err != nil {
		return err
	}
	if len(operands) == 1 && isNodes {
		p.describe(operands[0].mentions(tails[:0]))
	}
	for i := 1; i < len(operands); i++ {
		if err := p.join(operands[i-1].mentions(tails[:0]), operands[i].mentions(heads[:0]), line); err != nil {
			return err
		}
	}
	return nil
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
			p.scan()
			if !p.isID() {
				return o, p.unexpected("a port")
			}
		}
		o.to = int32(p.queue.Len())
		if p.kind != ',' {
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
		p.scan()
		if p.isID() {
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
	p.swapDefaults(scope)
	if err := p.statements(scope); err != nil {
		return nil, err
	}
	p.swapDefaults(scope)
	p.scan()
	vertexOf := p.queue.Numbers()
	slices.SortFunc(scope.members, func(a, b int32) int { return cmp.Compare(vertexOf[a], vertexOf[b]) })
	scope.members = slices.CompactFunc(scope.members, func(a, b int32) bool { return vertexOf[a] == vertexOf[b] })
	parent.add(scope.members...)
	return scope, p.spend(int64(len(scope.members)))
}

// spend stops a short text from standing for a huge graph.
func (p *dotParser) spend(work int64) error {
	const free, perToken = 1 << 20, 16
	p.work += work
	if p.work > free+perToken*p.tokens {
		return p.s.Errorf("edges between subgraphs multiply beyond the limit of %d and %d for each token", free, perToken)
	}
	return nil
}

// join makes the edges from tails to heads, with the attributes of the statement.
func (p *dotParser) join(tails, heads []int32, line int) error {
	if err := p.spend(int64(len(tails)) * int64(len(heads))); err != nil {
		return err
	}
	for _, tail := range tails {
		for _, head := range heads {
			if p.given.key != noKey {
				p.findRepeat(tail, head)
			}
			p.ends = append(names.Reserve(p.ends, 2), tail, head)
			p.endEntry(line)
		}
	}
	return nil
}

// findRepeat records if the next entry has the ends and the key of an earlier one.
func (p *dotParser) findRepeat(tail, head int32) {
	vertexOf := p.queue.Numbers()
	u, v := vertexOf[tail], vertexOf[head]
	if !p.directed && u > v {
		u, v = v, u
	}
	key, entry := dotEdgeKey{u, v, p.given.key}, len(p.ends)/2
	if first, known := p.keyed[key]; known {
		p.noRepeatsUpTo(entry)
		p.first = append(p.first, first)
	} else {
		p.keyed[key] = int32(entry)
	}
}

func (p *dotParser) noRepeatsUpTo(entry int) {
	for len(p.first) < entry {
		p.first = append(p.first, int32(len(p.first)))
	}
}
