package regress

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tricert/tricert/harness/internal/measure"
)

// fakeProbe speaks version 1 of the protocol in its own words, as the probe of
// an old commit would, and makes up its figures. Do not adapt it to the gate.
const fakeProbe = `package main

import ("bufio"; "fmt"; "os"; "strings")

const protocol, extra, steps, nanoseconds = %d, %q, %d, %d

func main() {
	target := "{\"question\":\"Edge\",\"solver\":%%q,\"stage\":\"solve\"}"
	fmt.Printf("{\"protocol\":%%d,\"targets\":["+target+","+target+"]}\n", protocol, "linear", extra)
	for in := bufio.NewReader(os.Stdin); ; {
		line, err := in.ReadString('\n')
		switch {
		case err != nil:
			return
		case steps < 0:
			panic("planted")
		case strings.Contains(line, "\"op\":\"load\"") && strings.Contains(line, "\"ends\":\""):
			fmt.Println("{}")
		case strings.Contains(line, "\"op\":\"count\""):
			fmt.Printf("{\"figures\":{\"steps/op\":%%d,\"B/op\":100000}}\n", steps)
		case strings.Contains(line, "\"op\":\"time\""):
			fmt.Printf("{\"figures\":{\"ns/op\":%%d}}\n", nanoseconds)
		default:
			fmt.Println("{\"error\":\"not understood\"}")
		}
	}
}
`

// replace sets a variable for the length of a test.
func replace[T any](t *testing.T, variable *T, value T) {
	old := *variable
	*variable = value
	t.Cleanup(func() { *variable = old })
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

// A repository holds a module with nothing but a fake probe and an empty command, in a subfolder.
type repository struct {
	*testing.T
	top, module string
}

func newRepository(t *testing.T) repository {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("git is not installed")
	}
	for _, variable := range []string{"GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE"} { // set in a git hook
		t.Setenv(variable, "")
		_ = os.Unsetenv(variable)
	}
	t.Setenv("GIT_CONFIG_GLOBAL", os.DevNull)
	top := t.TempDir()
	r := repository{t, top, filepath.Join(top, "module")}
	r.git("init")
	writeFile(t, filepath.Join(r.module, "go.mod"), "module fake\n\ngo 1.26\n")
	writeFile(t, filepath.Join(r.module, commandPath, "main.go"), "package main\n\nfunc main() {}\n")
	r.commit("before-the-gate")
	replace(t, &readAccount, func(int) measure.Account { return measure.Account{} })
	replace(t, &commandLines, nil) // their times would be real
	replace(t, &counted.edges, 100)
	replace(t, &large.edges, 200)
	return r
}

func (r repository) git(args ...string) string {
	r.Helper()
	out, err := command(r.Context(), r.top, nil, append([]string{"git", "-c", "user.name=t", "-c", "user.email=t@example.com"}, args...)...)
	if err != nil {
		r.Fatal(err)
	}
	return out
}

func (r repository) commit(tag string) {
	r.git("add", ".")
	r.git("commit", "-m", tag)
	r.git("tag", tag)
}

func (r repository) source(text string) {
	writeFile(r.T, filepath.Join(r.module, "harness", "internal", "probe", "main.go"), text)
}

func (r repository) probe(extra string, steps, nanoseconds int) {
	r.source(fmt.Sprintf(fakeProbe, 1, extra, steps, nanoseconds))
}

func wantText(t *testing.T, got string, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in:\n%s", want, got)
		}
	}
}

func printed(t *testing.T, r *Result, err error) string {
	t.Helper()
	var b strings.Builder
	if err == nil {
		err = r.Print(&b)
	}
	if err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestCompareWithCommit(t *testing.T) {
	r := newRepository(t)
	r.probe("old", 1000, 1_000_000)
	r.commit("base")
	r.probe("new|", 1010, 1_200_000) // not committed
	state := func() string {
		return r.git("status", "--porcelain") + r.git("worktree", "list") + r.git("diff", "HEAD")
	}
	before := state()

	result, err := Compare(t.Context(), r.module, "base", nil)
	wantText(t, printed(t, result, err), "Regressed against", "edge linear", "steps/op", "+1.0%", "time", "+20.0%",
		"Added, so not compared: edge new| on every graph", "Removed, so not compared: edge old on every graph")
	wantText(t, result.Markdown(), "| edge linear | torus | time | 12,000 | 1.000 ms | 1.200 ms | +20.0% | 12 |", `edge new\|`)
	if want := len(counted.families) + len(small.families) + 1; result.NumRegressions() != want {
		t.Errorf("%d regressions, want %d", result.NumRegressions(), want)
	}
	if after := state(); after != before {
		t.Errorf("the repository changed from\n%s\nto\n%s", before, after)
	}
}

func TestStepsUnderAnotherRuleAreNotCompared(t *testing.T) {
	r := newRepository(t)
	r.probe("x", 1000, 1)
	r.commit("base")
	r.source(strings.Replace(fmt.Sprintf(fakeProbe, 1, "x", 2000, 1), `{\"protocol`, `{\"step_rule\":1,\"protocol`, 1))
	result, err := Compare(t.Context(), r.module, "base", nil)
	wantText(t, printed(t, result, err), "No regression", "in 18 counted figures", "steps are not compared")
}

func TestAFigureThatIsGoneHasNotImproved(t *testing.T) {
	r := newRepository(t)
	r.probe("x", 1000, 1)
	r.commit("base")
	r.source(strings.Replace(fmt.Sprintf(fakeProbe, 1, "x", 1000, 1), `steps/op`, `other/op`, 1))
	result, err := Compare(t.Context(), r.module, "base", nil)
	text := printed(t, result, err)
	wantText(t, text, "in 18 counted figures", "No longer reported, so not compared: steps/op of edge linear on every graph; steps/op of edge x")
	if strings.Contains(text, "Improved") {
		t.Error(text)
	}
}

func TestAGraphThatASolverRefusesIsNotCompared(t *testing.T) {
	r := newRepository(t)
	r.probe("x", 1000, 1)
	r.commit("base")
	refusal := `case strings.Contains(line, "torus") && strings.Contains(line, "linear"): fmt.Println("{\"refused\":true}"); case steps < 0:`
	r.source(strings.Replace(fmt.Sprintf(fakeProbe, 1, "x", 1000, 1), "case steps < 0:", refusal, 1))
	result, err := Compare(t.Context(), r.module, "base", nil)
	wantText(t, printed(t, result, err), "No regression", "and 7 measured figures", "Removed, so not compared: edge linear on torus.")
}

func TestWhatCannotBeCompared(t *testing.T) {
	r := newRepository(t)
	r.source("package main\nfunc main() { missing() }\n")
	r.commit("broken")
	r.source(fmt.Sprintf(fakeProbe, 2, "x", 1, 1))
	r.commit("future")
	r.probe("x", -1, 1)
	r.commit("crashing")
	r.probe("x", 1, 1)
	r.commit("good")
	shallow := filepath.Join(t.TempDir(), "shallow")
	r.git("clone", "--depth=1", "--no-local", r.top, shallow)

	for _, c := range []struct{ dir, base, want string }{
		{r.module, "broken", "does not build, so nothing was compared"},
		{r.module, "before-the-gate", "older than the gate"},
		{r.module, "future", "speaks version 2"},
		{r.module, "crashing", "stopped answering: panic: planted"},
		{r.module, "--all", `"--all" is not a commit`},
		{filepath.Join(shallow, "module"), "HEAD~1", "git fetch --unshallow"},
		{t.TempDir(), "HEAD", "not a source tree of tricert"},
	} {
		_, err := Compare(t.Context(), c.dir, c.base, nil)
		wantText(t, fmt.Sprint(err), c.want)
	}
}

func TestBaseline(t *testing.T) {
	r := newRepository(t)
	file := filepath.Join(t.TempDir(), "baseline.txt")
	r.probe("x", 1000, 1)
	if err := WriteBaseline(t.Context(), r.module, file); err != nil {
		t.Fatal(err)
	}
	for steps, want := range map[int]string{1004: "No regression", 1006: "Regressed against", 900: "Improved: 18"} {
		r.probe("x", steps, 1)
		result, err := CompareBaseline(t.Context(), r.module, file)
		wantText(t, printed(t, result, err), want)
		if (result.NumRegressions() > 0) != (steps == 1006) {
			t.Errorf("%d regressions at %d steps", result.NumRegressions(), steps)
		}
	}
	data, _ := os.ReadFile(file)
	for want, damaged := range map[string]string{
		"now makes another graph": strings.Replace(string(data), `"digest":"`, `"digest":"0`, 1),
		"not one whole baseline":  string(data[:len(data)/2]),
		"no benchmark in common":  strings.ReplaceAll(string(data), "Edge", "Vertex"),
	} {
		writeFile(t, file, damaged)
		_, err := CompareBaseline(t.Context(), r.module, file)
		wantText(t, fmt.Sprint(err), want)
	}
}
