package main

import (
	"fmt"
	"io"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/show/explain"
)

// explainAnswer is the work of --explain. A vertex goes by its label where that
// tells it from the others, and otherwise as in the summary.
func explainAnswer(w io.Writer, in *graphio.Input, c cert.Certificate) error {
	name := func(v int32) string {
		label := in.Label(v)
		if label == "" || label == in.Name(v) {
			return in.Name(v)
		}
		for u := range int32(in.Graph.NumVertices()) {
			if u != v && (in.Label(u) == label || in.Name(u) == label) {
				return label + " [" + in.Name(v) + "]"
			}
		}
		return label
	}
	if err := explain.Write(w, in.Graph, name, c); err != nil {
		return fmt.Errorf("--explain: %w", err)
	}
	return nil
}
