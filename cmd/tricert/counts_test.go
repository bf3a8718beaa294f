package main

import (
	"bufio"
	"bytes"
	"encoding/csv"
	"encoding/json"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// runJSON runs a command with --json and returns what it says of each graph.
func runJSON(t *testing.T, stdin []byte, args ...string) (all []jsonResult) {
	t.Helper()
	var out bytes.Buffer
	root := newRoot()
	root.SetArgs(append(args, "--json"))
	root.SetIn(bytes.NewReader(stdin))
	root.SetOut(&out)
	root.SetErr(io.Discard)
	if err := root.Execute(); err != nil {
		t.Fatalf("%v: %v", args, err)
	}
	for lines := bufio.NewReader(&out); ; {
		line, err := lines.ReadBytes('\n')
		if len(line) == 0 {
			return all
		}
		var r jsonResult
		if err != nil || json.Unmarshal(line, &r) != nil {
			t.Fatalf("%v: not a line of JSON: %s", args, line)
		}
		all = append(all, r)
	}
}

type jsonResult struct {
	Line   int
	Answer bool
	Counts map[string]int
}

// TestCorpus wants every column of expected.tsv, in the folder that
// TRICERT_CORPUS names, from the files as they are and with no flags: by name,
// and also from a pipe, where only the contents tell the format.
func TestCorpus(t *testing.T) {
	folder := os.Getenv("TRICERT_CORPUS")
	if folder == "" {
		t.Skip("TRICERT_CORPUS does not name a folder of real graphs")
	}
	table, err := os.ReadFile(filepath.Join(folder, "expected.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	reader := csv.NewReader(bytes.NewReader(table))
	reader.Comma = '\t'
	rows, err := reader.ReadAll()
	if err != nil || len(rows) < 2 {
		t.Fatalf("expected.tsv has %d rows: %v", len(rows), err)
	}
	for _, row := range rows[1:] {
		path, met := filepath.Join(folder, row[0]), map[string]bool{}
		contents, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, args := range [][]string{{"components", path}, {"components", "--method", "two-stage", "-"}, {"spqr", path}} {
			counts := runJSON(t, contents, args...)[0].Counts
			for i, column := range rows[0] {
				if got, ok := counts[column]; ok && strconv.Itoa(got) != row[i] {
					t.Errorf("%v %s: %s is %d, want %s", args, row[0], column, got, row[i])
				} else if ok {
					met[column] = true
				}
			}
		}
		if len(met) != len(row)-1 {
			t.Errorf("%s: only the columns %v are met", row[0], met)
		}
	}
}

// The counts are of unlabelled simple graphs, classified independently of
// tricert. The streams are long enough to be shared among goroutines.
func TestCountsOfSmallGraphs(t *testing.T) {
	geng, err := exec.LookPath("nauty-geng")
	if err != nil {
		t.Skip("nauty-geng is not installed")
	}
	for _, c := range []struct {
		args            string
		edge, vertex    int
		onlyWithLongRun bool
	}{
		{"4", 1, 1, false}, {"5", 3, 3, false}, {"6", 19, 17, false}, {"7", 150, 136, false},
		{"8", 2_583, 2_388, false}, {"9", 84_186, 80_890, true},
		// A cubic graph is 3-vertex-connected exactly if it is 3-edge-connected.
		{"-d3 -D3 10", 14, 14, false}, {"-d3 -D3 12", 57, 57, false}, {"-d3 -D3 14", 341, 341, false},
		{"-d3 -D3 16", 2_828, 2_828, true}, {"-d3 -D3 18", 30_468, 30_468, true},
	} {
		if c.onlyWithLongRun && testgraph.Cases(0, 1) == 0 {
			continue
		}
		graphs, err := exec.Command(geng, strings.Fields("-q "+c.args)...).Output()
		if err != nil {
			t.Fatal(err)
		}
		for flags, want := range map[string]int{
			"--impl linear": c.edge, "--impl greedy": c.edge, "--impl naive": c.edge,
			"--vertex --impl linear": c.vertex, "--vertex --impl naive": c.vertex,
		} {
			answers, yes := runJSON(t, graphs, strings.Fields("certify - "+flags)...), 0
			for i, r := range answers {
				if r.Line != i+1 {
					t.Fatalf("geng %s, %s: answer %d is for line %d", c.args, flags, i+1, r.Line)
				}
				if r.Answer {
					yes++
				}
			}
			if yes != want || len(answers) != bytes.Count(graphs, []byte("\n")) {
				t.Errorf("geng %s, %s: %d of %d are a yes, want %d", c.args, flags, yes, len(answers), want)
			}
		}
	}
}
