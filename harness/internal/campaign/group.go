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
	if other.Better(&g.Finding) {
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
		if g.After != nil && again == Leftover && g.Question == f.Question {
			return i
		}
		trait := cases.TraitNamed(g.Trait)
		comesFirst := trait != 0 && (bestTrait == 0 || trait < bestTrait)
		if g.explains(f, again) && (best < 0 || comesFirst) {
			best, bestTrait = i, trait
		}
	}
	return best
}

// explains reports whether f is of the class of g, on a graph with its trait.
func (g *Group) explains(f judge.Failure, again Retrial) bool {
	trait := cases.TraitNamed(g.Trait)
	switch {
	case g.After != nil || !g.hasClass(f.Class) || trait&^f.Traits != 0:
		return false
	case g.Flaky != nil:
		return again != Steady
	case f.Traits&cases.Loops != 0 && g.Trait != "":
		// A failure that has kept its loops was tried without them, and went away.
		return trait != 0 && trait <= cases.Loops
	}
	return true
}

// Same returns the index of the finding that is taken for the same fault as f, or -1.
func (r *Report) Same(f finding.Finding) int {
	other := Group{Finding: f}
	return slices.IndexFunc(r.Findings, func(g Group) bool {
		switch sameClass := g.hasClass(f.Class) || other.hasClass(g.Class); {
		case g.After != nil || f.After != nil:
			return g.After != nil && f.After != nil && g.Question == f.Question
		case g.Trait == "" || f.Trait == "":
			return sameClass
		case (g.Flaky == nil) != (f.Flaky == nil):
			return false
		default:
			return sameClass && g.Trait == f.Trait || g.Shows(&f) && f.Shows(&g.Finding)
		}
	})
}

// Sort puts the findings in the order of their worth.
func (r *Report) Sort() {
	slices.SortStableFunc(r.Findings, func(a, b Group) int {
		return cmp.Or(cmp.Compare(a.Rank(), b.Rank()), cmp.Compare(a.Case, b.Case))
	})
}

// AddUnconfirmed counts failures that did not come again, and returns how many there now
// are of their class.
func (r *Report) AddUnconfirmed(g Group) int64 {
	for i := range r.Unconfirmed {
		if known := &r.Unconfirmed[i]; known.Class == g.Class {
			known.Count += g.Count
			return known.Count
		}
	}
	r.Unconfirmed = append(r.Unconfirmed, g)
	return g.Count
}

// Confirm takes a class that has become a finding off the unconfirmed ones.
func (r *Report) Confirm(class judge.Class) {
	r.Unconfirmed = slices.DeleteFunc(r.Unconfirmed, func(g Group) bool { return g.Class == class })
}

// advice says how to keep a finding's graphs from a program, if the run has shown that to
// work: enough other graphs passed, and none failed with that symptom.
func (r *Report) advice(g *Group) string {
	const enough = 50
	trait, size := cases.TraitNamed(g.Trait), g.SafeSize
	if g.Controls == 0 || r.Lacking[g.Trait] < enough || !g.isAvoidable() {
		return ""
	}
	for _, other := range r.Findings {
		if other.Symptom != g.Symptom || other.Rank() == finding.Minor && other.Class != g.Class {
			continue
		}
		if !slices.Contains(other.Common, g.Trait) {
			return ""
		}
		size = min(size, other.SafeSize)
	}
	flags := trait.Trait().Avoid
	if trait == cases.Big && size > 0 {
		flags = fmt.Sprintf("--vertex-limit %d --edge-limit %[1]d", size)
	}
	if flags == "" {
		return ""
	}
	return fmt.Sprintf("if such input is not supported, pass %s: %s other graphs passed, and none failed so", flags, english.Number(int(r.Lacking[g.Trait])))
}

// isAvoidable reports whether keeping the trait of g out can be sound advice.
func (g *Group) isAvoidable() bool {
	switch cases.TraitNamed(g.Trait) {
	case cases.Bridge, cases.CutVertex:
		// These are what the questions ask about, so without them there is less to get wrong.
		return false
	case cases.Parallels, cases.Disconnected:
		// They also make small cuts common. A wrong answer may only be rarer without them,
		// which no run can rule out.
		return g.Symptom != judge.WrongAnswer
	}
	return true
}
