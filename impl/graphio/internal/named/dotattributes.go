package named

import (
	"bytes"
	"slices"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/format"
)

// dotAttributes holds the attributes of one statement, as far as they matter here.
type dotAttributes struct {
	label, name, pos []byte // of nodes

	key    int32 // of edges: a number in keys, or noKey
	values []dotValue
}

const noKey = -1

type dotValue struct {
	field *format.Field
	value []byte
}

// attributes reads any number of lists in brackets, which describe edges or else nodes.
func (p *dotParser) attributes(ofEdges bool) error {
	a := &p.given
	a.label, a.name, a.pos, a.key, a.values = a.label[:0], a.name[:0], a.pos[:0], noKey, a.values[:0]
	for ; p.kind == '['; p.scan() {
		for p.scan(); p.kind != ']'; {
			if !p.isID() {
				return p.unexpected(`an attribute or "]"`)
			}
			var err error
			if ofEdges {
				err = p.edgeAttribute()
			} else {
				err = p.nodeAttribute()
			}
			if err != nil {
				return err
			}
			p.scan()
			if p.kind == ',' || p.kind == ';' {
				p.scan()
			}
		}
	}
	return nil
}

// equalsValue reads "=", and stops at the value after it.
func (p *dotParser) equalsValue() error {
	if p.kind != '=' {
		return p.unexpected(`"="`)
	}
	p.scan()
	if !p.isID() {
		return p.unexpected("a value")
	}
	return nil
}

func (p *dotParser) nodeAttribute() error {
	var kept *[]byte
	switch string(p.token) {
	case "label":
		kept = &p.given.label
	case "name":
		kept = &p.given.name
	case "pos":
		kept = &p.given.pos
	}
	p.scan()
	err := p.equalsValue()
	if kept != nil && p.kind != dotHTML {
		*kept = append((*kept)[:0], p.token...)
	}
	return err
}

func (p *dotParser) edgeAttribute() error {
	a, field, isKey := &p.given, p.source.Field(p.token), string(p.token) == "key"
	p.scan()
	if err := p.equalsValue(); err != nil {
		return err
	}
	if isKey { // even an empty key is one
		if _, known := p.keys[string(p.token)]; !known {
			p.keys[string(p.token)] = int32(len(p.keys))
		}
		a.key = p.keys[string(p.token)]
	}
	if field.Wanted() {
		a.values = slices.DeleteFunc(a.values, func(v dotValue) bool { return v.field == field }) // the last counts
		a.values = append(a.values, dotValue{field, bytes.Clone(bytes.TrimSpace(p.token))})
	}
	return nil
}

// endEntry hands over the attributes of the statement for one of its edges.
func (p *dotParser) endEntry(line int) {
	a := &p.given
	for _, v := range a.values {
		p.source.Set(v.field, v.value)
	}
	p.source.EndEntry(line)
	if len(a.values) > 0 { // a long chain need not go through a long list again
		a.values = slices.DeleteFunc(a.values, func(v dotValue) bool { return !v.field.Wanted() })
	}
}

// defaults reads a statement that begins with "graph", "node" or "edge".
func (p *dotParser) defaults(scope *dotScope) error {
	ofEdges := p.is("edge")
	p.scan()
	if p.kind != '[' {
		return p.unexpected(`"["`)
	}
	err := p.attributes(ofEdges)
	for _, v := range p.given.values {
		previous := p.source.SetDefault(v.field, v.value)
		if scope.defaults == nil {
			scope.defaults = map[*format.Field][]byte{}
		}
		if _, saved := scope.defaults[v.field]; !saved {
			scope.defaults[v.field] = previous
		}
	}
	return err
}

// swapDefaults puts the defaults of a subgraph in force, or else those of its parent again.
func (p *dotParser) swapDefaults(scope *dotScope) {
	for field, value := range scope.defaults {
		if field.Wanted() {
			scope.defaults[field] = p.source.SetDefault(field, value)
		}
	}
}

// dotEscapes undoes the escapes of a label, making one line of it.
var dotEscapes = strings.NewReplacer(`\\`, `\`, `\n`, " ", `\l`, " ", `\r`, " ")

// describe gives the attributes of the statement to its nodes.
func (p *dotParser) describe(mentions []int32) {
	given := &p.given
	if len(given.label)+len(given.name)+len(given.pos) == 0 {
		return
	}
	a := format.Attributes{Name: given.name}
	// A label that only repeats the name, with \N, adds nothing.
	if label := string(p.s.Legacy(given.label)); label != `\N` {
		a.Label = []byte(strings.TrimSpace(unescapeEntities(dotEscapes.Replace(label))))
	}
	a.SetPositions(bytes.TrimSuffix(given.pos, []byte("!")))
	vertexOf := p.queue.Numbers()
	for i, mention := range mentions {
		mentions[i] = vertexOf[mention]
	}
	p.d.DescribeEach(p.s, mentions, &a)
}
