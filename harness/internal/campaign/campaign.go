// Package campaign is the record of a differential run, and its forms as text,
// JSON and JUnit XML.
//
// One type serves as the checkpoint of a running shard, as its result, and as
// the merged result of many, so there is one stored format to keep. group.go says which
// failures are one finding and what advice goes with it, merge.go adds shards up, and
// write.go prints a report.
package campaign

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/judge"
)

const (
	format  = "tricert-campaign"
	version = 1
	// MaxShards bounds the number of shards of one campaign.
	MaxShards = 1_000_000
)

// A Report says what was tested and what was found.
type Report struct {
	Format   string   `json:"format"`
	Version  int      `json:"version"`
	Settings Settings `json:"settings"`
	// Cases counts the graphs tested, and Excluded those that a restriction kept out.
	Cases    int64 `json:"cases"`
	Excluded int64 `json:"excluded"`
	// Passed counts those that were too costly for the time.
	Passed int64 `json:"passed_over,omitempty"`
	// Skipped counts those that a program was spared, since their kind crashes or hangs it.
	Skipped int64 `json:"skipped,omitempty"`
	// Lacking counts, for each trait, the graphs without it on which a program was right.
	Lacking map[string]int64 `json:"lacking,omitempty"`
	// Yes counts the proven yeses of each question that is asked and has them.
	Yes      map[string]int64 `json:"yes"`
	Solvers  []Tally          `json:"solvers"`
	Findings []Group          `json:"findings"`
	// Unconfirmed holds the crashes and hangs that did not come again. They are no findings.
	Unconfirmed []Group `json:"unconfirmed,omitempty"`
	Shards      []Shard `json:"shards"`
	// Missing lists the shards that a merge did not find.
	Missing []int `json:"missing,omitempty"`
}

// Settings decide what a campaign tests. All of its shards have the same.
type Settings struct {
	Seed     uint64        `json:"seed"`
	Shards   int           `json:"shards"`
	Cases    int64         `json:"cases,omitempty"`
	Time     time.Duration `json:"time_ns,omitempty"`
	Files    bool          `json:"files,omitempty"`
	Presplit bool          `json:"presplit,omitempty"`
	Sources  []string      `json:"sources,omitempty"`
	Families []string      `json:"families,omitempty"`
	cases.Restrictions
	Solvers     []string      `json:"solvers"` // as "question/name"
	Exec        string        `json:"exec,omitempty"`
	Batch       bool          `json:"batch,omitempty"`
	Certificate bool          `json:"certificate,omitempty"`
	Answer      string        `json:"answer,omitempty"`
	Fractions   bool          `json:"fractions,omitempty"`
	Timeout     time.Duration `json:"timeout_ns,omitempty"`
	Retries     int           `json:"retries,omitempty"`
}

// A Tally counts the cases of one solver.
type Tally struct {
	Question string `json:"question"`
	Solver   string `json:"solver"`
	Cases    int64  `json:"cases"`
	Failed   int64  `json:"failed"`
	Largest  int    `json:"largest"` // in edges
	// SlowAt is the least size at which the solver ran out of time without blame.
	SlowAt int `json:"slow_at,omitempty"`
}

// hopeless is how many graphs a program must fail on, with none right, for a run to end.
// The first dozen hold enough simple graphs to tell that from a refusal of the others.
const hopeless = 12

// Hopeless reports whether there is a program, and it has failed on every graph so far.
func (r *Report) Hopeless() bool {
	programs := slices.DeleteFunc(slices.Clone(r.Solvers), func(t Tally) bool { return t.Solver != judge.ExternalName })
	return len(programs) > 0 && !slices.ContainsFunc(programs, func(t Tally) bool { return t.Cases < hopeless || t.Failed < t.Cases })
}

// An End is the reason why a shard stopped.
type End string

// The ends.
const (
	Unfinished End = "unfinished" // it is running, or was interrupted or killed
	Complete   End = "complete"   // it has tested all of its cases
	OutOfTime  End = "time"
	Enough     End = "findings" // it has found as much as it was to find
)

// A Shard is the progress of one part of a campaign.
type Shard struct {
	Index int `json:"index"`
	End   End `json:"end"`
	// Next is the number of cases of the whole campaign that it has passed, and
	// Digest the hash of those, if they come from files.
	Next    int64         `json:"next"`
	Digest  uint64        `json:"digest,omitempty,string"`
	Elapsed time.Duration `json:"elapsed_ns"`
	// Work is the processor time of the search, if that is shared out; see package work.
	Work time.Duration `json:"work_ns,omitempty"`
	// Starting is the share of a program's time, in percent, that went on starting it.
	Starting int `json:"starting,omitempty"`
}

// New returns the report of a shard that has not begun.
func New(settings Settings, shard int, solvers []judge.Solver) *Report {
	r := &Report{
		Format: format, Version: version, Settings: settings, Yes: map[string]int64{},
		Findings: []Group{}, Shards: []Shard{{Index: shard, End: Unfinished}},
	}
	for _, s := range solvers {
		r.Solvers = append(r.Solvers, Tally{Question: s.Question.Name, Solver: s.Name})
		r.Settings.Solvers = append(r.Settings.Solvers, s.Question.Name+"/"+s.Name)
		if s.Question.Property != "" {
			r.Yes[s.Question.Name] = 0
		}
	}
	return r
}

// CountLacking counts graphs that lack a trait.
func (r *Report) CountLacking(trait string, count int64) {
	if r.Lacking == nil {
		r.Lacking = map[string]int64{}
	}
	r.Lacking[trait] += count
}

// Add adds the counts of other to t.
func (t *Tally) Add(other Tally) {
	t.Cases += other.Cases
	t.Failed += other.Failed
	t.Largest = max(t.Largest, other.Largest)
	if t.SlowAt == 0 || other.SlowAt != 0 && other.SlowAt < t.SlowAt {
		t.SlowAt = other.SlowAt
	}
}

// FilePattern matches every [FileName].
const FilePattern = "shard-*-of-*.json"

// FileName returns the name under which a shard keeps its report.
func FileName(shard, shards int) string { return fmt.Sprintf("shard-%d-of-%d.json", shard, shards) }

// Load reads a stored report.
func Load(path string) (*Report, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	r := new(Report)
	err = json.Unmarshal(data, r)
	switch {
	case r.Format == format && r.Version != version:
		return nil, fmt.Errorf("%s: the campaign file has version %d, and this tricert reads version %d", path, r.Version, version)
	case err != nil:
		return nil, fmt.Errorf("%s: not a campaign file: %w", path, err)
	case r.Format != format:
		return nil, fmt.Errorf("%s: not a campaign file: its format is not %q", path, format)
	case !r.consistent():
		return nil, fmt.Errorf("%s: the campaign file is damaged: its shards or solvers do not fit its settings", path)
	}
	return r, nil
}

func (r *Report) consistent() bool {
	invalid := func(s Shard) bool {
		return s.Index < 0 || s.Index >= r.Settings.Shards || s.Next < 0 ||
			!slices.Contains([]End{Unfinished, Complete, OutOfTime, Enough}, s.End)
	}
	return r.Settings.Shards <= MaxShards && len(r.Shards) > 0 && !slices.ContainsFunc(r.Shards, invalid) &&
		len(r.Solvers) == len(r.Settings.Solvers) && r.Yes != nil
}
