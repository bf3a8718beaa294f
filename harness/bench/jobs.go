package bench

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/base/atomicfile"
	"github.com/tricert/tricert/internal/base/results"
)

// A job is a command of tricert, measured as a whole process: it starts, reads
// a file, solves, checks and prints.
type job struct {
	name string
	// args holds the name of each file as "g." and an ending; see [realSampler.writeFile].
	args string
	// over is the job in multiples of which its time is given.
	over string
}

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

const (
	// defaultJob is the one that a run has unasked.
	defaultJob = "components"
	// allCores ends the name of a job that is not kept to one core. What a second core
	// gains differs much between machines, so the time on one is the usual figure.
	allCores = "-all-cores"
)

// jobFamilies differ in locality, density and the number of components.
var jobFamilies = []string{"cubic-shuffled", "sparse", "torus", "dense", "necklace", "onion"}

func (r *run) addJobs() error {
	var names []string
	for _, j := range jobs {
		names = append(names, j.name)
	}
	wanted := r.Jobs
	choosesNothing := len(r.Jobs) == 0 && !r.choosesGraphs() && !r.choosesSolvers()
	if choosesNothing && r.Program != "" {
		wanted = []string{defaultJob}
	} else if slices.Contains(wanted, "all") {
		wanted = slices.Concat(names, []string{defaultJob + allCores}, wanted)
	}
	for _, name := range wanted {
		if name != "all" && !r.addJob(name) {
			return fmt.Errorf("no job %q; choose from all, %s, each with or without %s", name, strings.Join(names, ", "), allCores)
		}
	}
	return nil
}

// addJob adds a job after the one that it is compared with, and reports whether there is
// such a job.
func (r *run) addJob(name string) bool {
	stem, hasAllCores := strings.CutSuffix(name, allCores)
	i := slices.IndexFunc(jobs, func(j job) bool { return j.name == stem })
	id := results.SolverID{Question: results.Process, Solver: name}
	if i < 0 || slices.ContainsFunc(r.subjects, func(s *subject) bool { return s.SolverID == id }) {
		return i >= 0
	}
	note := results.Solver{SolverID: id, Command: "tricert " + jobs[i].args, Over: jobs[i].over, OneCore: !hasAllCores}
	if hasAllCores && note.Over == "summary" { // the floor has no use for more cores
		note.Over += allCores
	}
	r.addJob(note.Over)
	withoutSolvers := r.floor == nil
	r.subjects = append(r.subjects, &subject{Subject: measure.Subject{Solver: note}, job: &jobs[i], importance: wholeProcess, primary: withoutSolvers})
	return true
}

// writeJobFiles writes what the jobs of a group read.
func (s *realSampler) writeJobFiles(ctx context.Context, g *group) error {
	for _, b := range g.members {
		for arg := range strings.FieldsSeq(b.Command) {
			ending, isFile := strings.CutPrefix(arg, "g.")
			if !isFile || b.job == nil {
				continue
			}
			if err := s.writeFile(ctx, b.subject, ending); err != nil {
				return fmt.Errorf("preparing the job %s: %w", b.job.name, err)
			}
		}
	}
	return nil
}

// writeFile writes the current graph with numbers as "txt", and with names as "csv". The
// command itself makes a certificate of the first, and any other format of the second.
func (s *realSampler) writeFile(ctx context.Context, job *subject, ending string) error {
	path := s.path(ending)
	if _, err := os.Stat(path); err == nil {
		return nil
	}
	source, args := "csv", "convert g.csv g."+ending
	switch ending {
	case "txt":
		return atomicfile.Write(path, func(w io.Writer) error { return graphio.Write(w, s.graph.Plain(), "library-checker") })
	case "csv":
		return atomicfile.Write(path, func(w io.Writer) error { return measure.WriteNamed(w, s.graph) })
	case "cert":
		source, args = "txt", "components g.txt --cert g.cert"
	}
	if err := s.writeFile(ctx, job, source); err != nil {
		return err
	}
	_, err := s.timeCommand(ctx, job, args)
	return err
}

// timeCommand runs tricert once on behalf of a job, and discards what it prints.
func (s *realSampler) timeCommand(ctx context.Context, job *subject, args string) (sample, error) {
	program := external.Program{Args: []string{s.Program}}
	for arg := range strings.FieldsSeq(args) {
		if ending, isFile := strings.CutPrefix(arg, "g."); isFile {
			arg = s.path(ending)
		}
		program.Args = append(program.Args, arg)
	}
	if job.OneCore {
		program.Env = []string{"GOMAXPROCS=1"} // for systems where it inherits no core
	} else {
		measure.Confine(os.Getpid(), measure.AllCores)
		defer measure.Confine(os.Getpid(), s.round)
	}
	usage, err := external.Measure(ctx, program, max(s.Time, fullScale.time))
	// The command checks its own answer, and this is how it ends if that is rejected.
	failure, failed := errors.AsType[*external.Failure](err)
	if failed && failure.Detail == "exit status 1" {
		err = s.wrong(job, errors.New(strings.TrimSpace(failure.Stderr)))
	}
	return metered(usage), err
}
