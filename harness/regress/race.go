package regress

import (
	"context"
	"math"
	"slices"
	"time"

	"github.com/tricert/tricert/harness/internal/probe/protocol"
	"github.com/tricert/tricert/internal/base/results"
)

// timedGraphs has a random yes, a regular yes and a no with many cuts. They are
// small, so that a call lasts about a millisecond and most calls run between
// two disturbances.
var timedGraphs = []results.GraphID{
	{Graph: "mader", Size: 12_000},
	{Graph: "torus", Size: 12_000},
	{Graph: "necklace", Size: 12_000},
}

const (
	// blocks is the number of independent comparisons of each benchmark. Each
	// has new processes, since a process can be lucky in its memory layout for
	// as long as it lives.
	blocks = 20
	// lapTime is how long one timing should last. A faster call is repeated.
	lapTime = 500 * time.Microsecond
)

// turns is the order of the two sides within a block. It cancels a steady
// drift, and every other block swaps the sides.
var turns = []int{0, 1, 1, 0, 1, 0, 0, 1}

// A race times two programs in turns: the base, and then the head.
type race struct {
	programs [2]program
	graphs   []testGraph
	calls    map[name]int
}

// laps holds, for each block, the best time of the base and of the head. The
// best is the least disturbed: noise only ever adds time.
type laps [][2]float64

// benchmarks returns the targets of the given benchmarks on the timed graphs.
func (r *race) benchmarks(shared []name) []name {
	var names []name
	for _, g := range r.graphs {
		for _, n := range shared {
			if n.GraphID = g.GraphID; !slices.Contains(names, n) {
				names = append(names, n)
			}
		}
	}
	return names
}

func (r *race) run(ctx context.Context, names []name) ([]laps, error) {
	all := make([]laps, len(names))
	for block := range blocks {
		if err := r.runBlock(ctx, block%2, names, all); err != nil {
			return nil, err
		}
	}
	return all, nil
}

func (r *race) runBlock(ctx context.Context, first int, names []name, all []laps) error {
	var probes [2]*probe
	for _, side := range []int{first, 1 - first} {
		p, err := start(ctx, r.programs[side], r.graphs)
		if err != nil {
			return err
		}
		defer p.stop()
		probes[side] = p
	}
	for i, n := range names {
		if err := r.calibrate(ctx, probes, n); err != nil {
			return err
		}
		best := [2]float64{math.Inf(1), math.Inf(1)}
		for _, turn := range turns {
			side := turn ^ first
			figures, err := probes[side].ask(ctx, protocol.Time, n, r.calls[n])
			if err != nil {
				return err
			}
			best[side] = min(best[side], figures[results.Time])
		}
		all[i] = append(all[i], best)
	}
	return nil
}

// calibrate settles how many calls make a lap of n, the same for both sides.
func (r *race) calibrate(ctx context.Context, probes [2]*probe, n name) error {
	if r.calls[n] > 0 {
		return nil
	}
	slowest := 0.0
	for _, p := range probes {
		figures, err := p.ask(ctx, protocol.Time, n, 1)
		if err != nil {
			return err
		}
		slowest = max(slowest, figures[results.Time])
	}
	r.calls[n] = min(1+int(float64(lapTime)/slowest), 1000)
	return nil
}
