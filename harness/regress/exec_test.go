package regress

import (
	"context"
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// A cost makes up the time of a run on so many edges. A negative one is a crash.
type cost func(edges int) time.Duration

// pretend returns a pair of programs that print the right answer to q.
func pretend(q *question.Question, costs ...cost) *programPair {
	filter, _ := cases.NewFilter(cases.Restrictions{})
	d := &programPair{question: q, result: new(Result), filter: filter}
	for side, cost := range costs {
		d.sides[side].Solve = func(_ context.Context, g *graph.Graph) (judge.Answer, error) {
			took := cost(g.NumEdges())
			if took < 0 {
				return judge.Answer{}, errors.New("planted")
			}
			answer, err := q.Read(q.Print(g, q.Claim(g, q.Solvers[0].New().Solve(g).Proof)), g)
			return judge.Answer{Answer: answer, Reply: external.Reply{Usage: external.Usage{Elapsed: took}}}, err
		}
	}
	return d
}

func linearCost(start, perEdge time.Duration) cost {
	return func(edges int) time.Duration { return start + time.Duration(edges)*perEdge }
}

func TestEveryQuestionCanBeGated(t *testing.T) {
	anyK, err := question.Lookup("edge-7")
	if err != nil {
		t.Fatal(err)
	}
	for _, q := range append([]*question.Question{anyK}, question.All...) {
		d := pretend(q, linearCost(0, time.Millisecond), linearCost(0, 2*time.Millisecond))
		err := d.compare(t.Context(), d.familiesOf(q)[0], []int{100})
		wantText(t, printed(t, d.result, err), "Regressed", q.Name+" exec", "+100.0%")
	}
}

func TestSizeSuitsThePrograms(t *testing.T) {
	const us = time.Microsecond
	crashAbove := func(limit int) cost {
		return func(edges int) time.Duration { return time.Duration(limit - edges) }
	}
	runs := 0
	hiccup := func(int) time.Duration {
		if runs++; runs == 1 {
			return time.Second
		}
		return us
	}
	for name, c := range map[string]struct {
		old, fresh cost
		want       string // the size that is compared, failures, notes and regressions
	}{
		"quick":            {linearCost(0, us), linearCost(0, us), "[8000] 0 0 0"},
		"slow":             {linearCost(0, 100*us), linearCost(0, 100*us), "[2000] 0 0 0"},
		"slow to start":    {linearCost(time.Minute, us), linearCost(time.Minute, us), "[8000] 0 0 0"},
		"disturbed once":   {linearCost(us, 0), hiccup, "[8000] 0 0 0"},
		"far slower":       {linearCost(0, us), linearCost(0, 400*us), "[500] 0 0 1"},
		"mended":           {crashAbove(1000), linearCost(1, 0), "[500] 0 1 0"},
		"broken":           {linearCost(1, 0), crashAbove(1000), "[] 1 0 1"},
		"broken as of old": {crashAbove(1000), crashAbove(1000), "[500] 0 1 0"},
	} {
		d := pretend(question.Default, c.old, c.fresh)
		err := d.compare(t.Context(), "path", []int{100, 500, 2000, 8000})
		var sizes []int
		for _, m := range d.result.measured {
			sizes = append(sizes, m.Size)
		}
		if got := fmt.Sprint(sizes, len(d.result.failures), len(d.result.notes), d.result.NumRegressions()); err != nil || got != c.want {
			t.Errorf("%s: got %s, %v; want %s", name, got, err, c.want)
		}
	}
}
