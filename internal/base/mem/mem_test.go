package mem

import (
	"slices"
	"testing"
)

// These tests run on both paths: "make test" repeats them with the tag "portable".

func TestReleaseSparesTheNeighbours(t *testing.T) {
	whole := Make[int32](3 * large)
	for i := range whole {
		whole[i] = 7
	}
	middle := whole[1001 : 2*large+3 : 2*large+3]
	Release(&middle)
	if middle != nil || slices.Min(whole[:1001]) != 7 || slices.Min(whole[2*large+3:]) != 7 {
		t.Error("the slice is still there, or memory outside it has changed")
	}
}

func TestSmallSlicesAreReused(t *testing.T) {
	s := []int32{1, 2, 3}
	Release(&s)
	if again := Zeroed(s, 2); &again[0] != &s[0] || !slices.Equal(s, []int32{0, 0, 3}) {
		t.Errorf("got %v", s)
	}
}

func TestPoolHandsOutSeparatePieces(t *testing.T) {
	var p Pool
	old := Take[int32](&p, 2*large)
	for i := range old {
		old[i] = -1
	}
	first := &old[0]
	Give(&p, old)
	a, b := TakeZeroed[int32](&p, large/2+1), TakeZeroed[int32](&p, large/2)
	if &a[0] != first || slices.Min(a) != 0 || slices.Min(b) != 0 || cap(a) != len(a) {
		t.Fatal("the pieces are not zeroed parts of the old array")
	}
	for i := range a {
		a[i] = 1
	}
	for i := range b {
		b[i] = 2
	}
	p.Trim()
	if slices.Min(a) != 1 || slices.Max(a) != 1 || slices.Min(b) != 2 {
		t.Error("a piece in use has changed")
	}
}
