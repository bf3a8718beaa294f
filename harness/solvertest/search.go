package solvertest

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/finding"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

const (
	defaultCases     = 2000
	defaultEdgeLimit = 1000
	// defaultSeeds is smaller, since a fuzzer shares its time among its seeds.
	defaultSeeds = 100
	// fuzzShrinkTime is short, since Go's fuzzer takes a call of ten seconds for a deadlock.
	fuzzShrinkTime = 250 * time.Millisecond
)

// A search puts graphs to one solver.
type search struct {
	finding.Investigator
	plan  *cases.Plan
	judge *judge.Judge
}

func test(q *question.Question, present bool, solve func(*graph.Graph) question.Answer, o Options) error {
	if !present || o.Cases < 0 || o.Timeout < 0 {
		return errors.New("solvertest: the solver is nil, or an option is negative")
	}
	s, err := newSearch(q, solve, o)
	if err != nil {
		return fmt.Errorf("solvertest: %w", err)
	}
	defer s.judge.Close()
	if o.Fuzz != nil {
		return s.fuzz(o.Fuzz, q, cmp.Or(o.Cases, defaultSeeds))
	}
	return s.eachCase(cmp.Or(o.Cases, defaultCases), s.try)
}

func newSearch(q *question.Question, solve func(*graph.Graph) question.Answer, o Options) (s search, err error) {
	subject := judge.GoSolver(q, "solver", func() func(*graph.Graph) question.Answer { return solve })
	s.Solvers = []judge.Solver{judge.Builtin(q)[0], subject}
	s.Timeout, s.ShrinkTime = judge.Timeout(o.Timeout), finding.DefaultShrinkTime
	s.Filter, err = cases.NewFilter(cases.Restrictions{
		Only: o.Only, EdgeLimit: cmp.Or(o.EdgeLimit, defaultEdgeLimit), MinVertices: max(o.MinVertices, q.MinVertices), MaxWeight: o.MaxWeight,
	})
	if err != nil {
		return s, err
	}
	if s.plan, err = cases.NewPlan(o.Seed, nil, nil, s.Filter, q); err != nil {
		return s, err
	}
	s.judge, err = judge.New(s.Solvers)
	return s, err
}

// eachCase visits those of the first count cases that the filter admits, up to an error.
func (s *search) eachCase(count int, visit func(c cases.Case, index int64) error) error {
	visited := false
	for index := range int64(count) {
		if recipe, isLarge := s.plan.LargeAt(index); isLarge && recipe.TooLarge {
			continue
		}
		c, err := s.plan.At(index)
		if err == nil && s.Filter.Admits(c.Graph) {
			visited, err = true, visit(c, index)
		}
		if err != nil {
			return err
		}
	}
	if !visited {
		return errors.New("solvertest: the restrictions keep out every graph")
	}
	return nil
}

// try returns the finding on c, if there is one, as an error.
func (s *search) try(c cases.Case, index int64) error {
	var verdict *judge.Verdict
	var err error
	var failure judge.Failure
	ctx := context.Background()
	stall := s.judge.Supervise(s.Timeout, func() { verdict, err = s.judge.Test(ctx, c) })
	switch {
	case stall != nil:
		failure = stall.Failure
	case err != nil || len(verdict.Failures) == 0:
		return err
	default:
		failure = verdict.Failures[0]
	}
	e := s.Investigate(ctx, c, index, failure)
	return errors.New(strings.TrimSpace(e.Title() + "\n" + e.Describe() + e.Log))
}

// fuzz makes the small ones among the first count cases the seeds of f, and runs it.
func (s *search) fuzz(f *testing.F, q *question.Question, count int) error {
	err := s.eachCase(count, func(c cases.Case, _ int64) error {
		if cases.Size(c.Graph) <= cases.MaxPacked {
			f.Add(cases.Pack(q.Pose(c.Graph)))
		}
		return nil
	})
	if err != nil {
		return err
	}
	s.ShrinkTime = fuzzShrinkTime
	// Go's fuzzer would spend nearly all its runs on minimising the bytes of inputs that
	// reach new code. We shrink what fails ourselves, so that is off unless it is asked for.
	if minimise := flag.Lookup("test.fuzzminimizetime"); minimise != nil && minimise.Value.String() == minimise.DefValue {
		if err := minimise.Value.Set("0s"); err != nil {
			return err
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		c := s.Filter.Fit(cases.Case{Graph: s.Filter.Unpack(data, q.Input.Weighted), Origin: "the fuzzer"})
		if !s.Filter.Admits(c.Graph) {
			return
		}
		if err := s.try(c, 0); err != nil {
			t.Fatal(err)
		}
	})
	return nil
}
