//go:build proof

// These tests hold the proved checker of impl/check/proof to the verdicts of
// package check. "make proof" builds it and runs them.

package forge_test

import (
	"os"
	"strings"
	"testing"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/anyk"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// proved returns the proved checker, with a stack that is too small for any
// recursion along a list of the larger tests.
func proved(t *testing.T) program {
	path := os.Getenv("TRICERT_PROVED")
	if path == "" {
		t.Fatal("TRICERT_PROVED does not name the proved checker; run make proof")
	}
	return program{"sh", "-c", `ulimit -s 128 && exec "$0" "$@"`, path}
}

func TestProvedCheckerGivesTheSameVerdicts(t *testing.T) {
	proved(t).compareVerdicts(t, sample(t, 250_000))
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
	proved(t).compareVerdicts(t, claims)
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
		output, status := proved(t).run(t, test.graph, test.certificate)
		if strings.TrimPrefix(output, "unreadable: ") != test.want || status != test.status {
			t.Errorf("got %q and status %d, want %q and %d, for\n%s\n%s", output, status, test.want, test.status, test.graph, test.certificate)
		}
	}
}
