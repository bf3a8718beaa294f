package main

// Faults in the solver for weights and directions, and in its checkers.
func init() {
	seed(byTests("harness/internal/forge", "TestNoWeightedForgery"), []slip{
		{"a vertex may gather too little", "impl/check/preflow.go", "if less(p.excess[p.turn], bound) {", "if false {"},
		{"a push may move more than its tail has", "impl/check/preflow.go", "if less(p.excess[tail], amount) {", "if false {"},
		{"a preflow runs against arcs", "impl/check/preflow.go", "reversed || !g.Directed()", "true"},
		{"the second pass is the first again", "impl/check/weighted.go", "pass == 1)", "false)"},
		{"a value need not be the weight", "impl/check/weighted.go", "if weight != value {", "if false {"},
		{"a sum wraps round at 64 bits", "impl/check/amount.go", "b.Hi + carry", "b.Hi + 0*carry"},
		{"a flow need not be conserved", "impl/check/maxflow.go", "r == roleInner && balance[v] != zero", "false"},
		{"a flow may exceed a capacity", "impl/check/maxflow.go", " || less(capacity.of(d.Edge()), amounts[i])", ""},
		{"a flow may list an edge twice", "impl/check/maxflow.go", "d.Edge() <= darts[i-1].Edge()", "d.Edge() < darts[i-1].Edge()"},
		{"a flow runs against arcs", "impl/check/maxflow.go", "g.Directed() && d%2 == 1", "false"},
		{"a flow may have other terminals", "impl/check/maxflow.go", "wantedSources != nil && !asWanted", "false && !asWanted"},
	})
	seed(byTests("impl/check", "TestExactlyThe"), []slip{
		{"an infinite edge is only as heavy as the rest", "impl/check/amount.go", ", infinite: cert.Amount{Lo: 1}", ""},
		{"a side need not part the terminals", "impl/check/maxflow.go", "len(c.Side) > 0 && k.inSide[v]", "false && k.inSide[v]"},
	})
	seed(byTests("impl/check", "TestEachConditionOfA|TestOtherKindsAreRefused"), []slip{
		{"a vertex may have two turns", "impl/check/preflow.go", "v == root || p.turnOf[v] != 0", "v == root"},
		{"a push may touch a done vertex", "impl/check/preflow.go", "edge.tail[0] < p.turn", "false"},
		{"a route may leave the flow", "impl/check/maxflow.go", "if !carries[d] {", "if !carries[d] && false {"},
		{"a plain kind passes on arcs", "impl/check/check.go", " || g.Directed()", ""},
	})
	seed(byTests("impl/cert", "TestDigestOfWeights"), []slip{
		{"the digest has half of each weight", "impl/cert/header.go", "put(uint32(weight >> 32))", "put(0)"},
	})

	seed(byTests("impl/weighted", "TestAgreesWithBruteForce|TestRandomNetworks"), []slip{
		{"flow is never taken back", "impl/weighted/network.go", "reverse.setResidual(reverse.residual().plus(moved))", ""},
		{"a capacity has 64 bits", "impl/weighted/network.go", "a.high = uint32(r.Hi)", "a.high = 0"},
		{"a row drops every push into its sink", "impl/weighted/grow.go", "if g.pushedOn[tail] == thisRow {", "if int32(p) < first || int32(p) >= end {"},
		{"the second pass keeps the wrong side", "impl/weighted/grow.go", "g.gatherer.reached(), g.given.reversed", "g.gatherer.reached(), false"},
		{"parallel edges take the same excess", "impl/weighted/free.go", "neighbour.set(neighbour.get().minus(taken))", ""},
		{"excess stays where it is stuck", "impl/weighted/weighted.go", "f.returnExcess(f.cancelCycles())", "f.cancelCycles()"},
	})
	seed(byTests("impl/weighted", "TestEveryFamily"), []slip{
		{"every relabelling finds a gap", "impl/weighted/pushrelabel.go", "l.buckets[old].all == none", "true"},
	})
	seed(byTests("impl/weighted", "TestStepsGrowSlowly"), []slip{
		{"no sink is random", "impl/weighted/order.go", "o.credit < 0", "false"},
		{"a search ignores widths", "impl/weighted/search.go", "ranks-1-halvings", "ranks-1-0*halvings"},
		{"a flow has one search only", "impl/weighted/gather.go", "passes = 8", "passes = 0"},
	})
}
