package top_test

import (
	"slices"
	"testing"

	"github.com/tricert/tricert/internal/base/top"
)

func TestGreatestFirstAndTiesInOrder(t *testing.T) {
	weights := []int{1, 5, 3, 5, 0, 3}
	all := []int{1, 3, 2, 5, 0, 4}
	for k := range len(all) + 2 {
		got := top.Indices(len(weights), k, func(i int) int { return weights[i] })
		if want := all[:min(k, len(all))]; !slices.Equal(got, want) {
			t.Errorf("k = %d: got %v, want %v", k, got, want)
		}
	}
}
