package main

// Faults that change no answer on a small graph: in the work that a solver does,
// in its use of memory, and on the paths that only large inputs take.
func init() {
	seed(byTests("linear/spqr", "TestStepsPerEdgeAreFlat/wrapped$"), []slip{
		{"stack searched from the bottom", "internal/algo/overlap/crossing.go",
			"own := len(c.groups) - 1\n\tfor ; c.groups[own].first > set; c.Steps++ {\n\t\town--",
			"own := 0\n\tfor ; own+1 < len(c.groups) && c.groups[own+1].first <= set; c.Steps++ {\n\t\town++"},
	})
	seed(byTests("internal/solvers", "TestAnAnswerKeeps"), []slip{
		{"paths keep their slack", "internal/algo/chain/sequence.go", "s.Darts, s.ends = mem.Fit(s.Darts), mem.Fit(s.ends)", ""},
	})
	seed(byTests("internal/solvers", "TestSolversCanBeReused"), []slip{
		{"large array given up too soon", "linear/cactus.go", "defer mem.Give(p.Pool, highest, p.Vertex)", "mem.Give(p.Pool, highest, p.Vertex)"},
	})
	seed(byTests("internal/solvers", "TestEdgeSolversAgreeOnDense"), []slip{
		{"sieve of two forests", "internal/algo/chain/sieve.go", "forests[2].root(u) == forests[2].root(v)", "forests[1].root(u) == forests[1].root(v)"},
		{"loop taken for a spare edge", "internal/algo/chain/sieve.go", "case u == v:\n", ""},
		{"back edge keeps its sieved name", "internal/algo/chain/sieve.go", "darts.InWhole(d.Chains[c].Down)", "d.Chains[c].Down"},
	})
	seed(byTests("internal/algo/chain", "Sieved"), []slip{
		{"large graphs sieved too soon", "internal/algo/chain/sieve.go", "max(5, bits.Len(uint(n))/3)", "min(5, 5+bits.Len(uint(n)))"},
	})
	seed(byTests("linear/spqr", "TestSpareEdges"), []slip{
		{"no edge is spare", "linear/spqr/chains.go", "findSpares(&d, g.NumEdges())", ""},
	})
	seed(byTests("linear/spqr", "TestDense"), []slip{
		{"spare edge with a parallel", "linear/spqr/spares.go", "source.pairsBy = v\n", ""},
		{"spare edge across a subtree's pair", "linear/spqr/spares.go", "tests[d.Nodes[child].Source].pairsBy = v", ""},
		{"spare edge round a loose tree path", "linear/spqr/spares.go", "max(at.highest, tests[parent].highest)", "at.highest"},
		{"spare edge without a path below", "linear/spqr/spares.go", " && source.keptTo < at.end", ""},
		{"spare edge in the upper home", "linear/spqr/spares.go", "return min(home[", "return max(home["},
	})
	seed(byTests("internal/base/mem", "."), []slip{
		{"huge pages on the host's heap", "internal/base/mem/mem.go", " && ownProcess.Load()", ""},
		{"pointers hidden from the collector", "internal/base/mem/mem.go", "< unsafe.Alignof(element)", "<= unsafe.Alignof(element)"},
		{"mapping outlasts the call", "internal/base/mem/pool.go", "unmapPages(b.bytes)", ""},
		{"disablethp ignored", "internal/base/mem/pages_linux.go", "advice = syscall.MADV_NOHUGEPAGE", ""},
		{"neighbour's page dropped", "internal/base/mem/pages_linux.go", "return b[:uintptr(len(b))&^mask]", "return b"},
		{"slice released before it is copied", "internal/base/mem/mem.go", "copy(fit, s)", "old := s\n\tRelease(&old)\n\tcopy(fit, s)"},
		{"piece handed out twice", "internal/base/mem/pool.go", "b, *best = (*best)[:size], (*best)[size:]", "b = (*best)[:size]"},
		{"used piece taken for zeroed", "internal/base/mem/pool.go", "if zeroed {", "if zeroed && p.asked <= len(p.slab) {"},
		{"slab taken for zeroed", "internal/base/mem/pool.go", "if zeroed {", "if zeroed && p.asked > len(p.slab) {"},
		{"clipped array loses its end", "internal/base/mem/pool.go", "aligned(len(s)*sizeOf[T]())", "aligned(len(s))"},
		{"slab of any size kept", "internal/base/mem/pool.go", " && p.asked <= maxSlab", ""},
	})
}
