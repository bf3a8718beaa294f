package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/base/atomicfile"
	"github.com/tricert/tricert/internal/base/inorder"
	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/internal/show/printer"
)

// answerFlags are the flags of the commands that answer a question about each
// graph of a file.
type answerFlags struct {
	input    inputFlags
	json     bool
	certPath string
	export   exportFlags
}

func (f *answerFlags) register(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&f.json, "json", false, "print the whole result as one line of JSON for each graph")
	cmd.Flags().StringVar(&f.certPath, "cert", "", "save the certificate in `FILE`, for 'tricert verify'")
	f.export.register(cmd)
	f.input.register(cmd)
}

func formOf(json bool) printer.Form {
	if json {
		return (*printer.Printer).JSON
	}
	return (*printer.Printer).Summary
}

// A job is how a command answers its question.
type job struct {
	solver question.Solver
	source string // what the summary calls it
	// pose, if set, adds to a graph what the flags say about it.
	pose func(*graphio.Input) (*graphio.Input, error)
	// notes, if set, returns the notes on a graph that only this question calls for.
	notes func(*graphio.Input) []string
	// form, if set, takes the place of the summary and of JSON.
	form printer.Form
	// after is called with each checked answer, perhaps from several goroutines
	// at once. What it writes follows that answer.
	after []func(w io.Writer, in *graphio.Input, c cert.Certificate) error
}

// run answers for each graph of the file at path, in order. No answer is shown
// or saved before the checker has accepted it.
func (f *answerFlags) run(cmd *cobra.Command, path string, j job) error {
	exports, err := f.export.exports(path)
	if err != nil {
		return err
	}
	outputs := []output{{"--cert", f.certPath}}
	for _, e := range exports {
		outputs = append(outputs, e.output)
	}
	if err := checkOutputs(path, outputs); err != nil {
		return err
	}
	writeExports := exportAfter(&j, exports)
	f.input.options.Record = f.export.edgeTable != ""
	file, err := f.input.open(cmd, path)
	if err != nil {
		return err
	}
	defer file.close()

	out := cmd.OutOrStdout()
	if f.certPath != "" || len(exports) > 0 {
		out = pastClosedPipe{out}
	}
	if f.certPath == "" {
		err = f.answerAll(file, j, out, io.Discard)
	} else {
		err = atomicfile.Write(f.certPath, func(certs io.Writer) error { return f.answerAll(file, j, out, certs) })
	}
	if err != nil {
		return err
	}
	return writeExports()
}

// answerAll does the job for each graph, on all cores.
func (f *answerFlags) answerAll(file *graphFile, j job, out, certs io.Writer) error {
	if j.form == nil {
		j.form = formOf(f.json)
	}
	certsOnStdout := atomicfile.StreamAt(f.certPath) == os.Stdout
	newAnswerer := func(out, certs io.Writer) func(*graphio.Input) error {
		a := &answerer{job: j, file: file, instance: j.solver.New(), out: out}
		a.printer = printer.Printer{File: file.name, Source: j.source, Form: j.form, Own: true, Note: file.say}
		a.instance.OnProgress(func(done, total int) { a.percent.Store(int32(100 * int64(done) / int64(max(total, 1)))) })
		if certsOnStdout { // two writers would mix their lines
			a.certs = cert.NewWriter(out)
		} else if f.certPath != "" {
			a.certs = cert.NewWriter(certs)
		}
		return a.answer
	}
	return inorder.Each(file.next, func(in *graphio.Input) int { return size(in.Graph) }, out, certs, newAnswerer)
}

// An answerer does a job for one goroutine, with buffers that it reuses.
type answerer struct {
	job
	file     *graphFile
	instance question.Instance
	printer  printer.Printer
	out      io.Writer
	certs    *cert.Writer
	percent  atomic.Int32 // of the solver's work, if it tells
}

func (a *answerer) answer(in *graphio.Input) error {
	if a.notes != nil {
		for _, note := range a.notes(in) {
			a.file.say(note)
		}
	}
	if a.pose != nil {
		posed, err := a.pose(in)
		if err != nil {
			return fmt.Errorf("%s: %w", a.printer.Where(in), err)
		}
		in = posed
	}
	a.percent.Store(0)
	solved := showWork("solving", in.Graph, &a.percent)
	answer := a.instance.Solve(in.Graph)
	solved()
	if answer.Refusal != nil {
		return fmt.Errorf("%s: %w", a.printer.Where(in), withBounds(in.Graph, answer.Refusal))
	}
	c := answer.Proof
	defer showWork("checking and writing", in.Graph, nil)()
	err := a.printer.Print(a.out, in, c)
	if _, rejected := errors.AsType[printer.Rejection](err); rejected {
		return findingf("%s: the checker rejects the certificate of %s, which is a bug in tricert: %w", a.printer.Where(in), a.source, err)
	} else if err != nil {
		return err
	}
	if a.certs != nil {
		header := cert.NewHeader(in.Graph)
		header.Options = in.Options().Map()
		if err := a.certs.Write(header, c); err != nil {
			return err
		}
	}
	for _, after := range a.after {
		if err := after(a.out, in, c); err != nil {
			return err
		}
	}
	return nil
}
