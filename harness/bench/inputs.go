package bench

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

// An input is one graph of a run.
type input struct {
	results.GraphID
	given  *Graph // nil if the family of its name makes the graph
	number int    // in the order in which the inputs were added
}

// A group is the benchmarks of one question on one input, or those of the jobs, or the
// floor. They are compared with each other, so they are sampled one after the other, and
// the budget takes or drops them together.
type group struct {
	*input
	question string
	importance
	members []*benchmark // but for those that were dropped
	decided bool         // the first round has come to it
	// loading is what it took to get the input ready, the last time that was not new.
	loading time.Duration
}

// An importance says who comes first when the budget is short.
type importance int

const (
	firstQuestion importance = iota // and any that is put to a user's program
	wholeProcess
	mainQuestion // one that the user has named, or the components
	unasked      // what a run has unasked, beyond the paper's questions
	floorOnly    // the floor, which only goes where others do
)

// A benchmark is one subject on one input.
type benchmark struct {
	*subject
	*input
	series  *series
	primary bool // it takes part in every round, not only in the full ones

	solving, checking stopwatch
	taken             int           // samples so far
	cost              time.Duration // of the last, with all that is not timed
}

// earlyFamilies have small cuts, at which a solver of a yes/no question stops. They show
// how cheap a no is, since on a question's own families the answer is yes.
var earlyFamilies = []string{"planted-2-cut", "necklace", "onion"}

// addInputs gives each subject its inputs, and puts the groups in the order of a round.
// That goes by size, since the cost of a benchmark is predicted from the smaller ones. The
// caller's own graphs come last.
func (r *run) addInputs() error {
	r.series = map[seriesKey]*series{}
	for _, s := range r.subjects {
		r.addSeries(s, s.importance, r.familiesOf(s), r.sizesOf(s))
	}
	for _, s := range r.subjects {
		canStopEarly := s.Answers != nil && s.Answers.Property != "" && !s.Slow
		if canStopEarly && !r.choosesGraphs() {
			sizes := r.sizesOf(s)
			secondLargest := sizes[max(0, len(sizes)-2)]
			r.addSeries(s, unasked, r.few(earlyFamilies, 1), []int{secondLargest})
		}
	}
	slices.SortStableFunc(r.groups, func(a, b *group) int {
		return cmp.Or(a.Size-b.Size, a.number-b.number, int(a.importance-b.importance))
	})
	for _, g := range r.Graphs {
		name := strings.ToValidUTF8(g.Name, "\uFFFD")
		if name == "" {
			return errors.New("a graph has no name")
		}
		if slices.ContainsFunc(r.groups, func(other *group) bool { return other.Graph == name }) {
			return fmt.Errorf("two graphs have the name %q", name)
		}
		in := &input{results.GraphID{Graph: name, Size: g.Graph.NumEdges()}, &g, len(r.groups)}
		for _, s := range r.subjects {
			r.addBenchmark(s, s.importance, in)
		}
	}
	return nil
}

func (r *run) familiesOf(s *subject) []string {
	const quickFamilies = 3 // for the first question; any other has one
	switch {
	case s == r.floor:
		return nil
	case r.choosesGraphs():
		return r.Families
	case s.job != nil:
		return r.few(jobFamilies, 1)
	case len(s.Answers.Families) == 0:
		return r.few(question.Default.Families, quickFamilies)
	case s.Answers == r.subjects[0].Answers:
		return r.few(s.Answers.Families, quickFamilies)
	}
	return r.few(s.Answers.Families, 1)
}

// few returns the first n families for a quick run, and otherwise all.
func (r *run) few(families []string, n int) []string {
	if r.Quick {
		return families[:min(n, len(families))]
	}
	return families
}

func (r *run) sizesOf(s *subject) []int {
	sizes := r.defaults().sizes
	if len(r.Sizes) > 0 {
		sizes = r.Sizes
	}
	bothNamed := len(r.Jobs) > 0 && len(r.Sizes) > 0
	switch {
	case s.job != nil && !bothNamed:
		// On small graphs a job shows only how a process starts. The second largest
		// tells whether the largest fits the budget, and stands in for it if not.
		return sizes[max(0, len(sizes)-2):]
	case s.importance == unasked && len(r.Sizes) == 0:
		return r.defaults().fewSizes
	}
	return sizes
}

func (r *run) addSeries(s *subject, how importance, families []string, sizes []int) {
	for _, family := range families {
		for _, size := range sizes {
			in := &input{GraphID: results.GraphID{Graph: family, Size: size}, number: len(r.groups)}
			if i := slices.IndexFunc(r.groups, func(g *group) bool { return g.GraphID == in.GraphID }); i >= 0 {
				in = r.groups[i].input
			}
			r.addBenchmark(s, how, in)
		}
	}
}

// addBenchmark puts s on an input, unless it is there. A solver brings the floor along.
func (r *run) addBenchmark(s *subject, how importance, in *input) {
	i := slices.IndexFunc(r.groups, func(g *group) bool { return g.input == in && g.question == s.Question })
	if i < 0 {
		i = len(r.groups)
		r.groups = append(r.groups, &group{input: in, question: s.Question, importance: how})
	}
	g := r.groups[i]
	if slices.ContainsFunc(g.members, func(b *benchmark) bool { return b.subject == s }) {
		return
	}
	key := seriesKey{s, in.Graph}
	r.series[key] = cmp.Or(r.series[key], new(series))
	g.members = append(g.members, &benchmark{subject: s, input: in, series: r.series[key], primary: s.primary && how != unasked})
	if s.Answers != nil {
		r.addBenchmark(r.floor, floorOnly, in)
	}
}
