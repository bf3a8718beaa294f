package draw

import (
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/show/scene"
)

// A subject tells an outline what the members and joints of its forest are.
type subject interface {
	// single returns the node of a member.
	single(m int32, root bool) scene.Node
	// folded returns the node that stands for several members.
	folded(l load) scene.Node
	// kind sorts a joint into kind 0 or 1, which go to the right and the left of
	// a root, and returns the name of that kind.
	kind(slot int32) (kind int, noun string)
	// closed reports whether a joint is a cycle, and not a single link.
	closed(slot int32) bool
	// link returns the link from slot to the next round its joint, without ends.
	link(slot int32) scene.Link
	// cause returns the words for what holds the members strictly between two
	// slots of a joint to the rest.
	cause(from, to int32) string
}

// An outline draws the heaviest branches of a forest, a row for each leaf, and
// folds up the others. Its size and its depth of recursion are bounded.
type outline struct {
	*scene.Scene
	*forest
	subject
	limits
}

// limits say how much of a forest is drawn.
type limits struct {
	trees    int
	perRoot  int   // branches of each kind at the first root
	perInner int   // and at any other member
	depth    int   // members deeper than this stay folded
	heavy    int32 // and so does a branch lighter than this
}

// summary returns the limits that fit a forest of the given weight on a page.
func summary(weight int) limits {
	return limits{trees: 3, perRoot: 12, perInner: 2, depth: 4, heavy: int32(weight / 10)}
}

const (
	maxOnRing   = 6 // members of one joint
	columnWidth = 190
	rowGap      = 16
)

// A wing is the space on one side of a root, filled from the top.
type wing struct {
	direction float64 // 1 is to the right, -1 to the left
	y         float64 // where the next row starts
}

// draw adds the heaviest trees, one below the other.
func (o *outline) draw() {
	o.Fixed, o.Flowing = true, true
	o.hang()
	roots, rest := heaviest(o.roots, o.trees, func(m int32) load { return o.below[m] })
	y := 0.0
	for i, root := range roots {
		limit := o.perRoot
		if i > 0 {
			limit = o.perInner
		}
		y = o.tree(root, limit, y) + 4*rowGap
	}
	if more := len(o.roots) - len(roots); more > 0 {
		n := o.folded(rest)
		n.Label = phrase(english.Count(more, "more unconnected part"), n.Label)
		o.row(n, 0, &wing{direction: 1, y: y})
	}
}

// tree draws one tree from height top down, and returns where it ends.
func (o *outline) tree(root int32, limit int, top float64) (bottom float64) {
	hub := o.Add(o.single(root, true))
	wings := [2]wing{{direction: 1}, {direction: -1}}
	starts := [3]int{hub + 1}
	for kind := range wings {
		o.fan(root, hub, kind, limit, 1, &wings[kind])
		starts[kind+1] = len(o.Nodes)
	}
	height := max(wings[0].y, wings[1].y, 2*o.Nodes[hub].Radius+rowGap)
	o.Nodes[hub].At.Y = top + height/2
	for kind, w := range wings {
		for i := starts[kind]; i < starts[kind+1]; i++ {
			o.Nodes[i].At.X += w.direction * height / 8 // a tall fan needs room to open
			o.Nodes[i].At.Y += top + (height-w.y)/2
		}
	}
	return top + height
}

// fan draws the heaviest branches of one kind that hang from member m, whose
// node is parent, and one node for the others.
func (o *outline) fan(m int32, parent, kind, limit, depth int, w *wing) {
	tops := slices.DeleteFunc(o.branches(m), func(top int32) bool {
		k, _ := o.kind(top)
		return k != kind
	})
	if len(tops) == limit+1 {
		limit++ // a node for one more would take the same room
	}
	shown, rest := heaviest(tops, limit, o.branchLoad)
	for _, top := range shown {
		o.branch(top, parent, depth, w)
	}
	if more := len(tops) - len(shown); more > 0 {
		_, noun := o.kind(tops[0])
		n := o.folded(rest)
		n.Label = "behind " + english.Count(more, "more "+noun)
		l := o.link(tops[0])
		l.Tip = n.Label
		leaf := o.row(n, depth, w)
		o.join(l, parent, leaf)
		if o.closed(tops[0]) {
			o.join(l, leaf, parent)
		}
	}
}

// branch draws the joint in which the node parent has the slot top. It goes
// round the joint, and folds each stretch between the members that it shows.
func (o *outline) branch(top int32, parent, depth int, w *wing) {
	var slots []int32
	for slot := o.after(top); slot != top; slot = o.after(slot) {
		slots = append(slots, slot)
	}
	var shown []int32
	if len(slots) == 1 || o.branchLoad(top).weight >= o.heavy {
		shown, _ = heaviest(slots, maxOnRing, func(slot int32) load { return o.below[o.member[slot]] })
	}
	last, from := parent, top
	step := func(next int, before int32) {
		o.join(o.link(from), last, next)
		last, from = next, before
	}
	fold := func(to, before int32) {
		if from != before {
			n := o.folded(o.between(from, to))
			n.Label = phrase(o.cause(from, to), n.Label)
			step(o.row(n, depth, w), before)
		}
	}
	before := top
	for _, slot := range slots {
		if slices.Contains(shown, slot) {
			fold(slot, before)
			step(o.child(slot, o.cause(before, o.after(slot)), depth, w), slot)
		}
		before = slot
	}
	fold(top, before)
	if o.closed(top) {
		step(parent, top)
	}
}

// child draws the member in slot with what hangs from it, and returns its node.
func (o *outline) child(slot int32, cause string, depth int, w *wing) int {
	m := o.member[slot]
	var n scene.Node
	switch below := o.below[m]; {
	case below.members == 1:
		n = o.single(m, false)
	case below.weight < o.heavy || depth == o.depth:
		n = o.folded(below)
	default:
		n = o.single(m, false)
		w.y += rowGap // for the label, which goes above
		top, self := w.y, o.Add(n)
		o.fan(m, self, 1, o.perInner, depth+1, w)
		o.fan(m, self, 0, o.perInner, depth+1, w)
		w.y = max(w.y, top+2*n.Radius+rowGap)
		o.Nodes[self].At = r2.Vec{X: w.direction * columnWidth * float64(depth), Y: (top + w.y) / 2}
		o.Nodes[self].Label, o.Nodes[self].Side = cause, scene.Above
		return self
	}
	n.Label = phrase(cause, n.Label)
	return o.row(n, depth, w)
}

// phrase adds a detail, which may be empty, to a label.
func phrase(label, detail string) string { return strings.TrimSuffix(label+"; "+detail, "; ") }

// row adds a leaf in the next row, and returns its index.
func (o *outline) row(n scene.Node, depth int, w *wing) int {
	height := 2*n.Radius + rowGap
	n.At = r2.Vec{X: w.direction * columnWidth * float64(depth), Y: w.y + height/2}
	n.Side, n.Rank = [2]float64{w.direction, 0}, 1
	w.y += height
	return o.Add(n)
}

func (o *outline) join(l scene.Link, a, b int) {
	l.A, l.B = a, b
	o.Links = append(o.Links, l)
}
