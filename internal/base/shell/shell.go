// Package shell writes command lines that a user can copy into a terminal.
package shell

import (
	"regexp"
	"runtime"
	"strings"
	"sync"
)

// plainWord matches the words to which neither sh nor cmd.exe gives a meaning.
var plainWord = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[\w@+=:,./-]+$`) })

// Quote returns word in the form in which the shell of this system passes it on
// unchanged, as one argument.
func Quote(word string) string {
	switch {
	case plainWord().MatchString(word):
		return word
	case runtime.GOOS == "windows":
		return `"` + strings.ReplaceAll(word, `"`, `""`) + `"`
	default:
		return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
	}
}

// Join returns the command line that has the given words.
func Join(words ...string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		quoted[i] = Quote(word)
	}
	return strings.Join(quoted, " ")
}
