package cert

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graph"
)

// Limits on the lines that are not rows of numbers.
const (
	maxWordLine = 4096 // bytes, without the LF
	maxOptions  = 64
)

// A Reader reads certificates one after another: [Reader.Header], then
// [Reader.Body], and so on until Header returns [io.EOF]. It trusts no count in
// the file, and allocates only for numbers that it has read.
type Reader struct {
	in   io.Reader
	name string
	buf  []byte // read and not yet consumed
	room []byte
	err  error // what ended the input
	line int
	body Certificate // the empty certificate announced by the last header
}

// NewReader returns a Reader of in. Errors start with name and a line number.
func NewReader(in io.Reader, name string) *Reader {
	r := &Reader{in: in, name: name, room: make([]byte, bufferSize)}
	if in == nil {
		r.err = errors.New("nothing to read from")
	}
	return r
}

// Header reads the header of the next certificate. It returns [io.EOF] at the
// end of the input.
func (r *Reader) Header() (Header, error) {
	if r.body != nil {
		return Header{}, errors.New("cert: Header called again before Body")
	}
	if err := r.readVersion(); err != nil {
		return Header{}, err
	}
	h, err := r.readGraph()
	for err == nil && r.body == nil {
		var word, rest string
		if word, rest, err = r.words(); err != nil {
			break
		}
		switch word {
		case "option":
			err = r.readOption(&h, rest)
		case "kind":
			err = r.readKind(rest)
		default:
			err = r.errorf("want an option or the kind, found %.40q", word)
		}
	}
	return h, err
}

// Body reads the certificate whose header was read last.
func (r *Reader) Body() (Certificate, error) {
	c := r.body
	if c == nil {
		return nil, errors.New("cert: Body called before Header")
	}
	r.body = nil
	for _, s := range c.sections() {
		word, rest, err := r.words()
		if err != nil {
			return nil, err
		}
		rows, ok := count(rest, math.MaxInt32)
		if word != s.name || !ok {
			return nil, r.errorf("want %q and a number of rows, found %.40q", s.name, strings.TrimSpace(word+" "+rest))
		}
		if err := s.read(r, rows); err != nil {
			return nil, err
		}
	}
	word, rest, err := r.words()
	if err != nil {
		return nil, err
	}
	if word != "end" || rest != "" {
		return nil, r.errorf("want \"end\", found %.40q", strings.TrimSpace(word+" "+rest))
	}
	return c, nil
}

func (r *Reader) readVersion() error {
	var word, rest string
	for word == "" { // blank lines may stand between certificates
		if !r.fill() && errors.Is(r.err, io.EOF) {
			return io.EOF
		}
		var err error
		if word, rest, err = r.words(); err != nil {
			return err
		}
	}
	switch {
	case strings.HasPrefix(word, "\xff\xfe") || strings.HasPrefix(word, "\xfe\xff"):
		return r.errorf("the file is in UTF-16; a certificate is in UTF-8")
	case strings.TrimPrefix(word, "\ufeff") != magic:
		return r.errorf("not a certificate: want %q, found %.40q", magic, word)
	case rest != strconv.Itoa(version):
		return r.errorf("certificate format version %.20q is unknown; this release reads version %d", rest, version)
	}
	return nil
}

func (r *Reader) readGraph() (Header, error) {
	word, rest, err := r.words()
	if err != nil {
		return Header{}, err
	}
	f := strings.FieldsFunc(rest, func(c rune) bool { return c == ' ' })
	if word != "graph" || len(f) != 3 || !validDigest(f[2]) {
		return Header{}, r.errorf("want \"graph\", the numbers of vertices and edges, and a SHA-256 in lower-case hex")
	}
	n, okN := count(f[0], graph.MaxVertices)
	m, okM := count(f[1], graph.MaxEdges)
	if !okN || !okM {
		return Header{}, r.errorf("%.20q vertices and %.20q edges: want numbers up to %d and %d", f[0], f[1], graph.MaxVertices, graph.MaxEdges)
	}
	return Header{Vertices: n, Edges: m, Digest: f[2]}, nil
}

func (r *Reader) readOption(h *Header, rest string) error {
	key, quoted := firstWord(rest)
	var value *string
	if !validKey(key) || json.Unmarshal([]byte(quoted), &value) != nil || value == nil {
		return r.errorf("want \"option\", a key and a JSON string")
	}
	if _, twice := h.Options[key]; twice {
		return r.errorf("option %s is given twice", key)
	}
	if len(h.Options) == maxOptions {
		return r.errorf("more than %d options", maxOptions)
	}
	if h.Options == nil {
		h.Options = map[string]string{}
	}
	h.Options[key] = *value
	return nil
}

func (r *Reader) readKind(kind string) error {
	for _, empty := range kinds {
		if c := empty(); c.Kind() == kind {
			r.body = c
			return nil
		}
	}
	return r.errorf("unknown kind of certificate %.40q", kind)
}

// count parses a number from 0 to limit.
func count(s string, limit uint64) (int, bool) {
	x, err := strconv.ParseUint(s, 10, 64)
	return int(x), err == nil && x <= limit
}

// words reads a line and returns its first word and the rest.
func (r *Reader) words() (word, rest string, err error) {
	r.line++
	if !r.fill() {
		return "", "", r.cutShort()
	}
	var line []byte
	for done := false; !done && r.fill(); {
		var piece []byte
		piece, r.buf, done = bytes.Cut(r.buf, []byte("\n"))
		if len(line)+len(piece) > maxWordLine {
			return "", "", r.errorf("not a certificate: a header line is longer than %d bytes", maxWordLine)
		}
		line = append(line, piece...)
	}
	word, rest = firstWord(blanks.Replace(string(line)))
	return word, rest, nil
}

var blanks = strings.NewReplacer("\t", " ", "\r", " ")

// firstWord splits text, whose blanks are all spaces, after its first word.
func firstWord(text string) (word, rest string) {
	word, rest, _ = strings.Cut(strings.Trim(text, " "), " ")
	return word, strings.TrimLeft(rest, " ")
}

// readRow appends the numbers of one line to row.
func readRow[T ~int32](r *Reader, row []T) ([]T, error) {
	r.line++
	x, digits := int64(0), false
	for r.fill() {
		for i, c := range r.buf {
			if c-'0' <= 9 {
				x, digits = 10*x+int64(c-'0'), true
				if x > math.MaxInt32 {
					return nil, r.errorf("a number is greater than %d", math.MaxInt32)
				}
				continue
			}
			if digits {
				if len(row) == math.MaxInt32 {
					return nil, r.errorf("a section holds more than %d numbers", math.MaxInt32)
				}
				row, x, digits = append(roomy(row), T(x)), 0, false
			}
			if c == '\n' {
				r.buf = r.buf[i+1:]
				return row, nil
			}
			if c != ' ' && c != '\t' && c != '\r' {
				return nil, r.errorf("want a row of numbers, found %q", c)
			}
		}
		r.buf = nil
	}
	return nil, r.cutShort()
}

// roomy doubles a full slice; append alone would copy a long one five times over.
func roomy[T any](s []T) []T {
	if len(s) < cap(s) {
		return s
	}
	return slices.Grow(s, len(s)+16)
}

// fill reports whether there is a byte to consume, reading more if need be.
func (r *Reader) fill() bool {
	if len(r.buf) == 0 && r.err == nil {
		r.refill()
	}
	return len(r.buf) > 0
}

func (r *Reader) refill() {
	if r.in == nil {
		r.err = io.EOF
		return
	}
	n, err := io.ReadAtLeast(r.in, r.room, 1)
	r.buf, r.err = r.room[:n], err
}

func (r *Reader) cutShort() error {
	if errors.Is(r.err, io.EOF) {
		return r.errorf("the file ends inside a certificate")
	}
	return r.errorf("%w", r.err)
}

func (r *Reader) errorf(format string, args ...any) error {
	return fmt.Errorf("%s:%d: %w", r.name, r.line, fmt.Errorf(format, args...))
}
