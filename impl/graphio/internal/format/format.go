// Package format defines what a format is, and holds what all of them share.
//
// A format reads entries: a row of a table, an edge element, a cell of a matrix. An
// entry has two ends, and may have values in named fields. The format says which
// entries are one edge by its rules, and [Source.Finish] makes the graph. Mostly
// that is work on the list of ends alone. If an option needs more, the entries are
// tracked: their values are kept, and all merging waits for Finish.
//
// The way through the files:
//   - format.go, options.go, input.go: a format, what it is given, and what it returns.
//   - roster.go: vertices that are declared by id.
//   - opposite.go, repeats.go: the rules by which entries are one edge.
//   - values.go: how a format hands over values. ignored.go names the unused ones.
//   - selection.go, where.go, number.go: what the options make of each entry.
//   - entries.go, scale.go: from tracked entries to edges with whole weights.
//   - ledger.go, record.go: weights and entries, followed through the merges.
package format

import (
	"bufio"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// A Format is one kind of graph file.
type Format struct {
	Name string
	// Aliases are other names for the format, and extensions are the endings
	// of file names that suggest it. Both have no dot.
	Aliases, Extensions []string
	// Shared is set if other formats use the extensions too, so that they count
	// only for writing.
	Shared bool
	// Signed reports whether the text begins in a way that only this format
	// does, which outweighs the file's name.
	Signed func(head []byte) bool
	// Resembles reports whether the text looks like the format, which counts
	// only when the name says nothing. whole is set if head is all of it.
	Resembles func(head []byte, whole bool) bool
	// Read returns the graph. A format that holds many has stream instead, whose
	// result is called until it returns io.EOF.
	Read   func(*Source) (Input, error)
	Stream func(*Source) func() (Input, error)
	// Tabular is set if a spreadsheet can hold the format, so that resemblance
	// outweighs a name such as "links.csv".
	Tabular bool
	// Table is set if the options about rows and columns apply.
	Table bool
	// Delimited is set if they apply too, but only once the format is named.
	Delimited bool
	// Weights and Arcs are set if Write keeps weights and directions.
	Weights, Arcs bool
	// Fits reports whether write can hold a name. If it is nil, all do.
	Fits  func(name string) bool
	Write func(*bufio.Writer, Input) error
}

// A Source is a text with the options for reading it.
type Source struct {
	*text.Source
	Options Options
	Given   bool // whether the options named the format
	// Paired is set once a format has dealt with entries that run both ways.
	Paired bool
	// Direction is what the file says of the entries that are being read.
	Direction Direction

	values
	ledger *ledger // while Finish works on tracked entries
}

// spareVertices is how many vertices a file may declare beyond those that its
// edges could touch. Solvers pay for each, however short the file.
const spareVertices = 5_000_000

// CheckClaim refuses a header that claims n vertices and m edges if the graph
// would be over a limit.
func (s *Source) CheckClaim(n, m int64) error {
	switch limit := int64(s.Options.MaxVertices); {
	case n > graph.MaxVertices:
		return s.Errorf("%d vertices are over the limit of %d", n, graph.MaxVertices)
	case m > graph.MaxEdges:
		return s.Errorf("%d edges are over the limit of %d", m, graph.MaxEdges)
	case limit > 0 && n > limit:
		return s.Errorf("%d vertices are over the limit of %d set by --max-vertices", n, limit)
	case limit == 0 && n > 2*m+spareVertices:
		return s.Errorf("%d vertices are declared for only %d edges; if that is right, pass --max-vertices %d", n, m, n)
	}
	return nil
}

// SecondGraph is the cause for refusing a file in a format that is read as one graph.
const SecondGraph = "a second graph begins here, and this format is read as one; give each graph a file of its own"

// Doubt reports that the file has another reading than the one at hand. That is
// an error, unless the options name the format: the user has then chosen, or a
// stored certificate has, and a note must do.
func (s *Source) Doubt(line int, format string, args ...any) error {
	if s.Given {
		s.Notef("line %d: "+format, append([]any{line}, args...)...)
		return nil
	}
	return s.ErrorAt(line, format+"; --from %s reads the file as it stands", append(args, s.Options.Format)...)
}

// Finish returns the Input with n vertices, the given edges and the names in d.
// It applies the limits and options that all formats share.
func (s *Source) Finish(n int, ends []int32, d Description) (Input, error) {
	// Vertices that the file names one by one have been paid for in text.
	if s.Options.MaxVertices > 0 || d.Names.AreNumbers() {
		if err := s.CheckClaim(int64(n), int64(len(ends)/2)); err != nil {
			return Input{}, err
		}
	}
	s.listed = max(s.listed, len(ends)/2)
	if s.Tracks() {
		var err error
		if ends, err = s.makeEdges(n, ends, &d); err != nil {
			return Input{}, err
		}
	}
	if !s.Paired && !s.Options.Directed && !s.leavesPairsToSimple() {
		ends = s.weighOpposites(n, ends)
	}
	if s.Options.Simple {
		ends = s.simplify(n, ends)
	}
	g, err := s.newGraph(n, ends)
	if err != nil {
		return Input{}, s.Errorf("%v", err)
	}
	if s.cutPair != nil {
		s.Notef("%s", d.NoteOnPair(s.cutPair[0], s.cutPair[1]))
	}
	d.PairsUnsearched = s.pairsUnsearched && s.mayListBothWays()
	d.Simple = d.Simple && !s.Tracks()
	d.Fields, d.Options = s.reportFields(), s.Options
	d.Notes = slices.Clip(s.Notes)
	s.Notes, s.values, s.ledger = nil, values{}, nil // for the next graph of a stream
	return Input{Graph: g, Description: &d}, nil
}

// newGraph returns the graph with the weights and directions that the options ask for.
func (s *Source) newGraph(n int, ends []int32) (*graph.Graph, error) {
	g, err := graph.FromEnds(n, ends)
	if err == nil && s.Options.Weight != "" {
		g, err = g.WithWeights(s.ledger.weights)
	}
	if err == nil && s.Options.Directed {
		g = g.AsDirected()
	}
	return g, err
}

// Put writes b, leaving any error in w.
func Put(w *bufio.Writer, b []byte) { _, _ = w.Write(b) }

// Putf writes formatted text, leaving any error in w.
func Putf(w *bufio.Writer, format string, args ...any) { _, _ = fmt.Fprintf(w, format, args...) }

// unprintable reports whether r is a control character, or one that XML bars.
func unprintable(r rune) bool { return unicode.IsControl(r) || r == 0xfffe || r == 0xffff }

// IsPrintable reports whether no character of text is unprintable.
func IsPrintable(text string) bool { return !strings.ContainsFunc(text, unprintable) }

// IsPlainName reports whether name is printable and not empty.
func IsPlainName(name string) bool { return name != "" && IsPrintable(name) }

// Caption returns the label of v on one line, or "" if it only repeats the name.
func (in Input) Caption(v int32) string {
	if label := in.Label(v); label != "" && label != in.Names.Name(v) {
		return strings.Join(strings.FieldsFunc(label, unprintable), " ")
	}
	return ""
}
