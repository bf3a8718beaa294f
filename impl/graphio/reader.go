// Package graphio reads and writes graph files.
//
// A proof about a misread graph is worse than no proof, so the readers take
// files as people save them, report each assumption as a note, and refuse a
// file that has two plausible readings, naming the option that settles it.
// Errors have the form "file:line: cause".
//
// Directions and weights are ignored unless the [Options] ask for them, and
// [Input.Fields] tells what was. Certificates name vertices and edges by number,
// so the numbering is part of the interface: edges keep the order of the file,
// and docs/formats.md gives the order of vertices for each format.
package graphio

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/tricert/tricert/impl/graphio/internal/detect"
	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// Formats returns the names of the formats, sorted. Each can be both read and
// written.
func Formats() []string { return detect.Names() }

// HoldsMany reports whether a file in the named format may hold several graphs,
// written one after the other.
func HoldsMany(format string) bool {
	f, err := detect.Lookup(format)
	return err == nil && f.Stream != nil
}

// FormatOf returns the name of the format that a file name suggests, or "".
// An ending that stands for a compression is passed over.
func FormatOf(path string) string {
	return cmp.Or(detect.ByExtension(text.Extension(path)), new(format.Format)).Name
}

// A Reader reads the graphs of one file. Most formats hold one graph; graph6,
// sparse6 and DOT may hold many.
type Reader struct {
	source *format.Source
	*graphs
	file io.Closer
	err  error
}

// graphs is the part of a Reader that would keep it from being comparable.
type graphs struct {
	next   func() (format.Input, error)
	many   bool    // whether the format is a stream
	inputs []Input // a stream costs few allocations
}

// Open returns a Reader of the file at path. Close it when done.
func Open(path string, options Options) (*Reader, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, text.WithoutPath(err))
	}
	r, err := NewReader(f, path, options)
	if err != nil {
		_ = f.Close() // only read from
		return nil, err
	}
	r.file = f
	return r, nil
}

// NewReader returns a Reader of r, having read enough to detect the format. The
// name appears in errors, and its extension helps detection.
func NewReader(r io.Reader, name string, options Options) (*Reader, error) {
	if r == nil {
		return nil, errors.New("graphio: nil reader")
	}
	err := options.validate()
	var f *format.Format
	if err == nil && options.Format != "" {
		f, err = detect.Lookup(options.Format)
	}
	if err != nil {
		return nil, err
	}
	s := &format.Source{Options: format.Options(options), Given: f != nil}
	if s.Source, err = text.Open(r, name, options.Encoding, options.MaxExpansion); err != nil {
		return nil, err
	}
	for i, more := 0, true; i < options.Skip && more; i++ {
		_, more = s.NextLine()
	}
	if s.Failure != nil {
		return nil, s.Failure
	} else if !s.Given {
		if f, err = detect.Format(s); err != nil {
			return nil, err
		}
	}
	if s.Options.DescribesTable() && !f.Table && !f.Delimited {
		return nil, s.Errorf("--columns, --header and --delimiter are for tables, but the format is %s", f.Name)
	}
	s.Options.Format = f.Name
	g := &graphs{next: func() (format.Input, error) { return f.Read(s) }}
	g.many = f.Stream != nil
	if g.many {
		g.next = f.Stream(s)
	}
	return &Reader{source: s, graphs: g}, nil
}

// Next returns the next graph, or io.EOF after the last. After an error it
// keeps returning that error.
func (r *Reader) Next() (*Input, error) {
	if r == nil || r.source == nil {
		return nil, io.EOF
	}
	if r.err != nil {
		return nil, r.err
	}
	in, err := r.next()
	if r.source.Failure != nil && (err != nil || !r.many) {
		err = r.source.Failure // the parser saw the text end early; this is why
	}
	if r.err = err; err != nil {
		return nil, err
	} else if !r.many {
		r.err = io.EOF
	}
	// Inputs that share an array keep each other alive, so only tiny graphs do.
	const tiny = 64 // vertices and edges
	if in.Graph.NumVertices()+in.Graph.NumEdges() > tiny || !in.Names.AreNumbers() {
		return &Input{Graph: in.Graph, line: in.Line, description: in.Description}, nil
	}
	if len(r.inputs) == cap(r.inputs) {
		r.inputs = make([]Input, 0, min(2*len(r.inputs)+1, 256))
	}
	r.inputs = append(r.inputs, Input{Graph: in.Graph, line: in.Line, description: in.Description})
	return &r.inputs[len(r.inputs)-1], nil
}

// Progress returns how many bytes of the file, as it is stored, have been read,
// and its size, or 0 if that is unknown. It may be called while Next runs.
func (r *Reader) Progress() (read, size int64) {
	if r == nil || r.source == nil {
		return 0, 0
	}
	return r.source.Progress()
}

// Close closes the file if Open opened it. Next then fails.
func (r *Reader) Close() error {
	if r == nil {
		return nil
	}
	r.err = fs.ErrClosed
	if f := r.file; f != nil {
		r.file = nil
		return f.Close()
	}
	return nil
}

// ReadFile returns the graph in the file at path, which must hold exactly one.
func ReadFile(path string, options Options) (*Input, error) {
	r, err := Open(path, options)
	if err != nil {
		return nil, err
	}
	defer func() { _ = r.Close() }() // only read from
	return r.Only()
}

// Only returns the next graph, and fails unless exactly one is left.
func (r *Reader) Only() (*Input, error) {
	if r == nil || r.source == nil {
		return nil, errors.New("graphio: the Reader was not made by Open or NewReader")
	}
	in, err := r.Next()
	if errors.Is(err, io.EOF) {
		return nil, r.source.Errorf("the file holds no graph")
	} else if err != nil {
		return nil, err
	}
	second, err := r.Next()
	if err == nil {
		return nil, r.source.ErrorAt(second.line, "a second graph begins here, but only one is expected")
	} else if !errors.Is(err, io.EOF) {
		return nil, err
	}
	return in, nil
}
