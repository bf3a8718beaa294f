package results

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"

	"golang.org/x/perf/benchfmt"
)

// A Run is the contents of one run.
type Run struct {
	Header
	Solvers []Solver
	Graphs  []Graph
	Answers []Answer
	Drops   []Drop
	Samples map[Name]map[Unit][]float64
	// Rounds has the round of each time in Samples. Two samples of one round and
	// graph are a pair. Where a run notes no rounds, the i-th sample is of round i.
	Rounds map[Name][]int
	// Benchstat has the main table first.
	Benchstat []Benchstat
	// End is nil if the run was cut short.
	End *End
	// Text is the run's whole lines, as they stood in the file.
	Text string

	round int // the last that was noted
}

// ReadFile returns the runs of a file: one, or several if files were
// concatenated. A last line without its newline was cut off and is ignored.
func ReadFile(path string) ([]*Run, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	text := string(data)
	if !strings.HasPrefix(text, formatKey) || !strings.Contains(text, "\n") {
		return nil, fmt.Errorf("%s:1: not a tricert results file: it must start with %q", path, formatKey+formatVersion)
	}
	var p parser
	number := 0
	wholeLines := text[:strings.LastIndexByte(text, '\n')+1]
	for line := range strings.Lines(wholeLines) {
		number++
		if err := p.parse(strings.TrimSpace(line)); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", path, number, err)
		}
		p.text.WriteString(line)
		p.runs[len(p.runs)-1].Text = p.text.String()
	}
	return p.runs, nil
}

type parser struct {
	runs   []*Run
	text   strings.Builder // of the last run
	reader benchfmt.Reader
}

func (p *parser) parse(line string) error {
	if version, ok := strings.CutPrefix(line, strings.TrimSpace(formatKey)); ok {
		version = strings.TrimSpace(version)
		if version != formatVersion {
			return fmt.Errorf("results of version %q; this tricert reads version %s", version, formatVersion)
		}
		p.runs = append(p.runs, &Run{Samples: map[Name]map[Unit][]float64{}, Rounds: map[Name][]int{}})
		p.text.Reset()
		return nil
	}
	run := p.runs[len(p.runs)-1]
	switch {
	case strings.HasPrefix(line, "# {"):
		var note Note
		if err := json.Unmarshal([]byte(line[2:]), &note); err != nil {
			return fmt.Errorf("damaged note: %w", err)
		}
		run.addNote(note)
	case strings.HasPrefix(line, "Benchmark"):
		p.reader.Reset(strings.NewReader(line), "")
		if !p.reader.Scan() {
			return errors.New("a benchmark line without values")
		}
		switch record := p.reader.Result().(type) {
		case *benchfmt.SyntaxError:
			return errors.New(record.Msg)
		case *benchfmt.Result:
			return run.addResult(record)
		}
	}
	return nil
}

func (r *Run) addNote(n Note) {
	switch {
	case n.Header != nil:
		r.Header = *n.Header
	case n.Solver != nil:
		r.Solvers = appendNew(r.Solvers, *n.Solver)
	case n.Graph != nil:
		r.Graphs = appendNew(r.Graphs, *n.Graph)
	case n.Answer != nil:
		r.Answers = appendNew(r.Answers, *n.Answer)
	case n.Drop != nil:
		r.Drops = append(r.Drops, *n.Drop)
	case n.End != nil:
		r.End = n.End
	case n.Round > 0:
		r.round = n.Round
	case n.Benchstat != nil:
		r.Benchstat = append(r.Benchstat, *n.Benchstat)
	}
}

func (r *Run) addResult(result *benchfmt.Result) error {
	name, err := parseName(result.Name.String())
	if err != nil {
		return err
	}
	graphNoted := slices.ContainsFunc(r.Graphs, func(g Graph) bool { return g.GraphID == name.GraphID })
	solverNoted := slices.ContainsFunc(r.Solvers, func(s Solver) bool { return s.SolverID == name.SolverID })
	if !graphNoted || !solverNoted {
		return fmt.Errorf("no earlier note describes the graph and the solver of %s", name)
	}
	for _, v := range result.Values {
		// The reader turns nanoseconds into seconds, and keeps what was written.
		unit, value := Unit(cmp.Or(v.OrigUnit, v.Unit)), cmp.Or(v.OrigValue, v.Value)
		inRange := 0 <= value && value <= math.MaxInt64 // which NaN is not
		instant := unit == Time && value < 1            // no ratio could be taken to it
		if !inRange || instant {
			return fmt.Errorf("%v %s is not a possible measurement", value, unit)
		}
		r.add(name, unit, value)
		if unit == Time {
			r.Rounds[name] = append(r.Rounds[name], cmp.Or(r.round, len(r.Rounds[name])+1))
		}
	}
	return nil
}

func (r *Run) add(name Name, unit Unit, values ...float64) {
	if r.Samples[name] == nil {
		r.Samples[name] = map[Unit][]float64{}
	}
	r.Samples[name][unit] = append(r.Samples[name][unit], values...)
}

// poolsWith reports whether each name means the same in both runs: the same code, on
// the same kind of machine and the same graph.
func (r *Run) poolsWith(other *Run) bool {
	setting := other.Header
	setting.Command, setting.Started = r.Command, r.Started // these may differ
	codeKnown := r.Commit != "" && !strings.Contains(r.Version+r.Commit, "dirty")
	// No commit pins down a user's program. Even its command may stay while it changes.
	hasProgram := slices.ContainsFunc(slices.Concat(r.Solvers, other.Solvers), Solver.IsProgram)
	changedGraph := slices.ContainsFunc(other.Graphs, func(g Graph) bool {
		return slices.ContainsFunc(r.Graphs, func(h Graph) bool { return h.GraphID == g.GraphID && h != g })
	})
	return setting == r.Header && codeKnown && !hasProgram && !changedGraph
}

// Absorb adds the measurements of other to r, as rounds after its own, if both
// measured the same. It reports whether it did.
func (r *Run) Absorb(other *Run) bool {
	if !r.poolsWith(other) {
		return false
	}
	r.Solvers = appendNew(r.Solvers, other.Solvers...)
	r.Graphs = appendNew(r.Graphs, other.Graphs...)
	r.Answers = appendNew(r.Answers, other.Answers...)
	r.Drops = append(r.Drops, other.Drops...)
	for name, units := range other.Samples {
		for unit, values := range units {
			r.add(name, unit, values...)
		}
	}
	last := 0
	for _, rounds := range r.Rounds {
		last = max(last, slices.Max(rounds))
	}
	for name, rounds := range other.Rounds {
		for _, round := range rounds {
			r.Rounds[name] = append(r.Rounds[name], last+round)
		}
	}
	if other.Command != r.Command {
		r.Command += "; " + other.Command
	}
	if r.End != nil && other.End != nil {
		r.End.Seconds += other.End.Seconds
	} else {
		r.End = nil
	}
	return true
}

func appendNew[T comparable](list []T, items ...T) []T {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}
