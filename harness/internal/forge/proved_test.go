//go:build proof

// These tests hold the proved checker of impl/check/proof to the verdicts of
// package check. "make proof" builds it and runs them.

package forge_test

import (
	"errors"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/gen"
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

var provedKinds = []string{"too-small", "cut", "mader", "menger", "components", "k-cut", "k-connected", "min-cut", "k-components"}

// leastOfEach is how many accepted and how many rejected certificates of each
// kind the sample must have.
const leastOfEach = 500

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

// runProved returns what the proved checker prints, and its exit status. The
// stack is too small for any recursion along a list of the larger tests.
func runProved(t *testing.T, graphs, certificates string) (output string, status int) {
	t.Helper()
	program := os.Getenv("TRICERT_PROVED")
	if program == "" {
		t.Fatal("TRICERT_PROVED does not name the proved checker; run make proof")
	}
	cmd := exec.Command("sh", "-c", `ulimit -s 128 && exec "$0" graph cert`, program)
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

func compareVerdicts(t *testing.T, claims []claim) {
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
	output, status := runProved(t, graphs.String(), certificates.String())
	verdicts := strings.Split(output, "\n")
	if len(verdicts) != len(claims) || status != wantStatus {
		t.Fatalf("%d lines for %d certificates, and status %d for %d:\n%.200s", len(verdicts), len(claims), status, wantStatus, output)
	}
	for i, c := range claims {
		want := "accepted"
		if c.refusal != nil {
			want = "rejected: a condition fails"
		}
		if verdicts[i] != want {
			t.Fatalf("the proved checker says %q, but the error here is %v, for\n%.2000s%.2000s", verdicts[i], c.refusal, c.graph, c.certificate)
		}
	}
}

// sample returns at least so many different claims, honest and forged.
func sample(t *testing.T, size int) (claims []claim) {
	rng := rand.New(rand.NewPCG(1, 2))
	seen := map[string]bool{} // The digest in a certificate tells its graph.
	add := func(c claim) {
		if slices.Contains(provedKinds, c.kind) && c.fitsFormat() && !seen[c.certificate] {
			seen[c.certificate], claims = true, append(claims, c)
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
	return claims
}

func TestProvedCheckerGivesTheSameVerdicts(t *testing.T) {
	claims := sample(t, 250_000)
	compareVerdicts(t, claims)
	accepted, rejected := map[string]int{}, map[string]int{}
	for _, c := range claims {
		if c.refusal == nil {
			accepted[c.kind]++
		} else {
			rejected[c.kind]++
		}
	}
	for _, kind := range provedKinds {
		t.Logf("%-12s %6d accepted, %6d rejected", kind, accepted[kind], rejected[kind])
		if min(accepted[kind], rejected[kind]) < leastOfEach {
			t.Errorf("the sample of %s is one-sided", kind)
		}
	}
}

func TestProvedCheckerNeedsNoDeepStack(t *testing.T) {
	var claims []claim
	for _, name := range []string{"torus", "necklace", "cactus-shuffled"} {
		family, err := gen.Lookup(name)
		if err != nil {
			t.Fatal(err)
		}
		instance, err := family.Generate(50_000, 1)
		if err != nil {
			t.Fatal(err)
		}
		claimed := claimsAbout(t, instance.Graph)
		for _, prove := range fastProvers(4) {
			c := claimed(prove(instance.Graph))
			if c.refusal != nil {
				t.Fatalf("no honest certificate of kind %q for %s: %v", c.kind, name, c.refusal)
			}
			claims = append(claims, c)
		}
	}
	compareVerdicts(t, claims)
}

func TestProvedCheckerReadsTheFormat(t *testing.T) {
	g := testgraph.Of(2, 0, 1, 0, 1, 0, 1)
	good := claimsAbout(t, g)(&cert.KConnected{K: 3, Paths: new(anyk.Solver).MinCut(g).Paths})
	edit := func(from, to string) string { return strings.ReplaceAll(good.certificate, from, to) }
	for _, test := range []struct {
		graph, certificate, want string
		status                   int
	}{
		{"2 3 0 1\n\n0\t1 0 1", "\ufeff" + edit("\n", " \r\n"), "accepted", 0},
		{good.graph + good.graph, good.certificate + "\n" + edit("kind", "option from \"a b\"\nkind"), "accepted\naccepted", 0},
		{"2 3 0 1 0 1 1 0", good.certificate, "rejected: the certificate is for another graph", 1},
		{"", "", "cert:1: there is no certificate", 2},
		{good.graph, "", "cert:1: the numbers of graphs and of certificates differ", 2},
		{"2 3\n0 1\n0 2\n0 1", good.certificate, "graph:3: an end is not a vertex", 2},
		{"2 3\n0 1\n", good.certificate, "graph:3: the file ends too early", 2},
		{good.graph, edit("certificate 1", "certificate 2"), "cert:1: not a certificate of format version 1", 2},
		{good.graph, edit("k-connected", "spqr"), `cert:3: "spqr" is not a kind of certificate for an edge question`, 2},
		{good.graph, edit("k 1\n3", "k 2\n3\n3"), "cert:6: want one row of k", 2},
		{good.graph, edit("k 1\n3", "k 1\n3 3"), "cert:5: want one number", 2},
		{good.graph, edit("k 1\n3", "k 1\n0x3"), `cert:5: "0x3" is not a number from 0 to 2^31-1`, 2},
		{good.graph, edit("k 1\n3", "k 1\n2147483648"), `cert:5: "2147483648" is not a number from 0 to 2^31-1`, 2},
		{good.graph, edit("k 1\n3", "k 1\n2147483647"), "rejected: a condition fails", 1},
		{good.graph, edit("paths", "rows"), `cert:6: want "paths" and a number of rows`, 2},
		{good.graph, edit("end", "4"), `cert:8: want "end"`, 2},
	} {
		output, status := runProved(t, test.graph, test.certificate)
		if strings.TrimPrefix(output, "unreadable: ") != test.want || status != test.status {
			t.Errorf("got %q and status %d, want %q and %d, for\n%s\n%s", output, status, test.want, test.status, test.graph, test.certificate)
		}
	}
}
