package overlap

import (
	"math"
	"slices"

	"github.com/tricert/tricert/internal/base/mem"
)

// sort orders byLeft by (Left, Right), and makes byRight a copy in the order of
// (Right, Left). It returns its steps.
//
// These are three bucket sorts, with a bucket for each coordinate. Each is
// stable, and so breaks ties by the sort before it.
func sort(pool *mem.Pool, byLeft, byRight []Interval) int64 {
	least, greatest := int32(math.MaxInt32), int32(0)
	for _, iv := range byLeft {
		least, greatest = min(least, iv.Left), max(greatest, iv.Right)
	}
	// A cursor is the place in a bucket that is to be filled next.
	type cursor struct{ left, right int32 }
	cursors := mem.TakeZeroed[cursor](pool, max(0, int(greatest-least)+1))
	defer mem.Give(pool, cursors)

	for _, iv := range byLeft {
		cursors[iv.Left-least].left++
		cursors[iv.Right-least].right++
	}
	var start cursor
	for i, size := range cursors {
		cursors[i], start = start, cursor{start.left + size.left, start.right + size.right}
	}
	for _, iv := range byLeft {
		at := &cursors[iv.Right-least].right
		byRight[*at] = iv
		*at++
	}
	for _, iv := range byRight {
		at := &cursors[iv.Left-least].left
		byLeft[*at] = iv
		*at++
	}
	// The first sort has left its cursors at the ends of the buckets.
	for _, iv := range slices.Backward(byLeft) {
		at := &cursors[iv.Right-least].right
		*at--
		byRight[*at] = iv
	}
	return int64(5*len(byLeft) + len(cursors))
}
