package markup

import (
	"bufio"
	"bytes"
	"encoding/json"
	"strconv"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// JSON is an object with an array "nodes" of objects with an "id", and an array
// "links" or "edges" of objects with a "source" and a "target", as networkx and
// D3 write it. Other tools differ in small ways: graphology and Gephi have "key"
// and "attributes", vis.js has "from" and "to", and Cytoscape has "elements"
// and "data".
var JSON = &format.Format{
	Name:       "json",
	Aliases:    []string{"node-link"},
	Extensions: []string{"json", "cyjs"},
	Signed: func(head []byte) bool {
		start := bytes.Join(bytes.Fields(head[:min(len(head), 1000)]), nil)
		return text.Prefix(`{"`)(start) || text.Prefix(`[{"`)(start) || text.Prefix(`[[`)(start) && bytes.Contains(start, []byte("],["))
	},
	Read:  readNodeLink,
	Write: writeNodeLink,
}

type nodeLinkReader struct {
	jsonScanner
	roster format.Roster

	hasNodes, hasLinks bool
	directed, simple   bool
	hasIDs             bool // whether some node has an id
	bareEnds           bool // whether some end is not a string

	element jsonElement
	scratch []byte
}

// A jsonElement is a node or a link.
type jsonElement struct {
	values      [jsonKeys][]byte
	has, quoted [jsonKeys]bool
	attributes  format.Attributes
}

// The keys that say what an element is. Each is followed by the one that stands
// in for it.
const (
	jsonID     = 0
	jsonSource = 2
	jsonTarget = 4
	jsonKeys   = 6
)

// find returns the place of the value for a key, or -1.
func (e *jsonElement) find(key int) int {
	if e.has[key] {
		return key
	} else if e.has[key+1] {
		return key + 1
	}
	return -1
}

func readNodeLink(s *format.Source) (format.Input, error) {
	s.Line, s.MaxLine = s.Line+1, longToken
	r := &nodeLinkReader{jsonScanner: jsonScanner{s: s.Source}, roster: format.Roster{S: s}}
	if r.readGraph(); s.SkipSpace() != text.End {
		s.Failf("there is more text after the JSON object; one graph is read, and not JSON Lines")
	} else if !r.hasNodes || !r.hasLinks {
		s.Failf(`the JSON needs an array "nodes" and an array "links" or "edges"; networkx's node_link_data makes them`)
	}
	if err := r.roster.Resolve(r.rebind); err != nil {
		return format.Input{}, err
	}
	if r.simple {
		r.roster.Ends = s.DropRepeats(r.roster.Declared, r.roster.Ends, r.directed)
	}
	return r.roster.Finish()
}

// rebind follows D3, whose links may give the names of nodes, or their places in
// the array.
func (r *nodeLinkReader) rebind() {
	roster := &r.roster
	switch {
	case r.hasIDs && roster.UsesIDs():
	case (r.hasIDs || !r.bareEnds) && roster.HasLabels() && len(roster.Ends) > 0 && roster.Rebind(roster.Label):
		roster.NameByLabels(roster.Declared)
	case r.hasIDs && roster.Rebind(func(v int32) string { return strconv.Itoa(int(v)) }):
		r.s.Notef("no link gives the id of a node, so their numbers were taken for places in the array of nodes, from 0")
	}
}

// readGraph reads the top of the file or Cytoscape's "elements", which are an
// object of arrays, or one array of both kinds.
func (r *nodeLinkReader) readGraph() {
	if r.s.SkipSpace() == '[' {
		r.readArray(new(bool), func() {
			if e := &r.element; e.find(jsonSource) >= 0 && e.find(jsonTarget) >= 0 {
				r.hasLinks = true
				r.addLink()
			} else {
				r.hasNodes = true
				r.addNode()
			}
		})
		return
	}
	for ok := r.beginObject(); ok; ok = r.nextMember() {
		switch string(r.key) {
		case "nodes":
			r.readArray(&r.hasNodes, r.addNode)
		case "links", "edges":
			r.readArray(&r.hasLinks, r.addLink)
		case "directed":
			r.directed = r.isLiteral("true")
		case "multigraph":
			r.simple = r.isLiteral("false")
		case "elements":
			if c := r.s.SkipSpace(); r.depth == 0 && !r.hasNodes && (c == '{' || c == '[') {
				r.depth++
				r.readGraph()
				r.depth--
				continue
			}
			fallthrough
		default:
			r.scratch = r.skip(r.scratch)
		}
	}
}

func (r *nodeLinkReader) readArray(seen *bool, add func()) {
	if *seen {
		r.s.Failf("there is a second array of %s", text.Show(r.key))
	}
	*seen = true
	for ok := r.beginArray(); ok; ok = r.more(']') {
		r.element.has = [jsonKeys]bool{}
		r.element.attributes.Reset()
		r.readMembers(&r.element, false)
		add()
	}
}

// readMembers reads an element, or an object in it that holds more of its members.
// What an element says itself counts first.
func (r *nodeLinkReader) readMembers(e *jsonElement, inner bool) {
	for ok := r.beginObject(); ok; ok = r.nextMember() {
		if key := jsonKey(r.key); key >= 0 && (!inner || !e.has[key]) {
			e.values[key], e.quoted[key] = r.appendValue(e.values[key][:0])
			e.has[key] = true
			continue
		}
		switch c := r.s.SkipSpace(); {
		case c == '{' && !inner && (string(r.key) == "data" || string(r.key) == "attributes" || string(r.key) == "position"):
			r.readMembers(e, true)
		case c == '[' && string(r.key) == "pos":
			r.scratch, _ = r.appendValue(r.scratch[:0])
			if xy := bytes.Split(bytes.Trim(r.scratch, "[]"), []byte(",")); len(xy) >= 2 {
				e.attributes.SetPosition(xy[0], xy[1])
			}
		case c == '{' || c == '[' || c == 'n':
			r.scratch = r.skip(r.scratch)
		default:
			r.scratch, _ = r.appendValue(r.scratch[:0])
			e.attributes.Set(r.key, r.scratch)
		}
	}
}

func jsonKey(key []byte) int {
	switch string(key) {
	case "id":
		return jsonID
	case "key":
		return jsonID + 1
	case "source":
		return jsonSource
	case "from":
		return jsonSource + 1
	case "target":
		return jsonTarget
	case "to":
		return jsonTarget + 1
	}
	return -1
}

func (r *nodeLinkReader) addNode() {
	var id []byte
	if key := r.element.find(jsonID); key >= 0 {
		id, r.hasIDs = r.element.values[key], true
	} else {
		id = strconv.AppendInt(r.scratch[:0], int64(r.roster.Declared), 10)
	}
	r.roster.Describe(r.s, r.roster.Declare(id, r.s.Line), &r.element.attributes)
}

func (r *nodeLinkReader) addLink() {
	e := &r.element
	source, target := e.find(jsonSource), e.find(jsonTarget)
	if source < 0 || target < 0 {
		r.s.Failf(`the link lacks a "source" or a "target"`)
		return
	}
	r.bareEnds = r.bareEnds || !e.quoted[source] || !e.quoted[target]
	r.roster.AddEdge(r.end(source), r.end(target), r.s.Line)
}

// end returns an end of the current link. Once D3 has run, that is a copy of the node.
func (r *nodeLinkReader) end(key int) []byte {
	value := r.element.values[key]
	if r.element.quoted[key] || !text.Prefix("{")(value) {
		return value
	}
	var node struct{ ID, Index json.RawMessage }
	if json.Unmarshal(value, &node) == nil && node.ID != nil {
		return bytes.Trim(node.ID, `"`)
	} else if node.Index != nil {
		return node.Index
	}
	return value
}

func writeNodeLink(w *bufio.Writer, in format.Input) error {
	quote := func(text string) []byte {
		quoted, _ := json.Marshal(text) // cannot fail for a string
		return quoted
	}
	id := func(v int32) []byte {
		if in.Names.AreNumbers() {
			return in.Names.Append(nil, v)
		}
		return quote(in.Names.Name(v))
	}
	separator := func(i int32) string { return ",\n"[1-min(i, 1):] }
	format.Putf(w, `{"directed": false, "multigraph": true, "graph": {}, "nodes": [`)
	for v := range int32(in.Graph.NumVertices()) {
		format.Putf(w, `%s  {"id": %s`, separator(v), id(v))
		if caption := in.Caption(v); caption != "" {
			format.Putf(w, `, "label": %s`, quote(caption))
		}
		if x, y, ok := in.Position(v); ok {
			format.Putf(w, `, "x": %g, "y": %g`, x, y)
		}
		format.Putf(w, "}")
	}
	format.Putf(w, "\n], \"links\": [")
	for e := range int32(in.Graph.NumEdges()) {
		u, v := in.Graph.Edge(e)
		format.Putf(w, `%s  {"source": %s, "target": %s}`, separator(e), id(u), id(v))
	}
	format.Putf(w, "\n]}\n")
	return nil
}
