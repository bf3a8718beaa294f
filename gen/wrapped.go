package gen

// wrapped has k nested chords round a staircase of k short crossing ones. A
// sweep along the cycle meets every crossing with k other components still open,
// so it is quadratic if it ever looks through them. Each nested chord but the
// outermost is inside a 2-cut.
func wrapped(b *builder, edges int) {
	k := int32(max(edges/6, 2))
	b.cycle(int(4 * k))
	for v := range k {
		b.edge(v, 4*k-1-v)
	}
	b.edge(k, k+2)
	for v := k + 1; v+3 < 3*k; v += 2 {
		b.edge(v, v+3)
	}
	b.edge(3*k-3, 3*k-1)
	b.edgeAnswer = no
}
