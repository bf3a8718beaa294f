package overlap

// sortByLeft and sortByRight are stable bucket sorts from src into dst, with a
// bucket for each coordinate from least up.

func (g *Graph) sortByLeft(dst, src []Interval, least int32) {
	clear(g.buckets)
	for _, iv := range src {
		g.buckets[iv.Left-least]++
	}
	next := g.bucketStarts(len(src))
	for _, iv := range src {
		dst[next[iv.Left-least]] = iv
		next[iv.Left-least]++
	}
}

func (g *Graph) sortByRight(dst, src []Interval, least int32) {
	clear(g.buckets)
	for _, iv := range src {
		g.buckets[iv.Right-least]++
	}
	next := g.bucketStarts(len(src))
	for _, iv := range src {
		dst[next[iv.Right-least]] = iv
		next[iv.Right-least]++
	}
}

// bucketStarts turns the size of each bucket into its start, and counts the
// steps of a sort of so many intervals.
func (g *Graph) bucketStarts(intervals int) []int32 {
	start := int32(0)
	for i, size := range g.buckets {
		g.buckets[i] = start
		start += size
	}
	g.Steps += int64(2*intervals + len(g.buckets))
	return g.buckets
}
