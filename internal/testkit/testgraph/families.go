package testgraph

import (
	"testing"

	"github.com/tricert/tricert/gen"
)

// Generate returns a graph of the named family with about so many edges, or ends the test.
func Generate(tb testing.TB, family string, edges int, seed uint64) *gen.Instance {
	tb.Helper()
	f, err := gen.Lookup(family)
	if err != nil {
		tb.Fatal(err)
	}
	instance, err := f.Generate(edges, seed)
	if err != nil {
		tb.Fatal(err)
	}
	return instance
}
