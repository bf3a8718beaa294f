package finding

import (
	"encoding/json"
	"fmt"
	"hash/fnv"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/internal/base/atomicfile"
	"github.com/tricert/tricert/internal/base/shell"
	"github.com/tricert/tricert/internal/show/draw"
	"github.com/tricert/tricert/internal/show/printer"
)

// A File is the contents of finding.json.
type File struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	Finding
}

// The name and version of the format of finding.json.
const (
	Format  = "tricert-finding"
	Version = 1
)

// Save writes the evidence to a folder of its own under dir. The flags are those
// of "tricert diff" that select the solver. finding.json is written last, so a
// folder that has it is complete.
func (e *Evidence) Save(dir string, flags []string) error {
	// Equal findings share a folder, and no others: shards may write side by
	// side, and a later run loses nothing of an earlier one.
	id := fnv.New32a()
	_, _ = fmt.Fprintf(id, "%q %q %x", e.Kind+e.Cause, flags, cases.Hash(cases.Hash(0, e.original), e.small.graph))
	e.Folder = filepath.Join(dir, fmt.Sprintf("%s-%s-%s-%08x", e.Solver, e.Question, e.Symptom, id.Sum32()))
	path := func(name string) string { return filepath.Join(e.Folder, name) }
	if e.Flaky != nil { // enough to miss it once in e^10 runs
		flags = append(flags, "--retries", fmt.Sprint(10*max(1, e.Flaky.Tries)/max(1, e.Flaky.Failed)))
	}
	inputs := []string{notAFlag(path("graph.txt"))}
	if e.earlier != nil {
		inputs, flags = []string{notAFlag(path("earlier.txt")), inputs[0]}, append(flags, "--threads", "1")
	}
	reading := []string{"--from", "library-checker"}
	if e.question.Input.Weighted {
		reading = append(reading, "--weight", "auto")
	}
	if graphedit.HasUsualTerminals(e.small.graph) { // no file can name others
		e.Replay = shell.Join(slices.Concat([]string{"tricert", "diff"}, inputs, reading, []string{"--question", e.Question}, flags)...)
	}
	if err := os.MkdirAll(e.Folder, 0o777); err != nil {
		return err
	}

	files := map[string][]byte{
		"graph.txt":    external.AppendGraph(nil, e.small.graph, false),
		"original.txt": external.AppendGraph(nil, e.original, false),
		"answer.txt":   e.small.Answer,
	}
	if e.earlier != nil {
		files["earlier.txt"] = external.AppendGraph(nil, e.earlier, false)
	}
	if e.question.Input.Fractions { // the proof and the replay go by the numerators
		files["input.txt"] = external.AppendGraph(nil, e.small.graph, true)
	}
	if e.right.Proof != nil {
		files["expected.txt"] = e.question.Print(e.small.graph, e.right)
		files["proof.cert"] = judge.ProofText(e.small.graph, e.right.Proof)
	}
	for name, data := range files {
		if err := atomicfile.WriteBytes(path(name), data); err != nil {
			return err
		}
	}
	if err := printer.Paint(draw.New(e.Title(), e.small.graph), e.right.Proof).Save(path("graph.svg")); err != nil {
		return err
	}
	return WriteJSON(path("finding.json"), File{Format, Version, e.Finding})
}

// WriteJSON replaces the file at path with v, indented.
func WriteJSON(path string, v any) error {
	return atomicfile.Write(path, func(w io.Writer) error {
		encoder := json.NewEncoder(w)
		encoder.SetEscapeHTML(false)
		encoder.SetIndent("", "  ")
		return encoder.Encode(v)
	})
}

func notAFlag(path string) string {
	if strings.HasPrefix(path, "-") {
		return "." + string(filepath.Separator) + path
	}
	return path
}
