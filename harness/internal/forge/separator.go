package forge

import (
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// anySeparator returns a random side with its neighbours, or all but one of them.
func (f forger) anySeparator() (vertices, side []int32) {
	side, leaving := f.side()
	for _, d := range leaving {
		vertices = append(vertices, f.g.Head(d))
	}
	slices.Sort(vertices)
	vertices = slices.Compact(vertices)
	return vertices[:max(len(vertices)-f.r.IntN(2), 0)], side
}

// A slip is the one way in which a forged proof by fans departs from an honest one.
type slip int

const (
	fewerPaths   slip = iota // a fan ends when no further path is at hand
	shortPaths               // or its paths stop at a vertex that is not done
	throughRoots             // or they pass through the roots of earlier rounds
	noRow                    // a vertex without enough paths gets no row
	oneRoot                  // all rounds have the same root
	foreignStars             // a star has darts that leave other vertices
	slips
)

// A fanForger writes rows, each of which first undoes the one before.
type fanForger struct {
	forger
	slip          slip
	done, deleted []bool
	entered       []int32 // by the paths of the last row
}

func (f forger) loop(v int32) graph.Dart { return graph.Dart(2*f.g.NumEdges()) + graph.Dart(v) }

// fan appends a row of up to so many paths from v, none of which is ever rerouted.
func (f *fanForger) fan(rows *cert.Paths, v int32, paths int) {
	var row []graph.Dart
	for _, x := range f.entered {
		if !f.deleted[x] {
			row = append(row, f.loop(x))
		}
	}
	var entered []int32
	isDone := func(w int32) bool { return f.done[w] }
	isOpen := func(d graph.Dart) bool {
		w := f.g.Head(d)
		return !slices.Contains(entered, w) && (!f.deleted[w] || f.slip == throughRoots)
	}
	for range min(paths, int(f.n)) {
		path, ok := f.route(v, isDone, isOpen)
		switch {
		case !ok && f.slip == shortPaths:
			path, _ = f.route(v, func(w int32) bool { return w != v }, isOpen)
		case !ok && f.slip == noRow:
			return
		}
		for _, d := range path {
			row, entered = append(row, d), append(entered, f.g.Head(d))
		}
	}
	rows.Append(append(row, f.loop(v))...)
	f.done[v], f.entered = true, entered
}

// fanProof returns a proof for k with random targets, which are its roots as well.
func (f forger) fanProof(k int) (p cert.FanProof) {
	if k < 1 {
		return p
	}
	slip := slip(f.r.IntN(int(slips)))
	main := fanForger{forger: f, slip: slip, done: make([]bool, f.n), deleted: make([]bool, f.n)}
	for _, v := range f.r.Perm(int(f.n)) {
		if len(p.Targets) < k {
			p.Targets, main.done[v] = append(p.Targets, int32(v)), true
		} else {
			main.fan(&p.Main, int32(v), k)
		}
	}
	round := fanForger{forger: f, slip: slip, deleted: make([]bool, f.n)}
	for i, root := range p.Targets {
		if slip == oneRoot {
			root = p.Targets[0]
		}
		round.deleted[root] = true
		round.done = slices.Clone(round.deleted)
		star := append([]graph.Dart{f.loop(root)}, f.adjacency.Darts(root)...)
		if slip == foreignStars {
			star = append(star, f.adjacency.Darts(f.r.Int32N(f.n))...)
		}
		for _, d := range star[1:] {
			round.done[f.g.Head(d)] = true
		}
		p.Stars.Append(star...)
		for _, t := range p.Targets {
			if !round.done[t] {
				round.fan(&p.Rounds, t, k-i)
			}
		}
	}
	return p
}

// kSeparator claims that the graph has too few vertices, and that a random separator is small.
func (f forger) kSeparator() []*cert.KSeparator {
	vertices, side := f.anySeparator()
	return []*cert.KSeparator{{K: f.k}, {K: f.k, Vertices: vertices, Side: side}}
}

func (f forger) kVertexConnected() *cert.KVertexConnected {
	return &cert.KVertexConnected{K: f.k, Fans: f.fanProof(int(f.k))}
}

// minSeparator claims that the graph has fewer than two vertices, that it is complete,
// and that a random separator is minimum.
func (f forger) minSeparator() []*cert.MinSeparator {
	vertices, side := f.anySeparator()
	return []*cert.MinSeparator{
		{},
		{Fans: f.fanProof(int(f.n) - 1)},
		{Vertices: vertices, Side: side, Fans: f.fanProof(len(vertices))},
	}
}

// terminalSeparator claims that the neighbours of the sources are a minimum separator,
// with routes that share no vertex for as long as that is easy; and that the first of
// those routes is a single edge.
func (f forger) terminalSeparator() []*cert.TerminalSeparator {
	sources, sinks := f.g.Terminals()
	if sources == nil {
		return nil
	}
	c := &cert.TerminalSeparator{Sources: sources, Sinks: sinks, Side: sources}
	passed := make([]bool, f.n)
	isSink := func(v int32) bool { return slices.Contains(sinks, v) }
	for _, source := range sources {
		for _, first := range f.adjacency.Darts(source) {
			next := f.g.Head(first)
			if slices.Contains(sources, next) || slices.Contains(c.Vertices, next) {
				continue
			}
			passed[source] = true
			rest, ok := f.route(next, isSink, func(d graph.Dart) bool { return !passed[f.g.Head(d)] })
			if !ok {
				rest, _ = f.route(next, isSink, func(graph.Dart) bool { return true })
			}
			for _, d := range rest {
				passed[f.g.Tail(d)] = true
			}
			c.Vertices = append(c.Vertices, next)
			c.Routes.Append(append([]graph.Dart{first}, rest...)...)
		}
	}
	adjacent := &cert.TerminalSeparator{Sources: sources, Sinks: sinks}
	adjacent.Routes.Append(c.Routes.At(0)...)
	return []*cert.TerminalSeparator{c, adjacent}
}
