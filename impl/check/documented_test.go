package check_test

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear"
	"github.com/tricert/tricert/naive"
)

// An edgeClaim is a certificate and the graph that it is tried on.
type edgeClaim struct {
	g *graph.Graph
	c cert.Certificate
}

// edgeClaims returns real and made-up certificates for g: as they are, altered,
// and tried on a graph with one end of an edge moved.
func edgeClaims(rng *rand.Rand, g *graph.Graph) []edgeClaim {
	claims := []edgeClaim{{g, &cert.TooSmall{}}}
	if g.NumEdges() == 0 {
		return append(claims, edgeClaim{g, new(linear.Solver).Components(g)})
	}
	ends := slices.Clone(g.Ends())
	ends[rng.IntN(len(ends))] = rng.Int32N(int32(g.NumVertices()))
	moved := testgraph.Of(g.NumVertices(), ends...)
	for _, c := range []cert.Certificate{
		new(linear.Solver).Certify(g),
		new(naive.Solver).Certify(g),
		new(linear.Solver).Components(g),
		&cert.Mader{Paths: randomEars(rng, g)},
	} {
		claims = append(claims, edgeClaim{g, c}, edgeClaim{moved, c}, edgeClaim{g, alterEdgeCertificate(rng, g, c)})
	}
	return claims
}

// texts returns the files of the graph and of the certificate. It reports false
// if the format cannot hold the certificate, as with a negative number.
func (claim edgeClaim) texts(t *testing.T) (graphText, certText []byte, ok bool) {
	t.Helper()
	var g, c bytes.Buffer
	if err := graphio.Write(&g, claim.g, "library-checker"); err != nil {
		t.Fatal(err)
	}
	if cert.NewWriter(&c).Write(cert.NewHeader(claim.g), claim.c) != nil {
		return nil, nil, false
	}
	reader := cert.NewReader(bytes.NewReader(c.Bytes()), "certificate")
	if _, err := reader.Header(); err != nil {
		t.Fatal(err)
	}
	_, err := reader.Body()
	return g.Bytes(), c.Bytes(), err == nil
}

// documentedVerdicts returns the lines that the example checker prints for two
// streams, of which it must reject some certificate.
func documentedVerdicts(t *testing.T, python string, graphs, certificates [][]byte) []string {
	t.Helper()
	args := []string{filepath.Join("..", "..", "docs", "examples", "check_certificate.py")}
	if _, err := os.Stat(args[0]); err != nil { // This also makes the test cache notice a change to it.
		t.Fatal(err)
	}
	for _, stream := range [][][]byte{graphs, certificates} {
		path := filepath.Join(t.TempDir(), "stream")
		if err := os.WriteFile(path, bytes.Join(stream, nil), 0o600); err != nil {
			t.Fatal(err)
		}
		args = append(args, path)
	}
	out, err := exec.Command(python, args...).Output()
	var exit *exec.ExitError
	if !errors.As(err, &exit) {
		t.Fatalf("want exit status 1, got error %v", err)
	}
	if exit.ExitCode() != 1 || len(exit.Stderr) > 0 {
		t.Fatalf("want exit status 1 and no complaint, got %v: %s", exit, exit.Stderr)
	}
	return strings.Split(strings.TrimSpace(string(out)), "\n")
}

// The example checker follows docs/certificates.md and shares no code with this
// package, so a disagreement means that the page or one of the two is wrong.
func TestDocumentedCheckerGivesTheSameVerdicts(t *testing.T) {
	python, err := exec.LookPath("python3")
	if err != nil {
		t.Skip("python3 is not installed, so the example checker cannot run")
	}
	rng := rand.New(rand.NewPCG(6, 6))
	var claims []edgeClaim
	var graphs, certificates [][]byte
	for range testgraph.Cases(500, 20_000) {
		for _, claim := range edgeClaims(rng, testgraph.Random(rng, 8)) {
			if g, c, ok := claim.texts(t); ok {
				claims, graphs, certificates = append(claims, claim), append(graphs, g), append(certificates, c)
			}
		}
	}
	verdicts := documentedVerdicts(t, python, graphs, certificates)
	if len(verdicts) != len(claims) {
		t.Fatalf("%d verdicts for %d certificates", len(verdicts), len(claims))
	}
	counts := map[string]int{}
	for i, claim := range claims {
		want, err := "accepted", check.Certificate(claim.g, claim.c)
		if err != nil {
			want = "rejected"
		}
		if !strings.HasPrefix(verdicts[i], want) {
			t.Fatalf("the example says %q, but the error here is %v, for\n%s%s", verdicts[i], err, graphs[i], certificates[i])
		}
		counts[fmt.Sprintf("%T %s", claim.c, want)]++
	}
	t.Log(len(claims), "certificates:", counts)
	for _, kind := range []cert.Certificate{&cert.TooSmall{}, &cert.Cut{}, &cert.Mader{}, &cert.Menger{}, &cert.Components{}} {
		for _, verdict := range []string{"accepted", "rejected"} {
			if key := fmt.Sprintf("%T %s", kind, verdict); counts[key] < 20 {
				t.Errorf("the sample is one-sided: only %d of %s", counts[key], key)
			}
		}
	}
}
