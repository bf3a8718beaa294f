package format

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/tricert/tricert/impl/graphio/internal/text"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/shell"
)

// This file tells the user of the fields that no option uses. What a name suggests
// only ever leads to a note, or settles --weight auto.

// Fields is that of package graphio, which explains it.
type Fields struct {
	Ends, Used, Ignored, Weights []string
	Directions                   bool
}

// A meaning is what the name of a field suggests. Those up to costs may be weights.
type meaning int8

const (
	weighs meaning = iota
	carries
	unknown
	costs
	switches // says whether the link is there
	counts   // parallel links
	identifies
)

// meaningOf looks at the words of a name, so that "in_service" and "In Service" agree.
func meaningOf(name string) meaning {
	words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) })
	is := func(list string) bool { return slices.Contains(strings.Fields(list), strings.Join(words, "")) }
	has := func(list string) bool {
		return slices.ContainsFunc(strings.Fields(list), func(word string) bool { return slices.Contains(words, word) })
	}
	switch {
	case is("weight weights w wt edgeweight"):
		return weighs
	case has("status active inactive enabled disabled closed operational outage planned"),
		is("state open isopen isactive inservice outofservice inoperation online underconstruction"):
		return switches
	case has("parallel circuits multiplicity"), is("count copies numlines numlinks ncircuits numcircuits nparallel"):
		return counts
	case has("capacity bandwidth"), is("cap value"):
		return carries
	case has("cost") && !has("reverse"): // a negative reverse cost only marks a one-way street
		return costs
	case has("id key index time timestamp date year"), is("osmid fid gid objectid label name"):
		return identifies
	}
	return unknown
}

// observations are what has been seen of the values of a field that is not used.
type observations struct {
	samples  []string // the first few that differ
	seen     int      // how many were looked at
	negative bool
}

// maxSamples is enough to show the user how a state is spelt.
const maxSamples = 3

// observe looks at a value of f, and reports whether later ones matter.
func (f *Field) observe(value []byte) bool {
	if f.meaning == costs && len(value) > 0 && value[0] == '-' {
		x, ok := parseNumber(value)
		f.negative = f.negative || ok && x.negative
	}
	wanted := 1 // which tells whether it holds numbers
	if f.meaning == switches || f.meaning == counts {
		wanted = maxSamples
	}
	if len(f.samples) < wanted && !slices.Contains(f.samples, string(value)) {
		f.samples = append(f.samples, string(value))
	}
	return len(f.samples) < wanted || f.meaning == costs && !f.negative
}

// mayWeigh reports whether f may hold weights that no option uses.
func (f *Field) mayWeigh() bool {
	cannotBeNamed := f.argument() == ""
	if cannotBeNamed || f.isEnd || f.role == NoRole && f.meaning > costs {
		return false
	} else if f.role != NoRole || f.meaning < unknown {
		return true
	}
	return slices.ContainsFunc(f.samples, func(value string) bool {
		_, ok := parseNumber([]byte(value))
		return ok
	})
}

// rank orders the fields that may hold weights, the likeliest first.
func (f *Field) rank() int {
	switch {
	case f.role != NoRole && f.exists():
		return 0
	case f.role != NoRole: // the entries so far have left it at the format's default
		return 3
	case f.meaning == weighs:
		return 1
	case f.meaning == carries:
		return 2
	}
	return 4
}

// weightCandidates returns the fields that may hold weights, the likeliest first.
func (s *Source) weightCandidates() []*Field {
	list := slices.DeleteFunc(slices.Clone(s.fields), func(f *Field) bool { return !f.mayWeigh() })
	slices.SortStableFunc(list, func(a, b *Field) int { return cmp.Compare(a.rank(), b.rank()) })
	return list
}

// evidentWeight returns the field that is likelier to hold weights than any other, or nil.
func (s *Source) evidentWeight() *Field {
	list := s.weightCandidates()
	if len(list) == 0 || len(list) > 1 && list[0].rank() == list[1].rank() {
		return nil
	}
	return list[0]
}

// reportFields sorts the fields into used and ignored ones, and notes those of the
// ignored that may change which links there are.
func (s *Source) reportFields() Fields {
	report := Fields{Ends: s.ends, Directions: !s.Options.Directed && (s.hasArcs || s.Direction == Directed)}
	for _, f := range s.fields {
		name := strings.ToValidUTF8(f.name, "?")
		switch {
		case f.used:
			report.Used = append(report.Used, name)
		case f.exists() && !f.isEnd:
			report.Ignored = append(report.Ignored, name)
			s.noteIgnored(f)
		}
	}
	for _, f := range s.weightCandidates() {
		if s.Options.Weight == "" && f.exists() && f != s.count {
			report.Weights = append(report.Weights, f.argument())
		}
	}
	return report
}

func (s *Source) noteIgnored(f *Field) {
	argument := func(rest string) string { return shell.Quote(english.Visible(f.argument() + rest)) }
	samples := make([]string, len(f.samples))
	for i, value := range f.samples {
		samples[i] = text.Show(value)
	}
	isAlways := func(words ...string) bool {
		return (f.seen >= s.listed || f.hasDefault) && len(f.samples) == 1 && isAnyOf([]byte(f.samples[0]), words...)
	}
	switch {
	case len(samples) == 0:
	case f.meaning == switches && !isAlways(f.wordsForInUse()...):
		s.Notef("%s was ignored, so every entry is a link; if it tells which links are in use, pass --where %s (it has values such as %s)",
			f.describe(), argument("=VALUE"), english.List(samples))
	case f.meaning == counts && s.count == nil && !s.Options.Simple && !isAlways("1", "1.0"):
		when := "it counts parallel links"
		if s.Options.Weight != "" {
			when += ", and the weight is that of each and not their total"
		}
		s.Notef("%s was ignored, so every entry is one link; if %s, pass --count %s", f.describe(), when, argument(""))
	case f.negative:
		s.Notef("%s has a negative cost, and was ignored; if that marks a link that is not there, pass --where %s", f.describe(), argument(">=0"))
	}
}

// wordsForInUse returns the values by which a state says that a link is there.
func (f *Field) wordsForInUse() []string {
	name := strings.ToLower(f.name)
	for _, opposite := range []string{"out", "inactive", "disabled", "planned", "construction"} {
		if strings.Contains(name, opposite) {
			return []string{"false", "f", "no", "0", "0.0"}
		}
	}
	if strings.Contains(name, "open") || strings.Contains(name, "closed") {
		return nil // an open road is there, and an open switch is not
	}
	return []string{"true", "t", "yes", "1", "1.0", "active"}
}
