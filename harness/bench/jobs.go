package bench

import (
	"context"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/base/atomicfile"
	"github.com/tricert/tricert/internal/base/results"
)

// A job is a command of tricert, measured as a whole process: it starts, reads
// a file, solves, checks and prints.
type job struct {
	name string
	// args holds the name of each file as "g." and an ending; see [run.writeFile].
	args string
	// over is the job in multiples of which its time is given.
	over string
}

// jobs has each one after that which it is compared with.
var jobs = []job{
	{"floor", "bench --floor g.txt", ""},
	{"components", "components g.txt --to library-checker", "floor"},
	{"summary", "components g.txt", "floor"},
	{"components-json", "components g.txt --json", "floor"},
	{"verify", "verify g.txt g.cert", "floor"},
	{"certify", "certify g.txt", "floor"},
	{"certify-json", "certify g.txt --json", "floor"},
	{"vertex", "certify g.txt --vertex", "floor"},
	{"spqr", "spqr g.txt", "floor"},
	{"spqr-json", "spqr g.txt --json", "floor"},
	{"mincut", "mincut g.txt", "floor"},
	{"components-4", "components g.txt --k 4", "floor"},
	{"csv", "components g.csv", "summary"},
	{"gfa", "components g.gfa", "summary"},
	{"graphml", "components g.graphml", "summary"},
	{"gml", "components g.gml", "summary"},
	{"dot", "components g.dot", "summary"},
	{"json", "components g.json", "summary"},
}

// defaultJob is the one that a run has unasked.
const defaultJob = "components"

// jobFamilies differ in locality, density and the number of components.
var jobFamilies = []string{"cubic-shuffled", "sparse", "torus", "dense", "necklace", "onion"}

func (r *run) addJobs() error {
	wanted := slices.Clone(r.Jobs)
	if len(wanted) == 0 && r.Program != "" && !r.choosesGraphs() && !r.choosesSolvers() {
		wanted = []string{defaultJob}
	}
	var names []string
	for _, j := range jobs {
		names = append(names, j.name)
	}
	for _, name := range r.Jobs {
		if name == "all" {
			wanted = append(wanted, names...)
		} else if !slices.Contains(names, name) {
			return fmt.Errorf("no job %q; choose from all, %s", name, strings.Join(names, ", "))
		}
	}
	for _, j := range slices.Backward(jobs) {
		if slices.Contains(wanted, j.name) {
			wanted = append(wanted, j.over)
		}
	}
	alone := len(r.solvers) == 0
	for _, j := range jobs {
		if slices.Contains(wanted, j.name) {
			s := &solver{job: &j, main: alone}
			s.SolverID, s.Command, s.Over = results.SolverID{Question: results.Process, Solver: j.name}, "tricert "+j.args, j.over
			r.solvers = append(r.solvers, s)
		}
	}
	return nil
}

// writeFiles writes what the jobs of s read.
func (r *run) writeFiles(ctx context.Context, s *step, g *graph.Graph) error {
	for _, e := range s.entries {
		if e.job == nil {
			continue
		}
		for arg := range strings.FieldsSeq(e.job.args) {
			if ending, isFile := strings.CutPrefix(arg, "g."); isFile {
				if err := r.writeFile(ctx, s, g, ending); err != nil {
					return fmt.Errorf("preparing the job %s: %w", e.job.name, err)
				}
			}
		}
	}
	return nil
}

// writeFile writes g with numbers as "txt" and with names as "csv". The command
// itself makes a certificate of the first, and any other format of the second.
func (r *run) writeFile(ctx context.Context, s *step, g *graph.Graph, ending string) error {
	path := s.stem + "." + ending
	if _, err := os.Stat(path); err == nil {
		return nil
	}
	source, args := "csv", "convert g.csv g."+ending
	switch ending {
	case "txt":
		return atomicfile.Write(path, func(w io.Writer) error { return graphio.Write(w, g, "library-checker") })
	case "csv":
		return atomicfile.Write(path, func(w io.Writer) error { return measure.WriteNamed(w, g) })
	case "cert":
		source, args = "txt", "components g.txt --cert g.cert"
	}
	if err := r.writeFile(ctx, s, g, source); err != nil {
		return err
	}
	_, err := r.timeJob(ctx, s, &job{args: args})
	return err
}

// timeJob runs j once and discards what it prints. The command checks its own
// answer, and fails if that is rejected.
func (r *run) timeJob(ctx context.Context, s *step, j *job) (sample, error) {
	args := []string{r.Program}
	for arg := range strings.FieldsSeq(j.args) {
		if ending, isFile := strings.CutPrefix(arg, "g."); isFile {
			arg = s.stem + "." + ending
		}
		args = append(args, arg)
	}
	runner, err := external.NewRunner(external.Program{Args: args, Metered: true})
	if err != nil {
		return sample{}, err
	}
	defer runner.Close()
	reply, err := runner.Run(ctx, nil, external.Limits{Time: max(r.Time, fullTime)})
	return metered(reply.Usage), err
}
