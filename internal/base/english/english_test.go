package english_test

import (
	"testing"

	"github.com/tricert/tricert/internal/base/english"
)

func TestWording(t *testing.T) {
	for _, c := range [][2]string{
		{english.Number(999), "999"},
		{english.Number(1234567), "1,234,567"},
		{english.Number(-123456), "-123,456"},
		{english.Count(0, "edge"), "0 edges"},
		{english.Count(1, "vertex"), "1 vertex"},
		{english.Count(2000, "more vertex"), "2,000 more vertices"},
		{english.List(nil), ""},
		{english.List([]string{"a"}), "a"},
		{english.List([]string{"a", "b", "c"}), "a, b and c"},
		{english.Visible(`Zürich "<&>" \`), `Zürich "<&>" \`},
		{english.Visible("a\n\x1b\xff\u202e"), `a\n\x1b\xff\u202e`},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
