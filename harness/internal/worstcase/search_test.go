package worstcase

import (
	"cmp"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

var (
	seed         = flag.Uint64("seed", 1, "of the composed recipes")
	recipeCount  = flag.Int("recipes", testgraph.Cases(6, 300), "how many composed recipes to try")
	withFamilies = flag.Bool("families", testgraph.Cases(0, 1) == 1, "try each plain family too")
	largest      = flag.Int("edges", testgraph.Cases(16_000, 256_000), "the largest size")
	finalists    = flag.Int("finalists", testgraph.Cases(2, 8), "how many trials of each question to list")
	only         = flag.String("question", "", "search only the questions whose names contain this")
)

const (
	smallest   = 4_000 // edges; below this, compositions have too few parts to show their kind
	sizeFactor = 4     // from one size to the next, but for the last
	// One trial in survivorShare goes on to the next size. Growth between two small sizes is
	// a rough guide, so a short list would lose the real cliffs to accidents.
	survivorShare = 5
	// maxSteps ends a trial before a size that would take more than some seconds.
	maxSteps = 3e9
	// A cliff is growth with more than this exponent that has also come to so many steps
	// for each edge. The exponent is half way from the 1.5 of blocking flows to 2.
	cliffExponent = 1.75
	cliffSteps    = 1000
)

// A trial is a recipe with a question, and what it has cost at each size so far.
type trial struct {
	recipe   recipe
	question *question.Question
	k        kRule      // if the question has a k
	weights  weightRule // if it has weights

	sizes, steps, numbers []float64 // a size is the number of vertices and edges
	wasRefused            bool
}

func (tr *trial) String() string {
	name := tr.recipe.name
	if tr.k.of != nil {
		name += ", k = " + tr.k.name
	}
	if tr.weights.of != nil {
		name += ", " + tr.weights.name + " weights"
	}
	return name
}

// searched returns the questions to search. One with a k stands for all k.
func searched() (questions []*question.Question) {
	for _, q := range question.All {
		if !q.Derived && q.Solvers[0].Growth != results.Linear && strings.Contains(q.Name, *only) {
			questions = append(questions, q)
		}
	}
	return questions
}

// trialsOf returns a trial for each way to put q to the graphs of r.
func trialsOf(q *question.Question, r recipe) (trials []*trial) {
	switch {
	case q.HasK():
		var tried []int
		degrees := r.build(smallest * sizeFactor).sortedDegrees()
		for _, rule := range kRules {
			if len(degrees) >= 2 && !slices.Contains(tried, rule.of(degrees)) {
				tried = append(tried, rule.of(degrees))
				trials = append(trials, &trial{recipe: r, question: q, k: rule})
			}
		}
	case q.Input.Weighted:
		for _, rule := range weightRules {
			trials = append(trials, &trial{recipe: r, question: q, weights: rule})
		}
	default:
		trials = append(trials, &trial{recipe: r, question: q})
	}
	return trials
}

// run measures the trial at one more size, unless that would take too long.
func (tr *trial) run(t *testing.T, edges int) {
	t.Helper()
	if tr.wasRefused || tr.expectedSteps(edges) > maxSteps {
		return
	}
	d := tr.recipe.build(edges)
	if d.n < 2 {
		return
	}
	q := tr.question
	if tr.k.of != nil {
		q = must(q.At(max(tr.k.of(d.sortedDegrees()), q.K))) // a lower k has a linear solver
	}
	g := q.Pose(d.graph(tr.weights))
	solver := q.Solvers[0].New()
	answer := solver.Solve(g)
	if answer.Refusal != nil {
		tr.wasRefused = true
		return
	}
	if err := check.Certificate(g, answer.Proof); err != nil {
		t.Errorf("%s on %s, %d edges: %v", q.Name, tr, edges, err)
	}
	tr.sizes = append(tr.sizes, float64(g.NumVertices()+g.NumEdges()))
	tr.steps = append(tr.steps, float64(solver.Steps()))
	tr.numbers = append(tr.numbers, float64(countNumbers(reflect.ValueOf(answer.Proof))))
}

// countNumbers returns the total length of the slices in a certificate of any kind.
func countNumbers(v reflect.Value) (count int) {
	switch v.Kind() {
	case reflect.Pointer:
		return countNumbers(v.Elem())
	case reflect.Slice:
		return v.Len()
	case reflect.Struct:
		for i := range v.NumField() {
			count += countNumbers(v.Field(i))
		}
	default:
	}
	return count
}

// exponent fits a power of the size to the costs. It keeps the result from 1 to 3, since
// one from two close sizes can be anything.
func (tr *trial) exponent(costs []float64) float64 {
	var logSizes, logCosts []float64
	for i, size := range tr.sizes {
		logSizes = append(logSizes, math.Log(size))
		logCosts = append(logCosts, math.Log(size+costs[i])) // reading the graph counts too
	}
	_, slope := stat.LinearRegression(logSizes, logCosts, nil, false)
	if math.IsNaN(slope) {
		return 1
	}
	return min(max(slope, 1), 3)
}

// latest returns the cost for each vertex and edge at the largest size so far.
func (tr *trial) latest(costs []float64) float64 {
	if len(costs) == 0 {
		return 0
	}
	return costs[len(costs)-1] / tr.sizes[len(costs)-1]
}

// expected extends the fitted growth to the cost for each vertex and edge at another size.
func (tr *trial) expected(costs []float64, size int) float64 {
	if len(costs) == 0 {
		return 0
	}
	ratio := max(float64(size)/tr.sizes[len(costs)-1], 1)
	return tr.latest(costs) * math.Pow(ratio, min(tr.exponent(costs), 2)-1) // a steeper start does not last
}

func (tr *trial) expectedSteps(edges int) float64 {
	return tr.expected(tr.steps, edges) * float64(edges)
}

// costliest returns the trials that are expected to be worst at the largest size: so many
// by their steps, and a quarter as many again by their certificates.
func costliest(trials []*trial, count int) []*trial {
	byCost := func(costs func(*trial) []float64) func(a, b *trial) int {
		return func(a, b *trial) int {
			return cmp.Compare(b.expected(costs(b), *largest), a.expected(costs(a), *largest))
		}
	}
	slices.SortStableFunc(trials, byCost(func(tr *trial) []float64 { return tr.steps }))
	rest := trials[min(count, len(trials)):]
	slices.SortStableFunc(rest, byCost(func(tr *trial) []float64 { return tr.numbers }))
	return trials[:min(count+count/4, len(trials))]
}

// search runs the trials at growing sizes, and returns the costliest. Fewer go on at each size.
func search(t *testing.T, trials []*trial) []*trial {
	t.Helper()
	var sizes []int
	for edges := smallest; 2*edges <= *largest; edges *= sizeFactor {
		sizes = append(sizes, edges)
	}
	sizes = append(sizes, *largest)
	for i, edges := range sizes {
		if i >= 2 { // it takes two sizes to see growth
			trials = costliest(trials, max(len(trials)/survivorShare, *finalists))
		}
		for _, tr := range trials {
			tr.run(t, edges)
		}
	}
	return costliest(trials, *finalists)
}

func recipes() (all []recipe) {
	if *withFamilies {
		for _, f := range gen.Families() {
			all = append(all, fromFamily(f))
		}
	}
	random := rand.New(rand.NewPCG(*seed, 0))
	for i := range *recipeCount {
		all = append(all, randomRecipe(random, 1+i%2))
	}
	return all
}

func TestNoSolverHasACliff(t *testing.T) {
	for _, q := range searched() {
		t.Run(q.Stem(), func(t *testing.T) {
			var trials []*trial
			for _, r := range recipes() {
				trials = append(trials, trialsOf(q, r)...)
			}
			table := fmt.Sprintf("the costliest of %d trials, for each vertex and edge\n", len(trials))
			table += "    size   steps exponent numbers exponent"
			for _, tr := range search(t, trials) {
				if len(tr.sizes) == 0 {
					continue
				}
				steps, exponent := tr.latest(tr.steps), tr.exponent(tr.steps)
				table += fmt.Sprintf("\n%8.0f %7.0f %8.2f %7.1f %8.2f  %s", tr.sizes[len(tr.sizes)-1],
					steps, exponent, tr.latest(tr.numbers), tr.exponent(tr.numbers), tr)
				if exponent > cliffExponent && steps > cliffSteps {
					t.Errorf("%s: %.0f steps for each vertex and edge, with the exponent %.2f", tr, steps, exponent)
				}
			}
			t.Log(table)
		})
	}
}
