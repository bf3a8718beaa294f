package reports

import (
	"bytes"
	"encoding/csv"
	"encoding/xml"
	"errors"
	"fmt"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/internal/base/results"
)

// A model makes up the measurements of a solver on n edges. A time of zero
// means dropped.
type model struct {
	id          results.SolverID
	claim       results.Growth
	time, steps func(n float64) float64

	// These are for a process.
	command, over string
	oneCore       bool
}

func builtIn(id results.SolverID, claim results.Growth, time, steps func(n float64) float64) model {
	return model{id: id, claim: claim, time: time, steps: steps}
}

func proportional(c float64) func(float64) float64 { return func(n float64) float64 { return c * n } }

// cached is a cost per edge that quadruples from 100,000 edges on.
func cached(c float64) func(float64) float64 {
	return func(n float64) float64 { return c * n * map[bool]float64{false: 1, true: 4}[n >= 1e5] }
}

var (
	linear = results.SolverID{Question: "Edge", Solver: "linear"}
	direct = results.SolverID{Question: "Components", Solver: "direct"}
	tsin   = results.SolverID{Question: "Components", Solver: "tsin"}
	greedy = results.SolverID{Question: "Edge", Solver: "greedy"}
	naive  = results.SolverID{Question: "Edge", Solver: "naive"}
	models = []model{
		builtIn(linear, results.Linear, cached(30), proportional(20)),
		builtIn(greedy, results.Linearithmic, func(n float64) float64 { return cached(10)(n) * (math.Log10(n) - 1.5) }, func(n float64) float64 { return n * math.Log2(n) }),
		builtIn(naive, results.Quadratic, func(n float64) float64 { return map[bool]float64{true: n * n}[n <= 1e4] }, nil),
		builtIn(direct, results.Linear, cached(40), proportional(25)),
		builtIn(tsin, results.Linear, cached(20), proportional(8)),
		builtIn(floor, results.Linear, cached(10), nil),
	}
)

// hostile is a name that every output format would like to interpret.
const hostile = "=<script>alert(1)</script>|*x*\x1b[31m\"&"

// makeUp writes a run of the models, with six samples within half a percent.
// The answer is yes except on a family called "cuts".
func makeUp(t *testing.T, commit string, models []model, families ...string) string {
	t.Helper()
	var text strings.Builder
	w := results.NewWriter(&text, results.Header{Commit: commit, Command: "tricert bench " + hostile})
	for _, m := range models {
		w.Note(results.Note{Solver: &results.Solver{SolverID: m.id, Claim: m.claim, Command: m.command, Over: m.over, OneCore: m.oneCore}})
	}
	for _, family := range families {
		for size := 1000; size <= 1_000_000; size *= 10 {
			id := results.GraphID{Graph: family, Size: size}
			w.Note(results.Note{Graph: &results.Graph{GraphID: id, Vertices: size / 2, Edges: size}})
			w.Note(results.Note{Answer: &results.Answer{GraphID: id, Question: "Edge", Answer: map[bool]string{true: results.No, false: results.Yes}[family == "cuts"]}})
			for _, m := range models {
				m.write(w, id)
			}
		}
	}
	w.Note(results.Note{End: &results.End{Seconds: 1}})
	return save(t, text.String())
}

func (m model) write(w *results.Writer, id results.GraphID) {
	n := float64(id.Size)
	if m.time(n) == 0 {
		w.Note(results.Note{Drop: &results.Drop{SolverID: m.id, GraphID: id, Reason: "too slow"}})
		return
	}
	for _, noise := range []float64{0.995, 0.998, 1, 1, 1.002, 1.005} {
		figures := results.Figures{results.Time: m.time(n) * noise, results.Allocated: 50 * n, results.Peak: 40 * n}
		if m.steps != nil {
			figures[results.Steps] = m.steps(n)
		}
		if m.id != tsin && m.id != floor {
			figures[results.Certificate] = 8 * n
			w.Sample(results.Name{SolverID: m.id, GraphID: id, Stage: results.Check}, 1, results.Figures{results.Time: m.time(n) * noise / 2})
		}
		w.Sample(results.Name{SolverID: m.id, GraphID: id, Stage: results.Solve}, 1, figures)
	}
}

func save(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "run.txt")
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func read(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func open(t *testing.T, files ...string) *Report {
	t.Helper()
	r, err := Open(files...)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func wantMarkdown(t *testing.T, r *Report, wants ...string) string {
	t.Helper()
	var b strings.Builder
	if err := r.doc.WriteMarkdown(&b); err != nil {
		t.Fatal(err)
	}
	for _, want := range wants {
		if !strings.Contains(b.String(), want) {
			t.Errorf("no %q in the report", want)
		}
	}
	if t.Failed() {
		t.Log(&b)
	}
	return b.String()
}

func TestFindingsFollowTheData(t *testing.T) {
	text := wantMarkdown(t, open(t, makeUp(t, "a", models, "grid", "cuts")),
		"# Is linear faster than greedy?",
		"linear is 1.50 times as fast as greedy on grid, at 1 million edges. That ratio has an interval from 1.50 to 1.50. "+
			"A win means 95% confidence from 6 paired runs; 168 certificates were cross-checked.",
		"naive takes 333× the time of linear on grid, at 10,000 edges.",
		"With its check, direct takes 3.00× the time of tsin, which proves nothing, on average",
		"linear overtakes greedy on grid (between 10k and 100k edges).",
		"With its check, linear takes 4.50× the time of one bare search on grid.",
		"| grid | yes | 1M | 120 ms ±1% | 180 ms ±1% | 60 ms | 40 ms |",
		"| linear | cuts | 1M | 120 ms ±1% | 60 ms | 40 ms |",
		"| greedy | grid | linear | 1M | 1.50× (1.50–1.50) | 6 |",
		"| linear | grid | 1M | 3.00× (3.00–3.00) | 0.50× | 8 | 1.50× (1.50–1.50) |",
		"| linear | n | n (1.00) on grid | n log n (1.24) on grid | cache effect |",
		"| greedy | n log n | n log n (1.10) on grid |",
	)
	if strings.Contains(strings.ToLower(text), "warning") || strings.Contains(text, "did not finish") {
		t.Errorf("a warning without cause in:\n%s", text)
	}
}

func TestWarningsAndTies(t *testing.T) {
	square := func(n float64) float64 { return n * n }
	wantMarkdown(t, open(t, makeUp(t, "a", []model{
		builtIn(linear, results.Linear, proportional(30), square),
		builtIn(greedy, results.Linearithmic, proportional(30), nil),
		builtIn(direct, results.Linear, square, proportional(1)),
		builtIn(floor, results.Linear, proportional(10), nil),
	}, "grid")),
		"Warning: the steps of linear grow faster than the claimed n on grid.",
		"Warning: the time of direct grows faster than the claimed n on grid",
		"This run cannot tell linear and greedy apart", "| greedy | grid | undecided |",
	)
}

func TestEveryPrefixOfARunRenders(t *testing.T) {
	whole := read(t, makeUp(t, "a", models, "grid"))
	first := strings.Index(whole, "stage=solve") + 200
	for end := first; end < len(whole); end += 1 + (end-first)/2 {
		r := open(t, save(t, whole[:end]))
		if text := wantMarkdown(t, r, "did not finish"); strings.Contains(text, "NaN") || strings.Contains(text, "Inf") {
			t.Fatalf("after %d bytes:\n%s", end, text)
		}
		if err := r.doc.WriteHTML(new(bytes.Buffer)); err != nil {
			t.Fatal(err)
		}
	}
}

func TestPoolingAndTrend(t *testing.T) {
	slower := slices.Clone(models)
	slower[0].time = cached(60)
	old, again, latest := makeUp(t, "old", models, "grid"), makeUp(t, "new", slower[:1], "grid"), makeUp(t, "new", slower, "grid", "more")
	r := open(t, old, again, latest, latest)
	wantMarkdown(t, r, "Across 2 runs", "| greedy | grid | greedy | 1M | 0.75× (0.75–0.75) | 6 |")
	for _, p := range r.doc.Pictures() {
		if points := p.Sheet[0].Series[0].Points; p.Name == "trend" && (len(points) != 2 || math.Abs(points[0].Y-3)+math.Abs(points[1].Y-6) > 1e-6) {
			t.Errorf("the trend of linear is %v, want 3 and 6 floors", points)
		}
	}
	wantMarkdown(t, open(t, makeUp(t, "x-dirty", models, "grid"), makeUp(t, "x-dirty", slower, "grid")), "Across 2 runs")
}

func TestFilesKeepNamesAsText(t *testing.T) {
	dir, source := t.TempDir(), makeUp(t, "a", models, hostile)
	if err := os.WriteFile(filepath.Join(dir, "results.txt"), []byte("earlier"), 0o666); err != nil {
		t.Fatal(err)
	}
	r := open(t, source)
	var terminal strings.Builder
	if err := errors.Join(r.Write(dir), r.Print(&terminal)); err != nil {
		t.Fatal(err)
	}
	if strings.Contains(terminal.String(), "\x1b") || strings.Contains(read(t, dir, "index.html")+read(t, dir, "report.md"), "<script>") {
		t.Error("a name is not escaped")
	}
	rows, err := csv.NewReader(strings.NewReader(read(t, dir, "results.csv"))).ReadAll()
	if last := rows[len(rows)-4]; err != nil || len(rows) != 1+4*len(models) || last[2] != "'"+hostile || last[6] != dropped || last[8] != "" {
		t.Errorf("error %v, rows %q", err, rows)
	}
	for _, p := range r.doc.Pictures() {
		_, err := png.Decode(strings.NewReader(read(t, dir, "plots", p.Name+".png")))
		if err = errors.Join(err, xml.Unmarshal([]byte(read(t, dir, "plots", p.Name+".svg")), new(struct{}))); err != nil {
			t.Errorf("%s: %v", p.Name, err)
		}
	}
	kept, _ := filepath.Glob(filepath.Join(dir, "history", "*"))
	if len(kept) != 1 || read(t, kept[0]) != "earlier" || read(t, dir, "results.txt") != read(t, source) {
		t.Errorf("the earlier results went to %v", kept)
	}
}

func TestBadResultsAreNamed(t *testing.T) {
	good := read(t, "testdata", "v1.txt")
	next := fmt.Sprintf("run.txt:%d: ", strings.Count(good, "\n")+1)
	const name = "BenchmarkEdge/graph=mader/size=1000/solver=linear/stage=solve"
	for text, want := range map[string]string{
		"":                                  "run.txt:1: not a tricert results file",
		"tricert-results: 2\n":              `version "2"`,
		"tricert-results: 1\n":              "no timings",
		good + "# {\n":                      next + "damaged note",
		good + "BenchmarkOther 1 1 ns/op\n": next + `"Other" is not the name`,
		good + name + " 1 x ns/op\n":        next,
		good + name + " 1 NaN ns/op\n":      next + "NaN ns/op is not a possible",
		good + name + " 1 0 ns/op\n":        next + "0 ns/op is not a possible",
		good + strings.Replace(name, "mader", "other", 1) + " 1 1 ns/op\n": next + "no earlier note",
	} {
		if _, err := Open(save(t, text)); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
	if err := errors.Join(new(Report).Write(t.TempDir()), (*Report)(nil).Print(os.Stdout)); !errors.Is(err, errNotOpened) {
		t.Errorf("error %v for an unopened report", err)
	}
}
