package main

// Faults in the checkers, and in the reference solver.
func init() {
	seed(byDiff, []slip{
		{"flow is never cancelled", "naive/flow.go", "n.carries[d.Reverse()] = false", ""},
		{"a vertex carries two paths", "naive/vertexflow.go", "a < 2*net.n:\n\t\treturn 1", "a < 2*net.n:\n\t\treturn 2"},

		{"ends on one link allowed", "impl/check/mader.go", "return b.distinctLinks()", "return nil"},
		{"link checked in one direction", "impl/check/mader.go", " || list[s.to].next == s.from", ""},
		{"cut of three edges allowed", "impl/check/cut.go", "len(c.Edges) > 2", "len(c.Edges) > 3"},
		{"side may be every vertex", "impl/check/cut.go", "len(side) >= n", "len(side) > n"},
		{"edge may be used twice", "impl/check/edges.go", "return unused", "return unused || true"},
		{"blob may have two parents", "impl/check/components.go", "f.isChild[child] = true", ""},
		{"fans may cross", "impl/check/vertex.go", "group[at] = start + 1", ""},
		{"ends on parallel links allowed", "impl/check/sequence.go", "linkX == linkY:", "false:"},
		{"two cycles may be neighbours", "impl/check/spqr.go", "kinds[node] != cert.Rigid:", "kinds[node] == cert.Parallel:"},
	})
	// Small graphs never fill a buffer.
	seed(byTests("impl/cert", "TestDigestIsAsDocumented|TestLargeCertificatesRoundTrip"), []slip{
		{"the digest is of the last piece", "impl/cert/header.go", "\thash.Write(buf)\n\t\t\tbuf = buf[:0]", "\tbuf = buf[:0]"},
		{"a number ends with the buffer", "impl/cert/read.go", "\t\tr.buf = nil\n", "\t\tr.buf, x = nil, 0\n"},
		{"a full buffer is dropped", "impl/cert/write.go", "bufferSize {\n\t\t\tw.flush()", "bufferSize {\n\t\t\tw.buf = w.buf[:0]"},
	})
	seed(byTests("impl/check", "TestEdgesBeyondTheFirstWord"), []slip{
		{"only 64 edges must be used", "impl/check/edges.go", "range s.used {", "range s.used[:min(len(s.used), 1)] {"},
	})
}
