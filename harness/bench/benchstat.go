package bench

import (
	"bytes"
	"context"
	"fmt"
	"maps"
	"os/exec"
	"slices"
	"strings"

	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/base/shell"
)

// benchstat adds that program's tables to the results at path: first the primary
// benchmarks on their largest graphs, and then the times of each question.
func (r *run) benchstat(ctx context.Context, path string) error {
	if r.Benchstat == "" {
		return nil
	}
	largest := map[string]string{} // size, by family
	for _, g := range r.groups {
		if len(g.due(shortRound)) > 0 {
			largest[g.Graph] = fmt.Sprint(g.Size)
		}
	}
	var tables [][]string
	if sizes := slices.Compact(slices.Sorted(maps.Values(largest))); sizes != nil {
		tables = append(tables, r.benchstatArgs(r.subjects[0].Question, true, " /size:("+strings.Join(sizes, " OR ")+")"))
	}
	listed := map[string]bool{results.Floor.Question: true}
	for _, s := range r.subjects {
		measured := slices.ContainsFunc(r.groups, func(g *group) bool { return g.question == s.Question && len(g.members) > 0 })
		if measured && !listed[s.Question] {
			listed[s.Question] = true
			tables = append(tables, r.benchstatArgs(s.Question, false, ""))
		}
	}
	for _, args := range tables {
		var complaint bytes.Buffer
		cmd := exec.CommandContext(ctx, r.Benchstat, append(args, "run="+path)...)
		cmd.Stderr = &complaint
		text, err := cmd.Output()
		if err != nil {
			return fmt.Errorf("%s: %w: %.500s", r.Benchstat, err, bytes.TrimSpace(complaint.Bytes()))
		}
		command := "benchstat " + shell.Join(args...) + " " + results.FileName
		r.out.Note(results.Note{Benchstat: &results.Benchstat{Command: command, Text: string(text)}})
	}
	return nil
}

// benchstatArgs asks for the times of the subjects of one question, side by side.
func (r *run) benchstatArgs(question string, onlyPrimary bool, filter string) []string {
	var names []string
	for _, s := range r.subjects {
		if s.Question == question && (s.primary || !onlyPrimary) {
			names = append(names, s.SolverID.Solver)
		}
	}
	return []string{
		"-filter", ".name:" + question + " /stage:solve .unit:ns/op" + filter,
		"-row", "/graph,/size",
		"-col", "/solver@(" + strings.Join(names, " ") + ")",
	}
}
