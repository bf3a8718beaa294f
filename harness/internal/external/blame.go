package external

import (
	"errors"
	"io/fs"
	"os/exec"
	"regexp"
	"strings"
)

// exceptions match the line in which a language names what ended a program, the
// most specific first. The groups leave out what may differ from graph to graph.
var exceptions = []*regexp.Regexp{
	regexp.MustCompile(`(?m)^Traceback .*\n(?:[ \t[].*\n)*(?P<line>(\S+(?: \S+){0,4}).*)`),                  // Python
	regexp.MustCompile(`(?m)^terminate called after (?P<line>throwing an instance of (.*)(?:\n +what.*)?)`), // C++
	regexp.MustCompile(`(?m)^(?P<line>thread .*? (panicked at .*\n.*|has overflowed.*))`),                   // Rust
	regexp.MustCompile(`(?m)^(?P<line>((?:panic|[Ff]atal error): .*))`),                                     // Go, OCaml
	regexp.MustCompile(`(?m)^(?P<line>.*?(Assertion\b.*|\w+Sanitizer: \S+|runtime error: \S+ \S+).*)`),      // C
	regexp.MustCompile(`(?m)^(?P<line>(?:\S.*?)??([\w.]*(?:Error|Exception)(?::(?: \S+){0,4}|\r?$|\))).*)`), // Java, JavaScript, C#, Julia, Ruby
}

var varying = regexp.MustCompile(`[-(\[{]*(0x[0-9a-f]+|\d+)[\d.,;)\]} -]*`)

// Exception returns the line of a program's standard error that says why it ended,
// or else the last. The cause is what like crashes have in common, and is empty if
// no line names one.
func Exception(stderr string) (line, cause string) {
	for _, pattern := range exceptions {
		if all := pattern.FindAllStringSubmatch(stderr, -1); all != nil {
			last := all[len(all)-1] // a batch process may have survived the others
			return oneLine(last[1]), oneLine(varying.ReplaceAllString(last[2], "N "))
		}
	}
	stderr = strings.TrimSpace(stderr)
	return oneLine(stderr[strings.LastIndex(stderr, "\n")+1:]), ""
}

func oneLine(text string) string {
	const longest = 200
	runes := []rune(strings.Join(strings.Fields(text), " "))
	return string(runes[:min(len(runes), longest)])
}

var firstWord = regexp.MustCompile(`^\s*(?:"([^"%]+)"|([^\s"%&|<>(]+)(?:\s|$))`)

// unknownToCmd reports whether cmd.exe has failed to find a command. It exits with
// 1 then, as any program may, and says so in the user's language. So the sign is
// that the first word is no program, and is either a path or quoted in the message,
// which a built-in command of cmd.exe would not be.
func unknownToCmd(command string, status int, stderr string) bool {
	match := firstWord.FindStringSubmatch(command)
	if status != 1 || match == nil {
		return false
	}
	word := match[1] + match[2]
	if _, err := exec.LookPath(word); !errors.Is(err, exec.ErrNotFound) && !errors.Is(err, fs.ErrNotExist) {
		return false
	}
	return strings.ContainsAny(word, `\/`) || strings.Contains(stderr, `'`+word+`'`) || strings.Contains(stderr, `"`+word+`"`)
}
