package measure

import (
	"encoding/json"
	"slices"
	"testing"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

func TestAllThatAGraphCarriesIsPackedAndDigested(t *testing.T) {
	must := func(g *graph.Graph, err error) *graph.Graph {
		if err != nil {
			t.Fatal(err)
		}
		return g
	}
	plain := testgraph.Of(3, 0, 1, 1, 2)
	var digests []string
	for _, g := range []*graph.Graph{
		plain,
		plain.AsDirected(),
		must(plain.WithWeights([]int64{1, 1})),
		must(plain.WithWeights([]int64{0, graph.Infinite})),
		must(plain.WithTerminals([]int32{0, 1}, []int32{2})),
		must(plain.WithTerminals([]int32{0}, []int32{1, 2})),
		must(must(plain.WithWeights([]int64{1, 1})).AsDirected().WithTerminals([]int32{0}, []int32{2})),
	} {
		text, err := json.Marshal(Pack(g))
		var packed Packed
		if err != nil || json.Unmarshal(text, &packed) != nil {
			t.Fatalf("%s, %v", text, err)
		}
		note := Describe(results.GraphID{}, g)
		if back := Describe(results.GraphID{}, must(packed.Unpack())); back != note || slices.Contains(digests, note.Digest) {
			t.Errorf("%s comes back as %v, not %v, or has one of the digests %v", text, back, note, digests)
		}
		digests = append(digests, note.Digest)
	}
}
