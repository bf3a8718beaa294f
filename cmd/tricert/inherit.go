package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/replay"
	"github.com/tricert/tricert/internal/show/printer"
)

// An inheritingFile is a graph file that is read with the options stored in a
// certificate. That lets the certificate choose its graph, so the file is also
// read by itself, with the user's flags alone, and the two are compared.
//
// Mostly the stored options are just those that the file by itself is found to
// have. One reading is then enough.
type inheritingFile struct {
	graphFile // with the merged options
	readings

	path   string
	stream *replay.Stream // if the file cannot be opened twice
	// byItself is the second reader. It is nil if one is enough, or once refusal
	// says why it has no more graphs.
	byItself *graphio.Reader
	refusal  error
	warned   bool
}

// A certifiedGraph is a graph of the file, held against the header of its certificate.
type certifiedGraph struct {
	*graphio.Input
	mismatch error // why the certificate is for another graph
	// inherited has the options that made it another graph than the file by itself, or is nil.
	inherited map[string]string
	// limited tells that the usual limit on the parallel edges of a row has left some out:
	// of this graph, or of the file by itself where that has made it the same graph.
	limited bool
}

// openInheriting prepares to read the file at path, or standard input for "-".
// Call close when done.
func openInheriting(cmd *cobra.Command, path string, r readings) (*inheritingFile, error) {
	f := &inheritingFile{graphFile: newGraphFile(cmd, path), readings: r, path: path}
	if path == "-" {
		f.stream = replay.New(cmd.InOrStdin())
	} else if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() && !info.IsDir() {
		source, err := os.Open(path) // stays open until the program ends
		if err != nil {
			return nil, err
		}
		f.stream = replay.New(source)
	}
	if r.merged == r.own && !r.mayComplete {
		f.stream.StopKeeping()
	}
	return f, nil
}

// next returns the next graph as the certificate with this header has it read, or io.EOF.
func (f *inheritingFile) next(header cert.Header) (certifiedGraph, error) {
	if f.reader == nil {
		return f.first(header)
	}
	var plain *graphio.Input
	if f.byItself != nil {
		plain, f.refusal = f.byItself.Next()
	}
	in, err := f.reader.Next()
	if err != nil {
		return certifiedGraph{}, err
	}
	return f.compare(certifiedGraph{Input: in, mismatch: header.Match(in.Graph)}, plain), nil
}

// first is next for the first graph, which settles how the file is read.
func (f *inheritingFile) first(header cert.Header) (certifiedGraph, error) {
	plain := f.attempt(f.own, header)
	chosen := plain
	if f.merged != f.own && (plain.err != nil || f.chosen(plain.Input) != nil) {
		chosen = f.attempt(f.merged, header)
	}
	if !chosen.matches() && f.mayComplete && !errors.Is(chosen.err, io.EOF) {
		chosen = f.complete(chosen, header)
	}
	f.reader = chosen.reader
	if chosen.reader == plain.reader {
		f.stream.StopKeeping()
	} else {
		f.byItself, f.refusal = plain.reader, plain.err
	}
	if chosen.err != nil {
		return certifiedGraph{}, chosen.err
	}
	return f.compare(chosen.certifiedGraph, plain.Input), nil
}

// An attempt is a reader and its first graph, or else why there is none.
type attempt struct {
	certifiedGraph
	reader *graphio.Reader
	err    error
}

func (a attempt) matches() bool { return a.err == nil && a.mismatch == nil }

// attempt reads the file from its start.
func (f *inheritingFile) attempt(options graphio.Options, header cert.Header) (a attempt) {
	if f.stream != nil {
		a.reader, a.err = graphio.NewReader(f.stream.Reader(), f.name, options)
	} else {
		a.reader, a.err = graphio.Open(f.path, options)
	}
	if a.err == nil {
		showReading(a.reader)
		a.Input, a.err = a.reader.Next()
	}
	if a.err == nil {
		a.mismatch = header.Match(a.Graph)
	} else {
		_ = a.reader.Close() // only read from
	}
	return a
}

// complete takes an option that the certificate has left open to be whatever gives the graph
// with its digest. It returns the failed attempt if nothing does.
func (f *inheritingFile) complete(failed attempt, header cert.Header) attempt {
	for _, options := range completions(f.merged, failed.Input) {
		a := f.attempt(options, header)
		if a.matches() {
			f.merged = options
			return a
		}
		_ = a.reader.Close() // only read from
	}
	return failed
}

// compare prints the notes on g, and holds it against plain, which the file gives by itself.
func (f *inheritingFile) compare(g certifiedGraph, plain *graphio.Input) certifiedGraph {
	f.printNotes(g.Input)
	g.limited = g.Options().MaxCopies == defaultCopies
	if f.refusal != nil {
		_ = f.byItself.Close() // only read from
		f.byItself = nil
	} else if f.byItself == nil || sameGraph(g.Input, plain) {
		g.limited = g.limited || plain.Options().MaxCopies == defaultCopies
		return g
	}
	g.inherited = f.chosen(plain)
	if g.inherited == nil || f.warned { // one note is enough for a stream
		return g
	}
	f.warned = true
	byItself := fmt.Sprintf("gives no graph here (%v)", f.refusal)
	switch {
	case plain == nil:
	case plain.Graph.NumVertices() == g.Graph.NumVertices() && plain.Graph.NumEdges() == g.Graph.NumEdges():
		byItself = "differs in its names, or in the ends, weights or directions of its edges"
	default:
		byItself = fmt.Sprintf("is another graph, of %s and %s",
			english.Count(plain.Graph.NumVertices(), "vertex"), english.Count(plain.Graph.NumEdges(), "edge"))
	}
	_, _ = fmt.Fprintf(f.stderr, "note: %s: read with %s because the certificate says so; by itself the file %s. "+
		"Use --ignore-options on a certificate from someone else\n", f.name, printer.Flags(g.inherited), byItself)
	return g
}

func (f *inheritingFile) close() {
	f.graphFile.close()
	_ = f.byItself.Close() // only read from
	f.stream.Close()
}

// sameGraph compares names and the scale of weights too, since a claim is shown in them.
func sameGraph(a, b *graphio.Input) bool {
	g, h := a.Graph, b.Graph
	sameEdges := g.NumVertices() == h.NumVertices() && slices.Equal(g.Ends(), h.Ends()) && g.Directed() == h.Directed()
	sameWeights := (g.Weights() == nil) == (h.Weights() == nil) && slices.Equal(g.Weights(), h.Weights()) && a.Scale() == b.Scale()
	if !sameEdges || !sameWeights {
		return false
	}
	for v := range int32(g.NumVertices()) {
		if a.Name(v) != b.Name(v) {
			return false
		}
	}
	return true
}
