package format

import (
	"slices"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/text"
	"github.com/tricert/tricert/internal/base/mem"
)

// A Roster gathers a graph whose vertices are declared by id, before or after
// the edges that use them. Nothing is known of the ids until Resolve.
type Roster struct {
	S        *Source
	Declared int
	Ends     []int32 // after Resolve
	Description

	queue names.Queue
	// marks has a byte for each mention: twice the step from the line of the one
	// before, plus 1 for a declaration. Lines matter only in an error.
	marks []byte
	jumps []int // the steps that do not fit
	line  int

	ids   names.Texts
	place []int32 // by id: its vertex, or -1
}

// jump stands for the next of the jumps.
const jump = 127

// mark records the line of the next mention, and makes room for one more.
func (r *Roster) mark(line int, declares byte) {
	step := line - r.line
	r.line = line
	if uint(step) >= jump {
		r.jumps, step = append(r.jumps, step), jump
	}
	if len(r.marks)+2 > cap(r.marks) {
		r.marks = names.Reserve(r.marks, 2)
	}
	r.marks = append(r.marks, byte(step)<<1|declares)
	if len(r.marks) > 2*graph.MaxEdges+graph.MaxVertices {
		r.S.Fail(r.S.CheckClaim(int64(r.Declared), int64(len(r.marks)-r.Declared)/2+1))
	}
}

// lineOf returns the line of the declaration or end that has k of its kind before it.
func (r *Roster) lineOf(k int, declares byte) (line int) {
	jumps := r.jumps
	for _, mark := range r.marks {
		if mark>>1 == jump {
			line, jumps = line+jumps[0], jumps[1:]
		} else {
			line += int(mark >> 1)
		}
		if mark&1 == declares {
			k--
			if k < 0 {
				break
			}
		}
	}
	return line
}

// Declare makes id the next vertex, and returns that.
func (r *Roster) Declare(id []byte, line int) int32 {
	r.queue.Add(r.S.Clean(id))
	r.mark(line, 1)
	r.Declared++
	return int32(r.Declared - 1)
}

// AddEdge adds an edge between two ids.
func (r *Roster) AddEdge(source, target []byte, line int) {
	r.AddCleanEdge(r.S.Clean(source), r.S.Clean(target), line)
}

// AddCleanEdge is AddEdge for ids that are known to be as [text.Source.Clean] leaves them.
func (r *Roster) AddCleanEdge(source, target []byte, line int) {
	r.queue.Add(source)
	r.queue.Add(target)
	r.mark(line, 0)
	r.marks = append(r.marks, 0)
}

// Resolve names the vertices, and turns the ids in the edges into vertices. In
// between it calls rebind, if that is not nil, which may call Rebind.
func (r *Roster) Resolve(rebind func()) error {
	if r.S.Failure != nil {
		return r.S.Failure
	}
	if err := r.sortMentions(); err != nil {
		return err
	} else if rebind != nil {
		rebind()
	}
	defer mem.Release(&r.marks)
	defer mem.Release(&r.place)
	if names.IsIdentity(r.place) { // as when the vertices come first
		return nil
	}
	for d, id := range r.Ends {
		r.Ends[d] = r.place[id]
		if r.Ends[d] < 0 {
			return r.S.ErrorAt(r.lineOf(d, 0), "an edge ends at %s, which is not declared as a vertex", text.Show(r.ids.At(id)))
		}
	}
	return nil
}

// DeclareEnds takes the place of Resolve in a file that declares no vertices. They are then
// the ends, in order of first mention.
func (r *Roster) DeclareEnds() {
	r.Ends, r.Names.Texts = r.queue.Finish()
	r.Declared = r.Names.Texts.Len()
}

// sortMentions takes the declarations out of the mentions, which leaves the ends.
func (r *Roster) sortMentions() error {
	r.Ends, r.ids = r.queue.Finish()
	r.place = mem.Make[int32](r.ids.Len())
	for id := range r.place {
		r.place[id] = -1
	}
	order, kept := mem.Make[int32](r.Declared)[:0], 0
	defer mem.Release(&order)
	for i, id := range r.Ends {
		switch {
		case r.marks[i]&1 == 0:
			r.Ends[kept] = id
			kept++
		case r.place[id] >= 0:
			return r.S.ErrorAt(r.lineOf(len(order), 1), "the vertex %s is declared twice", text.Show(r.ids.At(id)))
		default:
			r.place[id], order = int32(len(order)), append(order, id)
		}
	}
	r.Ends, r.Names.Texts = r.Ends[:kept], r.ids.Pick(order)
	return nil
}

// UsesIDs reports whether some end is a declared id, or there is no end.
func (r *Roster) UsesIDs() bool {
	return len(r.Ends) == 0 || slices.ContainsFunc(r.Ends, func(id int32) bool { return r.place[id] >= 0 })
}

// Rebind takes the ends to be what alias calls the vertices, if that gives each
// end just one vertex.
func (r *Roster) Rebind(alias func(v int32) string) bool {
	vertexOf := make(map[string]int32, r.Declared)
	for v := range int32(r.Declared) {
		if _, twice := vertexOf[alias(v)]; twice {
			vertexOf[alias(v)] = -1
		} else {
			vertexOf[alias(v)] = v
		}
	}
	place := make([]int32, len(r.place))
	for _, id := range r.Ends {
		v, ok := vertexOf[string(r.ids.At(id))]
		place[id] = v
		if !ok || v < 0 {
			return false
		}
	}
	r.place = place
	return true
}

// Finish returns the graph, after Resolve.
func (r *Roster) Finish() (Input, error) { return r.S.Finish(r.Declared, r.Ends, r.Description) }
