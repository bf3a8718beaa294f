//go:build !portable

package mem

import (
	"fmt"
	"math/bits"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"testing"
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

// The heap keeps its advice for good, so each case runs in a process of its own.
func TestWhoGetsHugePages(t *testing.T) {
	const variable = "TRICERT_TEST_OWNER"
	if owner := os.Getenv(variable); owner != "" {
		reportHugePages(t, owner == "true")
		return
	}
	_, err := os.Stat("/sys/kernel/mm/transparent_hugepage")
	available := err == nil
	for _, own := range []bool{false, true} {
		for setting, allowed := range map[string]bool{"": true, "a=1,disablethp=1": false, "disablethp=1,disablethp=0": true} {
			cmd := exec.Command(os.Args[0], "-test.run=^TestWhoGetsHugePages$")
			cmd.Env = append(os.Environ(), fmt.Sprint(variable, "=", own), "GODEBUG="+setting)
			out, err := cmd.CombinedOutput()
			huge := available && allowed
			want := fmt.Sprintf("pool %v, heap %v, after the call %v\n", huge, huge && own, huge && own)
			if err != nil || !strings.HasPrefix(string(out), want) {
				t.Errorf("own process %v, GODEBUG=%s: got %q and %v, want %q", own, setting, out, err, want)
			}
		}
	}
}

func reportHugePages(t *testing.T, own bool) {
	ownProcess.Store(own)
	middle := func(b []byte) uintptr { return uintptr(start(b[len(b)/2:])) }
	huge := func(address uintptr) bool { return strings.Contains(flagsAt(t, address), " hg") }
	var p Pool
	heap, scratch := middle(Make[byte](8*large)), middle(Take[byte](&p, 2*large))
	fmt.Printf("pool %v, heap %v, ", huge(scratch), huge(heap))
	p.Drain()
	fmt.Printf("after the call %v\n", huge(scratch))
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
			const knownFlat = bits.UintSize == 64 // see isFlat
			if own && knownFlat && uintptr(start(s))%large != 0 {
				t.Errorf("round %d: the array starts inside a huge page", round)
			}
			for i := range s[:cap(s)] {
				s[:cap(s)][i] = odd{-1, -1, -1}
			}
			runtime.GC()
		}
	})
}
