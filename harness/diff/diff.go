// Package diff tests connectivity solvers against proofs: tricert's own, and
// any program that reads a graph and prints an answer. It is the command
// "tricert diff" as a library. To test a Go solver, see package solvertest.
//
// Every answer is compared with one whose certificate the checker has accepted.
// Failures that seem to have one cause are one finding, which is shrunk to a small graph
// and saved. docs/testing.md has the protocols and the stored formats.
//
// campaign.go sets a run up, and resume.go takes up a stored one. In run.go, a source
// (source.go) cuts the cases into batches, workers (worker.go) test them, and their
// failures are recorded in order (record.go). If the cases are endless, a pacer
// (pace.go) chooses those that the budget is best spent on.
package diff

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"os"
	"path/filepath"
	"time"

	"github.com/tricert/tricert/harness/internal/campaign"
	"github.com/tricert/tricert/impl/graph"
)

// Options say what to test. The zero value tests all built-in solvers on
// generated graphs for 16 s of processor time, and saves nothing.
type Options struct {
	// Questions holds some of "edge", "components", "vertex", "spqr", "mincut",
	// "bridges", "cut-vertices", "blocks" and the others of docs/testing.md. The default
	// is all that have built-in solvers to compare, or "components" with Exec.
	Questions []string
	// K, if set, takes the place of 3 in "edge", "components" and "vertex".
	K int
	// Solvers names built-in solvers. The default is all, or none with Exec. The
	// first solver of each question always runs, since it gives the proof.
	Solvers []string

	// Exec is the shell command of an external solver. With Batch, one process
	// answers about many graphs. With Certificate, the answers are certificates.
	Exec               string
	Batch, Certificate bool
	// Answer names another form of its answers: "side" for the value of a cut or a flow,
	// "edges" for "blocks", "labels" for "components", or "skeletons" for "spqr".
	Answer string
	// Fractions divides each weight that it reads by 64.
	Fractions bool
	// Retries is how many more times a graph is tried while no solver fails on it.
	Retries int
	// Timeout is the time for one graph, beyond which a solver hangs. Without
	// it, an external solver may be slow on graphs of more than 64 edges.
	Timeout time.Duration

	// Inputs, if set, is tested in place of generated graphs. It runs on another
	// goroutine, and Run waits for it to return. The zero Input is passed over,
	// so a sequence that waits long can yield one to learn whether the run has ended.
	Inputs iter.Seq2[Input, error]
	// Seed, Sources and Families choose the generated graphs. The sources are
	// "corners", "exhaustive", "random", "families", "metamorphic", "cuts", "detours"
	// and "large", and the families those of package gen. The default is all.
	Seed              uint64
	Sources, Families []string
	// Only restricts the graphs to those that are "nonempty", "nontrivial",
	// "loop-free", "simple", "connected", "bridgeless", "biconnected", "positive" in their
	// weights, or within the limits of the "library-checker". The four limits, if set,
	// bound their size.
	Only                   []string
	VertexLimit, EdgeLimit int
	MinVertices, MinEdges  int
	// MaxWeight, if set, is the greatest weight. Without it, those that are generated for
	// Exec go up to 2^31-1.
	MaxWeight int64

	// The run ends after Time on the wall clock, after Cases graphs in all shards together, at
	// MaxFindings findings (default 20), or with the graphs.
	Time        time.Duration
	Cases       int64
	MaxFindings int
	// ShrinkTime is the processor time to shrink one finding (default 4 s).
	ShrinkTime time.Duration
	// Threads is the number of graphs tested at once (default: the CPUs).
	Threads int

	// The run is part Shard, from 0, of a campaign of Shards parts. Presplit says
	// that Inputs holds the graphs of this part only.
	Shard, Shards int
	Presplit      bool

	// Out is the folder for findings. With Checkpoint, the run also keeps its
	// state there, and resumes from it unless Fresh is set.
	Out               string
	Checkpoint, Fresh bool

	// Note is told of each finding and of resuming, and Progress of the number of
	// graphs tested. Either may be nil. They are called by the goroutine of Run.
	Note     func(message string)
	Progress func(tested int64)
}

// An Input is one graph to test.
type Input struct {
	Graph *graph.Graph
	Name  string // of its file
	Line  int    // in a file of many graphs, or 0
}

// A Result is the outcome of a run, or of a merge.
type Result struct{ report campaign.Report }

// NumFindings returns the number of distinct findings.
func (r *Result) NumFindings() int { return len(r.report.Findings) }

// Incomplete returns nil if all that was to be tested has been. Otherwise it
// says what is lacking, such as a shard.
func (r *Result) Incomplete() error { return r.report.Gaps() }

// Print writes the summary for a terminal.
func (r *Result) Print(w io.Writer) error {
	_, err := io.WriteString(w, r.report.Text())
	return err
}

// WriteJSON writes the result on one line, in the campaign format.
func (r *Result) WriteJSON(w io.Writer) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(&r.report)
}

// WriteJUnit writes the result as JUnit XML, with a test for each solver.
func (r *Result) WriteJUnit(w io.Writer) error { return r.report.WriteJUnit(w) }

// Merge adds up the shards of one campaign. Each path is the state of a shard,
// or a folder of such. A missing shard is no error: see [Result.Incomplete].
func Merge(paths ...string) (*Result, error) {
	var files []string
	for _, path := range paths {
		found, err := shardFiles(path)
		if err != nil {
			return nil, err
		}
		files = append(files, found...)
	}
	merged, err := campaign.Merge(files)
	if err != nil {
		return nil, err
	}
	return &Result{*merged}, nil
}

func shardFiles(path string) (files []string, err error) {
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		return []string{path}, err
	}
	entries, err := os.ReadDir(path)
	for _, entry := range entries {
		if ok, _ := filepath.Match(campaign.FilePattern, entry.Name()); ok {
			files = append(files, filepath.Join(path, entry.Name()))
		}
	}
	if err == nil && files == nil {
		err = fmt.Errorf("%s holds no file %s", path, campaign.FilePattern)
	}
	return files, err
}

// validate reports the first setting that makes no sense.
func (o *Options) validate() error {
	switch {
	case min(o.Time, o.Timeout, o.ShrinkTime) < 0 || o.Cases < 0 || o.MaxFindings < 0 || o.Threads < 0 || o.Retries < 0:
		return errors.New("a time or a count is negative")
	case o.Shards < 0 || o.Shards > campaign.MaxShards || o.Shard < 0 || o.Shard >= max(o.Shards, 1):
		return fmt.Errorf("there is no shard %d of %d; a campaign has up to %d", o.Shard, o.Shards, campaign.MaxShards)
	case o.Exec == "" && (o.Batch || o.Certificate || o.Fractions || o.Answer != ""):
		return errors.New("--batch, --certificate, --fractions and --answer are about an external solver; name it with --exec")
	case o.Certificate && o.Answer != "":
		return errors.New("a program prints a certificate or an --answer, not both")
	case o.Certificate && o.Fractions:
		return errors.New("a certificate is about whole weights, so --certificate cannot go with --fractions")
	case o.Inputs != nil && len(o.Sources)+len(o.Families) > 0:
		return errors.New("--source and --family choose generated graphs, and cannot go with files")
	case o.Presplit && (o.Inputs == nil || o.Shards < 2):
		return errors.New("--presplit needs files and --shard")
	case o.Checkpoint && o.Out == "":
		return errors.New("a checkpoint needs a folder")
	}
	return nil
}
