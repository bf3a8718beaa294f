// Package printer shows what a certificate proves, to people or to programs, in the
// user's own vertex names. It has the checker look first, so that no answer is shown
// without a proof.
//
// Each kind of certificate becomes an answer, which knows its summary, its JSON, its
// picture and its columns in a table. kinds.go lists them, and they are in verdict.go,
// cut.go, weighted.go, flow.go, separator.go, components.go, kcomponents.go and spqr.go.
// What goes round any answer is in reading.go, summary.go, json.go, picture.go and
// table.go. This file holds the output back until the checker has spoken.
package printer

import (
	"errors"
	"io"
	"runtime"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/algo/partition"
	"github.com/tricert/tricert/internal/base/mem"
)

// A Printer serves the graphs of one file, on one goroutine. It appends to a
// buffer that it reuses, because a stream may have a million graphs a second,
// and passes a long answer on in pieces.
type Printer struct {
	File   string // the name of the graph file
	Source string // where the certificates come from
	Form   Form
	// Own is set if the certificates come from tricert's own solvers. Only such
	// a one is looked at while the checker is still at work: a false one can
	// cost a form any amount of time and memory.
	Own bool
	// Inherited has the options that the certificate chose, if the file by
	// itself is another graph. They are named beside the verdict.
	Inherited map[string]string
	// Note, if set, is given what the answer shows about the way the file was read.
	Note func(string)

	checker   check.Checker
	in        *graphio.Input
	buf       []byte
	partition partition.Partition
	note      string // for Note, once the verdict is in

	out     io.Writer
	verdict chan error // nil once it is known
	err     error      // once set, nothing more is written
}

// A Form is a way to print a certificate: [Printer.Summary], [Printer.JSON] or
// [Printer.LibraryChecker].
type Form func(*Printer, cert.Certificate)

// A Rejection is the checker's objection to a certificate.
type Rejection struct{ error }

const (
	// largeGraph is the number of edges from which the check is worth a core.
	largeGraph = 1 << 16
	// An answer is written in pieces of this size, but for the first, which
	// grows to firstPiece while the verdict is out.
	piece      = 1 << 20
	firstPiece = 4 * piece
)

// Print writes what c proves about in. If the checker rejects c, it writes
// nothing and returns a [Rejection].
func (p *Printer) Print(w io.Writer, in *graphio.Input, c cert.Certificate) (err error) {
	p.out, p.in, p.buf = w, in, p.buf[:0]
	p.note, p.err = "", nil
	large := in.Graph.NumEdges() >= largeGraph
	if large {
		runtime.GC() // so that the checker gets the solver's memory, huge pages and all
		p.buf = mem.Resize(p.buf, firstPiece+piece)[:0]
	}
	if large && p.Own {
		verdict := make(chan error)
		go func() { verdict <- p.check(c) }()
		p.verdict = verdict
		defer func() {
			p.await()
			if errors.As(p.err, new(Rejection)) {
				_ = recover() // a false certificate may have tripped the form up
				err = p.err
			}
		}()
	} else if err := p.check(c); err != nil {
		return err
	}
	p.Form(p, c)
	p.flush()
	if p.err == nil && p.note != "" && p.Note != nil {
		p.Note(p.note)
	}
	return p.err
}

func (p *Printer) check(c cert.Certificate) error {
	if err := p.checker.Certificate(p.in.Graph, c); err != nil {
		return Rejection{err}
	}
	return nil
}

// await waits for the verdict, if that is still out.
func (p *Printer) await() {
	if p.verdict != nil {
		p.err, p.verdict = <-p.verdict, nil
	}
}

// spill is called wherever a form may grow with the graph.
func (p *Printer) spill() {
	if len(p.buf) >= piece && (p.verdict == nil || len(p.buf) >= firstPiece) {
		p.flush()
	}
}

// flush is the only way out, and waits for the verdict.
func (p *Printer) flush() {
	p.await()
	if p.err == nil {
		_, p.err = p.out.Write(p.buf)
	}
	p.buf = p.buf[:0]
}

// Where names the file and, in a stream, the line of a graph.
func (p *Printer) Where(in *graphio.Input) string {
	return string((&Printer{File: p.File, in: in}).place().buf)
}
