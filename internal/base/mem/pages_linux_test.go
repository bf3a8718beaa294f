//go:build !portable

package mem

import (
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"
	"unsafe"
)

// flagsAt returns the kernel's flags for an address, or nothing if it is not mapped.
func flagsAt(t *testing.T, address uintptr) string {
	maps, err := os.ReadFile("/proc/self/smaps")
	if err != nil {
		t.Fatal(err)
	}
	inside := false
	for line := range strings.Lines(string(maps)) {
		var from, to uintptr
		if n, _ := fmt.Sscanf(line, "%x-%x", &from, &to); n == 2 {
			inside = from <= address && address < to
		} else if inside && strings.HasPrefix(line, "VmFlags:") {
			return line
		}
	}
	return ""
}

func TestWhoGetsHugePages(t *testing.T) {
	_, err := os.Stat("/sys/kernel/mm/transparent_hugepage")
	available := err == nil
	// The heap keeps its advice, so each case needs addresses that had none.
	var kept [][]byte
	middle := func(b []byte) uintptr { return uintptr(unsafe.Pointer(&b[len(b)/2])) }
	huge := func(address uintptr) bool { return strings.Contains(flagsAt(t, address), " hg") }
	owning(t, func(t *testing.T, own bool) {
		for setting, allowed := range map[string]bool{"": true, "a=1,disablethp=1": false, "disablethp=1,disablethp=0": true} {
			t.Setenv("GODEBUG", setting)
			var p Pool
			kept = append(kept, Make[byte](128*large))
			heap, scratch := middle(kept[len(kept)-1]), middle(Take[byte](&p, 2*large))
			if want := available && allowed; huge(scratch) != want || huge(heap) != (want && own) {
				t.Errorf("GODEBUG=%s: huge pages for a pool %v, on the heap %v", setting, huge(scratch), huge(heap))
			}
			if p.Drain(); !own && huge(scratch) {
				t.Errorf("GODEBUG=%s: the advice outlasts the call", setting)
			}
		}
	})
}

func TestLargeArraysAreZeroWhereTheHeapWasUsed(t *testing.T) {
	owning(t, func(t *testing.T, own bool) {
		for round := range 8 {
			type odd [3]int32
			n := large/4 + 77_777*round
			s := Make[odd](n)
			if len(s) != n || slices.ContainsFunc(s[:cap(s)], func(x odd) bool { return x != odd{} }) {
				t.Fatalf("round %d: %d elements for %d, or not all zero", round, len(s), n)
			}
			if own && uintptr(start(s))%large != 0 {
				t.Errorf("round %d: the array starts inside a huge page", round)
			}
			for i := range s[:cap(s)] {
				s[:cap(s)][i] = odd{-1, -1, -1}
			}
			runtime.GC()
		}
	})
}
