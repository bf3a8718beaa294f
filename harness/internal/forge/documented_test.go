package forge_test

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/tricert/tricert/harness/internal/forge"
	"github.com/tricert/tricert/impl/anyk"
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

// edgeClaims returns honest and forged certificates for g, of every edge kind.
func edgeClaims(rng *rand.Rand, g *graph.Graph) (claims []edgeClaim) {
	k := 1 + rng.Int32N(5)
	for _, prove := range []func(*graph.Graph) cert.Certificate{
		func(g *graph.Graph) cert.Certificate { return new(linear.Solver).Certify(g) },
		func(g *graph.Graph) cert.Certificate { return new(naive.Solver).Certify(g) },
		func(g *graph.Graph) cert.Certificate { return new(linear.Solver).Components(g) },
		func(g *graph.Graph) cert.Certificate { return new(anyk.Solver).MinCut(g) },
		func(g *graph.Graph) cert.Certificate { return new(anyk.Solver).CertifyK(g, k) },
		func(g *graph.Graph) cert.Certificate { return new(anyk.Solver).KComponents(g, k) },
		func(g *graph.Graph) cert.Certificate { return new(naive.Solver).KComponents(g, k) },
	} {
		honest := prove(g)
		claims = append(claims, edgeClaim{g, honest})
		forge.Certificates(g, honest.Question(), rng.Uint64(), prove, func(c cert.Certificate) {
			if c.Question() == honest.Question() {
				claims = append(claims, edgeClaim{g, c})
			}
		})
	}
	return claims
}

// loosely rewrites a certificate with all the freedom that the format gives.
func loosely(text string) string {
	first, rest, _ := strings.Cut(text, "\n")
	second, rest, _ := strings.Cut(rest, "\n")
	rest = regexp.MustCompile(`[0-9]+`).ReplaceAllString(rest, "00$0")
	text = "\ufeff" + first + "\n" + strings.Replace(second, " ", " 0", 2) + "\n" + rest
	return strings.NewReplacer(" ", "\r\t ", "\n", " \r\n\r").Replace(text) + "\n"
}

// texts returns the files of the graph and of the certificate. It reports false
// if the format cannot hold the certificate, as with a negative number.
func (claim edgeClaim) texts(t *testing.T, loose bool) (graphText, certText []byte, ok bool) {
	t.Helper()
	var g, c bytes.Buffer
	if err := graphio.Write(&g, claim.g, "library-checker"); err != nil {
		t.Fatal(err)
	}
	if cert.NewWriter(&c).Write(cert.NewHeader(claim.g), claim.c) != nil {
		return nil, nil, false
	}
	if loose {
		c = *bytes.NewBufferString(loosely(c.String()))
	}
	reader := cert.NewReader(bytes.NewReader(c.Bytes()), "certificate")
	if _, err := reader.Header(); err != nil {
		t.Fatal(err)
	}
	_, err := reader.Body()
	if err != nil && !strings.Contains(err.Error(), "'-'") {
		t.Fatal(err)
	}
	return g.Bytes(), c.Bytes(), err == nil
}

// documentedVerdicts returns the lines that the example checker prints for two
// streams, of which it must reject some certificate.
func documentedVerdicts(t *testing.T, python string, graphs, certificates [][]byte) []string {
	t.Helper()
	args := []string{filepath.Join("..", "..", "..", "docs", "examples", "check_certificate.py")}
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

// The example checker follows docs/certificates.md and shares no code with package
// check, so a disagreement means that the page or one of the two is wrong.
func TestDocumentedCheckerGivesTheSameVerdicts(t *testing.T) {
	python, err := exec.LookPath("python3")
	if err != nil {
		t.Skip("python3 is not installed, so the example checker cannot run")
	}
	rng := rand.New(rand.NewPCG(6, 6))
	var claims []edgeClaim
	var graphs, certificates [][]byte
	for range testgraph.Cases(150, 3_000) {
		for _, claim := range edgeClaims(rng, testgraph.Random(rng, 8)) {
			if g, c, ok := claim.texts(t, len(claims)%50 == 0); ok {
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
	for _, kind := range []cert.Certificate{
		&cert.TooSmall{}, &cert.Cut{}, &cert.Mader{}, &cert.Menger{}, &cert.Components{},
		&cert.KCut{}, &cert.KConnected{}, &cert.MinCut{}, &cert.KComponents{},
	} {
		for _, verdict := range []string{"accepted", "rejected"} {
			if key := fmt.Sprintf("%T %s", kind, verdict); counts[key] < 20 {
				t.Errorf("the sample is one-sided: only %d of %s", counts[key], key)
			}
		}
	}
}
