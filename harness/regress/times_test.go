package regress

import (
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/tricert/tricert/internal/base/results"
)

func TestSignedRankMatchesEnumeration(t *testing.T) {
	const n = 8
	rankSum := func(negative uint) (sum int) {
		for ; negative != 0; negative &= negative - 1 {
			sum += bits.TrailingZeros(negative) + 1
		}
		return sum
	}
	for negative := range uint(1 << n) {
		differences := make([]float64, n)
		for i := range n {
			differences[n-1-i] = float64(i+1) * float64(1-2*int(negative>>i&1))
		}
		asExtreme := 0.0
		for other := range uint(1 << n) {
			if rankSum(other) <= rankSum(negative) {
				asExtreme++
			}
		}
		if got := signedRankP(differences); got != asExtreme/(1<<n) {
			t.Fatalf("p of %v is %v, want %v", differences, got, asExtreme/(1<<n))
		}
	}
	if p := signedRankP(make([]float64, n)); p != 1 {
		t.Errorf("p of no differences is %v", p)
	}
}

// simulate runs the decision rule on 30 benchmarks, on a machine whose speed
// varies fourfold between blocks. In run i, the first is slower by factors[i].
func simulate(t *testing.T, rng *rand.Rand, noise float64, factors ...float64) *Result {
	names := make([]name, 30)
	for i := range names {
		names[i].SolverID = results.SolverID{Question: "Edge", Solver: fmt.Sprint(i)}
	}
	r := new(Result)
	err := r.compareTimes(names, func(asked []name) ([]laps, error) {
		all := make([]laps, len(asked))
		for i, n := range asked {
			for range blocks {
				speed := 1 + 3*rng.Float64()
				lap := [2]float64{speed * math.Exp(noise*rng.NormFloat64()), speed * math.Exp(noise*rng.NormFloat64())}
				if n == names[0] {
					lap[1] *= factors[0]
				}
				all[i] = append(all[i], lap)
			}
		}
		factors = factors[1:]
		return all, nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestDecisionRule(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, c := range []struct {
		name                             string
		noise, first, second             float64
		regressed, unconfirmed, improved int
	}{
		{"heavy noise", 0.4, 1, 1, 0, 0, 0},
		{"certain but small", 0.005, 1.06, 1.06, 0, 0, 0},
		{"slower", 0.04, 1.2, 1.2, 1, 0, 0},
		{"slower only once", 0.04, 1.3, 1, 0, 1, 0},
		{"faster", 0.04, 0.7, 0.7, 0, 0, 1},
	} {
		for range 100 {
			r := simulate(t, rng, c.noise, c.first, c.second)
			if c.noise > 0.1 { // one run may then err; the gate may not
				r.unconfirmed, r.improved = nil, nil
			}
			if len(r.regressed) != c.regressed || len(r.unconfirmed) != c.unconfirmed || len(r.improved) != c.improved {
				t.Fatalf("%s: regressed %v, unconfirmed %v, improved %v", c.name, r.regressed, r.unconfirmed, r.improved)
			}
		}
	}
}

func TestHolmCorrection(t *testing.T) {
	var slower, same laps
	for i := range 8 { // p is 1/256: below alpha, but not below a third of it
		slower, same = append(slower, [2]float64{1, 2 + float64(i)}), append(same, [2]float64{1, 1})
	}
	if got := standOut([]laps{same, slower}, +1); len(got) != 1 || got[0] != 1 {
		t.Errorf("among two, found %v", got)
	}
	if got := standOut([]laps{same, slower, same}, +1); got != nil {
		t.Errorf("among three, found %v", got)
	}
}
