// Package question is the table of what can be asked about a graph.
//
// A [Question] is one value that holds all there is to know of it, in the manner
// of an analyzer of go/analysis. Differential testing, fuzzing, the benchmarks,
// the gate and the reports loop over [All] and know no question by name.
package question

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// All lists the questions, in the order of reports.
var All = []*Question{
	Edge,
	Components,
	Vertex,
	SPQR,
	MinCut,
	edgeAt(4),
	componentsAt(4),
	VertexMinCut,
	vertexAt(4),
	TerminalSeparator,
	WeightedMinCut,
	DirectedMinCut,
	MaxFlow,
	TerminalCut,
	DisjointPaths,
	Bridges,
	CutVertices,
	Blocks,
}

// Default is what a program is asked if its user names no question.
var Default = Components

// A Question is something that a solver can be asked about a graph.
type Question struct {
	// Name stands on the command line and in findings, and Bench in the names of
	// benchmarks. Both are stored, and so never change.
	Name, Bench string
	// Title names the question in a heading or a sentence.
	Title string
	// Property is what a yes says of a graph. Only a question with the answers yes
	// and no has one.
	Property string
	// OfVertices is set if it is about removing vertices, not edges.
	OfVertices bool
	// K is the connectivity at which its answers change, or 0 if they do at any.
	K int
	// MinVertices is the fewest vertices of a graph that a program is asked about.
	MinVertices int
	// Input says what its graphs carry beyond their edges; see [Question.Pose].
	Input Input
	// Derived is set if it only reads the certificate of another question in its own
	// way, so that there is no solver of ours to test or measure.
	Derived bool

	// Solvers begins with the reference, which is fast and proves its answers.
	Solvers []Solver
	// Proof is what their certificates answer. Questions may share one.
	Proof cert.Question
	// Families names the families of package gen to measure the solvers on.
	Families []string

	Form
	// FormName is what [Question.As] was given, and empty for the usual form.
	FormName string
	// OneNode, if set, reports whether a proven answer is a tree of one node, which
	// programs tend to treat apart.
	OneNode func(Answer) bool

	// forms holds other ways in which a program may print its answer, by name.
	forms map[string]Form
	// atK, if set, returns the question with another number in place of K, and kProof
	// is what the certificates for any k answer.
	atK    func(k int32) *Question
	kProof cert.Question
	// planted, if set, returns the answer that follows from a graph's construction.
	planted func(*gen.Instance) (Answer, bool)
}

// An Answer is what a solver says. A certifying solver sets Proof, and any
// other the one field that the form of its question calls for.
type Answer struct {
	Proof  cert.Certificate
	Yes    bool
	Labels []int32
	Nodes  []Node
	Sets   [][]int32
	Value  *big.Int // of a minimum cut; nil if none is finite
	Side   []int32  // of that cut, or the separator, if the form has one
	// Refusal, if set, takes the place of an answer. It says why the graph is beyond
	// a limit of the solver, which is no fault.
	Refusal error
}

// A Form is a kind of answer, such as a partition of the vertices.
type Form interface {
	// Claim returns the answer that an accepted certificate gives, with its Proof.
	Claim(g *graph.Graph, c cert.Certificate) Answer
	// Compare returns a [*Difference] if got is not the right answer, and another
	// error if it is no answer at all.
	Compare(g *graph.Graph, got, right Answer) error
	// Print returns the answer as a program would print it.
	Print(g *graph.Graph, a Answer) []byte
	// Summary returns a few words on a proven answer, such as "2 components".
	Summary(a Answer) string

	read(s *scanner, g *graph.Graph) Answer
}

// A Difference is how an answer is wrong.
type Difference struct {
	// Kind is what like mistakes have in common, and names no vertex or edge.
	Kind, Detail string
	// Witness, if set, returns a way to see the mistake by eye, or nothing.
	Witness func() string
}

func (d *Difference) Error() string { return d.Detail }

// Read returns the answer that a program has printed about g.
func (q *Question) Read(output []byte, g *graph.Graph) (Answer, error) {
	s := newScanner(output)
	answer := q.read(s, g)
	return answer, s.end()
}

// As returns q with answers in the named form, or q itself if there is no name.
func (q *Question) As(name string) (*Question, error) {
	if name == "" {
		return q, nil
	}
	other := *q
	other.Form, other.FormName = q.forms[name], name
	if other.Form == nil {
		return nil, fmt.Errorf("the question %s has no form of answer %q; there are %s", q.Name, name, Forms)
	}
	return &other, nil
}

// Forms describes the names that [Question.As] takes.
const Forms = "side for the value of a cut or a flow, edges for blocks, labels for components, skeletons for spqr"

// Known holds answers that need no solver, by the names of their questions.
type Known map[string]Answer

// Planted returns what is known of a generated graph about the given questions, or
// about all.
func Planted(in *gen.Instance, questions ...*Question) Known {
	if len(questions) == 0 {
		questions = All
	}
	known := Known{}
	for _, q := range questions {
		if q.planted == nil {
			continue
		}
		if answer, ok := q.planted(in); ok {
			known[q.Name] = answer
		}
	}
	return known
}

// Names returns the name of each question, leaving out those that differ from
// another only in k.
func Names() (names []string) {
	for _, q := range All {
		if q.Name == q.Stem() {
			names = append(names, q.Name)
		}
	}
	return names
}

// Lookup returns the question with the given name, which may end in any k.
func Lookup(name string) (*Question, error) {
	for _, q := range All {
		if q.Name == name {
			return q, nil
		}
		if suffix, ok := strings.CutPrefix(name, q.Name+"-"); ok && q.HasK() && q.Name == q.Stem() {
			if k, err := strconv.Atoi(suffix); err == nil {
				return q.At(k)
			}
		}
	}
	return nil, fmt.Errorf("unknown question %q; the questions are %s", name, strings.Join(Names(), ", "))
}

// Select returns the named questions, or all if there is no name. Each is there
// once, and those of the table are first and in its order.
func Select(names []string) (questions []*Question, err error) {
	if len(names) == 0 {
		return slices.Clone(All), nil
	}
	for _, name := range names {
		q, err := Lookup(name)
		if err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(questions, func(old *Question) bool { return old.Name == q.Name }) {
			questions = append(questions, q)
		}
	}
	place := func(q *Question) uint { return uint(slices.Index(All, q)) }
	slices.SortStableFunc(questions, func(a, b *Question) int { return cmp.Compare(place(a), place(b)) })
	return questions, nil
}

// Choose returns the questions that a command's flags ask for: the named ones, or
// else the usual ones. Unless it is zero, k applies to each, and a usual question that
// has no k is left out. A form applies to those that have it, of which there must be one.
func Choose(names []string, usual []*Question, k int, form string) ([]*Question, error) {
	named := len(names) > 0
	names = slices.Clone(names)
	if !named {
		for _, q := range usual {
			if k == 0 || q.HasK() {
				names = append(names, q.Name)
			}
		}
	}
	for i := 0; i < len(names) && k != 0; i++ {
		q, err := Lookup(names[i])
		if err == nil && named && q.Stem() != names[i] && q.K != k {
			err = fmt.Errorf("the question %s has its k, and --k gives another", names[i])
		}
		if err == nil {
			q, err = q.At(k)
		}
		if err != nil {
			return nil, err
		}
		names[i] = q.Name
	}
	questions, err := Select(names)
	if err != nil {
		return nil, err
	}
	applies := false
	for i, q := range questions {
		var other *Question
		if other, err = q.As(form); err == nil {
			questions[i], applies = other, true
		}
	}
	if !applies {
		return nil, err
	}
	return questions, nil
}
