package graphio

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio/internal/detect"
	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// An Input is a graph with what its file said about it. It is safe for
// concurrent use and stays valid after its Reader moves on or is closed.
// Input{Graph: g} is g with its vertices named by their numbers.
type Input struct {
	Graph *graph.Graph

	line        int
	description *format.Description
}

var noDescription format.Description

// inner returns the Input as the formats know it.
func (in *Input) inner() format.Input {
	if in == nil {
		return format.Input{Description: &noDescription}
	}
	return format.Input{Graph: in.Graph, Line: in.line, Description: cmp.Or(in.description, &noDescription)}
}

func (in *Input) has(v int32) bool { return in != nil && v >= 0 && int(v) < in.Graph.NumVertices() }

// Format returns the name of the format that was read.
func (in *Input) Format() string { return in.inner().Options.Format }

// Options returns options that read the same file as the same graph, whatever
// it is then called: those that were given, and what was detected. MaxCopies is
// set only if it left out edges, or its default would have.
func (in *Input) Options() Options {
	d := in.inner()
	options := Options(d.Options)
	options.MaxCopies = d.MaxCopies
	return options
}

// Notes returns a sentence for each assumption made in reading, to be shown to
// the user. The graphs of a stream may repeat them.
func (in *Input) Notes() []string { return slices.Clone(in.inner().Notes) }

// Line returns the line on which a graph of a stream begins, and 0 for formats
// that hold one graph.
func (in *Input) Line() int { return in.inner().Line }

// Name returns what the file calls vertex v, or "" if there is no such vertex.
// Names are distinct and valid UTF-8, and may hold any character.
func (in *Input) Name(v int32) string {
	if !in.has(v) {
		return ""
	}
	return in.inner().Names.Name(v)
}

// AppendName appends Name(v) to dst, allocating only if dst must grow.
func (in *Input) AppendName(dst []byte, v int32) []byte {
	if !in.has(v) {
		return dst
	}
	return in.inner().Names.Append(dst, v)
}

// Label returns the caption that the file gives vertex v, or "" if it gives
// none. Unlike names, labels may repeat.
func (in *Input) Label(v int32) string { return in.inner().Label(v) }

// Position returns the finite coordinates that the file gives vertex v, if it
// does. Longitude is x and latitude is y.
func (in *Input) Position(v int32) (x, y float64, ok bool) { return in.inner().Position(v) }

// CountParallels returns the number of edges that join the same two distinct
// vertices as an earlier edge, and the number of loops. Arcs must also have the
// same direction. Each call takes O(n+m) time and memory.
func (in *Input) CountParallels() (parallels, loops int) { return in.inner().CountParallels() }

// Write writes g in the named format, with its vertices named by their numbers.
func Write(w io.Writer, g *graph.Graph, format string) error {
	return (&Input{Graph: g}).Write(w, format)
}

// Write writes the graph in the named format, with the names, labels and
// positions that the format has room for. If the format cannot hold the graph,
// as graph6 cannot hold parallel edges, weights or directions, it fails before writing anything. If w
// is a *bufio.Writer, flushing it is left to the caller.
func (in *Input) Write(w io.Writer, format string) error {
	f, err := detect.Lookup(format)
	if err != nil {
		return err
	}
	if w == nil || in == nil {
		return errors.New("graphio: nil writer or input")
	}
	if in.Graph.Weights() != nil && !f.Weights {
		return fmt.Errorf("cannot write this graph as %s: the format has no room for weights; graphml and csv have", f.Name)
	} else if in.Graph.Directed() && !f.Arcs {
		return fmt.Errorf("cannot write this graph as %s: the format has no room for directions; graphml and csv have", f.Name)
	}
	for name := range in.inner().Names.Texts.All {
		if f.Fits != nil && !f.Fits(name) {
			return fmt.Errorf("cannot write this graph as %s: the format has no way to write the name %s; json has", f.Name, text.Show(name))
		}
	}
	buffered, isBuffered := w.(*bufio.Writer)
	if !isBuffered {
		buffered = bufio.NewWriterSize(w, int(min(64<<10, 256+16*int64(in.Graph.NumEdges()))))
	}
	// A bufio.Writer keeps its first error, so the formats need not check each
	// write.
	if err := f.Write(buffered, in.inner()); err != nil {
		return fmt.Errorf("cannot write this graph as %s: %w", f.Name, err)
	}
	if isBuffered {
		_, err = buffered.Write(nil)
		return err
	}
	return buffered.Flush()
}
