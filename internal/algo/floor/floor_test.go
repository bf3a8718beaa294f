package floor

import (
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"
)

func TestSearch(t *testing.T) {
	for input, want := range map[string]string{
		"0 0":                            "0 <nil>",
		"6 5\n0 1\n2 1\n4 3\n3 4\n5 5\n": "3 <nil>",
		"4 3\r\n3 0\r\n1 2\r\n2 3":       "1 <nil>",
		"2 1\n0 2\n":                     "0 2: a number must be below 2 here",
		"2 2\n0 1\n":                     "0 3: the file ends where a number should be",
		"a,b\n":                          "0 1: 'a' is no digit",
		"1 99999999999999999999":         "0 1: a number must be below 1073741823 here",
	} {
		for _, r := range []io.Reader{strings.NewReader(input), iotest.OneByteReader(strings.NewReader(input))} {
			if components, err := Search(r); fmt.Sprint(components, err) != want {
				t.Errorf("%q: %d components and error %v, want %s", input, components, err, want)
			}
		}
	}
}
