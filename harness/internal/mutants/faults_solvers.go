package main

// Faults in the fast solvers.
func init() {
	seed(byDiff, []slip{
		{"parent vertex skipped, not parent edge", "internal/algo/chain/search.go", "dart != node.Up &&", "w != node.Parent &&"},
		{"loop taken for a back edge", "internal/algo/chain/search.go", " && w != v {", " {"},
		{"chain climbs past its source", "internal/algo/chain/chain.go", " && node.Source != node.Parent", ""},

		{"right sweep left out", "internal/algo/overlap/overlap.go", "g.joinRightNeighbours(byLeft)", ""},
		{"left sweep left out", "internal/algo/overlap/overlap.go", "g.joinLeftNeighbours(byRight)", ""},
		{"strict comparison in the right sweep", "internal/algo/overlap/overlap.go", "iv.Right >= sorted", "iv.Right > sorted"},
		{"strict comparison in the left sweep", "internal/algo/overlap/overlap.go", "iv.Left <= sorted", "iv.Left < sorted"},

		{"terminal not made a branch vertex", "greedy/greedy.go", "s.makeBranch(s.terminal[c])", ""},
		{"chain to the end of a link kept waiting", "greedy/greedy.go", "e.other <= t", "e.other < t"},
		{"lower walker frees no chain", "greedy/split.go", "s.ends[*lower.cursor].other < u", "false"},

		{"nested and interlacing differ by one", "linear/segments.go", "at.nearest < s:", "at.nearest <= s:"},
		{"branch vertex at the source overlooked", "linear/order.go", "nearest[s.terminal] >= s.source", "nearest[s.terminal] > s.source"},
		{"attachment points forgotten", "linear/segments.go", "append(p.attachments, attachment{k, s})", "p.attachments[:0]"},
		{"attachment point left out of its blob", "linear/order.go", "highest[a.vertex] = highest[p.segments[a.segment].source]", "_ = a"},
		{"cactus cycle closed too soon", "linear/cactus.go", "to == cycle.parent", "to >= cycle.parent"},
		{"bridge points at its parent", "linear/cactus.go", "node.Up.Reverse())", "node.Up)"},

		{"parallel edge taken for the tree edge", "internal/solvers/tsin.go", "w.parent = none", ""},
		{"vertex of degree two not ejected", "internal/solvers/tsin.go", "child.degree <= 2", "child.degree < 2"},
		{"last descendant left out", "internal/solvers/tsin.go", "u <= vertices[x].last", "u < vertices[x].last"},

		{"branching segments bundled", "linear/spqr/reduce.go", "i > from && !seg.reach.branches() &&", "i > from &&"},
		{"twins need no common source", "linear/spqr/reduce.go", " && s.chains[a.chain].source == s.chains[b.chain].source", ""},
		{"cut vertex next to the root missed", "linear/spqr/vertex.go", "case top > 1:", "case top > 2:"},
	})
}
