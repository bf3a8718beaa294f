// This file holds any other checker of the edge kinds to the verdicts of package
// check, on honest and forged certificates.

package forge_test

import (
	"errors"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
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

var edgeKinds = []string{"too-small", "cut", "mader", "menger", "components", "k-cut", "k-connected", "min-cut", "k-components"}

// A prover gives an honest certificate about any graph.
type prover func(*graph.Graph) cert.Certificate

func fastProvers(k int32) []prover {
	return []prover{
		func(g *graph.Graph) cert.Certificate { return new(linear.Solver).Certify(g) },
		func(g *graph.Graph) cert.Certificate { return new(linear.Solver).Components(g) },
		func(g *graph.Graph) cert.Certificate { return new(anyk.Solver).MinCut(g) },
		func(g *graph.Graph) cert.Certificate { return new(anyk.Solver).CertifyK(g, k) },
		func(g *graph.Graph) cert.Certificate { return new(anyk.Solver).KComponents(g, k) },
	}
}

func naiveProvers(k int32) []prover {
	return []prover{
		func(g *graph.Graph) cert.Certificate { return new(naive.Solver).Certify(g) },
		func(g *graph.Graph) cert.Certificate { return new(naive.Solver).MinCut(g) },
		func(g *graph.Graph) cert.Certificate { return new(naive.Solver).KComponents(g, k) },
	}
}

// A claim is the files of a graph and a certificate, with what package check
// says of them.
type claim struct {
	kind, graph, certificate string
	refusal                  error
}

// claimsAbout returns a function that makes claims about g.
func claimsAbout(t *testing.T, g *graph.Graph) func(cert.Certificate) claim {
	var file strings.Builder
	if err := graphio.Write(&file, g, "library-checker"); err != nil {
		t.Fatal(err)
	}
	header := cert.NewHeader(g)
	return func(c cert.Certificate) claim {
		var text strings.Builder
		if err := cert.NewWriter(&text).Write(header, c); err != nil {
			t.Fatal(err)
		}
		return claim{c.Kind(), file.String(), text.String(), check.Certificate(g, c)}
	}
}

// fitsFormat reports whether the certificate has no negative number.
func (c claim) fitsFormat() bool {
	return !strings.Contains(c.certificate, " -") && !strings.Contains(c.certificate, "\n-")
}

// loosely rewrites a certificate with all the freedom that the format gives, and
// makes sure that package cert reads the result.
func loosely(t *testing.T, text string) string {
	first, rest, _ := strings.Cut(text, "\n")
	second, rest, _ := strings.Cut(rest, "\n")
	rest = regexp.MustCompile(`[0-9]+`).ReplaceAllString(rest, "00$0")
	text = "\ufeff" + first + "\n" + strings.Replace(second, " ", " 0", 2) + "\n" + rest
	text = strings.NewReplacer(" ", "\r\t ", "\n", " \r\n\r").Replace(text) + "\n"
	reader := cert.NewReader(strings.NewReader(text), "certificate")
	if _, err := reader.Header(); err != nil {
		t.Fatal(err)
	}
	if _, err := reader.Body(); err != nil {
		t.Fatal(err)
	}
	return text
}

// sample returns at least so many different claims, honest and forged. One in 500
// at least is an accepted one of each kind, and so for the rejected.
func sample(t *testing.T, size int) (claims []claim) {
	leastOfEach := size / 500
	rng := rand.New(rand.NewPCG(1, 2))
	seen := map[string]bool{} // The digest in a certificate tells its graph.
	add := func(c claim) {
		if slices.Contains(edgeKinds, c.kind) && c.fitsFormat() && !seen[c.certificate] {
			if seen[c.certificate] = true; len(claims)%50 == 0 {
				c.certificate = loosely(t, c.certificate)
			}
			claims = append(claims, c)
		}
	}
	for loops := range leastOfEach { // Random graphs are seldom too small in new ways.
		add(claimsAbout(t, testgraph.Of(1, make([]int32, 2*loops)...))(new(cert.TooSmall)))
	}
	for len(claims) < size {
		for _, g := range []*graph.Graph{testgraph.Random(rng, 12), testgraph.Clustered(rng, 12)} {
			claimed, k := claimsAbout(t, g), 1+rng.Int32N(6)
			for _, prove := range append(fastProvers(k), naiveProvers(k)...) {
				honest := prove(g)
				add(claimed(honest))
				forge.Certificates(g, honest.Question(), rng.Uint64(), prove, func(c cert.Certificate) { add(claimed(c)) })
			}
		}
	}
	requireBothVerdicts(t, claims, edgeKinds, leastOfEach)
	return claims
}

func requireBothVerdicts(t *testing.T, claims []claim, kinds []string, leastOfEach int) {
	accepted, rejected := map[string]int{}, map[string]int{}
	for _, c := range claims {
		if c.refusal == nil {
			accepted[c.kind]++
		} else {
			rejected[c.kind]++
		}
	}
	for _, kind := range kinds {
		t.Logf("%-12s %6d accepted, %6d rejected", kind, accepted[kind], rejected[kind])
		if min(accepted[kind], rejected[kind]) < leastOfEach {
			t.Errorf("the sample of %s is one-sided", kind)
		}
	}
}

// A program is the command of a checker, without its two files.
type program []string

// run returns what the program prints, and its exit status.
func (p program) run(t *testing.T, graphs, certificates string) (output string, status int) {
	t.Helper()
	cmd := exec.Command(p[0], slices.Concat(p[1:], []string{"graph", "cert"})...)
	cmd.Dir = t.TempDir()
	for name, text := range map[string]string{"graph": graphs, "cert": certificates} {
		if err := os.WriteFile(filepath.Join(cmd.Dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	out, err := cmd.CombinedOutput()
	if exit := (*exec.ExitError)(nil); err != nil && !errors.As(err, &exit) {
		t.Fatal(err)
	}
	return strings.TrimSpace(string(out)), cmd.ProcessState.ExitCode()
}

func (p program) compareVerdicts(t *testing.T, claims []claim) {
	t.Helper()
	var graphs, certificates strings.Builder
	wantStatus := 0
	for _, c := range claims {
		graphs.WriteString(c.graph)
		certificates.WriteString(c.certificate)
		if c.refusal != nil {
			wantStatus = 1
		}
	}
	output, status := p.run(t, graphs.String(), certificates.String())
	verdicts := strings.Split(output, "\n")
	if len(verdicts) != len(claims) || status != wantStatus {
		t.Fatalf("%d lines for %d certificates, and status %d for %d:\n%.200s", len(verdicts), len(claims), status, wantStatus, output)
	}
	for i, c := range claims {
		want := "accepted"
		if c.refusal != nil {
			want = "rejected"
		}
		if !strings.HasPrefix(verdicts[i], want) {
			t.Fatalf("the program says %q, but the error here is %v, for\n%.2000s%.2000s", verdicts[i], c.refusal, c.graph, c.certificate)
		}
	}
}
