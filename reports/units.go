package reports

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

func significant(x float64, digits int) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', digits, 64), 64) // always a valid number
	return rounded
}

// number gives x to three significant digits, without an exponent.
func number(x float64) string { return strconv.FormatFloat(significant(x, 3), 'f', -1, 64) }

// rough is a quantity to two significant digits, for sentences.
func rough(x float64) string { return quantity(significant(x, 2)) }

// scaled divides x by the greatest power of 1000 that has a suffix.
func scaled(x float64, suffixes ...string) string {
	i := 0
	for ; x >= 999.5 && i < len(suffixes)-1; i++ {
		x /= 1000
	}
	return number(x) + suffixes[i]
}

func duration(ns float64) string { return scaled(ns, " ns", " µs", " ms", " s") }

func quantity(x float64) string { return scaled(x, "", "k", "M", "G") }

func edges(g results.Graph) string { return quantity(float64(g.Edges)) }

func times(x float64) string {
	if x < 10 {
		return fmt.Sprintf("%.2f×", x)
	}
	return number(x) + "×"
}

// withInterval words a time and the wider side of its interval.
func withInterval(e estimate) string {
	if e.low == e.high {
		return duration(e.mid)
	}
	return fmt.Sprintf("%s ±%.0f%%", duration(e.mid), math.Ceil(100*max(e.high-e.mid, e.mid-e.low)/e.mid))
}

// span words the range of values, of which there is at least one.
func span(values []float64, format func(float64) string) string {
	low, high := format(slices.Min(values)), format(slices.Max(values))
	if low == high {
		return low
	}
	return low + " to " + high
}

// list joins words as a sentence does.
func list(words []string) string {
	if last := len(words) - 1; last > 0 {
		return strings.Join(words[:last], ", ") + " and " + words[last]
	}
	return strings.Join(words, "")
}

func growthName(g results.Growth) string {
	if g == "" {
		return absent
	}
	return strings.NewReplacer("^2", "²", "^3", "³").Replace(string(g))
}

// absent stands in a table for what was not measured.
const absent = "–"

// title words a question. One that this release does not know keeps its name.
func title(name string) string {
	for _, q := range question.All {
		if q.Bench == name {
			return q.Title
		}
	}
	return name
}

// label names a solver among those of all questions. Of several with one name,
// the first keeps it.
func (d *data) label(s results.SolverID) string {
	if i := slices.IndexFunc(d.Solvers, func(t results.Solver) bool { return t.Solver == s.Solver }); d.Solvers[i].SolverID == s {
		return s.Solver
	}
	return s.Solver + " (" + strings.ToLower(s.Question) + ")"
}
