package linear_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear"
)

func TestEveryPartitionIsProvedOrRefuted(t *testing.T) {
	rng := rand.New(rand.NewPCG(11, 11))
	var proved, coarse, fine int
	for range testgraph.Cases(15_000, 500_000) {
		g := testgraph.Random(rng, 10)
		right := testgraph.BruteForce(g).Labels
		labels := right
		for i := rng.IntN(4); i > 0 && len(right) > 0; i-- {
			labels = testgraph.Spoil(rng, labels)
		}
		proof, refutation, err := linear.CertifyPartition(g, labels)
		switch {
		case err != nil || (proof == nil) == (refutation == nil) || (proof != nil) != slices.Equal(testgraph.Least(labels), right):
			t.Fatalf("ends %v, labels %v, right %v: got %v, %v, %v", g.Ends(), labels, right, proof, refutation, err)
		case proof != nil:
			proved++
			err = check.Certificate(g, proof)
		case refutation.Cut != nil:
			coarse++
			err = check.Refutation(g, labels, refutation)
		default:
			fine++
			err = check.Refutation(g, labels, refutation)
		}
		if err != nil {
			t.Fatalf("ends %v, labels %v: %v", g.Ends(), labels, err)
		}
	}
	if min(proved, coarse, fine) == 0 {
		t.Errorf("%d proved, %d too coarse, %d too fine", proved, coarse, fine)
	}
}

func TestBadLabelsAreErrors(t *testing.T) {
	for _, labels := range [][]int32{nil, {0}, {0, 2}, {-1, 0}} {
		if _, _, err := linear.CertifyPartition(testgraph.Of(2, 0, 1), labels); err == nil {
			t.Errorf("labels %v give no error", labels)
		}
	}
}
