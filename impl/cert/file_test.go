package cert_test

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"os"
	"reflect"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear"
)

func readAll(in io.Reader) (headers []cert.Header, certificates []cert.Certificate, err error) {
	r := cert.NewReader(in, "f")
	for {
		h, err := r.Header()
		if errors.Is(err, io.EOF) {
			return headers, certificates, nil
		} else if err != nil {
			return nil, nil, err
		}
		c, err := r.Body()
		if err != nil {
			return nil, nil, err
		}
		headers, certificates = append(headers, h), append(certificates, c)
	}
}

func TestLargeCertificatesRoundTrip(t *testing.T) {
	family, _ := gen.Lookup("cactus")
	in, err := family.Generate(50_000, 1)
	if err != nil {
		t.Fatal(err)
	}
	c, h := new(linear.Solver).Components(in.Graph), cert.NewHeader(in.Graph)
	h.Options = map[string]string{"columns": "a \"b\",\tü\n", "from": ""}
	var file bytes.Buffer
	for w := cert.NewWriter(&file); file.Len() < 1<<20; {
		if err := w.Write(h, c); err != nil {
			t.Fatal(err)
		}
	}
	for name, in := range map[string]io.Reader{
		"plain":       bytes.NewReader(file.Bytes()),
		"short reads": iotest.HalfReader(bytes.NewReader(file.Bytes())),
		"Windows":     strings.NewReader("\ufeff" + strings.ReplaceAll(file.String(), "\n", " \r\n") + "\r\n"),
		"no last EOL": bytes.NewReader(bytes.TrimSpace(file.Bytes())),
	} {
		headers, certificates, err := readAll(in)
		if err != nil || len(headers) < 2 {
			t.Fatalf("%s: %d certificates, %v", name, len(headers), err)
		}
		for i := range headers {
			if !reflect.DeepEqual(headers[i], h) || !reflect.DeepEqual(certificates[i], c) {
				t.Errorf("%s: certificate %d changed", name, i)
			}
		}
	}
}

// The files in testdata hold every kind of format version 1, for the graphs
// below. They must never change.
func TestVersion1StillOpens(t *testing.T) {
	graphs := map[int]*graph.Graph{
		1: testgraph.Of(1),
		4: testgraph.Of(4, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3),
		5: testgraph.Of(5, 0, 1, 1, 2, 2, 3, 3, 4, 4, 0, 0, 1, 2, 2),
		6: testgraph.Of(6, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3, 2, 4, 3, 4, 4, 5, 0, 1, 5, 5),
	}
	for name, want := range map[string]int{"testdata/v1.cert": 10, "testdata/v1-any-k.cert": 4, "testdata/v1-separators.cert": 4} {
		stored, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		headers, certificates, err := readAll(bytes.NewReader(stored))
		if err != nil {
			t.Fatal(err)
		}
		var again bytes.Buffer
		kinds := map[string]bool{}
		for i, c := range certificates {
			g := graphs[headers[i].Vertices]
			if err := errors.Join(headers[i].Match(g), check.Certificate(g, c), cert.NewWriter(&again).Write(headers[i], c)); err != nil {
				t.Errorf("%s: %v", c.Kind(), err)
			}
			kinds[c.Kind()] = true
		}
		if len(kinds) != want || !bytes.Equal(again.Bytes(), stored) {
			t.Errorf("%s: read the kinds %v, and wrote them back as\n%s", name, kinds, &again)
		}
	}
}

func TestBadFilesNameLineAndCause(t *testing.T) {
	start := "tricert-certificate 1\ngraph 2 3 " + strings.Repeat("0", 64) + "\n"
	for _, c := range [][2]string{
		{"0 1\n", "f:1: not a certificate"},
		{"\xff\xfet\x00", "f:1: the file is in UTF-16"},
		{strings.Repeat("x", 1<<20), "f:1: not a certificate: a header line is longer"},
		{"tricert-certificate 2\n", `f:1: certificate format version "2" is unknown`},
		{"tricert-certificate 1\n", "f:2: the file ends"},
		{"tricert-certificate 1\ngraph 2 3 abc\n", `f:2: want "graph"`},
		{strings.Replace(start, " 2 ", " 9000000000 ", 1), "f:2: \"9000000000\" vertices"},
		{start + "option from metis\n", "f:3: want \"option\""},
		{start + "option a \"b\"\noption a \"b\"\n", "f:4: option a is given twice"},
		{start + "paths 1\n", "f:3: want an option or the kind"},
		{start + "kind proof\n", "f:3: unknown kind"},
		{start + "kind mader\nside 1\n", `f:4: want "paths"`},
		{start + "kind mader\npaths 2000000000\n0 3\n", "f:6: the file ends"},
		{start + "kind mader\npaths 2\n0 3\nend\n", "f:6: want a row of numbers"},
		{start + "kind mader\npaths 1\n0 -3\n", "f:5: want a row of numbers"},
		{start + "kind mader\npaths 1\n4294967296\n", "f:5: a number is greater"},
		{start + "kind mader\npaths 1\n0 3\n4\nend\n", `f:6: want "end"`},
		{start + "kind cut\nedges 2\n0 1\n", "f:5: a row of section edges holds one number, not 2"},
		{start + "kind k-cut\nk 2\n4\n4\n", "f:4: section k has one row, not 2"},
		{start + "kind\vmader\n", "f:3: want an option or the kind"},
		{start + "kind mader\u00a0\n", "f:3: unknown kind"},
		{"tricert-certificate 01\n", `f:1: certificate format version "01" is unknown`},
		{start + "kind too-small\nend\njunk\n", "f:5: not a certificate"},
	} {
		if _, _, err := readAll(strings.NewReader(c[0])); err == nil || !strings.HasPrefix(err.Error(), c[1]) {
			t.Errorf("%.120q: got %v, want %s", c[0], err, c[1])
		}
	}
}

func TestLongestLine(t *testing.T) {
	start := "tricert-certificate 1\ngraph 0 0 " + strings.Repeat("0", 64) + "\nkind too-small\n"
	for _, length := range []int{4095, 4096, 4097} {
		for _, ending := range []string{"\n", ""} {
			file := start + fmt.Sprintf("%*s", length, "end") + ending
			for _, in := range []io.Reader{strings.NewReader(file), iotest.OneByteReader(strings.NewReader(file))} {
				if _, _, err := readAll(in); (err == nil) != (length <= 4096) {
					t.Errorf("a line of %d bytes that ends in %q: %v", length, ending, err)
				}
			}
		}
	}
}

func TestHeaderTellsGraphsApart(t *testing.T) {
	h := cert.NewHeader(testgraph.Of(3, 0, 1, 1, 2))
	for _, other := range []*graph.Graph{testgraph.Of(4, 0, 1, 1, 2), testgraph.Of(3, 1, 2, 0, 1), testgraph.Of(3, 0, 1, 2, 1), nil} {
		if h.Match(other) == nil {
			t.Errorf("the header matches ends %v", other.Ends())
		}
	}
}

// The digest is hashed in pieces, which a small graph never fills.
func TestDigestIsAsDocumented(t *testing.T) {
	for _, edges := range []int{0, 2047, 2048, 10_000} {
		numbers := []int32{7, int32(edges)}
		for d := range int32(2 * edges) {
			numbers = append(numbers, d*d%7)
		}
		data, _ := binary.Append(nil, binary.LittleEndian, numbers)
		if got, want := cert.NewHeader(testgraph.Of(7, numbers[2:]...)).Digest, fmt.Sprintf("%x", sha256.Sum256(data)); got != want {
			t.Errorf("%d edges: digest %s, want %s", edges, got, want)
		}
	}
}

func TestEmbeddedCertificates(t *testing.T) {
	type byPointer struct{ *cert.Cut }
	type byInterface struct{ cert.Certificate }
	g, cut := testgraph.Of(2), &cert.Cut{Side: []int32{0}}
	for i, c := range []struct {
		c    cert.Certificate
		size int
	}{
		{byPointer{cut}, 1}, {&byPointer{cut}, 1}, {byInterface{cut}, 1}, {&struct{ cert.Cut }{*cut}, 1},
		{byPointer{}, 0}, {&byPointer{}, 0}, {(*byPointer)(nil), 0}, {byInterface{}, 0}, {byInterface{byPointer{}}, 0},
	} {
		err := cert.NewWriter(io.Discard).Write(cert.NewHeader(g), c.c)
		if size := cert.Size(c.c); size != c.size || (err == nil) != (size > 0) {
			t.Errorf("case %d: size %d, and writing gives %v", i, size, err)
		}
		if check.Certificate(g, c.c) == nil {
			t.Errorf("case %d: the checker accepts a type that it does not know", i)
		}
	}
}

// Each file promises far more than it holds, or would if its numbers were multiplied.
func TestRejectingTakesLinearMemory(t *testing.T) {
	const n = 20_000
	var ends []int32
	for v := range int32(n) {
		ends = append(ends, v, (v+1)%n)
	}
	g := testgraph.Of(n, ends...)
	section := func(name, row string) string { return fmt.Sprintln(name, n) + strings.Repeat(row+"\n", n) }
	for _, body := range []string{
		"spqr\n" + section("kinds", "3") + section("rows", fmt.Sprint(n)) + "virtual 0\n" + section("paths", "0"),
		"components\n" + section("blob", "2147483647") + "bridges 0\n" + section("cycles", "0") + "paths 0\n",
		"mader\npaths 2147483647\n",
		"k-connected\nk 1\n2147483647\npaths 19999\n" + strings.Repeat("0\n", n-1),
		"k-components\nk 1\n2147483647\n" + section("roots", "0") + section("paths", "") + section("cuts", "0 0") + section("part", "0"),
		"k-components\nk 1\n2\nroots 0\npaths 0\ncuts 0\n" + section("part", "2147483647"),
	} {
		file := "tricert-certificate 1\ngraph 0 0 " + strings.Repeat("0", 64) + "\nkind " + body + "end\n"
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, certificates, err := readAll(strings.NewReader(file))
		if err == nil {
			err = check.Certificate(g, certificates[0])
		}
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; err == nil || used > uint64(20*(len(file)+n)) {
			t.Errorf("%.20q, %d bytes: the verdict %v took %d bytes", body, len(file), err, used)
		}
	}
}

func TestMisuseIsAnError(t *testing.T) {
	h, w := cert.NewHeader(nil), cert.NewWriter(io.Discard)
	_, bodyFirst := cert.NewReader(strings.NewReader(""), "f").Body()
	_, noInput := cert.NewReader(nil, "f").Header()
	_, backwards := cert.NewPaths([]graph.Dart{0}, []int32{2, 1})
	_, short := cert.NewPaths([]graph.Dart{0}, nil)
	badKey := h
	badKey.Options = map[string]string{"a b": ""}
	for i, err := range []error{
		bodyFirst, noInput, backwards, short, w.Write(h, nil), w.Write(h, (*cert.Cut)(nil)),
		w.Write(cert.Header{}, &cert.TooSmall{}), w.Write(badKey, &cert.TooSmall{}), cert.NewWriter(nil).Write(h, &cert.TooSmall{}),
	} {
		if err == nil {
			t.Errorf("case %d gives no error", i)
		}
	}
}

func ExampleWriter() {
	g, _ := graph.New(2, [][2]int32{{0, 1}, {0, 1}, {0, 1}})
	var c cert.Mader
	c.Paths.Append(0, 3) // out along edge 0, back along edge 1
	c.Paths.Append(4)    // out along edge 2
	if err := cert.NewWriter(os.Stdout).Write(cert.NewHeader(g), &c); err != nil {
		fmt.Println(err)
	}
	// Output:
	// tricert-certificate 1
	// graph 2 3 c0831828828bf09aa823d3f4a2125af0e704811236b074b28b79278fae4782c2
	// kind mader
	// paths 2
	// 0 3
	// 4
	// end
}
