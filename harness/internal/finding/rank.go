package finding

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/judge"
)

// A Rank says how much a finding is likely to matter to its reader. The first matters most.
type Rank int

// The ranks. An ordinary graph is simple, connected and not tiny.
const (
	WrongOnOrdinary Rank = iota
	WrongOnDisconnected
	NoAnswerOnOrdinary
	WrongOnMultigraph
	NoAnswerOnUnusual
	// Minor is a refusal of some kind of input, or a convention, such as what holds of the
	// empty graph.
	Minor
)

// Rank returns the rank of f.
func (f *Finding) Rank() Rank {
	trait := cases.TraitNamed(f.Trait)
	switch {
	case trait&(cases.Empty|cases.Trivial|cases.FewVertices) != 0:
		return Minor
	case f.answered() && trait&(cases.Loops|cases.Parallels) != 0:
		return WrongOnMultigraph
	case f.answered() && trait == cases.Disconnected:
		return WrongOnDisconnected
	case f.answered():
		return WrongOnOrdinary
	case trait&foreign == 0:
		return NoAnswerOnOrdinary
	case f.Symptom == judge.Crash && strings.HasPrefix(f.Kind, "exit status"): // it chose to end
		return Minor
	}
	return NoAnswerOnUnusual
}

// answered reports whether the solver gave a well-formed answer.
func (f *Finding) answered() bool {
	return slices.Contains([]judge.Symptom{judge.WrongAnswer, judge.BadCertificate, judge.Contradiction}, f.Symptom)
}

// Restarts reports whether each such failure costs a batch its process.
func (f *Finding) Restarts() bool { return f.Solver == judge.ExternalName && !f.answered() }

// Better reports whether f is a better example of a fault than other.
func (f *Finding) Better(other *Finding) bool {
	return cmp.Or(
		cmp.Compare(f.Rank(), other.Rank()),
		cmp.Compare(f.Graph.Edges, other.Graph.Edges),
		cmp.Compare(f.Graph.Vertices, other.Graph.Vertices),
		cmp.Compare(f.Case, other.Case),
	) < 0
}

// Shows reports whether the shrunk graph of f is an example of other too: it has failed in
// that way, under some numbering, and has the trait which that needs.
func (f *Finding) Shows(other *Finding) bool {
	failsSo := f.Class == other.Class || slices.Contains(f.Also, other.Class)
	return failsSo && (cases.TraitNamed(other.Trait) == 0 || slices.Contains(f.Has, other.Trait))
}
