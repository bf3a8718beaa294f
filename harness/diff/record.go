package diff

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/tricert/tricert/harness/internal/campaign"
	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/finding"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/internal/base/english"
)

// mostFutile is how often failures of one sort are investigated only to end at a known
// finding, before the rest are put down to that.
const mostFutile = 3

// record counts a failure under the finding that explains it, and makes one if none
// does. It reports whether the failure stands, which one that never came again does not.
func (c *runner) record(ctx context.Context, f failed) (stands bool, err error) {
	at := c.report.Explaining(f.Failure, f.again)
	like := sort{f.Class, f.Traits & cases.Loops, f.again}
	switch {
	case at >= 0:
		err = c.improve(ctx, f, at)
	case len(c.futile[like]) == mostFutile:
		at = c.futile[like][0]
	default:
		c.notef("%s, %s: %s on case %s; shrinking", f.Solver, f.Question, f.Symptom, english.Number(int(f.index+1)))
		e := c.investigate(ctx, f)
		if e.Unconfirmed && ctx.Err() != nil { // the case is tested again on resuming
			return false, ctx.Err()
		}
		if e.Unconfirmed && !c.recurs(e.Finding) {
			return false, nil
		}
		if at = c.report.Same(e.Finding); at >= 0 {
			c.futile[like] = append(c.futile[like], at)
			err = c.replace(at, e)
			break
		}
		at, err = len(c.report.Findings), c.store(e)
		c.report.Findings = append(c.report.Findings, campaign.Group{Finding: e.Finding, Common: e.Common.Names(), SafeSize: e.SafeSize})
		c.shrinking[at] = e.Work
		c.heed(e.Finding)
	}
	c.report.Findings[at].Add(f.count, f.Traits, cases.Size(f.on.Graph))
	return true, err
}

// recurs notes a failure that did not come again on its graph, and reports whether it is
// a finding all the same: a crash on more graphs than one event could have hit at once.
func (c *runner) recurs(f finding.Finding) bool {
	count := c.report.AddUnconfirmed(campaign.Group{Finding: f, Count: 1})
	if f.Symptom != judge.Crash || f.FromOutside() || count <= int64(c.Threads) {
		return false
	}
	c.report.Confirm(f.Class)
	return true
}

// improve shrinks a further failure of a finding, if that promises a smaller graph. One
// minimal graph may be much larger than another, so the next few do if that is quick.
func (c *runner) improve(ctx context.Context, f failed, at int) error {
	const mostCases, quick, smallEnough = 16, time.Second, 4
	g := &c.report.Findings[at]
	spent, ours := c.shrinking[at] // and not from before an interruption
	isQuick := ours && spent < quick && g.Minimal && g.Count < mostCases && g.Graph.Edges > smallEnough
	isFarSmaller := 2*cases.Size(f.on.Graph) <= g.Graph.Edges && c.attempts[at] < mostFutile
	if g.After != nil || g.Flaky != nil || !isQuick && !isFarSmaller {
		return nil
	}
	if !isQuick {
		c.attempts[at]++
	}
	e := c.investigate(ctx, f)
	c.shrinking[at] += e.Work
	// Of a graph that was not fully shrunk, the trait may be unknown too.
	same := c.report.Same(e.Finding)
	if same == at || same < 0 && !g.Minimal && e.Repeats {
		return c.replace(at, e)
	}
	return nil
}

// replace makes e the example of a finding, if it is a better one.
func (c *runner) replace(at int, e *finding.Evidence) error {
	g := &c.report.Findings[at]
	asGood := e.Graph.Edges == g.Graph.Edges && e.Rank() == g.Rank() // not worth a new folder
	if asGood || !e.Better(&g.Finding) {
		return nil
	}
	if err := c.store(e); err != nil {
		return err
	}
	old := g.Folder
	g.Finding = e.Finding
	g.Add(0, e.Common, max(e.Graph.Vertices, e.Graph.Edges))
	if err := c.save(); err != nil || old == "" || old == g.Folder {
		return err
	}
	return os.RemoveAll(old)
}

// investigate takes nothing from the search, or one finding could cost another.
func (c *runner) investigate(ctx context.Context, f failed) *finding.Evidence {
	defer c.pauseTimer()()
	in := finding.Investigator{Solvers: c.solvers, Filter: c.filter, Timeout: judge.Timeout(c.Timeout), ShrinkTime: c.ShrinkTime, Afresh: c.keeps.Load()}
	return in.Investigate(ctx, f.on, f.index, f.Failure)
}

func (c *runner) store(e *finding.Evidence) error {
	if c.Out == "" {
		return nil
	}
	return e.Save(filepath.Join(c.Out, "findings"), c.replayFlags(e.Class))
}

// heed lets a finding steer the rest of the search.
func (c *runner) heed(f finding.Finding) {
	if f.Flaky != nil {
		c.flaky.Store(f.Class, true)
	}
	if f.After != nil {
		c.keeps.Store(true)
	}
	if c.pacer != nil && f.Restarts() { // large graphs have their own account
		c.pacer.avoid(f.Question, cases.TraitNamed(f.Trait)&^cases.Big)
	}
}

// replayFlags returns the flags that run one solver as this campaign does.
func (c *runner) replayFlags(class judge.Class) (flags []string) {
	add := func(wanted bool, words ...string) {
		if wanted {
			flags = append(flags, words...)
		}
	}
	if class.Solver == judge.ExternalName {
		q := c.programs[class.Question].Question
		add(true, "--exec", c.Exec)
		add(c.Batch, "--batch")
		add(c.Certificate, "--certificate")
		add(q.FormName != "", "--answer", q.FormName)
		add(q.Input.Fractions, "--fractions")
	} else {
		add(true, "--solver", class.Solver)
	}
	for _, name := range c.Only {
		add(true, "--only", name)
	}
	add(c.MinVertices > 0, "--min-vertices", fmt.Sprint(c.MinVertices))
	add(c.MinEdges > 0, "--min-edges", fmt.Sprint(c.MinEdges))
	add(c.MaxWeight > 0, "--max-weight", fmt.Sprint(c.MaxWeight))
	add(c.Timeout > 0, "--timeout", c.Timeout.String())
	return flags
}
