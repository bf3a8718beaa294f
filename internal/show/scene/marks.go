package scene

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/tricert/tricert/internal/base/english"
)

// Font sizes.
const (
	titleSize = 18
	labelSize = 13
	// smallLabelSize is for a scene of more than manyNodes.
	smallLabelSize, manyNodes = 10, 100
	noteSize                  = 13
	badgeSize                 = 9
)

// A sheet is a scene with the shapes of its links and the places of its text,
// which Graphviz works out for itself.
type sheet struct {
	*Scene
	labelSize float64
	curves    []curve // by link
	badges    []mark  // each of a link
	labels    []mark  // each of a node
	omitted   int     // labels for which there was no room
	taken     []r2.Box
}

// A curve is a cubic Bézier curve.
type curve [4]r2.Vec

type mark struct {
	of  int
	box r2.Box
}

func newSheet(s *Scene) *sheet {
	sh := &sheet{Scene: s, labelSize: labelSize}
	if len(s.Nodes) > manyNodes {
		sh.labelSize = smallLabelSize
	}
	for _, n := range s.Nodes {
		sh.taken = append(sh.taken, n.box())
	}
	sh.bendLinks()
	sh.placeBadges()
	sh.placeLabels()
	return sh
}

// bendLinks shapes the links, and fans out parallel links and loops.
func (sh *sheet) bendLinks() {
	const (
		loopReach, loopOpening = 32, 0.6 // beyond the node, and in radians to each side
		spacing, fanWidth      = 18, 54  // of parallel links: each two, and all together
	)
	pair := func(l Link) [2]int { return [2]int{min(l.A, l.B), max(l.A, l.B)} }
	total, done := map[[2]int]float64{}, map[[2]int]float64{}
	for _, l := range sh.Links {
		total[pair(l)]++
	}
	for _, l := range sh.Links {
		p := pair(l)
		i, k := done[p], total[p]
		done[p]++
		a, b := sh.Nodes[p[0]].At, sh.Nodes[p[1]].At
		if l.A == l.B {
			reach, angle := sh.Nodes[l.A].Radius+loopReach, 2*math.Pi*i/k-math.Pi/2
			sh.curves = append(sh.curves, curve{a, r2.Add(a, polar(reach, angle-loopOpening)), r2.Add(a, polar(reach, angle+loopOpening)), a})
			continue
		}
		lead := r2.Scale(1.0/3, r2.Sub(b, a))
		bend := polar((i-(k-1)/2)*min(spacing, fanWidth/k), math.Atan2(lead.Y, lead.X)+math.Pi/2)
		if sh.Flowing && a.X != b.X { // a flat S, level at both ends
			lead = r2.Vec{X: 1.5 * lead.X}
			bend = r2.Scale(0.6, bend)
		}
		shape := curve{a, r2.Add(r2.Add(a, lead), bend), r2.Add(r2.Sub(b, lead), bend), b}
		if l.A > l.B {
			slices.Reverse(shape[:])
		}
		sh.curves = append(sh.curves, shape)
	}
}

// at returns the point of c at t, from 0 to 1.
func (c curve) at(t float64) r2.Vec {
	var p r2.Vec
	for i, weight := range [4]float64{(1 - t) * (1 - t) * (1 - t), 3 * t * (1 - t) * (1 - t), 3 * t * t * (1 - t), t * t * t} {
		p = r2.Add(p, r2.Scale(weight, c[i]))
	}
	return p
}

// placeBadges shows the badge of the longest link of each run always, and the others
// if their links are long and there is room.
func (sh *sheet) placeBadges() {
	const (
		height = 14
		long   = 55 // pixels of a link, so that a badge does not hide most of it
	)
	length := func(i int) float64 { return r2.Norm(r2.Sub(sh.curves[i][0], sh.curves[i][3])) }
	var badged []int
	for i, l := range sh.Links {
		if l.Badge != "" {
			badged = append(badged, i)
		}
	}
	slices.SortStableFunc(badged, func(i, j int) int {
		inRun := func(i int) int { return min(sh.Links[i].Run, 1) }
		return cmp.Or(inRun(j)-inRun(i), cmp.Compare(length(j), length(i)))
	})
	runIsShown := map[int]bool{0: true}
	for _, i := range badged {
		l := sh.Links[i]
		size := r2.Vec{X: max(height, textWidth(l.Badge, badgeSize)+6), Y: height}
		var boxes []r2.Box
		for _, t := range []float64{0.5, 0.38, 0.62, 0.26, 0.74} { // from the middle outwards
			boxes = append(boxes, boxAround(sh.curves[i].at(t), size))
		}
		free := slices.IndexFunc(boxes, sh.free)
		if !runIsShown[l.Run] || free >= 0 && length(i) > long {
			box := boxes[max(free, 0)]
			sh.badges = append(sh.badges, mark{i, box})
			sh.taken = append(sh.taken, box)
			runIsShown[l.Run] = true
		}
	}
}

// placeLabels puts each label beside its node where it covers no node and no
// text, and the fewest links. A label without such a place is left out.
func (sh *sheet) placeLabels() {
	var order []int
	for v, n := range sh.Nodes {
		if n.Label != "" {
			order = append(order, v)
		}
	}
	slices.SortStableFunc(order, func(v, w int) int { return cmp.Compare(sh.Nodes[w].Rank, sh.Nodes[v].Rank) })
	for _, v := range order {
		if box, ok := sh.labelPlace(sh.Nodes[v]); ok {
			sh.labels, sh.taken = append(sh.labels, mark{v, box}), append(sh.taken, box)
		} else {
			sh.omitted++
		}
	}
}

func (sh *sheet) labelPlace(n Node) (best r2.Box, ok bool) {
	size, gap := r2.Vec{X: textWidth(n.Label, sh.labelSize), Y: sh.labelSize + 1}, n.Radius+4
	least := math.Inf(1)
	for _, d := range [][2]float64{n.Side, {1, 0}, {-1, 0}, Above, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}} {
		offset := r2.Vec{X: d[0] * (size.X/2 + gap*(1-0.6*math.Abs(d[1]))), Y: d[1] * (size.Y/2 + gap - 3)}
		box := boxAround(r2.Add(n.At, offset), size)
		if !sh.free(box) {
			continue
		}
		if d == n.Side {
			return box, true
		}
		if cost := sh.covered(box); cost < least {
			best, least, ok = box, cost, true
		}
	}
	return best, ok
}

func (sh *sheet) free(box r2.Box) bool {
	return !slices.ContainsFunc(sh.taken, func(b r2.Box) bool { return overlap(b, box) })
}

// covered returns the total width of the links that run through box.
func (sh *sheet) covered(box r2.Box) float64 {
	sum, centre, size := 0.0, box.Center(), box.Size()
	for i, c := range sh.curves {
		from, to := c[0], c[3]
		if from == to {
			to = c.at(0.5)
		}
		along := r2.Sub(to, from)
		lineMeetsBox := 2*math.Abs(r2.Cross(along, r2.Sub(centre, from))) <= math.Abs(along.X)*size.Y+math.Abs(along.Y)*size.X
		if lineMeetsBox && overlap(box, r2.Box{Min: from, Max: to}.Canon()) {
			sum += sh.Links[i].Style.Width
		}
	}
	return sum
}

// textWidth estimates the width of s in a wide sans-serif font; the viewer
// picks the real one.
func textWidth(s string, fontSize float64) float64 {
	const firstWide = 0x2e80 // where the scripts of East Asia begin
	ems := 0.0
	for _, r := range english.Visible(s) {
		switch {
		case strings.ContainsRune(" .,:;'|!iIjJlft()-", r):
			ems += 0.36
		case r >= firstWide || strings.ContainsRune("mwMW@%…", r):
			ems++
		case unicode.IsUpper(r) || unicode.IsSymbol(r):
			ems += 0.76
		default:
			ems += 0.63
		}
	}
	return ems * fontSize
}

func (n Node) box() r2.Box { return boxAround(n.At, r2.Vec{X: 2 * n.Radius, Y: 2 * n.Radius}) }

func boxAround(centre, size r2.Vec) r2.Box {
	return r2.Box{Min: r2.Sub(centre, r2.Scale(0.5, size)), Max: r2.Add(centre, r2.Scale(0.5, size))}
}

func overlap(a, b r2.Box) bool {
	return a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y
}

// union differs from r2.Box.Union in that it keeps a box without area.
func union(a, b r2.Box) r2.Box {
	return r2.NewBox(min(a.Min.X, b.Min.X), min(a.Min.Y, b.Min.Y), max(a.Max.X, b.Max.X), max(a.Max.Y, b.Max.Y))
}
