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

// FuzzEdgeList fuzzes the reader of edge lists, CSV and TSV.
func FuzzEdgeList(data []byte) int {
	check(data, graphio.Options{Format: "csv", Header: "yes", Columns: "3,1", Simple: true})
	return check(data, graphio.Options{Format: "edgelist"})
}

// FuzzLibraryChecker fuzzes the reader of the library-checker format.
func FuzzLibraryChecker(data []byte) int { return checkFormat(data, "library-checker") }

// FuzzMETIS fuzzes the reader of METIS.
func FuzzMETIS(data []byte) int { return checkFormat(data, "metis") }

// FuzzDIMACS fuzzes the reader of DIMACS and PACE.
func FuzzDIMACS(data []byte) int { return checkFormat(data, "dimacs") }

// FuzzMatrixMarket fuzzes the reader of Matrix Market.
func FuzzMatrixMarket(data []byte) int { return checkFormat(data, "matrix-market") }

// FuzzGraph6 fuzzes the reader of graph6 and sparse6.
func FuzzGraph6(data []byte) int { return checkFormat(data, "graph6") }

// FuzzGML fuzzes the reader of GML.
func FuzzGML(data []byte) int { return checkFormat(data, "gml") }

// FuzzGraphML fuzzes the reader of GraphML.
func FuzzGraphML(data []byte) int { return checkFormat(data, "graphml") }

// FuzzDOT fuzzes the reader of DOT.
func FuzzDOT(data []byte) int { return checkFormat(data, "dot") }

// FuzzGFA fuzzes the reader of GFA.
func FuzzGFA(data []byte) int { return checkFormat(data, "gfa") }

// FuzzNodeLink fuzzes the reader of node-link JSON.
func FuzzNodeLink(data []byte) int { return checkFormat(data, "json") }

// FuzzGEXF fuzzes the reader of GEXF.
func FuzzGEXF(data []byte) int { return checkFormat(data, "gexf") }

// FuzzPajek fuzzes the reader of Pajek.
func FuzzPajek(data []byte) int { return checkFormat(data, "pajek") }

// FuzzSIF fuzzes the reader of SIF.
func FuzzSIF(data []byte) int { return checkFormat(data, "sif") }

// FuzzAdjacencyList fuzzes the reader of adjacency lists.
func FuzzAdjacencyList(data []byte) int { return checkFormat(data, "adjacency-list") }

// FuzzAdjacencyMatrix fuzzes the reader of adjacency matrices.
func FuzzAdjacencyMatrix(data []byte) int { return checkFormat(data, "adjacency-matrix") }

// FuzzDetect fuzzes decompression, decoding and the detection of formats.
func FuzzDetect(data []byte) int { return check(data, graphio.Options{}) }

func checkFormat(data []byte, format string) int { return check(data, graphio.Options{Format: format}) }
