package question

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl"
	"github.com/tricert/tricert/impl/anyk"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/naive"
)

// At returns the question with k in place of 3, which for 3 is the one of the
// table. Its name ends in k, as "edge-4" does.
func (q *Question) At(k int) (*Question, error) {
	switch {
	case !q.HasK():
		return nil, fmt.Errorf("the question %s has no k", q.Name)
	case k < 1 || k > math.MaxInt32:
		return nil, fmt.Errorf("k is %d, and must be from 1 to %d", k, math.MaxInt32)
	}
	if i := slices.IndexFunc(All, func(row *Question) bool { return row.Stem() == q.Stem() && row.K == k }); i >= 0 {
		return All[i], nil
	}
	return q.atK(int32(k)), nil
}

// Stem returns the name of q without its k.
func (q *Question) Stem() string { return strings.TrimSuffix(q.Name, fmt.Sprint("-", q.K)) }

// HasK reports whether q can be asked for any k.
func (q *Question) HasK() bool { return q.atK != nil }

// Tested returns the questions on which tricert's own solvers are compared. They
// cover the cases of k that take other paths: one, two, even and odd.
func Tested() []*Question {
	own := slices.DeleteFunc(slices.Clone(All), func(q *Question) bool { return q.Derived })
	return append(own, edgeAt(2), componentsAt(1), componentsAt(2), componentsAt(7), vertexAt(2))
}

func edgeAt(k int32) *Question {
	return &Question{
		Name: fmt.Sprint("edge-", k), Bench: fmt.Sprint("Edge", k), K: int(k),
		Title: fmt.Sprint(k, "-edge-connectivity"), Property: fmt.Sprint(k, "-edge-connected"),
		Solvers: []Solver{
			growth(certifyK[*anyk.Solver](k)),
			prover("naive", results.Quadratic, certifyK[*naive.Solver](k)).upTo(flowReach),
		},
		Proof:    cert.KEdgeConnectivity,
		kProof:   cert.KEdgeConnectivity,
		Families: familiesAt(k, []string{"torus"}, []string{"complete", "fat"}),
		Form:     decision{},
		atK:      edgeAt,
		planted: func(in *gen.Instance) (Answer, bool) {
			edges, known := in.Connectivity()
			return Answer{Yes: edges >= int(k)}, known
		},
	}
}

func componentsAt(k int32) *Question {
	return &Question{
		Name: fmt.Sprint("components-", k), Bench: fmt.Sprint("Components", k), K: int(k),
		Title: fmt.Sprint(k, "-edge-connected components"),
		Solvers: []Solver{
			growth(kComponents[*anyk.Solver](k)),
			prover("naive", results.Quadratic, kComponents[*naive.Solver](k)).upTo(flowReach),
		},
		Proof:    cert.KEdgeComponents,
		kProof:   cert.KEdgeComponents,
		Families: familiesAt(k, []string{"regular-4", "gadgets", "holed-grid"}, []string{"dense", "clique-ring", "wide-ring"}),
		Form:     classes{int(k)},
		forms:    map[string]Form{"labels": labels{classes{int(k)}}},
		atK:      componentsAt,
		planted:  plantedClasses(int(k)),
	}
}

// growth returns the solver that calls a method of package anyk, and refuses a graph
// whose proof is too large for a certificate.
func growth[C cert.Certificate](method func(*anyk.Solver, *graph.Graph) C) Solver {
	return fallible("growth", results.Quadratic, func(s *anyk.Solver, g *graph.Graph) (C, error) {
		c := method(s, g)
		return c, s.Err()
	})
}

// familiesAt passes over graphs whose degrees alone give the answer for k.
func familiesAt(k int32, ofDegreeFour, dense []string) []string {
	if k > 4 {
		return dense
	}
	return ofDegreeFour
}

// flowReach is the reach of the plain max-flow solvers for any k.
const flowReach = 300

func certifyK[S impl.KCertifier](k int32) func(S, *graph.Graph) cert.Decision {
	return func(s S, g *graph.Graph) cert.Decision { return s.CertifyK(g, k) }
}

func kComponents[S impl.KComponentCertifier](k int32) func(S, *graph.Graph) *cert.KComponents {
	return func(s S, g *graph.Graph) *cert.KComponents { return s.KComponents(g, k) }
}

// Answers reports whether c, if the checker accepts it, answers q. The kinds for
// any k also answer the question for 3, which has kinds of its own.
func (q *Question) Answers(c cert.Certificate) bool {
	if c, hasK := c.(cert.AnyK); hasK {
		return int(c.ForK()) == q.K && c.Question() == q.kProof
	}
	return c.Question() == q.Proof
}
