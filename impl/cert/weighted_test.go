package cert_test

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// sampleNetworks returns the graphs of testdata/v1-weighted.cert. Each has a global cut there,
// and then one between its first and its last vertex.
func sampleNetworks() []*graph.Graph {
	const huge = graph.Infinite - 1
	ring := testgraph.Weighted(5, [3]int64{0, 1, 3}, [3]int64{1, 2, 4}, [3]int64{2, 3, graph.Infinite}, [3]int64{3, 4, 5},
		[3]int64{4, 0, 3}, [3]int64{1, 3, 0}, [3]int64{2, 2, 7})
	return []*graph.Graph{
		ring, ring.AsDirected(), ring.Plain(), ring.Plain().AsDirected(),
		testgraph.Weighted(3, [3]int64{0, 1, huge}, [3]int64{0, 1, huge}, [3]int64{0, 1, huge}, [3]int64{1, 2, graph.Infinite}),
		testgraph.Weighted(2, [3]int64{0, 1, graph.Infinite}, [3]int64{0, 1, 6}),
	}
}

// The file must never change.
func TestVersion1WithWeightsStillOpens(t *testing.T) {
	stored, err := os.ReadFile("testdata/v1-weighted.cert")
	if err != nil {
		t.Fatal(err)
	}
	headers, certificates, err := readAll(bytes.NewReader(stored))
	graphs := sampleNetworks()
	if err != nil || len(certificates) != 2*len(graphs) {
		t.Fatalf("%d certificates: %v", len(certificates), err)
	}
	var again bytes.Buffer
	for i, c := range certificates {
		g := graphs[i/2]
		if err := errors.Join(headers[i].Match(g), check.Certificate(g, c), cert.NewWriter(&again).Write(headers[i], c)); err != nil {
			t.Errorf("certificate %d: %v", i, err)
		}
	}
	if !bytes.Equal(again.Bytes(), stored) {
		t.Errorf("the certificates are written back as\n%s", &again)
	}
}

func TestDigestOfWeightsIsAsDocumented(t *testing.T) {
	const edges = 5_000 // enough to be hashed in pieces
	numbers, weights := append([]int32{1, edges}, make([]int32, 2*edges)...), make([]int64, edges)
	for e := range weights {
		weights[e] = graph.Infinite >> (e % 64)
	}
	plain := testgraph.Of(1, numbers[2:]...)
	weighted, err := plain.WithWeights(weights)
	if err != nil {
		t.Fatal(err)
	}
	for marks, g := range map[int32]*graph.Graph{1: weighted, 2: plain.AsDirected(), 3: weighted.AsDirected()} {
		data, _ := binary.Append(nil, binary.LittleEndian, append(numbers, marks))
		data, _ = binary.Append(data, binary.LittleEndian, g.Weights())
		if got, want := cert.NewHeader(g).Digest, fmt.Sprintf("%x", sha256.Sum256(data)); got != want {
			t.Errorf("marks %d: digest %s, want %s", marks, got, want)
		}
	}
	pair := testgraph.Of(2, 0, 1)
	if err := cert.NewHeader(pair).Match(testgraph.Between(pair, []int32{0}, []int32{1})); err != nil {
		t.Errorf("terminals change the digest: %v", err)
	}
}

func TestAmountsInAFile(t *testing.T) {
	start := "tricert-certificate 1\ngraph 0 0 " + strings.Repeat("0", 64) + "\nkind weighted-cut\nvalue "
	for value, want := range map[string]string{
		"1\n0":                             "0",
		"1\n \t0018446744073709551616 \r":  "18446744073709551616",
		"1\n79228162514264337593543950335": "79228162514264337593543950335",
		"1\n79228162514264337593543950336": "f:5: an amount is 2^96 or more",
		"1\n" + strings.Repeat("9", 100):   "f:5: an amount is 2^96 or more",
		"1\n":                              `f:5: want a row of one amount, found '\n'`,
		"1\n1 2":                           "f:5: want a row of one amount, found '2'",
		"1\n1.5":                           "f:5: want a row of one amount, found '.'",
		"2\n1\n1":                          "f:4: section value has one row, not 2",
	} {
		_, certificates, err := readAll(strings.NewReader(start + value + "\nedges 0\nside 0\nroot 1\n0\norder 0\npushes 0\nend\n"))
		got := fmt.Sprint(err)
		if err == nil {
			got = certificates[0].(*cert.WeightedCut).Value.String()
		}
		if got != want {
			t.Errorf("%q: got %s, want %s", value, got, want)
		}
	}
}
