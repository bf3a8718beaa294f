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

// rounded returns x to so many significant digits.
func rounded(x float64, digits int) float64 {
	y, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', digits, 64), 64) // always a valid number
	return y
}

// number gives x to three significant digits, without an exponent.
func number(x float64) string { return strconv.FormatFloat(rounded(x, 3), 'f', -1, 64) }

// rough is a quantity to two significant digits, for sentences.
func rough(n int) string { return quantity(rounded(float64(n), 2)) }

// scaled divides x by the greatest power of 1000 that has a suffix.
func scaled(x float64, suffixes ...string) string {
	const roundsToThousand = 999.5
	i := 0
	for ; x >= roundsToThousand && i < len(suffixes)-1; i++ {
		x /= 1000
	}
	return number(x) + suffixes[i]
}

func duration(ns float64) string { return scaled(ns, " ns", " µs", " ms", " s") }

func quantity(x float64) string { return scaled(x, "", "k", "M", "G") }

func edges(g results.Graph) string { return quantity(float64(g.Edges)) }

// inWords is a quantity to two significant digits, as one would say it.
func inWords(n int) string {
	x := rounded(float64(n), 2)
	if x >= 1e6 {
		return number(x/1e6) + " million"
	}
	return english.Number(int(x))
}

// factor gives a ratio to two decimals, or as near to three digits as suits its size.
func factor(x float64) string {
	switch {
	case x < 0.1:
		return strconv.FormatFloat(rounded(x, 2), 'f', -1, 64)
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
	wider := max(e.high-e.mid, e.mid-e.low)
	return fmt.Sprintf("%s ±%.0f%%", duration(e.mid), math.Ceil(100*wider/e.mid))
}

// sizeRange words the least and the greatest number of edges, or one if they read
// the same. There must be a graph.
func sizeRange(graphs []results.Graph, format func(int) string) []string {
	sizes := each(graphs, func(g results.Graph) int { return g.Edges })
	return slices.Compact([]string{format(slices.Min(sizes)), format(slices.Max(sizes))})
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
	first := slices.IndexFunc(d.Solvers, func(t results.Solver) bool { return t.Solver == s.Solver })
	if first < 0 || d.Solvers[first].SolverID == s {
		return s.Solver
	}
	return s.Solver + " (" + strings.ToLower(s.Question) + ")"
}

// cores words where a process ran.
func cores(s results.Solver) string {
	if s.OneCore {
		return "on one core"
	}
	return "on all cores"
}
