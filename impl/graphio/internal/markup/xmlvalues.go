package markup

import (
	"bytes"
	"cmp"

	"github.com/tricert/tricert/impl/graphio/internal/format"
)

// This file reads what GraphML and GEXF say about an edge besides its ends.

func directionIf(directed bool) format.Direction {
	if directed {
		return format.Directed
	}
	return format.Undirected
}

// directionNamed returns the direction that a word stands for, or else the given one.
func directionNamed(word []byte, otherwise format.Direction) format.Direction {
	switch string(word) {
	case "directed", "true", "1":
		return format.Directed
	case "undirected", "mutual", "false", "0":
		return format.Undirected
	}
	return otherwise
}

// declareKey reads GraphML's declaration of an attribute.
func (r *xmlReader) declareKey(e *xmlElement) {
	id, name, domain := string(r.attribute("id")), r.attribute("attr.name"), string(r.attribute("for"))
	if id != nameKey {
		r.nodeKeys[id] = bytes.Clone(name)
	}
	switch {
	case r.attribute("yfiles.type") != nil: // how yEd draws the edge
		r.edgeKeys[id] = nil
	case domain == "edge" || domain == "all" || domain == "":
		r.declareField(e, id, name)
	}
}

// declareField declares an attribute of edges, for which e may hold a default.
func (r *xmlReader) declareField(e *xmlElement, id string, name []byte) {
	e.declared = r.source.Declare(cmp.Or(string(name), id), format.NoRole)
	r.edgeKeys[id] = e.declared
}

// fieldOf returns the attribute of edges that has an id, or nil if it is of no use. One that
// was never declared goes by its id.
func (r *xmlReader) fieldOf(id []byte) *format.Field {
	f, declared := r.edgeKeys[string(id)]
	if !declared {
		f = r.source.Field(id)
	}
	if f == nil || !f.Wanted() {
		return nil
	}
	return f
}

// beginEntry hands over what the tag of an edge says.
func (r *xmlReader) beginEntry(e *xmlElement) {
	e.line = r.s.Line
	for _, a := range r.attributes {
		switch name := a.name; {
		case string(name) == "source" || string(name) == "target" || string(name) == "id" && !r.usesIDs:
		case string(name) == "directed" && !r.gexf, string(name) == "type" && r.gexf:
			e.direction = directionNamed(a.value, e.direction)
		case !bytes.HasPrefix(name, []byte("xmlns")):
			r.source.Set(r.source.Field(name), a.value)
		}
	}
	r.openEdge = e
}

// endEntry ends the entry of the open edge, if there is one. That is due at the end of its
// element, or else at an edge that is nested in it.
func (r *xmlReader) endEntry() {
	if e := r.openEdge; e != nil {
		r.source.Direction = e.direction
		r.source.EndEntry(e.line)
		r.openEdge = nil
	}
}

// startValue begins an element that may declare or give an attribute of edges.
func (r *xmlReader) startValue(e, parent *xmlElement, name []byte) {
	switch {
	case string(name) == "default" && parent.declared != nil:
		e.field, e.isDefault = parent.declared, true
	case !r.gexf:
	case string(name) == "attributes":
		e.declaresForEdges = string(r.attribute("class")) == "edge"
	case string(name) == "attribute" && parent.declaresForEdges:
		r.declareField(e, string(r.attribute("id")), r.attribute("title"))
	case string(name) == "attvalue" && r.openEdge == &r.elements[r.depth-2]:
		id := r.attribute("for")
		if id == nil { // before version 1.1
			id = r.attribute("id")
		}
		if f := r.fieldOf(id); f != nil {
			r.source.Set(f, r.attribute("value"))
		}
	}
}
