package main

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/top"
)

// terminalFlags name the two places that a cut is to part.
type terminalFlags struct{ sources, sinks []string }

func (f *terminalFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar(&f.sources, "source", nil, "part the vertex with this `NAME` or label from the sinks; may be repeated")
	cmd.Flags().StringArrayVar(&f.sinks, "sink", nil, "part the vertex with this `NAME` or label from the sources; may be repeated")
}

// given reports whether the question is about two places.
func (f *terminalFlags) given() (bool, error) {
	if (f.sources == nil) != (f.sinks == nil) {
		return false, errors.New("--source and --sink go together: a cut parts the one from the other")
	}
	return f.sources != nil, nil
}

// attach returns in with the sources and sinks on its graph.
func (f *terminalFlags) attach(in *graphio.Input) (*graphio.Input, error) {
	sources, err := findVertices(in, f.sources)
	if err != nil {
		return nil, fmt.Errorf("--source: %w", err)
	}
	sinks, err := findVertices(in, f.sinks)
	if err != nil {
		return nil, fmt.Errorf("--sink: %w", err)
	}
	for i, v := range sinks {
		if slices.Contains(sources, v) {
			return nil, fmt.Errorf("%q is both a source and a sink", f.sinks[i])
		}
	}
	posed := *in
	posed.Graph, err = in.Graph.WithTerminals(sources, sinks)
	return &posed, err
}

// findVertices returns the vertex that has each name or, if none has, that label.
func findVertices(in *graphio.Input, wanted []string) ([]int32, error) {
	type matches struct{ named, labelled []int32 }
	found := map[string]*matches{}
	for _, text := range wanted {
		found[text] = new(matches)
	}
	var name []byte
	for v := range int32(in.Graph.NumVertices()) {
		name = in.AppendName(name[:0], v)
		if m := found[string(name)]; m != nil {
			m.named = append(m.named, v)
		}
		if label := in.Label(v); label != "" && found[label] != nil {
			found[label].labelled = append(found[label].labelled, v)
		}
	}
	var vertices []int32
	for _, text := range wanted {
		switch m := found[text]; {
		case len(m.named) > 0:
			vertices = append(vertices, m.named[0])
		case len(m.labelled) == 1:
			vertices = append(vertices, m.labelled[0])
		case len(m.labelled) > 1:
			return nil, fmt.Errorf("%d vertices have the label %q; give the name of one, such as %q or %q",
				len(m.labelled), text, in.Name(m.labelled[0]), in.Name(m.labelled[1]))
		default:
			return nil, fmt.Errorf("no vertex is called %q%s", text, nearestNames(in, text))
		}
	}
	return vertices, nil
}

// nearestNames returns the end of a sentence that offers the names or labels most like text.
func nearestNames(in *graphio.Input, text string) string {
	const offered = 3
	text = strings.ToLower(text)
	nearer := func(v int) (name string, distance int) {
		name, label := in.Name(int32(v)), in.Label(int32(v))
		distance = editDistance(text, strings.ToLower(name))
		if ofLabel := editDistance(text, strings.ToLower(label)); label != "" && ofLabel < distance {
			return label, ofLabel
		}
		return name, distance
	}
	var names []string
	for _, v := range top.Indices(in.Graph.NumVertices(), offered, func(v int) int { _, distance := nearer(v); return -distance }) {
		name, _ := nearer(v)
		names = append(names, strconv.Quote(name))
	}
	if len(names) == 0 {
		return ""
	}
	return "; nearest to it: " + english.List(slices.Compact(names))
}

// editDistance returns the fewest bytes to insert, delete or change in a to get b.
func editDistance(a, b string) int {
	row := make([]int, len(b)+1) // from a[:i] to each prefix of b
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0] = i + 1
		for j := range len(b) {
			changed := diagonal
			if a[i] != b[j] {
				changed++
			}
			diagonal = row[j+1]
			row[j+1] = min(changed, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
