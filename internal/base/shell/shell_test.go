//go:build unix

package shell_test

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/tricert/tricert/internal/base/shell"
)

func TestTheShellGetsTheSameWords(t *testing.T) {
	words := []string{"plain", "", "two words", "it's", `"$HOME" \`, "`id`;*", "a<b", "~", "line\nbreak", "#", "é"}
	out, err := exec.Command("sh", "-c", "printf '%s|' "+shell.Join(words...)).Output()
	if want := strings.Join(words, "|") + "|"; err != nil || string(out) != want {
		t.Errorf("got %q and %v, want %q", out, err, want)
	}
}
