package truth

import (
	"encoding/csv"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strings"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/show/printer"
)

// checkTables compares each cell with brute force, or with JSON that has been found right.
func (s *subject) checkTables(r *result) {
	s.checkTable(printer.EdgeTable, s.g.NumEdges(), func(heading string, e int32) any { return s.edgeCell(r, heading, e) })
	s.checkTable(printer.VertexTable, s.g.NumVertices(), func(heading string, v int32) any { return s.vertexCell(r, heading, v) })
}

// record reads the graph back from a file, so that it has entries.
func (s *subject) record() {
	var file strings.Builder
	s.equal("writing", graphio.Write(&file, s.g.Plain(), "graphml"), nil)
	reader, err := graphio.NewReader(strings.NewReader(file.String()), "g", graphio.Options{Record: true, KeepLines: true})
	if err == nil {
		s.recorded, err = reader.Only()
	}
	s.equal("reading back", err, nil)
	s.equal("edges read back", s.recorded.Graph.Ends(), s.g.Ends())
	s.recorded.Graph = s.g
}

func (s *subject) checkTable(write func(io.Writer, *graphio.Input, cert.Certificate) error, rows int, want func(heading string, i int32) any) {
	var out strings.Builder
	s.equal("writing", write(&out, s.recorded, s.c), nil)
	s.printed = out.String()
	table, err := csv.NewReader(strings.NewReader(s.printed)).ReadAll()
	s.equal("rows", []any{len(table) - 1, err}, []any{rows, nil})
	for i, row := range table[1:] {
		for j, heading := range table[0] {
			if heading != "line" {
				s.equal(fmt.Sprint(heading, " in row ", i), row[j], want(heading, int32(i)))
			}
		}
	}
}

func holdsEdge(e int32) func([]edge) bool {
	return func(edges []edge) bool {
		return slices.ContainsFunc(edges, func(other edge) bool { return other.Edge != nil && *other.Edge == e })
	}
}

// positive returns a number, or an empty cell.
func positive(x int) any {
	if x > 0 {
		return x
	}
	return ""
}

func (s *subject) edgeCell(r *result, heading string, e int32) any {
	u, v := s.g.Edge(e)
	isBridge, worstCut := slices.Contains(s.small.Bridges, e), 0
	if isBridge && r.Components != nil && r.K == 3 {
		worstCut = s.cutsOff(e)
	}
	for _, cut := range r.Cuts {
		if holdsEdge(e)(cut.Edges) && r.K != 3 {
			worstCut = max(worstCut, cut.CutsOff)
		}
	}
	flow := new(big.Int)
	for _, carried := range r.Flow {
		if *carried.Edge == e && u != v {
			flow.Mul(carried.Amount, big.NewInt(map[bool]int64{true: 1, false: -1}[carried.Ends[0] == u]))
		}
	}
	cells := map[string]any{
		"source": u, "target": v, "outcome": "kept", "edge": e, "block": "", "node": "", "node_kind": "",
		"bridge": isBridge, "cuts_off": positive(worstCut), "in_cut": holdsEdge(e)(r.Cut) || worstCut > 0,
		"cut_group": positive(slices.IndexFunc(r.Cycles, holdsEdge(e)) + 1),
		"route":     positive(slices.IndexFunc(r.Routes, holdsEdge(e)) + 1),
		"flow":      map[bool]any{true: "", false: flow}[r.Infinite],
	}
	if i := slices.IndexFunc(r.Nodes, func(n node) bool { return holdsEdge(e)(n.Edges) }); i >= 0 {
		cells["block"], cells["node"], cells["node_kind"] = r.Nodes[i].Block, i, r.Nodes[i].Kind
	}
	return cells[heading]
}

func (s *subject) vertexCell(r *result, heading string, v int32) any {
	holds := func(list vertices) bool { return slices.Contains(list, v) }
	inside, outside := "cut off", "rest"
	if r.Sources != nil || r.Directed {
		inside, outside = "source", "sink"
	}
	cells := map[string]any{
		"vertex": v, "side": outside, "cut_vertex": holds(r.CutVertices), "cuts_off": positive(s.loss(v)),
		"in_separation_pair": slices.ContainsFunc(slices.Concat(r.SeparationPairs, r.SeparationRings), holds),
	}
	switch {
	case holds(r.Side):
		cells["side"] = inside
	case holds(r.Separator):
		cells["side"] = "separator"
	case len(r.Side) == 0 && outside == "sink":
		cells["side"] = ""
	}
	if i := slices.IndexFunc(r.Components, holds); i >= 0 {
		cells["component"], cells["component_size"] = i, len(r.Components[i])
	}
	return cells[heading]
}
