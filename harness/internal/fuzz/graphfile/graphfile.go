// Package graphfile holds the fuzz targets of the graph readers, in the form
// that dvyukov/go-fuzz takes. The tests beside it run them for go test -fuzz.
//
// A target panics if a property fails, and otherwise returns 1 if the data was
// a graph and 0 if it was refused. The properties are:
//
//   - an error names the file and a line of it, and is safe to print;
//   - memory stays within a constant and a multiple of the data;
//   - the result does not depend on how a pipe cuts up the data;
//   - the options of an Input read the same graph again;
//   - names are distinct and valid UTF-8;
//   - what is written reads back as the same graph, with no option;
//   - a record of the entries changes no graph, and accounts for each edge;
//   - weights and directions that are written read back too.
package graphfile

import "github.com/tricert/tricert/impl/graphio"

// readEdgeList fuzzes the reader of edge lists, CSV and TSV.
func readEdgeList(data []byte) int {
	check(data, graphio.Options{Format: "csv", Header: "yes", Columns: "3,1", Simple: true})
	return check(data, graphio.Options{Format: "edgelist"})
}

// readAs returns the target for the reader of a format. Without a format, it fuzzes
// decompression, decoding and the detection of formats.
func readAs(format string) func(data []byte) int {
	return func(data []byte) int { return check(data, graphio.Options{Format: format}) }
}
