package graphio_test

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/tricert/tricert/impl/graphio"
)

func readFrom(r io.Reader, name string, options graphio.Options) (*graphio.Input, error) {
	reader, err := graphio.NewReader(r, name, options)
	if err != nil {
		return nil, err
	}
	return reader.Only()
}

func mustRead(t testing.TB, text string) *graphio.Input {
	t.Helper()
	in, err := readFrom(strings.NewReader(text), "f", graphio.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// spell returns the names of the vertices and then the edges, both in order.
func spell(in *graphio.Input) string {
	var names, edges []string
	for v := range int32(in.Graph.NumVertices()) {
		names = append(names, in.Name(v))
	}
	for e := range slices.Chunk(in.Graph.Ends(), 2) {
		edges = append(edges, names[e[0]]+"-"+names[e[1]])
	}
	return strings.Join(names, "/") + ": " + strings.Join(edges, "/")
}

// canonical is the same for the same named graph, in whatever order.
func canonical(in *graphio.Input) string {
	var names []string
	var edges [][2]string
	for v := range int32(in.Graph.NumVertices()) {
		names = append(names, in.Name(v))
	}
	for e := range slices.Chunk(in.Graph.Ends(), 2) {
		edges = append(edges, [2]string{names[e[0]], names[e[1]]})
	}
	return canonicalOf(names, edges)
}

func canonicalOf(names []string, edges [][2]string) string {
	var lines []string
	for _, name := range names {
		lines = append(lines, fmt.Sprintf("%q", name))
	}
	for _, e := range edges {
		lines = append(lines, fmt.Sprintf("%q-%q", min(e[0], e[1]), max(e[0], e[1])))
	}
	slices.Sort(lines)
	return strings.Join(lines, " ")
}

// A reading is a text with what must come of it: the graph as spell gives it
// and part of a note, or part of an error.
type reading struct {
	text    string
	file    string // "f" if empty
	options graphio.Options

	format, want, note, err string
}

// checkReadings reads each text whole and byte by byte.
func checkReadings(t *testing.T, readings []reading) {
	t.Helper()
	for _, c := range readings {
		if c.file == "" {
			c.file = "f"
		}
		for _, r := range []io.Reader{strings.NewReader(c.text), iotest.OneByteReader(strings.NewReader(c.text))} {
			if fault := c.fault(readFrom(r, c.file, c.options)); fault != "" {
				t.Errorf("%.200q: %s", c.text, fault)
				break
			}
		}
		if in, err := readFrom(strings.NewReader(c.text), c.file, c.options); err == nil {
			checkResolved(t, c.text, in)
		}
	}
}

// checkResolved reads a text again with the options that came back with in, as verify does.
func checkResolved(t *testing.T, text string, in *graphio.Input) {
	t.Helper()
	again, err := readFrom(strings.NewReader(text), "f", in.Options())
	if err != nil || spell(again) != spell(in) || again.Options() != in.Options() {
		t.Errorf("%.200q: with %+v it is another graph: %v", text, in.Options(), err)
	}
}

func (c reading) fault(in *graphio.Input, err error) string {
	switch notes := strings.Join(in.Notes(), "\n"); {
	case err != nil && c.err != "" && strings.Contains(err.Error(), c.err):
	case err != nil:
		return fmt.Sprintf("error %q, want %q", err, c.err+c.want)
	case c.err != "" || spell(in) != c.want:
		return fmt.Sprintf("read %s %q, want %q", in.Format(), spell(in), c.err+c.want)
	case c.format != "" && in.Format() != c.format:
		return fmt.Sprintf("format %s, want %s", in.Format(), c.format)
	case !strings.Contains(notes, c.note) || c.note == "" && notes != "":
		return fmt.Sprintf("notes %q, want %q", notes, c.note)
	}
	return ""
}
