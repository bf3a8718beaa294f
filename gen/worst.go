package gen

// The families of this file are hard for the chain algorithms. Each starts with
// a cycle whose edges come first, so that a search from vertex 0 runs round it
// and the first chain is the whole cycle. Every other edge is a chord. All the
// graphs are 3-edge-connected, since every arc of the cycle has a chord that
// leaves it. Shuffling gives another search, and an easier case.

// nested has chords nested one inside the other, all across the middle of the
// cycle. None is addable before the middle is a branch vertex, and then all are.
func nested(b *builder, edges int) {
	k := int32(max(edges/3, 2))
	b.cycle(int(2 * k))
	b.edge(0, k)
	for i := int32(1); i < k; i++ {
		b.edge(k-i, k+i)
	}
	b.edgeAnswer = yes
}

// interlacing has a staircase of short chords, each crossing only the one
// before and the one after. It is held at its lower end alone, so the chords
// become addable one at a time, against the direction of the search.
func interlacing(b *builder, edges int) {
	n := int32(2 * max(edges/3, 2))
	b.cycle(int(n))
	b.edge(0, n-2)
	b.edge(1, 3)
	for v := int32(2); v+3 < n; v += 2 {
		b.edge(v, v+3)
	}
	b.edgeAnswer = yes
}

// overlapping has chords that all cross each other, so the overlap graph has
// quadratically many edges. Only a short staircase below them ties them to a
// branch vertex, which leaves them all waiting for the sweep.
func overlapping(b *builder, edges int) {
	k := int32(max(edges/3-3, 1))
	b.cycle(int(2*k + 6))
	for v := int32(1); v < k; v++ {
		b.edge(v, v+k)
	}
	b.edge(k, 2*k+1)
	b.edge(2*k, 2*k+3)
	b.edge(2*k+2, 2*k+5)
	b.edge(0, 2*k+4)
	b.edgeAnswer = yes
}

// greedyWorst lays a balanced binary tree along the cycle, in order, and has a
// chord between the two children of each node. That chord is addable only once
// the node is a branch vertex, and splits two links in their middles. In
// whatever order the greedy algorithm adds them, each level of the tree costs
// it a walk over the whole cycle.
func greedyWorst(b *builder, edges int) {
	n := int32(2 * max(edges/3, 2))
	b.cycle(int(n))
	// A subtree is a range of an odd number of vertices, and both of its own
	// subtrees are odd as well.
	type subtree struct{ first, size int32 }
	node := func(t subtree) int32 {
		if t.size == 1 {
			return t.first
		}
		return t.first + ((t.size/2 - 1) | 1)
	}
	b.edge(0, node(subtree{1, n - 1}))
	for stack := []subtree{{1, n - 1}}; len(stack) > 0; {
		t := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if t.size == 1 {
			continue
		}
		v := node(t)
		left, right := subtree{t.first, v - t.first}, subtree{v + 1, t.first + t.size - v - 1}
		b.edge(node(left), node(right))
		stack = append(stack, right, left)
	}
	b.edgeAnswer = yes
}
