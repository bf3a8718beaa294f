package graphio_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/klauspost/compress/zstd"

	"github.com/tricert/tricert/impl/graphio"
)

func gzipped(text string) string {
	var b strings.Builder
	w := gzip.NewWriter(&b)
	_, _ = io.WriteString(w, text)
	_ = w.Close()
	return b.String()
}

func zstded(text string) string {
	w, _ := zstd.NewWriter(nil, zstd.WithEncoderConcurrency(1))
	return string(w.EncodeAll([]byte(text), nil))
}

// zipped takes the name and the text of each file.
func zipped(files ...string) string {
	var b strings.Builder
	w := zip.NewWriter(&b)
	for file := range slices.Chunk(files, 2) {
		member, _ := w.Create(file[0])
		_, _ = io.WriteString(member, file[1])
	}
	_ = w.Close()
	return b.String()
}

// A bomb is stopped within two stretches, however little it is over the limit and
// whatever comes before it.
func TestExpansionIsJudgedAsItIsRead(t *testing.T) {
	noise := make([]byte, 200_000)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	const start, size = "H\tVN:Z:1.0\nS\ta\t", 1 << 20
	piece := gzipped(strings.Repeat("A", size))
	ratio := size / len(piece)
	for prefix, limit := range map[string]int{start: ratio * 3 / 4, start + hex.EncodeToString(noise): ratio / 2} {
		r, err := graphio.NewReader(strings.NewReader(gzipped(prefix)+strings.Repeat(piece, 200)), "f", options{MaxExpansion: limit})
		if err == nil {
			_, err = r.Next()
		}
		if read, _ := r.Progress(); err == nil || !strings.Contains(err.Error(), "--max-expansion") || int(read) > len(gzipped(prefix))+40*len(piece) {
			t.Errorf("a limit of %d gives %v after %d bytes", limit, err, read)
		}
	}
	if _, err := readFrom(strings.NewReader(gzipped(start)+strings.Repeat(piece, 40)), "f", options{MaxExpansion: 2 * ratio}); err != nil {
		t.Error(err)
	}
}

func TestProgressAndZipOnDisk(t *testing.T) {
	for name, text := range map[string]string{"g.txt": "a b\n", "g.zip": zipped("g.txt", "a b\n")} {
		path := filepath.Join(t.TempDir(), name)
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		r, err := graphio.Open(path, options{})
		if err != nil {
			t.Fatal(err)
		}
		in, err := r.Only()
		if read, size := r.Progress(); errors.Join(err, r.Close()) != nil || spell(in) != "a/b: a-b" || read < 4 || read > size || int(size) != len(text) {
			t.Errorf("%s: %d of %d bytes, %v", name, read, size, err)
		}
	}
}

func TestCompression(t *testing.T) {
	const text, want = "0 1\n", "0/1: 0-1"
	const bzipped = "BZh91AY&SY\xd3\x72\x63\x09\x00\x00\x01\x58\x00\x00\x10\x40\x00\x60\x00\x20\x00\x21\x9a\x68\x33\x4d\x17\x3c\x5d\xc9\x14\xe1\x42\x43\x4d\xc9\x8c\x24"
	const xzed = "\xfd\x37\x7a\x58\x5a\x00\x00\x04\xe6\xd6\xb4\x46\x02\x00\x21\x01\x0c\x00\x00\x00\x8f\x98\x41\x9c\x01\x00\x03\x30\x20\x31\x0a\x00\x17\x52\xdf\xcc\x10\xe7\x33\x2f\x00\x01\x1c\x04\x6f\x2c\x9c\xc1\x1f\xb6\xf3\x7d\x01\x00\x00\x00\x00\x04\x59\x5a"
	readings := []reading{
		{text: gzipped(text) + gzipped("1 2\n"), want: "0/1/2: 0-1/1-2"},
		{text: gzipped("2 1\n2\n1\n"), file: "F.GRAPH.GZ", format: "metis", want: "1/2: 1-2"},
		{text: gzipped(gzipped(text)), err: "compressed twice"},
		{text: "PK\x03\x04...", err: "cut short"},
		{text: zipped("d/", "", "d/g.graph", "2 1\n2\n1\n", "readme.html", "x", "__MACOSX/._g", "x"), format: "metis", want: "1/2: 1-2"},
		{text: zipped("a.csv", text, "b.csv", text), err: "holds 2 files"},
		{text: zipped("[Content_Types].xml", "<a/>"), err: "spreadsheet"},
		{text: "BZh9 b\n", want: "BZh9/b: BZh9-b"},
		{text: "\x7fELF\x00\x00\x00\x00", err: "not text"},
	}
	for _, packed := range []string{gzipped(text), zstded(text), bzipped, xzed, zipped("g.txt", text)} {
		readings = append(readings, reading{text: packed, want: want}, reading{text: packed[:len(packed)-2], err: "cut short"})
	}
	checkReadings(t, readings)
}

// endless repeats a text for ever.
type endless struct {
	text string
	at   int
}

func (e *endless) Read(p []byte) (int, error) {
	for n := 0; n < len(p); {
		k := copy(p[n:], e.text[e.at:])
		n, e.at = n+k, (e.at+k)%len(e.text)
	}
	return len(p), nil
}

func TestRefusalsTakeLittleMemory(t *testing.T) {
	for _, c := range []struct {
		start, repeated, err string
		mebibytes            uint64
	}{
		{"4000000000 1\n0 1\n", "", "over the limit", 1},
		{"400000000 1\n0 1\n", "", "--max-vertices 400000000", 1},
		{"400000000 400000000\n0 1\n", "", "cut short", 1},
		{"400000000 400000000\n" + strings.Repeat("0 1\n", 50_000), "", "cut short", 40},
		{"400000000 400000000 0\n2\n1\n", "", "cut short", 1},
		{"p edge 400000000 0\n", "", "--max-vertices", 1},
		{"%%MatrixMarket matrix coordinate pattern general\n400000000 400000000 400000000\n", "", "cut short", 1},
		{"% sym unweighted\n% 1 400000000 400000000\n1 2\n", "", "--max-vertices", 1},
		{"*Vertices 400000000\n400000000 x\n", "", "--max-vertices", 1},
		{"400000000\n1 2\n2 3\n", "", "--max-vertices", 1},
		{"<gexf>", "<graph><nodes>", "nesting", 1},
		{`{"nodes":[{"id":"`, "a", "longer than the limit", 80},
		{":~~?V????\n", "", "--max-vertices", 1},
		{"~~?V????\n", "", "graph6 needs", 1},
		{"C", "~", "longer than the limit", 8},
		{"~", "~", "longer than the limit", 8},
		{"3 2 0\n2\n", "1 ", "longer than the limit", 8},
		{"3 1\n", "0 1\n", "the file has more", 4},
		{"a,", "b", "longer than the limit", 16},
		{"a,b\n\"", "b\n", "never closed", 16},
		{"graph [ ", "a [ ", "nesting", 1},
		{"graph [ a \"", "a", "longer than the limit", 16},
		{"graph ", "{", "nesting", 1},
		{"graph { subgraph s {" + numbered(2000) + "} -- subgraph s {} }", "", "multiply", 2},
		{"<graphml>", "<a>", "nesting", 1},
		{"<graphml><a b='", "c", "longer than the limit", 200},
		{`{"graph":`, "[", "nesting", 1},
		{gzipped("S\ta\t" + strings.Repeat("A", 24<<20)), "", "--max-expansion", 8},
	} {
		var r io.Reader = strings.NewReader(c.start)
		if c.repeated != "" {
			r = io.MultiReader(r, &endless{text: c.repeated})
		}
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := readFrom(r, "f", options{})
		runtime.ReadMemStats(&after)
		if used := (after.TotalAlloc - before.TotalAlloc) >> 20; err == nil || !strings.Contains(err.Error(), c.err) || used > c.mebibytes {
			t.Errorf("%.40q: error %v after %d MiB, want %q within %d", c.start, err, used, c.err, c.mebibytes)
		}
	}
	in, err := readFrom(strings.NewReader("400000000 1\n0 1\n"), "f", options{MaxVertices: 400_000_000})
	if err != nil || in.Name(399_999_999) != "399999999" {
		t.Errorf("the limit cannot be raised: %v", err)
	}
}

func numbered(n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprint(&b, i, " ")
	}
	return b.String()
}

func TestStreamedGraphsStayValid(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	var stream bytes.Buffer
	var want []string
	for range 2000 {
		in := &graphio.Input{Graph: randomGraph(t, rng, 1+rng.IntN(20), rng.IntN(8))}
		if in.Write(&stream, "graph6") != nil {
			stream.WriteString(written(t, in, "sparse6"))
		}
		want = append(want, canonical(in))
	}
	r, err := graphio.NewReader(&stream, "f", options{})
	var inputs []*graphio.Input
	for err == nil {
		var in *graphio.Input
		if in, err = r.Next(); err == nil {
			inputs = append(inputs, in)
		}
	}
	if !errors.Is(err, io.EOF) || len(inputs) != len(want) {
		t.Fatalf("%d graphs, then %v", len(inputs), err)
	}
	for i, in := range inputs {
		if canonical(in) != want[i] || in.Line() != i+1 {
			t.Fatalf("graph %d, of line %d, is %s, want %s", i, in.Line(), canonical(in), want[i])
		}
	}
}

func TestOptionsAsText(t *testing.T) {
	all := options{
		Format: "csv", Encoding: "latin1", Simple: true, KeepLines: true, MergeOpposite: true, Columns: "a b,c", Header: "yes", Delimiter: "tab",
		Skip: 1, MaxCopies: 4, MaxVertices: 2, MaxExpansion: 3, Where: "a=1\nb>2", Count: "n", Weight: "w",
	}
	if back, err := graphio.ParseOptions(all.Map()); back != all || err != nil {
		t.Errorf("%+v, %v", back, err)
	}
	for key, value := range map[string]string{"colour": "red", "skip": "-1", "simple": "very", "header": "1", "delimiter": "ab", "columns": "1"} {
		if _, err := graphio.ParseOptions(map[string]string{key: value}); err == nil {
			t.Errorf("%s=%s is accepted", key, value)
		}
	}
}

func TestNamesWithoutAllocation(t *testing.T) {
	buf := make([]byte, 0, 16)
	for _, text := range []string{"1000 1001\n1001 1002\n", "1000 5000\n5000 1\n", "a b\n"} {
		in := mustRead(t, text)
		if testing.AllocsPerRun(10, func() { buf = in.AppendName(buf[:0], 1) }) > 0 || string(buf) != in.Name(1) || in.Name(-1)+in.Name(3) != "" {
			t.Errorf("%q: AppendName allocates, or gives %q", text, buf)
		}
	}
}
