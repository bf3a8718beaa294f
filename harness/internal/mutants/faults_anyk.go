package main

// Faults in the solver for any k, and in its checkers.
func init() {
	seed(byDiff, []slip{
		{"a row may be one path short", "impl/check/growth.go", "if paths < k {", "if paths < k-1 {"},
		{"an edge carries two units", "impl/check/growth.go", "w.along(d) == 1", "w.along(d) == 2"},
		{"a path may end anywhere", "impl/check/growth.go", "case lowest < paths:", "case false:"},
		{"a cut of k edges says no", "impl/check/cut.go", "len(c.Edges) >= int(c.K)", "len(c.Edges) > int(c.K)"},
		{"a part may have two roots", "impl/check/splits.go", "if hasRoot[c.Part[v]] {", "if false {"},
		{"an edge may leave its part", "impl/check/splits.go", "p != q {", "false {"},
		{"a vertex of degree k needs no row", "impl/check/splits.go", "w.level[v] == -w.k {", "w.level[v] < -w.k {"},

		{"the first small cut passes for minimum", "impl/anyk/grow.go", "paths == 0 || wanted == firstCut", "true"},
		{"a split keeps its flow", "impl/anyk/split.go", "w.undoFlow()\n\tw.rows.closeRow()", "w.rows.closeRow()"},
		{"new edges carry no flow", "impl/anyk/bundles.go", "w.flow[copied.Edge()]*direction(d))", "0)"},
		{"a new bundle carries no flow", "impl/anyk/bundles.go", "b.flow * int32(direction(d))})", "0})"},
		{"a bundle keeps the flow of a split", "impl/anyk/network.go", "w.unassign(d)", ""},
		{"an exit outlives its edge", "impl/anyk/split.go", "w.state[a.head] &^= hasExit", ""},
		{"loops shift the new edges", "impl/anyk/renumber.go", "graph.Dart(2*r.loops)", "0"},
		{"parts keep their first numbers", "impl/anyk/anyk.go", "w.putParentsFirst(f)", ""},
		{"max flow forgets that of a split", "naive/growing.go", "n.push(d.Reverse())", "_ = d"},
	})
	seed(byTests("impl/check", "TestNoSmallCertificateForAnyK"), []slip{
		{"a hub is as good as a done vertex", "impl/check/splits.go", "= paths, paths", "= w.k, w.k"},
		{"a vertex may have two rows", "impl/check/growth.go", "case w.level[v] != 0:", "case false:"},
	})
	// These conditions give a clear reason, but on small graphs the others imply them.
	seed(byTests("impl/check", "TestEachConditionForAnyK"), []slip{
		{"a cut may have fewer darts than its row has paths", "impl/check/splits.go", "len(cut) != int(paths)", "len(cut) > int(paths)"},
		{"old flow may cross a cut", "impl/check/splits.go", "balance != 0", "false"},
		{"a part may have two parents", "impl/check/splits.go", "isChild[child] = true", ""},
	})
	seed(byTests("impl/anyk", "TestEveryFamily$|TestHardFamilies|TestStepsGrow|TestRandomChoices"), []slip{
		{"any hub is high enough", "impl/anyk/hubs.go", "h.lowestLevel >= paths", "true"},
		{"a path starts at its end", "impl/anyk/search.go", "slices.Backward(path)", "slices.All(path)"},
		{"a bundle costs a search for each edge", "impl/anyk/renumber.go", "head.edgeRank > edgesBefore", "edgesBefore < 0"},
		{"no phase is tried", "impl/anyk/blocking.go", "minPhasePaths = 6", "minPhasePaths = 1 << 30"},
		{"a phase that is cut short has failed", "impl/anyk/blocking.go", "sawAll && len(w.lastArcs) == 0", "(sawAll || true) && len(w.lastArcs) == 0"},
		{"exits are never renewed", "impl/anyk/exits.go", "w.wideSearchSteps += steps", ""},
		{"a low hub is ruled out", "impl/anyk/hubs.go", " && scanned < lowHubDelay*h.minScan", ""},
		{"a large side is not halved", "impl/anyk/split.go", "o.offerMiddleOfSide()", ""},
		{"long paths leave no exits", "impl/anyk/exits.go", "if w.state[s.vertex] == 0 {", "if false {"},
		{"no choice is local", "impl/anyk/order.go", "o.localBudget >= 0", "false"},
		{"no choice is random", "impl/anyk/order.go", "o.localBudget >= 0", "true"},
		{"no path ends at a hub", "impl/anyk/hubs.go", "scanned < h.minScan {", "true {"},
	})
	seed(byTests("impl/cuttree", "TestCutsAreReal"), []slip{
		{"a cut counts vertices that it cannot reach", "internal/algo/cuttree/cuts.go", "if hasRoot[region] {", "if region >= 0 {"},
	})
}
