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
)

// benchstat adds that program's tables to the results at path: first the main
// entries on their largest graphs, and then the times of each question.
func (r *run) benchstat(ctx context.Context, path string) error {
	if r.Benchstat == "" {
		return nil
	}
	largest := map[string]int{}
	var solvers []*solver
	for _, s := range r.steps {
		for _, e := range s.due(false) {
			largest[s.Graph], solvers = s.Size, append(solvers, e.solver)
		}
	}
	var sizes []string
	for _, size := range slices.Compact(slices.Sorted(maps.Values(largest))) {
		sizes = append(sizes, fmt.Sprint(size))
	}
	var tables [][]string
	if len(solvers) > 0 {
		tables = append(tables, benchstatArgs(solvers, " /size:("+strings.Join(sizes, " OR ")+")"))
	}
	for i, s := range r.solvers {
		same := func(t *solver) bool { return t.Question == s.Question }
		if s != r.floor && slices.IndexFunc(r.solvers, same) == i {
			tables = append(tables, benchstatArgs(slices.DeleteFunc(slices.Clone(r.solvers), func(t *solver) bool { return !same(t) }), ""))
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
		command := fmt.Sprintf("benchstat %s '%s' %s %s %s '%s' %s", args[0], args[1], args[2], args[3], args[4], args[5], results.FileName)
		r.out.Note(results.Note{Benchstat: &results.Benchstat{Command: command, Text: string(text)}})
	}
	return nil
}

// benchstatArgs asks for the times of solvers of one question, side by side.
func benchstatArgs(solvers []*solver, filter string) []string {
	var names []string
	for _, s := range solvers {
		if !slices.Contains(names, s.SolverID.Solver) {
			names = append(names, s.SolverID.Solver)
		}
	}
	return []string{
		"-filter", ".name:" + solvers[0].Question + " /stage:solve .unit:ns/op" + filter,
		"-row", "/graph,/size",
		"-col", "/solver@(" + strings.Join(names, " ") + ")",
	}
}
