package diff_test

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/tricert/tricert/harness/diff"
	"github.com/tricert/tricert/harness/internal/campaign"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/question"
)

// patient keeps a loaded machine from passing for a hang, or a shrink from
// being cut short.
const patient = 2 * time.Minute

func decode(t *testing.T, result *diff.Result, err error) *campaign.Report {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	var text bytes.Buffer
	r := new(campaign.Report)
	if err := result.WriteJSON(&text); err != nil || json.Unmarshal(text.Bytes(), r) != nil {
		t.Fatalf("%v: %s", err, &text)
	}
	return r
}

func run(t *testing.T, c diff.Options) *campaign.Report {
	t.Helper()
	result, err := diff.Run(t.Context(), c)
	return decode(t, result, err)
}

func onlyFinding(t *testing.T, r *campaign.Report) campaign.Group {
	t.Helper()
	if len(r.Findings) != 1 {
		t.Fatalf("want one finding:\n%s", r.Text())
	}
	return r.Findings[0]
}

func TestRightProgramsPass(t *testing.T) {
	for _, q := range append(question.Names(), "edge-5", "components-2") {
		for _, c := range []diff.Options{
			{Exec: program(t), Cases: 6},
			{Exec: program(t), Cases: 150, Batch: true},
			{Exec: program(t, "certifies"), Cases: 150, Batch: true, Certificate: true},
		} {
			c.Questions, c.EdgeLimit, c.Timeout, c.Threads = []string{q}, 500, patient, 1
			if r := run(t, c); len(r.Findings) > 0 || r.Solvers[1].Cases != r.Cases || r.Cases < c.Cases*8/10 {
				t.Errorf("%+v:\n%s", c, r.Text())
			}
		}
	}
}

func TestOtherFormsOfAnswer(t *testing.T) {
	for name, form := range map[string]string{"components": "labels", "components-4": "labels", "spqr": "skeletons"} {
		c := diff.Options{Exec: program(t, form), Questions: []string{name}, Answer: form, Batch: true, Cases: 150, EdgeLimit: 500, Timeout: patient}
		if r := run(t, c); len(r.Findings) > 0 {
			t.Error(r.Text())
		}
		c.Exec, c.MaxFindings, c.Out = program(t, form, "parallels"), 1, t.TempDir()
		if f := run(t, c).Findings[0]; f.Symptom != judge.WrongAnswer || !strings.Contains(f.Replay, "--question "+name+" ") || !strings.Contains(f.Replay, "--answer "+form) {
			t.Error(f.Describe())
		}
	}
}

func TestFlawedProgramsAreCaughtAndShrunk(t *testing.T) {
	for _, c := range []struct {
		flaws    string
		question string
		symptom  judge.Symptom
		edges    int
	}{
		{"loops", "components", judge.WrongAnswer, 3},
		{"parallels", "components", judge.WrongAnswer, 3},
		{"parallels", "edge", judge.WrongAnswer, 3},
		{"loops", "vertex", judge.WrongAnswer, 6},
		{"parallels", "spqr", judge.WrongAnswer, 3},
		{"parallels certifies", "edge", judge.BadCertificate, 2},
		{"crashes", "components", judge.Crash, 7},
		{"babbles", "components", judge.Garbage, 7},
		{"floods", "edge", judge.Flood, 7},
	} {
		t.Run(c.flaws+" "+c.question, func(t *testing.T) {
			f := onlyFinding(t, run(t, diff.Options{
				Exec: program(t, c.flaws), Questions: []string{c.question}, Certificate: strings.Contains(c.flaws, "certifies"),
				Batch: true, Cases: 3000, EdgeLimit: 100, MaxFindings: 1, Threads: 1, Timeout: patient, ShrinkTime: patient,
			}))
			if f.Symptom != c.symptom || f.Graph.Edges > c.edges || !f.Minimal || !f.Repeats {
				t.Errorf("want %s on %d edges, got %s\n%s", c.symptom, c.edges, f.Title(), f.Describe())
			}
		})
	}
}

func TestDeepGraphsOverflowAStack(t *testing.T) {
	c := diff.Options{
		Exec: program(t, "recurses"), Batch: true, Only: []string{"simple", "biconnected"}, EdgeLimit: 60_000,
		Cases: 400, Threads: 1, Timeout: patient, ShrinkTime: time.Nanosecond,
	}
	r := run(t, c)
	f := onlyFinding(t, r)
	if f.Symptom != judge.Crash || f.Trait != "large" || f.Minimal || !strings.Contains(r.Text(), "ulimit -s") {
		t.Error(r.Text())
	}
	c.EdgeLimit = f.SafeSize
	if !strings.Contains(r.Text(), fmt.Sprint("--edge-limit ", f.SafeSize)) || len(run(t, c).Findings) > 0 {
		t.Error(r.Text())
	}
}

// The program never answers, so it makes no difference how long it is given.
func TestHangIsAFinding(t *testing.T) {
	f := onlyFinding(t, run(t, diff.Options{Exec: program(t, "hangs"), Sources: []string{"exhaustive"}, Cases: 1, Timeout: time.Millisecond, ShrinkTime: 1}))
	if f.Symptom != judge.Hang || !f.Repeats {
		t.Errorf("%s\n%s", f.Title(), f.Describe())
	}
}

func TestRestrictionsHoldWhileShrinking(t *testing.T) {
	c := diff.Options{Exec: program(t, "parallels", "loops"), Batch: true, Only: []string{"simple"}, Cases: 200, EdgeLimit: 100, Threads: 1, Timeout: patient}
	if r := run(t, c); len(r.Findings) > 0 || r.Excluded == 0 {
		t.Error(r.Text())
	}
	c.Exec, c.Only, c.MaxFindings, c.ShrinkTime = program(t, "crashes"), []string{"simple", "connected"}, 1, patient
	if f := onlyFinding(t, run(t, c)); f.Graph.Edges != 7 || strings.Contains(strings.Join(f.Graph.Breaks, " "), "simple") {
		t.Error(f.Describe())
	}
}

func TestSavedFindingHoldsItsProof(t *testing.T) {
	r := run(t, diff.Options{Exec: program(t, "parallels"), Batch: true, Cases: 19, Out: t.TempDir(), Timeout: patient, ShrinkTime: patient})
	f := onlyFinding(t, r)
	if f.Count < 2 || f.Count != r.Solvers[1].Failed || f.Witness != "the paths 0-1, 0-1, 0-1 share no edge" {
		t.Error(r.Text())
	}
	read := func(name string) string {
		data, err := os.ReadFile(filepath.Join(f.Folder, name))
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	const triple = "2 3\n0 1\n0 1\n0 1\n"
	for name, want := range map[string]string{
		"graph.txt": triple, "original.txt": triple, "answer.txt": "2\n1 0\n1 1\nend\n", "expected.txt": "1\n2 0 1\n",
		"graph.svg": "<svg", "finding.json": `"format": "tricert-finding"`,
	} {
		if got := read(name); !strings.Contains(got, want) {
			t.Errorf("%s is %q, want %q", name, got, want)
		}
	}
	in, err := graphio.ReadFile(filepath.Join(f.Folder, "graph.txt"), graphio.Options{Format: "library-checker"})
	if err != nil {
		t.Fatal(err)
	}
	reader := cert.NewReader(strings.NewReader(read("proof.cert")), "proof.cert")
	header, _ := reader.Header()
	if proof, err := reader.Body(); err != nil || header.Match(in.Graph) != nil || check.Certificate(in.Graph, proof) != nil {
		t.Errorf("the proof does not hold: %v", err)
	}
}

func TestProgramTextStaysText(t *testing.T) {
	result, err := diff.Run(t.Context(), diff.Options{Exec: program(t, "crashes"), Cases: 12, Timeout: patient, ShrinkTime: time.Nanosecond})
	var text, junit bytes.Buffer
	if err != nil || result.Print(&text) != nil || result.WriteJUnit(&junit) != nil {
		t.Fatal(err)
	}
	const escaped = `\x1b[31m<assertion> & failed`
	var parsed struct {
		Failures []string `xml:"testsuite>testcase>failure"`
	}
	if err := xml.Unmarshal(junit.Bytes(), &parsed); err != nil || len(parsed.Failures) != 1 || !strings.Contains(parsed.Failures[0], escaped) {
		t.Errorf("%v:\n%s", err, &junit)
	}
	if !strings.Contains(text.String(), escaped) {
		t.Error(text.String())
	}
}
