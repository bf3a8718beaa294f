package judge

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/partition"
	"github.com/tricert/tricert/internal/canonical"
)

// A Question is what a solver is asked, by its name on the command line.
type Question string

// The questions.
const (
	Edge       Question = "edge"
	Components Question = "components"
	Vertex     Question = "vertex"
	SPQR       Question = "spqr"
)

// Questions lists all questions, in the order of reports.
var Questions = []Question{Edge, Components, Vertex, SPQR}

var certQuestions = map[Question]cert.Question{
	Edge: cert.EdgeConnectivity, Components: cert.EdgeComponents,
	Vertex: cert.VertexConnectivity, SPQR: cert.SPQRTrees,
}

// QuestionOf returns the question that c answers.
func QuestionOf(c cert.Certificate) Question {
	return Questions[slices.IndexFunc(Questions, func(q Question) bool { return certQuestions[q] == c.Question() })]
}

// IsDecision reports whether the answer to q is yes or no.
func (q Question) IsDecision() bool { return q == Edge || q == Vertex }

// An Answer is what a solver says. A certifying solver sets Proof, and any
// other the one field that its question calls for.
type Answer struct {
	Proof  cert.Certificate
	Yes    bool
	Labels []int32
	Nodes  []Node
	// Output is what an external solver printed.
	Output []byte
}

// Claim returns the answer that a certificate claims. It leaves out the nodes
// of SPQR trees, which are costly to list and seldom needed.
func Claim(c cert.Certificate) Answer {
	a := Answer{Proof: c}
	switch c := c.(type) {
	case cert.Decision:
		a.Yes = c.Answer()
	case *cert.Components:
		a.Labels = c.Blob
	}
	return a
}

// Text returns the answer as an external solver would print it without a
// certificate. Labels must be below the number of vertices.
func (a Answer) Text(q Question, g *graph.Graph) []byte {
	var rows []string
	switch {
	case q.IsDecision():
		return []byte(yesNo(a.Yes) + "\n")
	case q == SPQR:
		if c, proven := a.Proof.(*cert.SPQR); proven {
			a.Nodes = nodesOf(g, c)
		}
		for _, node := range a.Nodes {
			rows = append(rows, node.Kind.String()+" "+row(node.Vertices))
		}
	default:
		var p partition.Partition
		p.Build(a.Labels)
		for i := range p.Len() {
			rows = append(rows, row(p.Class(i)))
		}
	}
	return []byte(strings.Join(slices.Concat([]string{strconv.Itoa(len(rows))}, rows, []string{""}), "\n"))
}

// row returns the number of vertices, followed by them.
func row(vertices []int32) string {
	text := strconv.AppendInt(nil, int64(len(vertices)), 10)
	for _, v := range vertices {
		text = strconv.AppendInt(append(text, ' '), int64(v), 10)
	}
	return string(text)
}

func yesNo(answer bool) string {
	if answer {
		return "yes"
	}
	return "no"
}

// ProofText returns c in the certificate file format, or nothing if c is nil.
func ProofText(g *graph.Graph, c cert.Certificate) []byte {
	var text bytes.Buffer
	if err := cert.NewWriter(&text).Write(cert.NewHeader(g), c); err != nil {
		return nil
	}
	return text.Bytes()
}

// compare returns how got differs from the right answer, as a kind of error
// and an instance of it, or two empty strings.
func (j *Judge) compare(q Question, g *graph.Graph, got, right Answer) (kind, detail string) {
	switch {
	case q == Components:
		if u, v, found := j.splitPair(got.Labels, right.Labels); found {
			return "too coarse", fmt.Sprintf("vertices %d and %d are put together, but at most two edges separate them", u, v)
		}
		if u, v, found := j.splitPair(right.Labels, got.Labels); found {
			return "too fine", fmt.Sprintf("vertices %d and %d are kept apart, but three edge-disjoint paths join them", u, v)
		}
	case q == SPQR:
		gotTree, proven := got.Proof.(*cert.SPQR)
		rightTree, _ := right.Proof.(*cert.SPQR)
		if !proven {
			return compareNodes(got.Nodes, nodesOf(g, rightTree))
		}
		if err := canonical.Compare(g, gotTree, rightTree); err != nil {
			return "wrong nodes", err.Error()
		}
	case got.Yes != right.Yes:
		return "false " + yesNo(got.Yes), fmt.Sprintf("the answer is %s, and the right one is %s", yesNo(got.Yes), yesNo(right.Yes))
	}
	return "", ""
}

// splitPair looks for two vertices that have one label in a and two in b.
func (j *Judge) splitPair(a, b []int32) (u, v int32, found bool) {
	j.first = slices.Grow(j.first[:0], len(a))[:len(a)] // by label, one more than its first vertex
	clear(j.first)
	for v, label := range a {
		if j.first[label] == 0 {
			j.first[label] = int32(v) + 1
		} else if u := j.first[label] - 1; b[u] != b[v] {
			return u, int32(v), true
		}
	}
	return 0, 0, false
}

// checkLabels returns an error unless labels gives each of n vertices a number
// below n.
func checkLabels(labels []int32, n int) error {
	if len(labels) != n {
		return fmt.Errorf("%d labels for %d vertices", len(labels), n)
	}
	for v, label := range labels {
		if label < 0 || int(label) >= n {
			return fmt.Errorf("vertex %d has label %d; labels go from 0 to %d", v, label, n-1)
		}
	}
	return nil
}
