// Package needs skips a test on Windows, with the reason, if it needs something that is
// missing there. On other systems it skips nothing, so a missing tool fails the test.
package needs

import (
	"os/exec"
	"runtime"
	"testing"
)

// Unix skips t on Windows. what names the thing that t needs, such as "sh".
func Unix(t testing.TB, what string) {
	t.Helper()
	if runtime.GOOS == "windows" {
		t.Skipf("the test needs %s, which Windows lacks", what)
	}
}

// Program skips t on Windows unless the program is installed there. Under wine not even go is.
func Program(t testing.TB, name string) {
	t.Helper()
	if _, err := exec.LookPath(name); err != nil {
		Unix(t, name)
	}
}
