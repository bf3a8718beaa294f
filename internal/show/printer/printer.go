// Package printer words what a certificate proves, for people or for programs,
// in the user's own vertex names. It has the checker look first, so that no
// answer is shown without a proof.
package printer

import (
	"io"
	"runtime"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/algo/partition"
)

// A Printer serves the graphs of one file, on one goroutine. It appends to a
// buffer that it reuses, because a stream may have a million graphs a second.
type Printer struct {
	File   string // the name of the graph file
	Source string // where the certificates come from
	Form   Form

	checker      check.Checker
	in           *graphio.Input
	buf, scratch []byte
	components   partition.Partition
}

// A Form is a way to print a certificate: [Printer.Summary], [Printer.JSON] or
// [Printer.LibraryChecker].
type Form func(*Printer, cert.Certificate)

// A Rejection is the checker's objection to a certificate.
type Rejection struct{ error }

// largeGraph is the number of edges from which the check gets a core of its own.
const largeGraph = 1 << 16

// Print writes what c proves about in, or returns a [Rejection].
func (p *Printer) Print(w io.Writer, in *graphio.Input, c cert.Certificate) error {
	p.in, p.buf = in, p.buf[:0]
	if err := p.checkAndForm(c); err != nil {
		return Rejection{err}
	}
	_, err := w.Write(p.buf)
	return err
}

func (p *Printer) checkAndForm(c cert.Certificate) (err error) {
	if p.in.Graph.NumEdges() < largeGraph {
		if err = p.checker.Certificate(p.in.Graph, c); err == nil {
			p.Form(p, c)
		}
		return err
	}
	// Collecting now lets the checker have the solver's memory, huge pages and all.
	runtime.GC()
	verdict := make(chan error)
	go func() { verdict <- p.checker.Certificate(p.in.Graph, c) }()
	defer func() {
		if err = <-verdict; err != nil {
			_ = recover() // a false certificate may have tripped the form up
		}
	}()
	p.Form(p, c)
	return nil
}

// Where names the file and, in a stream, the line of a graph.
func (p *Printer) Where(in *graphio.Input) string {
	return string((&Printer{File: p.File, in: in}).place().buf)
}
