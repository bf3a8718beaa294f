package reports

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/internal/base/english"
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

// inWords is a quantity to two significant digits, as one would say it.
func inWords(x float64) string {
	if x = significant(x, 2); x >= 1e6 {
		return number(x/1e6) + " million"
	}
	return english.Number(int(x))
}

func factor(x float64) string {
	switch {
	case x < 0.1:
		return strconv.FormatFloat(significant(x, 2), 'f', -1, 64)
	case x < 10:
		return fmt.Sprintf("%.2f", x)
	}
	return number(x)
}

func times(x float64) string { return factor(x) + "×" }

// ratioWithInterval words a ratio that was estimated from pairs.
func ratioWithInterval(e estimate) string {
	if e.n == 1 {
		return times(e.mid)
	}
	return fmt.Sprintf("%s (%s–%s)", times(e.mid), factor(e.low), factor(e.high))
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

func each[T, U any](list []T, f func(T) U) []U {
	mapped := make([]U, len(list))
	for i, item := range list {
		mapped[i] = f(item)
	}
	return mapped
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
	if name == results.Process {
		return "The whole process"
	}
	for _, q := range question.All {
		if q.Bench == name {
			return strings.ToUpper(q.Title[:1]) + q.Title[1:]
		}
	}
	return name
}

// label names a solver among those of all questions. Of several with one name,
// the first keeps it.
func (d *data) label(s results.SolverID) string {
	if s.Question == results.Process {
		return "job " + s.Solver
	}
	if i := slices.IndexFunc(d.Solvers, func(t results.Solver) bool { return t.Solver == s.Solver }); d.Solvers[i].SolverID == s {
		return s.Solver
	}
	return s.Solver + " (" + strings.ToLower(s.Question) + ")"
}
