package graphfile

import (
	"bytes"
	"fmt"
	"math/big"
	"slices"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio"
)

// checkValues reads data, which has given the plain graphs, with the options that follow
// each entry.
func checkValues(data []byte, options graphio.Options, plain []*graphio.Input) {
	options.Record = true
	recorded, err := read(bytes.NewReader(data), options)
	if err != nil || !slices.EqualFunc(plain, recorded, identical) {
		panic(fmt.Sprintf("a record changes the graph: %v", err))
	}
	checkRecord(recorded[0])

	options.Directed = len(data)%2 == 0
	if len(data)%4 > 0 {
		options.Weight = "auto"
	}
	networks, err := read(bytes.NewReader(data), options)
	if err != nil {
		checkError(data, options, err)
		return
	}
	checkRecord(networks[0])
	formats := graphio.Formats()
	checkWeightsReadBack(networks[0], networks[0].Format(), options)
	checkWeightsReadBack(networks[0], formats[len(data)%len(formats)], options)
}

// checkRecord wants each edge to come from an entry with its ends.
func checkRecord(in *graphio.Input) {
	found := make([]bool, in.Graph.NumEdges())
	for entry := range in.Entries() {
		for _, e := range entry.Edges {
			u, v := in.Graph.Edge(e)
			if min(u, v) != min(entry.From, entry.To) || max(u, v) != max(entry.From, entry.To) {
				panic(fmt.Sprintf("the entry %+v became an edge from %d to %d", entry, u, v))
			}
			found[e] = true
		}
	}
	if e := slices.Index(found, false); e >= 0 {
		panic(fmt.Sprintf("edge %d comes from no entry", e))
	}
}

func checkWeightsReadBack(in *graphio.Input, format string, options graphio.Options) {
	var text bytes.Buffer
	if in.Graph.NumEdges() == 0 || in.Write(&text, format) != nil {
		return
	}
	back, err := read(bytes.NewReader(text.Bytes()), graphio.Options{Format: format, Weight: options.Weight, Directed: options.Directed})
	if err != nil || !sameGraph(in, back[0], format) || !slices.Equal(weights(in), weights(back[0])) {
		panic(fmt.Sprintf("%s reads back with other weights or directions: %v\n%s", format, err, &text))
	}
}

// weights returns the weights in the units of the file, sorted.
func weights(in *graphio.Input) (list []string) {
	for _, weight := range in.Graph.Weights() {
		if weight != graph.Infinite {
			list = append(list, in.Scale().Format(big.NewInt(weight)))
		}
	}
	slices.Sort(list)
	return list
}
