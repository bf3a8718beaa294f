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

// record counts failures under the finding that explains them, and makes one if
// none does.
func (c *runner) record(ctx context.Context, f failed) (err error) {
	const mostFutile = 3
	at, like := c.report.Explaining(f.Failure, f.again), sort{f.Class, f.Traits & cases.Loops, f.again}
	switch {
	case at >= 0:
		err = c.improve(ctx, f, at)
	case len(c.futile[like]) == mostFutile:
		at = c.futile[like][0]
	default:
		c.notef("%s, %s: %s on case %s; shrinking", f.Solver, f.Question, f.Symptom, english.Number(int(f.index+1)))
		e, took := c.investigate(ctx, f)
		if at = c.report.Same(e.Finding); at >= 0 {
			c.futile[like] = append(c.futile[like], at)
			break
		}
		at, err = len(c.report.Findings), c.store(e)
		c.report.Findings = append(c.report.Findings, campaign.Group{Finding: e.Finding, Common: e.Common.Names(), SafeSize: e.SafeSize})
		c.shrinking[at] = took
		c.heed(e.Finding)
	}
	c.report.Findings[at].Add(f.count, f.Traits, cases.Size(f.on.Graph))
	return err
}

// improve shrinks the next few failures of a finding too, if that is quick. One
// minimal graph may be much larger than another.
func (c *runner) improve(ctx context.Context, f failed, at int) error {
	const mostCases, mostTime, smallEnough = 16, time.Second, 4
	g := &c.report.Findings[at]
	spent, ours := c.shrinking[at] // and not from before an interruption
	if !ours || spent > mostTime || !g.Minimal || g.After != nil || g.Count >= mostCases || g.Graph.Edges <= smallEnough {
		return nil
	}
	e, took := c.investigate(ctx, f)
	if c.shrinking[at] += took; !e.Minimal || e.Graph.Edges >= g.Graph.Edges || c.report.Same(e.Finding) != at {
		return nil
	}
	if err := c.store(e); err != nil {
		return err
	}
	old := g.Folder
	g.Finding = e.Finding
	g.Add(0, e.Common, max(e.Graph.Vertices, e.Graph.Edges))
	if err := c.save(); err != nil || old == "" {
		return err
	}
	return os.RemoveAll(old)
}

func (c *runner) investigate(ctx context.Context, f failed) (e *finding.Evidence, took time.Duration) {
	in := finding.Investigator{Solvers: c.solvers, Filter: c.filter, Timeout: judge.Timeout(c.Timeout), ShrinkTime: c.ShrinkTime, Afresh: c.keeps.Load()}
	if f.Symptom == judge.Hang { // waiting for it has cost the search enough
		c.clock.allowance = 0
	}
	took = c.clock.shrinking(func() { e = in.Investigate(ctx, f.on, f.index, f.Failure) })
	return e, took
}

func (c *runner) store(e *finding.Evidence) error {
	if c.Out == "" {
		return nil
	}
	return e.Save(filepath.Join(c.Out, "findings"), c.replayFlags(e.Solver))
}

// heed lets a finding steer the rest of the search.
func (c *runner) heed(f finding.Finding) {
	if f.Flaky != nil {
		c.flaky.Store(f.Class, true)
	}
	if f.After != nil {
		c.keeps.Store(true)
	}
	if f.Symptom == judge.Hang {
		c.hangs.Or(uint32(cases.TraitNamed(f.Trait)))
	}
	if c.pacer != nil {
		c.pacer.avoid(cases.TraitNamed(f.Trait))
	}
}

// replayFlags returns the flags that run one solver as this campaign does.
func (c *runner) replayFlags(solver string) (flags []string) {
	add := func(flag string, value any, set bool) {
		if _, bare := value.(bool); set && bare {
			flags = append(flags, flag)
		} else if set {
			flags = append(flags, flag, fmt.Sprint(value))
		}
	}
	external := solver == judge.ExternalName
	add("--solver", solver, !external)
	add("--exec", c.Exec, external)
	add("--batch", true, external && c.Batch)
	add("--certificate", true, external && c.Certificate)
	add("--answer", c.Answer, external && c.Answer != "")
	for _, name := range c.Only {
		add("--only", name, true)
	}
	add("--min-vertices", c.MinVertices, c.MinVertices > 0)
	add("--min-edges", c.MinEdges, c.MinEdges > 0)
	add("--timeout", c.Timeout, c.Timeout > 0)
	return flags
}
