package format

import (
	"math"
	"slices"

	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// A Roster gathers a graph whose vertices are declared by id, before or after
// the edges that use them.
type Roster struct {
	S   *Source
	ids names.Table
	// place gives each id its vertex, in order of declaration. Until then it
	// holds minus the line that first used the id.
	place    []int32
	Declared int
	Ends     []int32
	Directed bool
	Description
}

func (r *Roster) mention(id []byte, line int) int32 {
	i, isNew := r.ids.Add(r.S.Clean(id))
	if isNew {
		r.place = append(r.place, -int32(max(1, min(line, math.MaxInt32))))
	}
	return i
}

// Declare makes id the next vertex.
func (r *Roster) Declare(id []byte, line int) (int32, error) {
	i := r.mention(id, line)
	if r.place[i] >= 0 {
		return 0, r.S.ErrorAt(line, "the vertex %s is declared twice", text.Show(id))
	}
	r.place[i] = int32(r.Declared)
	r.Declared++
	return r.place[i], nil
}

// AddEdge adds an edge between two ids.
func (r *Roster) AddEdge(source, target []byte, line int) {
	r.Ends = append(r.Ends, r.mention(source, line), r.mention(target, line))
}

// Resolve turns the ids in the edges into vertices, and names those.
func (r *Roster) Resolve() error {
	ids := r.ids.Names
	r.Names.Texts = make([]string, len(ids))
	for i, v := range r.place {
		if v < 0 {
			return r.S.ErrorAt(int(-v), "an edge ends at %s, which is not declared as a vertex", text.Show(ids[i]))
		}
		r.Names.Texts[v] = ids[i]
	}
	for d, i := range r.Ends {
		r.Ends[d] = r.place[i]
	}
	return nil
}

// NameByLabels makes the labels the names, if they tell all vertices apart.
func (r *Roster) NameByLabels() {
	sorted := slices.Sorted(slices.Values(r.Labels))
	if len(sorted) > 0 && sorted[0] != "" && len(slices.Compact(sorted)) == r.Declared {
		r.Names.Texts = slices.Clone(r.Labels)
	}
}

// Finish returns the graph, after Resolve.
func (r *Roster) Finish() (Input, error) {
	r.S.NoteBothWays(r.Directed, r.Declared, r.Ends)
	return r.S.Finish(r.Declared, r.Ends, r.Description)
}
