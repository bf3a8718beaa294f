package bench

import (
	"encoding/binary"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

// A step is one graph of a run, and who is measured on it.
type step struct {
	results.GraphID
	*ladder
	given   *Graph // nil if the family makes the graph
	entries []*entry

	// The first visit sets the rest.
	note     *results.Graph
	stem     string          // of the paths of its files
	answered map[string]bool // the questions whose answer is in the results
	loading  time.Duration
}

// A ladder is what the steps of one family share.
type ladder struct {
	// family also stands in for a given graph where smaller ones are needed.
	family    gen.Family
	histories map[*solver]history
	// failures holds why a program is not tried on larger graphs.
	failures map[*solver]results.Drop
}

// earlyFamilies have small cuts, at which a solver of a yes/no question stops.
var earlyFamilies = []string{"planted-2-cut", "necklace", "onion"}

// addSteps gives each solver its graphs. They are ordered by size, since the
// cost of a call is predicted from the smaller ones.
func (r *run) addSteps() error {
	for _, s := range r.solvers {
		families, sizes := r.ladderOf(s)
		if err := r.enter(s, s.main, families, sizes); err != nil {
			return err
		}
	}
	for _, s := range r.solvers {
		if s.Answers != nil && s.Answers.Property != "" && !s.Slow && !r.choosesGraphs() {
			sizes := r.sizes()
			if err := r.enter(s, false, r.few(earlyFamilies, 1), sizes[max(0, len(sizes)-2):][:1]); err != nil {
				return err
			}
		}
	}
	slices.SortStableFunc(r.steps, func(a, b *step) int { return a.Size - b.Size })
	for _, g := range r.Graphs {
		if err := r.addGiven(g); err != nil {
			return err
		}
	}
	return nil
}

// ladderOf returns the families and sizes that s gets. The largest default size
// takes most of a run's time, so in the default run it is for those who have a
// rival to beat.
func (r *run) ladderOf(s *solver) (families []string, sizes []int) {
	families, sizes = r.Families, r.sizes()
	switch {
	case r.choosesGraphs():
	case s.job != nil:
		families = r.few(jobFamilies, 1)
	case s.Answers == nil: // the floor goes where the others go
	case len(s.Answers.Families) == 0:
		families = r.few(question.Default.Families, 3)
	case s.Answers == r.solvers[0].Answers:
		families = r.few(s.Answers.Families, 3)
	default:
		families = r.few(s.Answers.Families, 1)
	}
	switch {
	case s.job != nil && (len(r.Jobs) == 0 || len(r.Sizes) == 0):
		sizes = sizes[len(sizes)-1:]
	case len(r.Sizes) == 0 && !r.Quick && !r.choosesGraphs() && !r.choosesSolvers() && len(r.contenders(s.Answers)) == 1:
		sizes = sizes[:len(sizes)-1]
	}
	return families, sizes
}

// few returns the first n families for a quick run, and otherwise all.
func (r *run) few(families []string, n int) []string {
	if r.Quick {
		return families[:min(n, len(families))]
	}
	return families
}

// enter puts s on those graphs where it is not yet, with the floor beside it.
func (r *run) enter(s *solver, main bool, families []string, sizes []int) error {
	for _, family := range families {
		for _, size := range sizes {
			at, err := r.stepOf(results.GraphID{Graph: family, Size: size}, family)
			if err != nil {
				return err
			}
			at.add(s, main)
			if s.job == nil {
				at.add(r.floor, false)
			}
		}
	}
	return nil
}

func (r *run) addGiven(g Graph) error {
	name := strings.ToValidUTF8(g.Name, "\uFFFD")
	if name == "" {
		return errors.New("a graph has no name")
	}
	if slices.ContainsFunc(r.steps, func(s *step) bool { return s.Graph == name }) {
		return fmt.Errorf("two graphs have the name %q", name)
	}
	at, err := r.stepOf(results.GraphID{Graph: name, Size: g.Graph.NumEdges()}, "mader")
	if err != nil {
		return err
	}
	at.given = &g
	for _, s := range r.solvers {
		at.add(s, s.main)
	}
	return nil
}

// stepOf returns the step of a graph, which it adds if there is none.
func (r *run) stepOf(id results.GraphID, family string) (*step, error) {
	f, err := gen.Lookup(family)
	if err != nil {
		return nil, err
	}
	added := &step{GraphID: id, ladder: &ladder{f, map[*solver]history{}, map[*solver]results.Drop{}}, answered: map[string]bool{}}
	for _, s := range r.steps {
		if s.GraphID == id {
			return s, nil
		} else if s.Graph == id.Graph {
			added.ladder = s.ladder
		}
	}
	r.steps = append(r.steps, added)
	return added, nil
}

func (s *step) add(who *solver, main bool) {
	if !slices.ContainsFunc(s.entries, func(e *entry) bool { return e.solver == who }) {
		s.entries = append(s.entries, &entry{solver: who, main: main})
	}
}

// due returns the entries of a round.
func (s *step) due(full bool) []*entry {
	return slices.DeleteFunc(slices.Clone(s.entries), func(e *entry) bool { return e.out || !full && !e.main })
}

// generate returns the graph of s for its first visit, with what is known of it.
// It leaves a copy on disk, since making it again would take too long, and
// keeping all graphs in memory would change when the collector runs.
func (r *run) generate(s *step) (g *graph.Graph, known question.Known, err error) {
	s.stem = filepath.Join(r.folder, fmt.Sprint(slices.Index(r.steps, s)))
	if s.given != nil {
		g = s.given.Graph
	} else {
		instance, err := s.family.Generate(s.Size, r.Seed)
		if err != nil {
			return nil, nil, err
		}
		g, known = instance.Graph, question.Planted(instance)
	}
	note := measure.Describe(s.GraphID, g)
	note.File, s.note = s.given != nil, &note
	r.out.Note(results.Note{Graph: s.note})
	ends, err := binary.Append(nil, binary.LittleEndian, g.Ends())
	return g, known, errors.Join(err, os.WriteFile(s.stem, ends, 0o600))
}

// reload returns the graph of s in memory of its own, so that no round inherits
// the layout of another.
func (s *step) reload() (*graph.Graph, error) {
	defer func(start time.Time) { s.loading = time.Since(start) }(time.Now())
	data, err := os.ReadFile(s.stem)
	if err != nil {
		return nil, err
	}
	ends := make([]int32, 2*s.note.Edges)
	if _, err := binary.Decode(data, binary.LittleEndian, ends); err != nil {
		return nil, fmt.Errorf("%s: %w", s.stem, err)
	}
	return graph.FromEnds(s.note.Vertices, ends)
}
