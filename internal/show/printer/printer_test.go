package printer

import (
	"bytes"
	"encoding/json"
	"errors"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear"
	"github.com/tricert/tricert/linear/spqr"
	"github.com/tricert/tricert/naive"
)

func cycle(t *testing.T, n int) *graphio.Input {
	edges := make([][2]int32, n)
	for v := range edges {
		edges[v] = [2]int32{int32(v), int32((v + 1) % n)}
	}
	g, err := graph.New(n, edges)
	if err != nil {
		t.Fatal(err)
	}
	return &graphio.Input{Graph: g}
}

// pieces records what is written, and the longest single write.
type pieces struct {
	bytes.Buffer
	longest int
}

func (p *pieces) Write(b []byte) (int, error) {
	p.longest = max(p.longest, len(b))
	return p.Buffer.Write(b)
}

func TestNothingIsWrittenOfAFalseCertificate(t *testing.T) {
	forms := map[string]Form{
		"short":  (*Printer).Summary,
		"panics": func(*Printer, cert.Certificate) { panic("tripped up") },
		"long":   func(p *Printer, _ cert.Certificate) { p.text(strings.Repeat("x", firstPiece)).spill() },
	}
	for _, edges := range []int{largeGraph - 1, largeGraph} {
		for _, own := range []bool{false, true} {
			for name, form := range forms {
				var out bytes.Buffer
				looked := false
				p := Printer{Own: own, Form: func(p *Printer, c cert.Certificate) { looked = true; form(p, c) }}
				err := p.Print(&out, cycle(t, edges), &cert.Cut{Side: []int32{0}})
				if !errors.As(err, new(Rejection)) || out.Len() > 0 || looked && !own {
					t.Errorf("%d edges, own %v, %s form: error %v, %d bytes written, looked at: %v", edges, own, name, err, out.Len(), looked)
				}
			}
		}
	}
}

func TestLongAnswersAreWrittenInPieces(t *testing.T) {
	const n = 400_000
	in := cycle(t, n)
	for _, c := range []cert.Certificate{new(linear.Solver).Components(in.Graph), new(spqr.Solver).SPQR(in.Graph)} {
		var outputs [2]pieces
		for i := range outputs {
			p := Printer{Own: i == 1, Form: (*Printer).JSON}
			if err := p.Print(&outputs[i], in, c); err != nil {
				t.Fatal(err)
			}
			if out := &outputs[i]; out.longest > firstPiece+1000 || out.Len() < 2*firstPiece {
				t.Errorf("%s: %d bytes, %d of them at once", c.Kind(), out.Len(), out.longest)
			}
		}
		if !bytes.Equal(outputs[0].Bytes(), outputs[1].Bytes()) || !json.Valid(outputs[0].Bytes()) {
			t.Errorf("%s: the outputs differ, or are no JSON", c.Kind())
		}
	}
}

type fullDisk struct{}

var errFull = errors.New("full")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestAFailedWriteIsNoRejection(t *testing.T) {
	for _, edges := range []int{3, largeGraph} {
		in, p := cycle(t, edges), Printer{Own: true, Form: (*Printer).JSON}
		if err := p.Print(fullDisk{}, in, new(linear.Solver).Certify(in.Graph)); !errors.Is(err, errFull) {
			t.Errorf("%d edges: %v", edges, err)
		}
	}
}

// TestFiguresAreThoseOfTheGraph wants the same figures from certificates that
// root and order the same trees in different ways.
func TestFiguresAreThoseOfTheGraph(t *testing.T) {
	figures := regexp.MustCompile(`(?m)^\w.*|^  (cuts off )?\d+`)
	r := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		in := &graphio.Input{Graph: testgraph.Random(r, 9)}
		var got [2]string
		for i, c := range []cert.Certificate{new(spqr.Solver).SPQR(in.Graph), new(naive.Solver).SPQR(in.Graph)} {
			var out strings.Builder
			if err := (&Printer{Form: (*Printer).Summary}).Print(&out, in, c); err != nil {
				t.Fatal(err)
			}
			got[i] = strings.Join(figures.FindAllString(out.String(), -1), "\n")
		}
		if got[0] != got[1] || !strings.Contains(got[0], "cut vertices") {
			t.Fatalf("ends %v:\n%s\nbut\n%s", in.Graph.Ends(), got[0], got[1])
		}
	}
}
