package main

import (
	"errors"
	"fmt"
	"io"
	"sync"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/impl/graphio"
)

// A graphFile yields the graphs of one file, and prints each note once.
type graphFile struct {
	name   string // for messages
	reader *graphio.Reader
	stderr io.Writer
	noted  *sync.Map
}

// nameOf returns what messages call the file at path.
func nameOf(path string) string {
	if path == "-" {
		return "stdin"
	}
	return path
}

func newGraphFile(cmd *cobra.Command, path string) graphFile {
	return graphFile{name: nameOf(path), stderr: cmd.ErrOrStderr(), noted: new(sync.Map)}
}

// open opens the file at path, or standard input for "-". Call close when done.
func (f *inputFlags) open(cmd *cobra.Command, path string) (file *graphFile, err error) {
	file = new(newGraphFile(cmd, path))
	if path == "-" {
		file.reader, err = graphio.NewReader(cmd.InOrStdin(), file.name, f.options)
	} else {
		file.reader, err = graphio.Open(path, f.options)
	}
	if err != nil {
		return nil, err
	}
	showReading(file.reader)
	return file, nil
}

// next returns the next graph, or io.EOF after the last.
func (g *graphFile) next() (*graphio.Input, error) {
	in, err := g.reader.Next()
	g.printNotes(in)
	return in, err
}

// printNotes prints those notes on in, which may be nil, that are new.
func (g *graphFile) printNotes(in *graphio.Input) {
	for _, note := range in.Notes() {
		g.say(note)
	}
}

// say prints a note on the file, unless it has been printed. Any goroutine may call it.
func (g *graphFile) say(note string) {
	if _, repeated := g.noted.LoadOrStore(note, true); !repeated {
		_, _ = fmt.Fprintf(g.stderr, "note: %s: %s\n", g.name, note)
	}
}

func (g *graphFile) close() { _ = g.reader.Close() } // only read from

// readOne returns the graph of a file that must hold exactly one.
func (f *inputFlags) readOne(cmd *cobra.Command, path string) (*graphio.Input, error) {
	file, err := f.open(cmd, path)
	if err != nil {
		return nil, err
	}
	defer file.close()
	in, err := file.reader.Only()
	file.printNotes(in)
	return in, err
}

// readEach calls visit for each graph of a file, and stops at the first error.
func (f *inputFlags) readEach(cmd *cobra.Command, path string, visit func(*graphio.Input) error) error {
	file, err := f.open(cmd, path)
	if err != nil {
		return err
	}
	defer file.close()
	for {
		in, err := file.next()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err == nil {
			err = visit(in)
		}
		if err != nil {
			return err
		}
	}
}
