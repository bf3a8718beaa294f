package measure

import (
	"os/exec"
	"runtime"
	"testing"

	"golang.org/x/sys/unix"
)

func TestConfineGoesRoundTheCores(t *testing.T) {
	child := exec.CommandContext(t.Context(), "sleep", "600")
	if err := child.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = child.Wait() }) // the end of the test kills it
	pid, seen := child.Process.Pid, map[unix.CPUSet]bool{}
	for round := range 2 * runtime.NumCPU() {
		var cores unix.CPUSet
		Confine(pid, round)
		if err := unix.SchedGetaffinity(pid, &cores); err != nil || cores.Count() != 1 {
			t.Fatalf("round %d: %d cores, error %v", round, cores.Count(), err)
		}
		seen[cores] = true
	}
	var cores unix.CPUSet
	Confine(pid, AllCores)
	if err := unix.SchedGetaffinity(pid, &cores); err != nil || cores.Count() != runtime.NumCPU() {
		t.Errorf("%d cores at the end, error %v", cores.Count(), err)
	}
	if len(seen) != runtime.NumCPU() {
		t.Errorf("%d of %d cores were used", len(seen), runtime.NumCPU())
	}
}
