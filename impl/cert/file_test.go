package cert_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"reflect"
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

// testdata/v1.cert holds every kind of format version 1, for the graphs below.
// It must never change.
func TestVersion1StillOpens(t *testing.T) {
	graphs := map[int]*graph.Graph{
		1: testgraph.Of(1),
		4: testgraph.Of(4, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3),
		6: testgraph.Of(6, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3, 2, 4, 3, 4, 4, 5, 0, 1, 5, 5),
	}
	stored, err := os.ReadFile("testdata/v1.cert")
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
	if len(kinds) != 10 || !bytes.Equal(again.Bytes(), stored) {
		t.Errorf("read the kinds %v, and wrote them back as\n%s", kinds, &again)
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
		{start + "kind too-small\nend\njunk\n", "f:5: not a certificate"},
	} {
		if _, _, err := readAll(strings.NewReader(c[0])); err == nil || !strings.HasPrefix(err.Error(), c[1]) {
			t.Errorf("%.120q: got %v, want %s", c[0], err, c[1])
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
