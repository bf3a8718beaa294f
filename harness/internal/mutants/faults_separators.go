package main

// Faults in the solvers for separators of any size, and in their checkers.
func init() {
	seed(byDiff, []slip{
		{"a fan may be one path short", "impl/check/fanproof.go", "int(m.cover[v]) <= paths", "int(m.cover[v]) < paths"},
		{"a fan may end anywhere", "impl/check/fanproof.go", "m.unmatched > 0", "false"},
		{"a vertex needs no main row", "impl/check/fanproof.go", "if !done {", "if false && !done {"},
		{"a separator of k vertices says no", "impl/check/separator.go", "len(c.Vertices) >= int(c.K)", "len(c.Vertices) > int(c.K)"},
		{"a minimum separator needs no lower bound", "impl/check/separator.go", "if p.Stars.Len() != k {", "if k = p.Stars.Len(); false {"},

		{"parallel edges count as neighbours", "impl/vertexcut/adjacency.go", "lastTail[arc.head] != tail", "true"},
		{"a smaller separator is not kept", "impl/vertexcut/even.go", "e.upper, e.cutOff = e.k, e.side(v)", "e.upper = e.k"},
		{"a round leaves vertices without a successor", "impl/vertexcut/even.go", "e.rematch(v)", ""},
		{"an exhausted search is forgotten in the side", "impl/vertexcut/matching.go", "side = append(side, tail)", ""},
		{"a plain fan passes through the roots", "naive/separator.go", "return node/2 < w.deleted", "return false"},
	})
	seed(byTests("impl/check", "TestFansProve"), []slip{
		{"a round needs one path less", "impl/check/fanproof.go", "p.Rounds.At(next), k-i)", "p.Rounds.At(next), k-i-1)"},
		{"a star may have any darts", "impl/check/fanproof.go", "!ok || tail != root", "!ok || tail < 0"},
		{"what is done stays so in the next round", "impl/check/fanproof.go", "range m.doneInRound {", "range m.doneInRound[:0] {"},
		{"n vertices may be n-connected", "impl/check/fanproof.go", "case k >= n:", "case k > n:"},
	})
	seed(byTests("impl/check", "TestOnlyMinimumTerminalSeparators"), []slip{
		{"routes may share a vertex", "impl/check/separator.go", "passed[at] = true", ""},
		{"a route may end anywhere", "impl/check/separator.go", "roles[at] != roleSink", "false"},
		{"a sink may be removed", "impl/check/separator.go", "regions[v] != onOtherSide {\n\t\t\treturn fmt.Errorf(\"sink", "regions[v] == onSide {\n\t\t\treturn fmt.Errorf(\"sink"},
		{"any route makes terminals neighbours", "impl/check/separator.go", " || len(c.Routes.At(0)) != 1", ""},
	})
	seed(byTests("impl/vertexcut", "TestAnyPlan"), []slip{
		{"earlier roots count for nothing", "impl/vertexcut/even.go", "e.k = earlierRoots + paths", "e.k = paths"},
		{"a round that is not needed keeps its rows", "impl/vertexcut/even.go", "e.rows, e.rowEnds = e.rows[:darts], e.rowEnds[:fans]", "_, _ = darts, fans"},
	})
	seed(byTests("impl/vertexcut", "TestSmallMultigraphs|TestLongPaths|TestAProofThat|TestNoProof|TestRoundsOn|TestCliques|TestStepsGrow"), []slip{
		{"a phase turns loops round", "impl/vertexcut/phase.go", "tail != step.head", "true"},
		{"the other sources are on no side", "impl/vertexcut/terminals.go", "c.Side = append(c.Side, sources[1:]...)", ""},
		{"no search gives way to a phase", "impl/vertexcut/matching.go", "m.steps > deadline", "false"},
		{"roots come in any order", "impl/vertexcut/plan.go", "cluster = a.grow(cluster, cluster[k-1]", "_ = a.grow(cluster, cluster[k-1]"},
		{"no biclique is looked for", "impl/vertexcut/plan.go", "2*darts < cliqueDarts", "darts < 0"},
		{"the size of the rounds is not foreseen", "impl/vertexcut/even.go", "e.written+likely > e.limit", "false"},
		{"a proof may pass the limit", "impl/vertexcut/even.go", "case e.written > e.limit:", "case false:"},
	})
}
