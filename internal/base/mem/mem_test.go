package mem

import (
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"
	"weak"
)

// These tests run on both paths: "make test" repeats them with the tag "portable".

// Arrays that are given back and taken again add up to more than 32 bits hold.
func TestAPoolHandsOutGibibytesInOneCall(t *testing.T) {
	const size = 1 << 20
	var p Pool
	defer p.Drain()
	first := Take[byte](&p, size)
	Give(&p, first)
	for range 5 << 10 {
		again := Take[byte](&p, size)
		if &again[0] != &first[0] {
			t.Fatal("the array was not reused")
		}
		Give(&p, again)
	}
}

func TestASizeThatOverflowsIsOutOfMemory(t *testing.T) {
	defer func() {
		if cause, _ := recover().(string); !strings.HasPrefix(cause, "out of memory") {
			t.Errorf("the panic is %q", cause)
		}
	}()
	Take[byte](new(Pool), math.MaxInt-1)
}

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

func TestOnlyAWastefulSliceIsCopied(t *testing.T) {
	for _, c := range []struct {
		used, room int
		copied     bool
	}{{10, 100, false}, {large, large + large/10, false}, {10, tiny, true}, {large, 2 * large, true}} {
		s := slices.Repeat([]int32{7}, c.room)[:c.used]
		fit := Fit(s)
		if copied := &fit[0] != &s[0]; copied != c.copied || copied && cap(fit) != c.used || len(fit) != c.used || slices.Min(fit) != 7 {
			t.Errorf("%+v: got %d of %d elements, the least %d", c, len(fit), cap(fit), slices.Min(fit))
		}
	}
}

// owning runs a test as a library and as the command.
func owning(t *testing.T, test func(t *testing.T, own bool)) {
	defer ownProcess.Store(false)
	t.Run("library", func(t *testing.T) { test(t, false) })
	OwnProcess()
	t.Run("command", func(t *testing.T) { test(t, true) })
}

// Calls of one size come in threes, so that the last has the slab if any does.
func TestArraysInUseStayApart(t *testing.T) {
	owning(t, func(t *testing.T, _ bool) {
		var p Pool
		r := rand.New(rand.NewPCG(1, 1))
		for call := range 12 {
			most := []int{20, large / 2, tiny, 20}[call/3]
			var live [][]int32
			for mark := range int32(30) {
				s := TakeZeroed[int32](&p, 1+r.IntN(most))
				if slices.Max(s) != 0 || cap(s) != len(s) {
					t.Fatalf("call %d: an array is not zeroed, or has room beyond its end", call)
				}
				for i := range s {
					s[i] = 1 + mark
				}
				s = Clip(&p, s[:len(s)-len(s)/3])
				if live = append(live, s); mark%2 == 1 {
					i := r.IntN(len(live))
					Give(&p, live[i])
					live = slices.Delete(live, i, i+1)
				}
			}
			p.Trim()
			for _, s := range live {
				if s[0] == 0 || slices.Min(s) != slices.Max(s) {
					t.Fatalf("call %d: an array in use has changed", call)
				}
			}
			p.Drain()
		}
	})
}

func TestFinishedArraysArePassedOn(t *testing.T) {
	for _, n := range []int{tiny, large} {
		var p Pool
		old := Take[int32](&p, 2*n)
		Give(&p, old)
		if a, b := Take[int32](&p, n), Take[int32](&p, n); &a[0] != &old[0] || &b[0] != &old[n] {
			t.Errorf("%d elements: the new arrays are not the halves of the old", n)
		}
		p.Drain()
	}
}

func TestOnlySmallCallsKeepASlab(t *testing.T) {
	for size, want := range map[int]int{tiny: tiny, maxSlab + 1: 0} {
		var p Pool
		call := func() { Take[byte](&p, size); p.Drain() }
		call()
		call()
		if allocations := testing.AllocsPerRun(1, call); len(p.slab) != want || want > 0 && allocations > 0 {
			t.Errorf("%d bytes: a slab of %d, and %v allocations", size, len(p.slab), allocations)
		}
	}
}

func TestTheCollectorSeesPointersInAnyArray(t *testing.T) {
	type holder struct {
		_      int32
		target *[64]byte
	}
	owning(t, func(t *testing.T, _ bool) {
		var p Pool
		defer p.Drain()
		for _, array := range [][]holder{Make[holder](large), Take[holder](&p, large), Take[holder](&p, 3)} {
			array[2].target = new([64]byte)
			seen := weak.Make(array[2].target)
			runtime.GC()
			if seen.Value() == nil {
				t.Errorf("an array of %d does not keep its targets alive", len(array))
			}
			runtime.KeepAlive(array)
		}
	})
}
