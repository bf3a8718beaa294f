package canonical_test

import (
	"slices"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/canonical"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

func cycles(virtual []int32, rows ...[]graph.Dart) *cert.SPQR {
	c := &cert.SPQR{Virtual: virtual}
	for _, row := range rows {
		c.Kinds, c.Rows = append(c.Kinds, cert.Series), append(c.Rows, 1)
		c.Paths.Append(row...)
	}
	return c
}

func TestOnlyTheNodesMatter(t *testing.T) {
	square := testgraph.Of(4, 0, 1, 1, 2, 2, 3, 3, 0)
	whole := cycles(nil, []graph.Dart{0, 2, 4, 6})
	halves := cycles([]int32{2, 0}, []graph.Dart{0, 2, 8}, []graph.Dart{4, 6, 9})
	turned := cycles([]int32{0, 2}, []graph.Dart{7, 5, 9}, []graph.Dart{2, 9, 0})

	want := []string{"S real [0 1] virtual [[0 2]]", "S real [2 3] virtual [[0 2]]"}
	if got := canonical.SPQR(square, halves); !slices.Equal(got, want) {
		t.Errorf("the form is %q, want %q", got, want)
	}
	if err := canonical.Compare(square, halves, turned); err != nil {
		t.Error(err)
	}
	for _, other := range []*cert.SPQR{whole, nil} {
		if canonical.Compare(square, halves, other) == nil || canonical.Compare(square, other, halves) == nil {
			t.Errorf("%v is taken for the two halves", other)
		}
	}
}
