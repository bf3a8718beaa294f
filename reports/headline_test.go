package reports

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/reports/internal/chart"
)

// A madeUpGraph is a made-up graph on which the other solver takes a multiple of the time of the reference.
type madeUpGraph struct {
	graph  string
	size   int
	ratio  float64
	answer string
}

// twoSolvers writes twelve rounds of two solvers of a question that no release
// knows. The machine is up to three times as slow in one round as in another,
// and each sample is off by up to 3%.
func twoSolvers(t *testing.T, graphs ...madeUpGraph) string {
	t.Helper()
	var text strings.Builder
	w, random := results.NewWriter(&text, results.Header{}), rand.New(rand.NewPCG(1, 2))
	hare, tortoise := results.SolverID{Question: "Novel", Solver: "hare"}, results.SolverID{Question: "Novel", Solver: "tortoise"}
	w.Note(results.Note{Solver: &results.Solver{SolverID: hare, Claim: "n m"}})
	w.Note(results.Note{Solver: &results.Solver{SolverID: tortoise}})
	for round := 1; round <= 12; round++ {
		w.Note(results.Note{Round: round})
		usual := 1e6 * (1 + 2*random.Float64())
		for _, r := range graphs {
			id := results.GraphID{Graph: r.graph, Size: r.size}
			w.Note(results.Note{Graph: &results.Graph{GraphID: id, Edges: r.size}})
			w.Note(results.Note{Answer: &results.Answer{GraphID: id, Question: "Novel", Answer: r.answer}})
			sample := func(s results.SolverID, stage results.Stage, time float64) {
				w.Sample(results.Name{SolverID: s, GraphID: id, Stage: stage}, 1, results.Figures{results.Time: time})
			}
			sample(hare, results.Solve, usual)
			sample(hare, results.Check, usual)
			if round > 2 { // so that the i-th samples of the two are no pair
				sample(tortoise, results.Solve, usual*r.ratio*[]float64{0.97, 1, 1, 1, 1.03}[round%5])
			}
		}
	}
	w.Note(results.Note{End: &results.End{Seconds: 1}})
	return save(t, text.String())
}

func TestHeadlineSaysWhoWins(t *testing.T) {
	for want, ratios := range map[string][]float64{
		"hare wins on 2 of 4 graphs at 3 million edges, most clearly on b, where it is 1.70 times as fast. " +
			"tortoise wins on c, where it is 1.25 times as fast, and it is too close to call on d. " +
			"A win means 95% confidence from 10 paired runs; 48 certificates were cross-checked.": {1.1, 1.7, 0.8, 1.01},
		"tortoise wins on every graph at 3 million edges, most clearly on a, where it is 4.00 times as fast. " +
			"It is closest on b, where tortoise is still 2.00 times as fast.": {0.25, 0.5},
		"hare wins on 1 of 2 graphs at 3 million edges: b, where it is 2.00 times as fast. tortoise wins on none, and":   {1, 2},
		"tortoise wins on d and c, where it is up to 2.00 times as fast.":                                                {3, 3, 0.8, 0.5},
		"tortoise is 2.00 times as fast as hare on a, at 3 million edges. That ratio has an interval from 1.94 to 2.06.": {0.5},
		"This run cannot tell hare and tortoise apart":                                                                   {1, 0.99},
	} {
		var graphs []madeUpGraph
		for i, ratio := range ratios {
			graphs = append(graphs, madeUpGraph{string(rune('a' + i)), 3_000_000, ratio, "7 things"})
		}
		r := open(t, twoSolvers(t, graphs...))
		if h := r.doc.Headline; len(h.Sentences) != 3 || !strings.Contains(strings.Join(h.Sentences, " "), want) || len(h.Picture.Sheet) != 1 {
			t.Errorf("for %v: %q, want %q", ratios, h.Sentences, want)
		}
		if err := r.Write(t.TempDir()); err != nil {
			t.Error(err)
		}
	}
}

func TestACrossingNeedsTwoSignificantSides(t *testing.T) {
	sure, unsure := ratio{estimate: estimate{0.5, 0.4, 0.6, 12}}, ratio{estimate: estimate{0.5, 0.4, 1.1, 12}}
	few, turned := ratio{estimate: estimate{0.5, 0.4, 0.6, 5}}, ratio{estimate: estimate{2, 1.5, 3, 12}}
	for i, ratios := range [][]ratio{{sure, unsure, turned}, {unsure, turned}, {few, turned}, {turned, unsure}} {
		if _, _, found := lastCrossing(ratios); found != (i == 0) {
			t.Errorf("%v: found %v", ratios, found)
		}
	}
}

func TestNoLineMixesYesAndNo(t *testing.T) {
	r := open(t, twoSolvers(t, madeUpGraph{"a", 10, 2, results.Yes}, madeUpGraph{"a", 100, 0.1, results.No}, madeUpGraph{"a", 1000, 2, results.Yes}, madeUpGraph{"b", 1000, 0.1, results.No}))
	wantMarkdown(t, r, "hare is 2.00 times as fast as tortoise on a", "## Early answers", "### Novel", "| tortoise | b | 1k |")
	for _, p := range r.doc.Pictures() {
		for _, ch := range p.Sheet {
			for _, s := range ch.Series {
				if slices.ContainsFunc(s.Points, func(pt chart.Point) bool { return pt.X == 100 }) {
					t.Errorf("%s has the early answer: %v", ch.Title, s)
				}
			}
		}
	}
}

// Two runs agree only if the interval holds the true ratio as often as it says.
func TestIntervalsCoverTheTrueRatio(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, pairs := range []int{results.MinSamples, 12, 17} {
		misses := 0
		for range 2000 {
			ratios := make([]float64, pairs)
			for i := range ratios {
				ratios[i] = 1.2 * math.Exp(random.ExpFloat64()-random.ExpFloat64())
			}
			if e, _ := summarize(ratios); e.low > 1.2 || e.high < 1.2 {
				misses++
			}
		}
		if misses < 20 || misses > 120 {
			t.Errorf("%d misses in 2000, with %d pairs", misses, pairs)
		}
	}
}
