package campaign

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/finding"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/internal/base/english"
)

// A Group is a finding with what is known of all cases that failed in its way.
type Group struct {
	finding.Finding
	Count int64 `json:"count"`
	// Common names the traits that all of them have.
	Common []string `json:"common,omitempty"`
	// SafeSize, if set, is a size below all of theirs at which deep graphs pass.
	SafeSize int `json:"safe_size,omitempty"`
}

// Add counts cases that have the given traits, and at least the given size.
func (g *Group) Add(count int64, traits cases.Traits, size int) {
	g.Count += count
	g.Common = slices.DeleteFunc(g.Common, func(name string) bool { return cases.TraitNamed(name)&traits == 0 })
	if size <= g.SafeSize {
		g.SafeSize = 0
	}
}

// absorb adds another group of the same fault, and keeps the better example.
func (g *Group) absorb(other Group) {
	g.Count += other.Count
	g.Common = slices.DeleteFunc(g.Common, func(name string) bool { return !slices.Contains(other.Common, name) })
	g.SafeSize = min(g.SafeSize, other.SafeSize)
	if cmp.Or(other.Graph.Edges-g.Graph.Edges, other.Graph.Vertices-g.Graph.Vertices, cmp.Compare(other.Case, g.Case)) < 0 {
		g.Finding = other.Finding
	}
}

// hasClass allows for a finding from before there were traits and causes.
func (g *Group) hasClass(class judge.Class) bool {
	if g.Trait == "" {
		class.Cause = ""
	}
	return g.Class == class
}

// A Retrial is what became of a failure when its graph was tried again.
type Retrial int

// The outcomes.
const (
	Untold   Retrial = iota
	Steady           // it failed time after time
	Leftover         // a new process did not fail, and the program is known to keep things
)

// Explaining returns the index of a finding that accounts for f, or -1.
func (r *Report) Explaining(f judge.Failure, again Retrial) int {
	best, bestTrait := -1, cases.Traits(0)
	for i := range r.Findings {
		g := &r.Findings[i]
		trait := cases.TraitNamed(g.Trait)
		switch {
		case g.After != nil && again == Leftover:
			return i
		case g.After != nil || !g.hasClass(f.Class) || trait&^f.Traits != 0 || g.Flaky != nil && again == Steady:
		// A failure that is left with its loops does not occur without them.
		case f.Traits&cases.Loops != 0 && g.Trait != "" && g.Flaky == nil && (trait == 0 || trait > cases.Loops):
		case best < 0 || trait-1 < bestTrait-1: // the first trait, and none last
			best, bestTrait = i, trait
		}
	}
	return best
}

// Same returns the index of the finding that is taken for the same fault as f, or -1.
func (r *Report) Same(f finding.Finding) int {
	other := Group{Finding: f}
	return slices.IndexFunc(r.Findings, func(g Group) bool {
		if g.After != nil || f.After != nil {
			return g.After != nil && f.After != nil
		}
		return (g.hasClass(f.Class) || other.hasClass(g.Class)) &&
			(g.Trait == "" || f.Trait == "" || g.Trait == f.Trait && (g.Flaky == nil) == (f.Flaky == nil))
	})
}

// advice says how to keep a finding's graphs from a program, if the run has shown
// that to work: enough other graphs were tested, and none failed in that way.
func (r *Report) advice(g *Group) string {
	const enough = 50
	trait, size := cases.TraitNamed(g.Trait), g.SafeSize
	for _, other := range r.Findings {
		if other.Class == g.Class {
			if !slices.Contains(other.Common, g.Trait) {
				return ""
			}
			size = min(size, other.SafeSize)
		}
	}
	flags := trait.Trait().Avoid
	if trait == cases.Big && size > 0 {
		flags = fmt.Sprintf("--vertex-limit %d --edge-limit %[1]d", size)
	}
	if flags == "" || r.Lacking[g.Trait] < enough {
		return ""
	}
	return fmt.Sprintf("if such input is not supported, pass %s: none of the %s other graphs in this run failed so", flags, english.Number(int(r.Lacking[g.Trait])))
}
