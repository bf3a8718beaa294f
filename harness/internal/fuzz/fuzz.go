// Package fuzz holds the fuzz targets of the solvers, the checker and the
// certificate reader, in the form that dvyukov/go-fuzz takes. The tests beside
// it run them for go test -fuzz.
//
// A target panics on a failure, and otherwise returns 1 if the data is worth
// keeping. It makes the same judgement as "tricert diff", so a crasher's graph
// can be handed to that for shrinking.
package fuzz

import (
	"bytes"
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// A Target is a fuzz target with the means to start its corpus.
type Target struct {
	Fuzz  func(data []byte) int
	Seeds func() [][]byte
	// Graph returns the graph that data stands for, if it stands for one.
	Graph func(data []byte) *graph.Graph
	// Package is the folder of the target's tests. It is set by [All].
	Package string
}

// Targets lists the targets by the names of their tests.
var Targets = map[string]Target{
	"FuzzEdgeSolvers":   graphTarget(func(s judge.Solver) bool { return isSolver(s) && !s.Question.OfVertices && !s.Question.Input.Weighted }),
	"FuzzVertexSolvers": graphTarget(func(s judge.Solver) bool { return isSolver(s) && s.Question.OfVertices }),
	"FuzzFlowSolvers":   graphTarget(func(s judge.Solver) bool { return isSolver(s) && s.Question.Input.Weighted }),
	"FuzzChecker":       graphTarget(func(s judge.Solver) bool { return !isSolver(s) || s.Name == s.Question.Solvers[0].Name }),
	"FuzzCertificate":   {Fuzz: Certificate, Seeds: certificateSeeds},
}

func isSolver(s judge.Solver) bool { return s.Name != judge.CheckerName }

// The bytes of a graph target begin with a header, and go on as [cases.Decode] takes them.
const (
	questionByte = iota // chooses the one question that is asked
	networkByte         // seeds the weights, sources and sinks
	headerSize
)

// graphTarget returns the target that puts graphs to the wanted solvers. A run asks one
// question, so the fuzzer spends its runs on those that still reach new code.
func graphTarget(wanted func(judge.Solver) bool) Target {
	panels := newPanels(wanted)
	fuzz := func(data []byte) int {
		if len(data) < headerSize {
			return 0
		}
		return panels[int(data[questionByte])%len(panels)].test(decode(data))
	}
	seeds := func() (seeds [][]byte) {
		const perQuestion = 6
		r := rand.New(rand.NewPCG(1, 1))
		for i := range perQuestion * len(panels) {
			seeds = append(seeds, append([]byte{byte(i % len(panels)), byte(i)}, cases.RandomCode(r)...))
		}
		return seeds
	}
	return Target{Fuzz: fuzz, Seeds: seeds, Graph: decode}
}

// networks gives graphs the weights and terminals that "tricert diff" gives our own solvers.
var networks = sync.OnceValue(func() *cases.Plan {
	plan, err := cases.NewPlan(1, nil, nil, cases.Filter{}, question.MaxFlow)
	must(err)
	plan.Builtin = true
	return plan
})

func decode(data []byte) *graph.Graph {
	if len(data) < headerSize {
		return cases.Decode(nil)
	}
	c, err := networks().AddNetwork(cases.Case{Graph: cases.Decode(data[headerSize:])}, int64(data[networkByte]))
	must(err)
	return c.Graph
}

// A panel is the solvers of one question.
type panel []judge.Solver

func newPanels(wanted func(judge.Solver) bool) (panels []panel) {
	for _, q := range question.Tested() {
		if p := slices.DeleteFunc(judge.Builtin(q), func(s judge.Solver) bool { return !wanted(s) }); len(p) > 0 {
			panels = append(panels, p)
		}
	}
	return panels
}

// test starts new solvers for each graph, so that a crasher fails by itself.
func (p panel) test(g *graph.Graph) int {
	j, err := judge.New(p)
	must(err)
	defer j.Close()
	verdict, err := j.Test(context.Background(), cases.Case{Graph: g})
	must(err)
	for _, f := range verdict.Failures {
		// go-fuzz keeps one crasher for each first line, so that names only the class.
		panic(fmt.Sprintf("%s, %s: %s %s\n%s\n%d vertices, ends %v, weights %v\n%s",
			f.Solver, f.Question, f.Symptom, f.Kind, f.Detail, g.NumVertices(), g.Ends(), g.Weights(), f.Log))
	}
	return 1
}

func must(err error) {
	if err != nil {
		panic(err)
	}
}

// smallGraphs are what certificates are read for.
var smallGraphs = sync.OnceValue(func() (graphs []*graph.Graph) {
	for _, c := range cases.AllCorners() {
		graphs = append(graphs, c.Graph)
	}
	return graphs
})

// certificateSeeds returns what each solver says about each small graph.
func certificateSeeds() (seeds [][]byte) {
	for _, s := range slices.Concat(newPanels(isSolver)...) {
		instance, err := s.Start()
		must(err)
		for _, g := range smallGraphs() {
			if s.Question.Input.Terminals && g.NumVertices() < s.Question.MinVertices {
				continue
			}
			g = s.Question.Pose(g)
			answer, err := instance.Solve(context.Background(), g)
			must(err)
			text := judge.ProofText(g, answer.Proof)
			if text != nil && !slices.ContainsFunc(seeds, func(old []byte) bool { return bytes.Equal(old, text) }) {
				seeds = append(seeds, text)
			}
		}
	}
	return append(seeds, bytes.Replace(seeds[0], []byte("kind "), []byte("option from \"metis\"\nkind "), 1))
}

// Certificate reads a certificate file. An error must name the file, what is
// read must be written and read back the same, and the checker must neither
// panic on it nor accept a false claim about any small graph of its size.
func Certificate(data []byte) int {
	header, c, err := read(data)
	if err != nil {
		if blank := len(bytes.TrimSpace(data)) == 0; !blank && !strings.HasPrefix(err.Error(), "fuzz.cert:") {
			panic(fmt.Sprintf("the error %q does not name the file", err))
		}
		return 0
	}
	text := write(header, c)
	headerAgain, again, err := read(text)
	must(err)
	if !bytes.Equal(text, write(headerAgain, again)) {
		panic(fmt.Sprintf("%q is read back as another certificate", text))
	}
	for _, g := range smallGraphs() {
		if g.NumVertices() == header.Vertices {
			offering(c).test(g)
		}
	}
	return 1
}

// offering returns the panel that offers the checker c and nothing else.
func offering(c cert.Certificate) (p panel) {
	forge := func(_ *graph.Graph, offer func(cert.Certificate)) { offer(c) }
	start := func() (judge.Instance, error) { return judge.Instance{Forge: forge}, nil }
	for _, q := range question.Tested() {
		if q.Answers(c) {
			p = append(p, judge.Builtin(q)[0], judge.Solver{Question: q, Name: judge.CheckerName, Start: start})
		}
	}
	return p
}

func read(data []byte) (cert.Header, cert.Certificate, error) {
	r := cert.NewReader(bytes.NewReader(data), "fuzz.cert")
	header, err := r.Header()
	if err != nil {
		return header, nil, err
	}
	c, err := r.Body()
	return header, c, err
}

func write(header cert.Header, c cert.Certificate) []byte {
	var text bytes.Buffer
	must(cert.NewWriter(&text).Write(header, c))
	return text.Bytes()
}
