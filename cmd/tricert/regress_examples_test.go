//go:build unix

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"
)

// These tests run the commands of the workflows and job files, with the
// variables that their engines would set.

func readYAML[T any](t *testing.T, path string) (value T) {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(repository, path))
	if err == nil {
		err = yaml.Unmarshal(data, &value)
	}
	if err != nil {
		t.Fatal(err)
	}
	return value
}

type workflowStep struct {
	Name, Uses, Run, If string
	With, Env           map[string]string
}

func stepsOf(t *testing.T, workflow, job string) []workflowStep {
	return readYAML[struct {
		Jobs map[string]struct{ Steps []workflowStep }
	}](t, workflow).Jobs[job].Steps
}

// A sandbox is a folder to run scripts in, with no git configuration.
type sandbox struct {
	*testing.T
	dir string
}

func newSandbox(t *testing.T) sandbox {
	for _, program := range []string{"bash", "git", "make"} {
		if _, err := exec.LookPath(program); err != nil {
			t.Skipf("%s is not installed", program)
		}
	}
	t.Parallel()
	return sandbox{t, t.TempDir()}
}

// run runs a script as GitHub does, and wants an exit status.
func (s sandbox) run(status int, script string, env ...string) string {
	s.Helper()
	cmd := exec.Command("bash", "-e", "-c", script)
	cmd.Dir = s.dir
	cmd.Env = append([]string{"PATH=" + os.Getenv("PATH"), "GOCOVERDIR=" + os.Getenv("GOCOVERDIR"), "GIT_CONFIG_NOSYSTEM=1"}, env...)
	out, err := cmd.CombinedOutput()
	if cmd.ProcessState.ExitCode() != status {
		s.Fatalf("%s\n%s(%v), want status %d", script, out, err, status)
	}
	return string(out)
}

func (s sandbox) want(got string, wants ...string) {
	s.Helper()
	for _, want := range wants {
		if !strings.Contains(got, want) {
			s.Errorf("no %q in:\n%s", want, got)
		}
	}
}

func (s sandbox) step(status int, dir string, step workflowStep, env ...string) string {
	s.Helper()
	for key, value := range step.Env {
		env = append(env, key+"="+value)
	}
	return s.run(status, "cd "+dir+"\n"+step.Run, env...)
}

const commitAll = "git add -A; git -c user.name=t -c user.email=t@example.com commit -qm change; "

func TestTrendWorkflow(t *testing.T) {
	s := newSandbox(t)
	// The repository's "make bench" is a small one, which names its commit.
	s.run(0, `git init -q -b main origin; cd origin
printf '%s\n\t%s\n' bench: 'mkdir bin; ln -s "$$(command -v tricert)" bin; sh bench.sh' >Makefile
cat >bench.sh <<'END'
tricert bench --family torus --edges 100 --question edge --solver linear --samples 1 --out out/bench
sed 's/"run":{/&"commit":"'$GITHUB_SHA'",/' out/bench/results.txt >named && mv named out/bench/results.txt
END
`+commitAll)
	for run, commit := range []string{"aaaaaaaaaa", "bbbbbbbbbb"} {
		s.run(0, `rm -rf clone; git clone -q --depth 1 "file://$PWD/origin" clone`)
		for _, step := range stepsOf(t, ".github/workflows/trend.yml", "measure") {
			s.step(0, "clone", step, "GITHUB_SHA="+commit, fmt.Sprint("GITHUB_RUN_NUMBER=", run+9), "GITHUB_RUN_ATTEMPT=1")
		}
	}
	s.want(s.run(0, "git -C origin ls-tree --name-only benchmarks"), "000009-01-aaaaaaaaaa.txt\n000010-01-bbbbbbbbbb.txt\n")
	s.want(s.run(0, "cat clone/out/trend/index.html"), "Trend of time", "aaaaaaaaaa", "bbbbbbbbbb")
}

func TestSolverWorkflow(t *testing.T) {
	s := newSandbox(t)
	s.run(0, `git init -q; printf 'solver: solver.sh\n\tinstall $< $@\n' >Makefile`)
	for _, version := range []string{"tricert components - --from library-checker --to library-checker", "echo 0"} {
		s.run(0, `printf '#!/bin/sh\n%s\n' "$VERSION" >solver.sh; `+commitAll, "VERSION="+version)
	}
	var out string
	for _, step := range stepsOf(t, "docs/examples/solver-workflow.yml", "tricert") {
		if step.Run == "" || step.Name == "Install tricert" {
			continue
		}
		status := 0
		if strings.Contains(step.Run, "--exec") {
			status = 1
		}
		step.Run = strings.Replace(step.Run, "tricert diff", "tricert diff --max-findings 1", 1)
		out += s.step(status, ".", step, "GITHUB_STEP_SUMMARY=summary.md")
	}
	s.want(out, "1 finding")
	s.want(s.run(0, "cat summary.md; ls tricert-diff"), "The new program fails", "findings")
}

func TestNightlyFuzzingKeepsItsCorpusAfterAFinding(t *testing.T) {
	steps := stepsOf(t, ".github/workflows/fuzz.yml", "fuzz")
	find := func(prefix string) int {
		return slices.IndexFunc(steps, func(s workflowStep) bool { return strings.HasPrefix(s.Uses+s.Run, prefix) })
	}
	restore, fuzz, save := find("actions/cache/restore@"), find("make fuzz"), find("actions/cache/save@")
	if restore < 0 || fuzz < restore || save < fuzz {
		t.Fatalf("restoring, fuzzing and saving are steps %d, %d and %d", restore, fuzz, save)
	}
	restored, saved := steps[restore].With, steps[save].With
	if steps[save].If != "always()" || saved["path"] != restored["path"] || !strings.HasPrefix(saved["key"], restored["restore-keys"]) {
		t.Errorf("%v is not always saved for %v to find", steps[save], steps[restore])
	}
}

func TestSlurmScriptRepeatsSomeTasks(t *testing.T) {
	s := newSandbox(t)
	script, err := filepath.Abs(filepath.Join(repository, "docs/examples/campaign.sbatch"))
	if err != nil {
		t.Fatal(err)
	}
	array := func(first, last int) {
		for task := first; task <= last; task++ {
			s.run(0, `sh "$SCRIPT" --cases 80 --source random --question edge`, "SCRIPT="+script, fmt.Sprint("SLURM_ARRAY_TASK_ID=", task),
				fmt.Sprint("SLURM_ARRAY_TASK_MIN=", first), fmt.Sprint("SLURM_ARRAY_TASK_MAX=", last), fmt.Sprint("SLURM_ARRAY_TASK_COUNT=", last-first+1))
		}
	}
	s.run(0, `grep -qx '#SBATCH --array=0-7' "$SCRIPT"`, "SCRIPT="+script)
	array(2, 7)
	s.want(s.run(2, "tricert diff --merge campaign"), "shard 1/8 is missing")
	array(0, 1)
	s.want(s.run(0, "tricert diff --merge campaign"), "80 graphs", "8 of 8 shards")
}

type jobSpec struct {
	Completions          int
	CompletionMode       string `yaml:"completionMode"`
	BackoffLimit         *int   `yaml:"backoffLimit"`
	BackoffLimitPerIndex *int   `yaml:"backoffLimitPerIndex"`
	MaxFailedIndexes     *int   `yaml:"maxFailedIndexes"`
	PodFailurePolicy     struct {
		Rules []struct {
			Action      string
			OnExitCodes struct{ Values []int } `yaml:"onExitCodes"`
		}
	} `yaml:"podFailurePolicy"`
	Template struct {
		Spec struct {
			RestartPolicy string `yaml:"restartPolicy"`
			Containers    []struct{ Command, Args []string }
		}
	}
}

func TestKubernetesJobRunsEveryShardDespiteFindings(t *testing.T) {
	s := newSandbox(t)
	job := readYAML[struct{ Spec jobSpec }](t, "docs/examples/campaign-job.yaml").Spec
	if job.BackoffLimitPerIndex == nil || job.BackoffLimit != nil || job.MaxFailedIndexes != nil ||
		job.CompletionMode != "Indexed" || job.Template.Spec.RestartPolicy != "Never" {
		t.Errorf("the shards share a limit on failures, or cannot have their own: %+v", job)
	}
	rules, container := job.PodFailurePolicy.Rules, job.Template.Spec.Containers[0]
	last := rules[len(rules)-1]
	if last.Action != "FailIndex" || len(last.OnExitCodes.Values) != 1 {
		t.Fatalf("the last rule is %+v", last)
	}
	line := strings.NewReplacer("/campaign", "campaign", "/solver", "false", "1000000", "16").Replace(strings.Join(append(container.Command, container.Args...), " "))
	for index := range job.Completions {
		s.run(last.OnExitCodes.Values[0], line+" --shrink-time 1ms", "JOB_COMPLETION_INDEX="+strconv.Itoa(index))
	}
	s.want(s.run(1, "tricert diff --merge campaign"), "16 graphs", "8 of 8 shards")
}
