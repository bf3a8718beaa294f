package overlap

import "github.com/tricert/tricert/internal/base/mem"

// buckets sorts intervals stably, with a bucket for each coordinate from least up.
type buckets struct {
	least int32
	next  []int32 // where the next interval of each bucket goes
	steps int64
}

func newBuckets(pool *mem.Pool, intervals []Interval) buckets {
	least, greatest := intervals[0].Left, intervals[0].Right
	for _, iv := range intervals {
		least, greatest = min(least, iv.Left), max(greatest, iv.Right)
	}
	return buckets{least: least, next: mem.Take[int32](pool, int(greatest-least)+1)}
}

func (b *buckets) sortByLeft(dst, src []Interval) {
	least, next := b.least, b.next
	clear(next)
	for _, iv := range src {
		next[iv.Left-least]++
	}
	b.sizesToStarts(len(src))
	for _, iv := range src {
		dst[next[iv.Left-least]] = iv
		next[iv.Left-least]++
	}
}

func (b *buckets) sortByRight(dst, src []Interval) {
	least, next := b.least, b.next
	clear(next)
	for _, iv := range src {
		next[iv.Right-least]++
	}
	b.sizesToStarts(len(src))
	for _, iv := range src {
		dst[next[iv.Right-least]] = iv
		next[iv.Right-least]++
	}
}

// sizesToStarts is the middle of a sort of so many intervals.
func (b *buckets) sizesToStarts(intervals int) {
	start := int32(0)
	for i, size := range b.next {
		b.next[i] = start
		start += size
	}
	b.steps += int64(2*intervals + len(b.next))
}
