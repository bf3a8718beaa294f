package reports

import (
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/internal/base/results"
)

// program returns a user's solver of the components that takes so long for each edge.
func program(name, command string, perEdge float64) model {
	return model{id: results.SolverID{Question: direct.Question, Solver: name}, time: proportional(perEdge), command: command}
}

func withPrograms(programs ...model) []model { return slices.Concat(models, programs) }

func terminalText(t *testing.T, r *Report) string {
	t.Helper()
	var text strings.Builder
	if err := r.Print(&text); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

// trendOf returns the times in the trend, over the floor, by the label of each line.
func trendOf(r *Report) map[string][]float64 {
	lines := map[string][]float64{}
	for _, p := range r.doc.Pictures() {
		for _, s := range p.Sheet[0].Series {
			for _, point := range s.Points {
				if p.Name == "trend" {
					lines[s.Label] = append(lines[s.Label], rounded(point.Y, 3))
				}
			}
		}
	}
	return lines
}

// The commit of tricert says nothing of a program, which may have been built anew.
func TestRunsOfProgramsAreNotPooled(t *testing.T) {
	first := makeUp(t, "a", withPrograms(program("exec", "./old", 80)), "grid")
	for command, want := range map[string]map[string][]float64{
		"./old": {"exec: ./old": {2, 8}},
		"./new": {"exec: ./old": {2}, "exec: ./new": {8}},
	} {
		r := open(t, first, makeUp(t, "a", withPrograms(program("exec", command, 320)), "grid"))
		wantMarkdown(t, r, "Across 2 runs", "| grid | – | 1M | 320 ms ±1% | 160 ms ±1% |")
		for label, times := range want {
			if got := trendOf(r)[label]; !slices.Equal(got, times) {
				t.Errorf("the trend of %s is %v, want %v", label, got, times)
			}
		}
	}
}

func TestAReportIsAboutTheProgramsFirst(t *testing.T) {
	a, b := program("exec-1", "./a", 80), program("exec-2", "python3 b.py", 320)
	for _, c := range []struct {
		programs []model
		wants    []string
	}{
		{[]model{a}, []string{"Is exec-1 faster than direct?", "exec-1 is 2.00 times as fast as direct", "exec-1 is the program ./a"}},
		{[]model{a, b}, []string{
			"Is exec-1 faster than exec-2?", "exec-1 is 4.00 times as fast as exec-2", "exec-2 is the program python3 b.py",
			"3-edge-connected components\n- exec-1 takes 0.50× the time of direct on grid.\n- exec-2 takes 2.00×",
		}},
	} {
		text := terminalText(t, open(t, makeUp(t, "a", withPrograms(c.programs...), "grid")))
		for _, want := range c.wants {
			if !strings.Contains(text, want) {
				t.Errorf("no %q in:\n%s", want, text)
			}
		}
	}
}

func TestJobsSayHowManyCoresTheyHad(t *testing.T) {
	job := func(name, over string, oneCore bool, perEdge float64) model {
		return model{id: results.SolverID{Question: results.Process, Solver: name}, time: proportional(perEdge), command: "tricert " + name, over: over, oneCore: oneCore}
	}
	before := makeUp(t, "old", []model{job("floor", "", false, 100), job("components", "floor", false, 80)}, "grid")
	after := makeUp(t, "new", []model{job("floor", "", true, 100), job("components", "floor", true, 150), job("both", "floor", false, 90)}, "grid")
	r := open(t, before, after)
	wantMarkdown(t, r, "From file to checked answer on one core, components takes 1.50× the time of reading and one search on grid. "+
		"From file to checked answer on all cores, both takes 0.90×")
	if got := trendOf(r)["job components"]; !slices.Equal(got, []float64{1.5}) {
		t.Errorf("the trend joins times on one core and on all: %v", got)
	}
}

func TestAQuestionThatWasLeftOutShowsItsLargestMeasuredGraph(t *testing.T) {
	upTo100k := func(n float64) float64 { return map[bool]float64{true: 40 * n}[n <= 1e5] }
	wantMarkdown(t, open(t, makeUp(t, "a", []model{models[0], {id: direct, time: upTo100k}}, "grid")),
		"| grid | – | 100k | 4 ms ±1% |", "Some graphs are left out, the first for direct: grid at 1M edges (too slow).")
}
