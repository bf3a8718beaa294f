package draw_test

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/show/draw"
	"github.com/tricert/tricert/internal/show/printer"
	"github.com/tricert/tricert/internal/show/scene"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear"
	trees "github.com/tricert/tricert/linear/spqr"
)

// A picture is what to draw.
type picture struct {
	Graph       *graph.Graph
	Certificate cert.Certificate
	Title       string
	Label       func(v int32) string
	Position    func(v int32) (x, y float64, ok bool)
}

func (p picture) scene() *scene.Scene {
	drawn := draw.New(p.Title, p.Graph)
	drawn.Label, drawn.Position = p.Label, p.Position
	printer.Paint(drawn, p.Certificate).Arrange()
	return &drawn.Scene
}

// certificates returns one for each question, and none.
func certificates(g *graph.Graph) []cert.Certificate {
	return []cert.Certificate{
		nil, new(linear.Solver).Certify(g), new(linear.Solver).Components(g),
		new(trees.Solver).CertifyVertex(g), new(trees.Solver).SPQR(g),
	}
}

func render(t *testing.T, write func(io.Writer, picture) error, p picture) []byte {
	t.Helper()
	var b bytes.Buffer
	if err := write(&b, p); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

// texts returns the contents of the text elements of a well-formed SVG file.
func texts(t *testing.T, svg []byte) []string {
	t.Helper()
	var found []string
	element := ""
	for d := xml.NewDecoder(bytes.NewReader(svg)); ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			return found
		} else if err != nil {
			t.Fatalf("%v in\n%s", err, svg)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if element = token.Name.Local; element == "script" {
				t.Fatalf("a script in\n%s", svg)
			}
		case xml.EndElement:
			element = ""
		case xml.CharData:
			if element == "text" {
				found = append(found, string(token))
			}
		}
	}
}

func checkSVG(t *testing.T, p picture) {
	t.Helper()
	svg := render(t, SVG, p)
	if len(texts(t, svg)) == 0 || bytes.Contains(svg, []byte("NaN")) || bytes.Contains(svg, []byte("Inf")) || bytes.Contains(svg, []byte("%!")) {
		t.Fatalf("a broken picture:\n%s", svg)
	}
	if p.Graph.NumEdges() > draw.MaxEdges && len(svg) > 200_000 {
		t.Errorf("a summary of %d bytes", len(svg))
	}
}

func TestEveryCertificateOfEveryFamilyIsDrawn(t *testing.T) {
	for _, family := range gen.Families() {
		t.Run(family.Name(), func(t *testing.T) {
			for _, edges := range []int{0, 24, 4000} {
				g := testgraph.Generate(t, family.Name(), edges, 1).Graph
				for _, c := range certificates(g) {
					checkSVG(t, picture{Graph: g, Certificate: c})
				}
			}
		})
	}
	for _, g := range []*graph.Graph{nil, testgraph.Of(1), testgraph.Of(1, 0, 0), testgraph.Of(5000)} {
		for _, c := range certificates(g) {
			checkSVG(t, picture{Graph: g, Certificate: c})
		}
	}
}

func TestTheSamePictureGivesTheSameBytes(t *testing.T) {
	g := testgraph.Generate(t, "cactus-shuffled", 100, 1).Graph
	for _, c := range certificates(g) {
		p := picture{Graph: g, Certificate: c}
		if first := render(t, SVG, p); !bytes.Equal(first, render(t, SVG, p)) {
			t.Errorf("two pictures of a %T differ", c)
		}
	}
}

func TestOddCoordinatesAreDrawn(t *testing.T) {
	g := testgraph.Generate(t, "tiny-parts", 30, 1).Graph
	odd := []float64{0, 0, 5e-324, 1e-300, 1, -math.MaxFloat64, math.MaxFloat64, math.Inf(1), math.NaN()}
	for _, x := range odd {
		for _, y := range odd {
			checkSVG(t, picture{Graph: g, Position: func(v int32) (float64, float64, bool) {
				return x * float64(v%2), y * float64(v%3), v%5 != 0
			}})
		}
	}
}

var hostileNames = []string{
	"<script>alert(1)</script>", "=1+1", `say "hi"`, `back\`, `\N\G\l\"`, "&amp; &#10;", "a\nb\x00\x1b[2J",
	"\xff\ufffe\u202e", "]]>-->", "%s%d", "}; x -- y", "Zürich 東京", "it's",
}

// eachHostilePicture calls test with a picture that shows each hostile name as a
// label and in the title.
func eachHostilePicture(test func(p picture, name string)) {
	g := testgraph.Of(2, 0, 1)
	for _, name := range hostileNames {
		label := func(v int32) string { return []string{name, "plain"}[v] }
		test(picture{Graph: g, Certificate: new(linear.Solver).Certify(g), Title: name, Label: label}, english.Visible(name))
	}
}

func checkNameIsText(t *testing.T, svg []byte, name string) {
	t.Helper()
	found := texts(t, svg)
	if !slices.Contains(found, name) || !slices.Contains(found, name+": 2 vertices, 1 edge") {
		t.Errorf("want %q as a label and in the title, got %q", name, found)
	}
}

func TestNamesStayTextInSVG(t *testing.T) {
	eachHostilePicture(func(p picture, name string) { checkNameIsText(t, render(t, SVG, p), name) })
}

// graphviz returns the SVG that Graphviz makes of p, without a warning.
func graphviz(t *testing.T, p picture) []byte {
	t.Helper()
	if _, err := exec.LookPath("dot"); err != nil {
		t.Skip("Graphviz is not installed")
	}
	var stderr bytes.Buffer
	cmd := exec.CommandContext(t.Context(), "dot", "-Tsvg")
	source := render(t, DOT, p)
	cmd.Stdin, cmd.Stderr = bytes.NewReader(source), &stderr
	svg, err := cmd.Output()
	if err != nil || strings.Contains(stderr.String(), "Warning:") {
		t.Fatalf("dot: %v\n%s\n%s", err, &stderr, source)
	}
	return svg
}

func TestNamesStayTextInGraphviz(t *testing.T) {
	eachHostilePicture(func(p picture, name string) { checkNameIsText(t, graphviz(t, p), name) })
}

func TestGraphvizDrawsEveryNodeAndLink(t *testing.T) {
	for _, edges := range []int{60, 4000} {
		g := testgraph.Generate(t, "cactus", edges, 1).Graph
		for _, c := range certificates(g) {
			p := picture{Graph: g, Certificate: c}
			svg, s := graphviz(t, p), p.scene()
			nodes, links := bytes.Count(svg, []byte(`class="node"`)), bytes.Count(svg, []byte(`class="edge"`))
			nodes -= bytes.Count(svg, []byte("<title>label"))
			if nodes != len(s.Nodes) || links != len(s.Links) {
				t.Errorf("%T: %d nodes and %d links, want %d and %d", c, nodes, links, len(s.Nodes), len(s.Links))
			}
		}
	}
}

func SVG(w io.Writer, p picture) error { return p.scene().SVG(w) }

func DOT(w io.Writer, p picture) error { return p.scene().DOT(w) }

func TestFileGoesByExtension(t *testing.T) {
	for name, start := range map[string]string{"a.svg": "<svg", "b.SVG": "<svg", "c.dot": "graph {", "d.gv": "graph {", "e.png": "", "svg": ""} {
		path := filepath.Join(t.TempDir(), name)
		err := draw.New("", testgraph.Of(1)).Save(path)
		data, readErr := os.ReadFile(path)
		if refused := start == ""; (err != nil) != refused || (readErr != nil) != refused || !bytes.HasPrefix(data, []byte(start)) {
			t.Errorf("%s: error %v, contents %.20q", name, err, data)
		}
	}
}
