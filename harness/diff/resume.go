package diff

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"

	"github.com/tricert/tricert/harness/internal/campaign"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/question"
)

func (c *runner) statePath() string {
	return filepath.Join(c.Out, campaign.FileName(c.Shard, c.Shards))
}

// resume takes up the stored state, if there is one. A finished shard stands,
// so that a job engine may simply run all of them again. A finished run that is
// no shard starts over: its user has mended the solver, and wants to know.
func (c *runner) resume() error {
	if !c.Checkpoint || c.Fresh {
		return nil
	}
	stored, err := campaign.Load(c.statePath())
	switch {
	case errors.Is(err, fs.ErrNotExist):
		c.followSibling()
		return nil
	case err != nil:
		return fmt.Errorf("%w; --fresh starts over", err)
	case c.Shards == 1 && stored.Shards[0].End != campaign.Unfinished:
		return nil
	}
	c.keepSolvers(stored.Settings)
	if err := campaign.Differences(stored.Settings, c.report.Settings); err != nil {
		return c.cannotResume(err)
	}
	if len(stored.Shards) != 1 || stored.Shards[0].Index != c.Shard {
		return c.cannotResume(errors.New("it is of another shard"))
	}
	c.report = stored
	if c.pacer != nil {
		c.pacer.total = c.shard().Work
	}
	for _, g := range stored.Findings {
		c.heed(g.Finding)
	}
	c.notef("resuming from %s, after %s; --fresh starts over", c.statePath(), english.Count(int(stored.Cases), "graph"))
	return nil
}

func (c *runner) cannotResume(cause error) error {
	return fmt.Errorf("%s is the state of another campaign: %w; use another --out, or --fresh to start over", c.statePath(), cause)
}

// followSibling gives a new shard the solvers of one that was begun before it.
func (c *runner) followSibling() {
	paths, _ := shardFiles(c.Out) // there may well be none
	for _, path := range paths {
		if sibling, err := campaign.Load(path); err == nil && sibling.Settings.Shards == c.Shards {
			c.keepSolvers(sibling.Settings)
			return
		}
	}
}

// firstQuestions is the number of questions that every release has asked.
const firstQuestions = 4

// keepSolvers lets a campaign go on without the built-in solvers and questions that
// have been added since it began, unless they were asked for by name.
func (c *runner) keepSolvers(stored campaign.Settings) {
	var kept []judge.Solver
	for i, s := range c.solvers {
		named := len(c.Solvers) > 0
		if judge.IsReference(c.solvers, i) {
			named = len(c.Questions) > 0 || slices.Contains(question.All[:firstQuestions], s.Question)
		}
		if slices.Contains(stored.Solvers, c.report.Settings.Solvers[i]) {
			kept = append(kept, s)
		} else if named {
			return
		}
	}
	if r := campaign.New(c.settings(), c.Shard, kept); campaign.Differences(stored, r.Settings) == nil {
		c.solvers, c.report = kept, r
	}
}
