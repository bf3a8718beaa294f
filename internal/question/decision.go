package question

import (
	"fmt"
	"strings"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
)

// decision is the form of the answers yes and no.
type decision struct{}

func (decision) Claim(_ *graph.Graph, c cert.Certificate) Answer {
	d, ok := c.(cert.Decision)
	return Answer{Proof: c, Yes: ok && d.Answer()}
}

func (d decision) Compare(_ *graph.Graph, got, right Answer) error {
	if got.Yes == right.Yes {
		return nil
	}
	return &Difference{
		Kind:   "false " + d.Summary(got),
		Detail: fmt.Sprintf("the answer is %s, and the right one is %s", d.Summary(got), d.Summary(right)),
	}
}

func (d decision) Print(_ *graph.Graph, a Answer) []byte { return []byte(d.Summary(a) + "\n") }

func (decision) Summary(a Answer) string {
	if a.Yes {
		return results.Yes
	}
	return results.No
}

func (decision) read(s *scanner, _ *graph.Graph) Answer {
	switch word := s.word(); strings.ToLower(string(word)) {
	case "yes", "true", "1":
		return Answer{Yes: true}
	case "no", "false", "0":
	default:
		s.misplaced(word, "yes or no")
	}
	return Answer{}
}

func plantedDecision(fact func(*gen.Instance) (yes, known bool)) func(*gen.Instance) (Answer, bool) {
	return func(in *gen.Instance) (Answer, bool) {
		yes, known := fact(in)
		return Answer{Yes: yes}, known
	}
}
