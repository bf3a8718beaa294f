package markup

import (
	"bytes"
	"slices"

	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// A jsonElement is a node or a link. Which of the two may be known only at its end.
type jsonElement struct {
	line    int
	isArray bool
	parts   [3]jsonPart
	members names.Texts // the keys and values of the others, in turn
}

// A jsonPart is the id or an end of an element.
type jsonPart struct {
	value  []byte
	quoted bool
	rank   int // of the key that gave it, from 1, or 0 if none has
}

const (
	jsonID = iota
	jsonSource
	jsonTarget
)

// partOf returns the part that a key gives, and its rank among the keys that do. The least
// rank counts, and any other key has rank 0.
func partOf(key []byte) (part, rank int) {
	switch string(key) {
	case "id":
		return jsonID, 1
	case "key":
		return jsonID, 2
	case "source":
		return jsonSource, 1
	case "target":
		return jsonTarget, 1
	case "from":
		return jsonSource, 2
	case "to":
		return jsonTarget, 2
	case "src", "Source":
		return jsonSource, 3
	case "dst", "Target":
		return jsonTarget, 3
	}
	return 0, 0
}

// nestedValue stands for an array or object, which may be as large as a street's shape.
const nestedValue = "[...]"

// readElement reads the next element, which has the given id if that is not nil.
func (r *jsonReader) readElement(id []byte) {
	e := &r.element
	c := r.s.SkipSpace()
	e.line, e.isArray = r.s.Line, c == '['
	e.members.Reset()
	for i := range e.parts {
		e.parts[i].rank = 0
	}
	if id != nil {
		e.parts[jsonID] = jsonPart{value: append(e.parts[jsonID].value[:0], id...), rank: 1}
	}
	switch c {
	case '{':
		r.readMembers(id != nil, false)
	case '[':
		r.readPair()
	default:
		r.readPart(jsonID, 1)
	}
}

// readMembers reads an element, or an inner object that holds more of its members. A part
// that has been given stays if keep is set.
func (r *jsonReader) readMembers(keep, inner bool) {
	e := &r.element
	for ok := r.beginObject(); ok; ok = r.nextMember() {
		part, rank := partOf(r.key)
		known := e.parts[part].rank
		if rank > 0 && (known == 0 || rank < known || rank == known && !keep) {
			r.readPart(part, rank)
			continue
		}
		c := r.s.SkipSpace()
		if c == '{' && !inner && slices.Contains([]string{"data", "attributes", "metadata", "position"}, string(r.key)) {
			r.readMembers(true, true)
			continue
		}
		e.members.Add(r.key)
		switch {
		case c == 'n': // null
			r.scratch = r.skip(r.scratch)[:0]
		case c == '{' || c == '[' && string(r.key) != "pos":
			r.scratch = r.skip(r.scratch)
			r.scratch = append(r.scratch[:0], nestedValue...)
		default:
			r.scratch, _ = r.appendValue(r.scratch[:0])
		}
		e.members.Add(r.scratch)
	}
}

func (r *jsonReader) readPart(part, rank int) {
	p := &r.element.parts[part]
	p.rank = rank
	if part != jsonID && r.s.SkipSpace() == '{' {
		r.readCopyOfNode(p)
	} else {
		p.value, p.quoted = r.appendValue(p.value[:0])
	}
}

// readCopyOfNode reads an end that is an object, as each is once D3 has run. If it has no
// member that tells its node, the whole object is an id.
func (r *jsonReader) readCopyOfNode(p *jsonPart) {
	telling := []string{"id", "index", "key", "name"} // the best first
	best := len(telling)
	whole := r.scratch[:0]
	whole = append(whole, '{')
	for ok := r.beginObject(); ok; ok = r.nextMember() {
		whole = append(append(append(whole, '"'), r.key...), `":`...)
		if i := slices.Index(telling, string(r.key)); i >= 0 && i < best {
			best = i
			p.value, p.quoted = r.appendValue(p.value[:0])
		} else {
			whole = append(r.compact(whole, r.s.MaxLine), ',')
		}
	}
	r.scratch = append(bytes.TrimSuffix(whole, []byte(",")), '}')
	if best == len(telling) {
		p.value, p.quoted = append(p.value[:0], r.scratch...), false
	}
}

// jsonPairs is what has been seen of the links that are arrays. Arrays of arrays are also how
// JSON holds matrices, neighbours and coordinates.
type jsonPairs struct {
	count, width int
	// Whether some row is not that of a matrix with an empty diagonal, or of zeros and ones.
	fillsDiagonal, isNotBinary bool
}

const notPairs = `an array that is a link has two ends, and then may have a weight or an object of attributes; ` +
	`save a matrix or lists of neighbours as text`

// readPair reads [source, target], with a weight or attributes after them or not.
func (r *jsonReader) readPair() {
	e, pairs, width := &r.element, &r.pairs, 0
	for ok := r.beginArray(); ok; ok = r.more(']') {
		var cell []byte
		switch c := r.s.SkipSpace(); {
		case width < 2:
			r.readPart(jsonSource+width, 1)
			end := &e.parts[jsonSource+width]
			cell = end.value
			if !end.quoted && text.LooksNumeric(cell) && bytes.ContainsRune(cell, '.') {
				r.s.Failf("%s is a measurement, not a vertex; %s", text.Show(cell), notPairs)
			}
		case width == 2 && c == '{':
			r.readMembers(true, true)
		case width == 2 && c != '"' && c != '[':
			r.scratch, _ = r.appendValue(r.scratch[:0])
			cell = r.scratch
			e.members.Add([]byte("weight"))
			e.members.Add(cell)
		default:
			r.s.Failf(notPairs)
		}
		pairs.fillsDiagonal = pairs.fillsDiagonal || width == pairs.count && string(cell) != "0"
		pairs.isNotBinary = pairs.isNotBinary || string(cell) != "0" && string(cell) != "1"
		width++
	}
	if width < 2 || pairs.count > 0 && width != pairs.width {
		r.s.Failf(notPairs)
	}
	pairs.count, pairs.width = pairs.count+1, width
}

// checkPairs doubts arrays that may be something other than links.
func (r *jsonReader) checkPairs() error {
	pairs := r.pairs
	switch {
	case pairs.count == 0 || r.hasNodes:
		return nil
	case pairs.count == pairs.width && (!pairs.fillsDiagonal || !pairs.isNotBinary):
		return r.source.Doubt(1, "the arrays may be the rows of a matrix, and not links")
	}
	r.s.Notef("each inner array was read as a link between its first two values")
	return nil
}
