package truth

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/harness/internal/forge"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/internal/show/printer"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// maxVertices keeps brute force quick, and no list of vertices is cut short.
const maxVertices = 8

func TestAllThatIsPrintedIsTrue(t *testing.T) {
	questions := question.Tested()
	for _, k := range []int{1, 5} {
		q, _ := question.Edge.At(k)
		questions = append(questions, q)
	}
	r, seen := rand.New(rand.NewPCG(1, 2)), map[string]int{}
	makers := []func(*rand.Rand, int) *graph.Graph{testgraph.Random, testgraph.Clustered, testgraph.RandomWithPairs}
	for i := range testgraph.Cases(120, 30_000) {
		g := makers[i%len(makers)](r, maxVertices)
		if g.NumVertices() > maxVertices {
			continue
		}
		g = dressed(r, g)
		for _, q := range questions {
			if q.Input.Terminals && g.NumVertices() < 2 {
				continue
			}
			s := newSubject(t, q.Pose(g))
			acceptedCertificates(r, q, s.g, func(c cert.Certificate) {
				seen[c.Kind()]++
				s.examine(c)
			})
		}
	}
	for _, c := range cert.Kinds() {
		if seen[c.Kind()] == 0 {
			t.Errorf("no certificate of the kind %s was tried", c.Kind())
		}
	}
}

// acceptedCertificates visits many different certificates that answer q about g.
func acceptedCertificates(r *rand.Rand, q *question.Question, g *graph.Graph, visit func(cert.Certificate)) {
	seen := map[string]bool{}
	offer := func(c cert.Certificate) {
		text := fmt.Sprintf("%#v", c)
		if !seen[text] && check.Certificate(g, c) == nil {
			seen[text] = true
			visit(c)
		}
	}
	for _, solver := range q.Solvers {
		if !solver.Proves {
			continue
		}
		prove := func(g *graph.Graph) cert.Certificate { return solver.New().Solve(g).Proof }
		offer(prove(g))
		offer(withOtherSide(g, prove(g)))
		if g.Weights() == nil && !q.Input.Directed && !q.Input.Terminals {
			offer(inOtherOrder(r, g, prove))
		}
		forge.Certificates(g, q.Proof, r.Uint64(), prove, offer)
	}
}

// field returns the list of numbers in c that has the given name, or nil.
func field(c cert.Certificate, name string) *[]int32 {
	if f := reflect.ValueOf(c).Elem().FieldByName(name); f.IsValid() {
		list, _ := f.Addr().Interface().(*[]int32)
		return list
	}
	return nil
}

// withOtherSide has c name the other side of its cut or separator.
func withOtherSide(g *graph.Graph, c cert.Certificate) cert.Certificate {
	if side := field(c, "Side"); side != nil {
		listed := *side
		if separator := field(c, "Vertices"); separator != nil {
			listed = slices.Concat(listed, *separator)
		}
		*side = slices.DeleteFunc(allVertices(g), func(v int32) bool { return slices.Contains(listed, v) })
	}
	return c
}

// inOtherOrder solves g with its vertices renumbered, and takes the result back to
// their old numbers. Darts stay as they are.
func inOtherOrder(r *rand.Rand, g *graph.Graph, prove func(*graph.Graph) cert.Certificate) cert.Certificate {
	old := allVertices(g)
	r.Shuffle(len(old), func(i, j int) { old[i], old[j] = old[j], old[i] })
	var ends []int32
	for _, v := range g.Ends() {
		ends = append(ends, int32(slices.Index(old, v)))
	}
	c := prove(testgraph.Of(len(old), ends...))
	for _, ofVertices := range []string{"Side", "Vertices", "Roots", "Virtual", "Order"} {
		if list := field(c, ofVertices); list != nil {
			for i, v := range *list {
				(*list)[i] = old[v]
			}
		}
	}
	for _, byVertex := range []string{"Blob", "Part"} {
		if list := field(c, byVertex); list != nil {
			for v, value := range slices.Clone((*list)[:len(old)]) {
				(*list)[old[v]] = value
			}
		}
	}
	return c
}

// A subject is a graph with what brute force knows of it.
type subject struct {
	*testing.T
	g     *graph.Graph
	small *testgraph.Truth
	cuts  testgraph.Cuts
	// recorded is the graph with the entries of a file.
	recorded *graphio.Input

	c       cert.Certificate // the one at hand
	printed string           // the output at hand
}

func newSubject(t *testing.T, g *graph.Graph) *subject {
	s := &subject{T: t, g: g, small: testgraph.BruteForce(g), cuts: testgraph.AllCuts(g)}
	s.record()
	return s
}

func (s *subject) examine(c cert.Certificate) {
	s.c = c
	result := s.checkJSON(s.print((*printer.Printer).JSON))
	s.checkSummary(s.print((*printer.Printer).Summary), result)
	s.checkTables(result)
	if result.Components != nil {
		want := fmt.Sprintln(len(result.Components))
		for _, component := range result.Components {
			want += fmt.Sprintln(len(component), strings.Trim(fmt.Sprint(component), "[]"))
		}
		s.equal("library-checker", s.print((*printer.Printer).LibraryChecker), want)
	}
}

func (s *subject) print(form printer.Form) string {
	var out strings.Builder
	p := printer.Printer{File: "g", Source: "test", Form: form}
	if err := p.Print(&out, &graphio.Input{Graph: s.g}, s.c); err != nil {
		s.Fatal(err)
	}
	s.printed = out.String()
	return s.printed
}

// equal compares as text, so that the types of numbers do not matter.
func (s *subject) equal(what string, got, want any) {
	s.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		s.Fatalf("%s: got %v, want %v\n%d vertices, ends %v, weights %v\n%#v\n%s",
			what, got, want, s.g.NumVertices(), s.g.Ends(), s.g.Weights(), s.c, s.printed)
	}
}

func (s *subject) holds(what string, fact bool) {
	s.Helper()
	s.equal(what, fact, true)
}
