package named

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"slices"
	"strconv"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// JSON from networkx and D3 is an object with an array "nodes" of
// objects with an "id", and an array "links" or "edges" of objects with a
// "source" and a "target".
var JSON = &format.Format{
	Name:       "json",
	Aliases:    []string{"node-link"},
	Extensions: []string{"json"},
	Signed: func(head []byte) bool {
		rest, ok := bytes.CutPrefix(bytes.TrimSpace(head), []byte("{"))
		return ok && text.Prefix(`"`)(bytes.TrimSpace(rest))
	},
	Read:  readNodeLink,
	Write: writeNodeLink,
}

type nodeLinkReader struct {
	format.Roster
	meter      text.Meter
	decoder    *json.Decoder
	seen       map[string]bool // the arrays read so far
	multigraph bool
}

// jsonObject is a node or a link.
type jsonObject map[string]json.RawMessage

func readNodeLink(s *format.Source) (format.Input, error) {
	r := &nodeLinkReader{Roster: format.Roster{S: s}, meter: text.Meter{S: s.Source}, seen: map[string]bool{}, multigraph: true}
	r.decoder = json.NewDecoder(&r.meter)
	if err := r.readObject(); err != nil {
		return format.Input{}, err
	}
	if !r.seen["nodes"] || !r.seen["links"] {
		return format.Input{}, s.ErrorAt(r.line(), `the JSON needs an array "nodes" and an array "links" or "edges"`)
	}
	if err := r.Resolve(); err != nil {
		return format.Input{}, err
	}
	if !r.multigraph {
		r.Ends = s.DropRepeats(r.Declared, r.Ends, r.Directed)
	}
	return r.Finish()
}

// line returns the line that the decoder has reached.
func (r *nodeLinkReader) line() int {
	ahead, _ := io.ReadAll(r.decoder.Buffered()) // cannot fail
	return r.S.Line + 1 + r.meter.Lines - bytes.Count(ahead, []byte("\n"))
}

// explain words an error of the decoder, which was reading what is wanted.
func (r *nodeLinkReader) explain(err error, wanted string) error {
	r.meter.Since = 0
	if err == nil {
		return nil
	} else if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return r.S.ErrorAt(r.S.Line+1+r.meter.Lines, "the JSON ends early; it may be cut short")
	} else if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return r.S.ErrorAt(r.line(), "the JSON is not well formed: %v", syntax)
	}
	return r.S.ErrorAt(r.line(), "node-link JSON has %s here", wanted)
}

func (r *nodeLinkReader) expect(delimiter json.Delim, wanted string) error {
	token, err := r.decoder.Token()
	if err == nil && token != delimiter {
		err = errors.ErrUnsupported
	}
	return r.explain(err, wanted)
}

func (r *nodeLinkReader) readObject() error {
	err := r.expect('{', "an object")
	for err == nil && r.decoder.More() {
		var key json.Token
		if key, err = r.decoder.Token(); err != nil {
			return r.explain(err, "a key")
		}
		switch key {
		case "nodes":
			err = r.readArray("nodes", r.node)
		case "links", "edges":
			err = r.readArray("links", r.link)
		case "directed":
			err = r.explain(r.decoder.Decode(&r.Directed), "true or false")
		case "multigraph":
			err = r.explain(r.decoder.Decode(&r.multigraph), "true or false")
		default:
			err = r.explain(r.decoder.Decode(new(json.RawMessage)), "a value")
		}
	}
	if err == nil {
		err = r.expect('}', "the end of the object")
	}
	if err != nil {
		return err
	}
	if _, err := r.decoder.Token(); !errors.Is(err, io.EOF) {
		return r.S.ErrorAt(r.line(), "there is more text after the graph")
	}
	return nil
}

func (r *nodeLinkReader) readArray(name string, element func(jsonObject) error) error {
	if r.seen[name] {
		return r.S.ErrorAt(r.line(), "there is a second array of %s", name)
	}
	r.seen[name] = true
	err := r.expect('[', "an array")
	for object := (jsonObject{}); err == nil && r.decoder.More(); clear(object) {
		if err = r.explain(r.decoder.Decode(&object), "an object"); err == nil {
			err = element(object)
		}
	}
	if err != nil {
		return err
	}
	return r.expect(']', "the end of the array")
}

// text returns the contents of a string, and any other value as compact JSON.
func (r *nodeLinkReader) text(value json.RawMessage) []byte {
	value = r.S.Legacy(value)
	var s string
	if text.Prefix(`"`)(value) && json.Unmarshal(value, &s) == nil {
		return []byte(s)
	}
	var compact bytes.Buffer
	_ = json.Compact(&compact, value) // the decoder has accepted it
	return compact.Bytes()
}

func (r *nodeLinkReader) node(object jsonObject) error {
	if object == nil {
		return r.explain(errors.ErrUnsupported, "an object")
	}
	id := []byte(strconv.Itoa(r.Declared)) // without ids, links give places in the array
	if value, ok := object["id"]; ok {
		id = r.text(value)
	}
	v, err := r.Declare(id, r.line())
	var a format.Attributes
	for _, key := range slices.Sorted(maps.Keys(object)) {
		if value := object[key]; key != "id" && string(value) != "null" {
			a.Set(key, string(r.text(value)))
		}
	}
	var position []json.Number
	if value := object["pos"]; value != nil && json.Unmarshal(value, &position) == nil && len(position) >= 2 {
		a.Set("x", position[0].String())
		a.Set("y", position[1].String())
	}
	r.Describe(r.S.Source, v, &a)
	return err
}

func (r *nodeLinkReader) link(object jsonObject) error {
	source, target := object["source"], object["target"]
	if source == nil || target == nil {
		return r.S.ErrorAt(r.line(), `the link lacks a "source" or a "target"`)
	}
	r.AddEdge(r.text(source), r.text(target), r.line())
	return nil
}

func writeNodeLink(w *bufio.Writer, in format.Input) error {
	quote := func(text string) []byte {
		quoted, _ := json.Marshal(text) // cannot fail for a string
		return quoted
	}
	id := func(v int32) []byte {
		if in.Names.Texts == nil {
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
