package external

import (
	"testing"

	"github.com/tricert/tricert/impl/graph"
)

func TestAppendGraph(t *testing.T) {
	g, err := graph.New(3, [][2]int32{{0, 2}, {1, 1}})
	if got := string(AppendGraph(nil, g, false)); err != nil || got != "3 2\n0 2\n1 1\n" {
		t.Errorf("got %q, %v", got, err)
	}
}
