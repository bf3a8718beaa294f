package regress

import (
	"cmp"
	"math"
	"slices"

	"github.com/tricert/tricert/internal/base/results"
)

const (
	// leastEffect is the smallest ratio of times that counts. An unrelated
	// change can move code in memory, and its speed by a few percent.
	leastEffect = 1.10
	// alpha bounds the chance that one run flags any benchmark that is no
	// slower.
	alpha = 0.01
)

// compareTimes runs all benchmarks, and then those that look slower once more.
func (r *Result) compareTimes(names []name, run func([]name) ([]laps, error)) error {
	first, err := run(names)
	if err != nil {
		return err
	}
	for i, l := range first {
		r.times = append(r.times, l.change(names[i]))
	}
	for _, i := range standOut(first, -1) {
		r.improved = append(r.improved, r.times[i])
	}
	var suspects []name
	for _, i := range standOut(first, +1) {
		suspects = append(suspects, names[i])
	}
	if len(suspects) == 0 {
		return nil
	}
	second, err := run(suspects)
	if err != nil {
		return err
	}
	confirmed := standOut(second, +1)
	for i, n := range suspects {
		if slices.Contains(confirmed, i) {
			r.regressed = append(r.regressed, second[i].change(n))
		} else {
			r.unconfirmed = append(r.unconfirmed, n)
		}
	}
	return nil
}

// logRatios returns the logarithm of head over base for each block, times sign.
func (l laps) logRatios(sign float64) []float64 {
	ratios := make([]float64, len(l))
	for i, lap := range l {
		ratios[i] = sign * math.Log(lap[1]/lap[0])
	}
	return ratios
}

// change gives the median time of the base, and that time moved by the median
// of the paired ratios.
func (l laps) change(n name) change {
	base := make([]float64, len(l))
	for i, lap := range l {
		base[i] = lap[0]
	}
	return change{name: n, unit: results.Time, before: median(base), after: median(base) * math.Exp(median(l.logRatios(+1)))}
}

func median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}

// standOut returns, in order, the indexes of the benchmarks whose head is slower
// (sign +1) or faster (-1) by the least effect, and significantly so after
// Holm's correction: the k-th smallest of n p-values must be below
// alpha/(n-k+1), as must all smaller ones.
func standOut(all []laps, sign float64) []int {
	p, order := make([]float64, len(all)), make([]int, len(all))
	for i, l := range all {
		p[i], order[i] = signedRankP(l.logRatios(sign)), i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(p[i], p[j]) })
	var found []int
	for k, i := range order {
		if p[i] > alpha/float64(len(all)-k) {
			break
		}
		if median(all[i].logRatios(sign)) >= math.Log(leastEffect) {
			found = append(found, i)
		}
	}
	slices.Sort(found)
	return found
}

// signedRankP is the exact one-sided p-value of Wilcoxon's signed-rank test,
// for differences that lean to the positive. The tests of x/perf are unpaired,
// and would count the drift of the machine between blocks as noise. Ties and
// zeros are taken against significance.
func signedRankP(differences []float64) float64 {
	ranked := slices.SortedFunc(slices.Values(differences), func(a, b float64) int {
		return cmp.Or(cmp.Compare(math.Abs(a), math.Abs(b)), cmp.Compare(b, a))
	})
	against := 0
	for i, d := range ranked {
		if d <= 0 {
			against += i + 1
		}
	}
	// ways[s] counts the sets of ranks with sum s. By chance, all sets are
	// equally likely to be the negative ones.
	ways := make([]float64, against+1)
	ways[0] = 1
	for rank := 1; rank <= len(ranked); rank++ {
		for s := against; s >= rank; s-- {
			ways[s] += ways[s-rank]
		}
	}
	total := 0.0
	for _, w := range ways {
		total += w
	}
	return math.Ldexp(total, -len(ranked))
}
