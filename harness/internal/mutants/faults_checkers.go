package main

// Faults in the checkers, and in the reference solver.
func init() {
	seed(byDiff, []slip{
		{"flow is never cancelled", "naive/flow.go", "n.carries[d.Reverse()] = false", ""},
		{"a vertex carries two paths", "naive/vertexflow.go", "a < 2*net.n:\n\t\treturn 1", "a < 2*net.n:\n\t\treturn 2"},

		{"ends on one link allowed", "impl/check/mader.go", "return b.distinctLinks()", "return nil"},
		{"link checked in one direction", "impl/check/mader.go", " || list[s.to].next == s.from", ""},
		{"cut of three edges allowed", "impl/check/cut.go", "len(c.Edges) > 2", "len(c.Edges) > 3"},
		{"side may be every vertex", "impl/check/cut.go", "len(c.Side) >= n", "len(c.Side) > n"},
		{"edge may be used twice", "impl/check/edges.go", "return unused", "return unused || true"},
		{"blob may have two parents", "impl/check/components.go", "f.isChild[child] = true", ""},
		{"fans may cross", "impl/check/vertex.go", "group[at] = start + 1", ""},
		{"ends on parallel links allowed", "impl/check/sequence.go", "linkX == linkY:", "false:"},
		{"two cycles may be neighbours", "impl/check/spqr.go", "kinds[node] != cert.Rigid:", "kinds[node] == cert.Parallel:"},
	})
}
