package main

import (
	"fmt"
	"maps"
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
type inheritingFile struct {
	graphFile
	own, merged graphio.Options
	// differences has a phrase for each flag that overrides a stored option.
	differences []string
	// inherited has the options that made the last graph another one, or is nil.
	inherited map[string]string

	path   string
	stream *replay.Stream // if the file cannot be opened twice
	// itself is the second reader. It is nil if the options make no difference,
	// or once refusal says why it has no more graphs.
	itself  *graphio.Reader
	refusal error
}

// inherit merges the stored options with the flags given to cmd, which win.
func (f *inheritingFile) inherit(cmd *cobra.Command, stored map[string]string) (err error) {
	merged := map[string]string{}
	maps.Copy(merged, stored)
	// A certificate may come from anybody, so it cannot lift the limits.
	limits := []string{"max-vertices", "max-expansion"}
	maps.DeleteFunc(merged, func(key, _ string) bool { return slices.Contains(limits, key) })
	given := f.own.Map()
	for key := range merged {
		if cmd.Flags().Changed(key) {
			given[key] = cmd.Flags().Lookup(key).Value.String()
		}
	}
	for _, key := range slices.Sorted(maps.Keys(given)) {
		if was, ok := stored[key]; given[key] != was && !slices.Contains(limits, key) {
			made := "without it"
			if ok {
				made = fmt.Sprintf("with %q", was)
			}
			f.differences = append(f.differences, fmt.Sprintf("--%s is %q, but the certificate was made %s", key, given[key], made))
		}
		merged[key] = given[key]
	}
	f.merged, err = graphio.ParseOptions(merged)
	return err
}

// open prepares to read the file at path, or standard input for "-".
func (f *inheritingFile) open(cmd *cobra.Command, path string) error {
	f.graphFile, f.path = newGraphFile(cmd, path), path
	if path == "-" {
		f.stream = replay.New(cmd.InOrStdin())
	} else if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() && !info.IsDir() {
		source, err := os.Open(path) // stays open until the program ends
		if err != nil {
			return err
		}
		f.stream = replay.New(source)
	}
	return nil
}

func (f *inheritingFile) newReader(options graphio.Options) (reader *graphio.Reader, err error) {
	if f.stream != nil {
		reader, err = graphio.NewReader(f.stream.Reader(), f.name, options)
	} else {
		reader, err = graphio.Open(f.path, options)
	}
	if err == nil {
		showReading(reader)
	}
	return reader, err
}

// next returns the next graph as the certificate has it read, or io.EOF.
func (f *inheritingFile) next() (*graphio.Input, error) {
	first := f.reader == nil
	if first {
		f.itself, f.refusal = f.newReader(f.own)
	}
	var plain *graphio.Input
	if f.itself != nil {
		if plain, f.refusal = f.itself.Next(); f.refusal != nil {
			_, f.itself = f.itself.Close(), nil // only read from
		}
	}
	if first {
		if plain != nil && len(f.chosen(plain)) == 0 {
			f.reader, f.itself = f.itself, nil
			if !f.detectsColumns() {
				f.stream.StopKeeping()
			}
			return f.note(plain, nil)
		}
		var err error
		if f.reader, err = f.newReader(f.merged); err != nil {
			return nil, err
		}
	}
	in, err := f.graphFile.next()
	if f.inherited = nil; err == nil && (f.refusal != nil || plain != nil && !sameGraph(in, plain)) {
		f.inherited = f.chosen(plain)
	}
	if f.inherited != nil {
		f.warn(plain)
	}
	return in, err
}

// detectsColumns reports whether the file is a table whose ends no option names.
func (f *inheritingFile) detectsColumns() bool {
	return f.merged.Columns == "" && slices.Contains([]string{"edgelist", "csv", "tsv"}, f.merged.Format)
}

// migrate serves a certificate from a release that knew fewer headings, and so took
// the first two columns for the ends. If those make its graph, the file starts again
// as if the certificate had stored them.
func (f *inheritingFile) migrate(header cert.Header) bool {
	if !f.detectsColumns() {
		return false
	}
	older := f.merged
	older.Columns = "1,2"
	reader, err := f.newReader(older)
	if err != nil {
		return false
	}
	in, err := reader.Next()
	if _ = reader.Close(); err != nil || header.Match(in.Graph) != nil { // only read from
		return false
	}
	f.close()
	f.merged, f.reader, f.itself = older, nil, nil
	return true
}

// chosen returns the options that were neither given nor detected, or nil.
func (f *inheritingFile) chosen(plain *graphio.Input) map[string]string {
	options, known := f.merged.Map(), f.own.Map()
	if plain != nil {
		known = plain.Options().Map()
	}
	if maps.DeleteFunc(options, func(key, value string) bool { return known[key] == value }); len(options) == 0 {
		return nil
	}
	return options
}

func (f *inheritingFile) warn(plain *graphio.Input) {
	const key = "inherited" // one note is enough for a stream
	if f.noted[key] {
		return
	}
	f.noted[key] = true
	byItself := fmt.Sprintf("gives no graph here (%v)", f.refusal)
	if plain != nil {
		byItself = fmt.Sprintf("is another graph, of %s and %s",
			english.Count(plain.Graph.NumVertices(), "vertex"), english.Count(plain.Graph.NumEdges(), "edge"))
	}
	_, _ = fmt.Fprintf(f.stderr, "note: %s: read with %s because the certificate says so; by itself the file %s. "+
		"Use --ignore-options on a certificate from someone else\n", f.name, printer.Flags(f.inherited), byItself)
}

func (f *inheritingFile) close() {
	for _, reader := range []*graphio.Reader{f.reader, f.itself} {
		if reader != nil {
			_ = reader.Close() // only read from
		}
	}
}

// sameGraph compares names too, since a claim is shown in them.
func sameGraph(a, b *graphio.Input) bool {
	same := a.Graph.NumVertices() == b.Graph.NumVertices() && slices.Equal(a.Graph.Ends(), b.Graph.Ends())
	for v := int32(0); same && int(v) < a.Graph.NumVertices(); v++ {
		same = a.Name(v) == b.Name(v)
	}
	return same
}
