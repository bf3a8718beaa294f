package bench

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/tricert/tricert/internal/base/results"
)

// A full round samples every benchmark, and a short round only the primary ones. The first
// round is full. While there is time, each full round is followed by a short one, so the
// primary benchmarks get twice the samples, and both kinds are spread over the run.
type roundKind int

const (
	noRound roundKind = iota
	shortRound
	fullRound
)

// rounds counts all rounds so far, and the full ones among them.
type rounds struct{ all, full int }

// next returns the kind of the next round, given what each kind costs, the time that is
// left and the most rounds that there may be.
//
// The full rounds that an interval needs are taken whatever they cost. The first round
// has dropped benchmarks until they fit, so they overrun the budget only if the machine
// slows down afterwards.
func (taken rounds) next(short, full, left time.Duration, most int) roundKind {
	allowed := most - taken.all
	owed := max(0, min(results.MinSamples, most)-taken.full)
	allCanBeFull := time.Duration(allowed)*full <= left
	shortFits := short > 0 && short+time.Duration(owed)*full <= left
	shortIsDue := taken.all < 2*taken.full
	switch {
	case allowed == 0:
		return noRound
	case allCanBeFull || owed == allowed:
		return fullRound
	case shortIsDue && shortFits:
		return shortRound
	case owed > 0 || full <= left:
		return fullRound
	case shortFits:
		return shortRound
	}
	return noRound
}

// takeRounds is the loop of a run.
func (r *run) takeRounds(ctx context.Context) error {
	const almostDone = 0.99 // where the progress waits if the run is late
	order := rand.New(rand.NewPCG(r.Seed, 0))
	var taken rounds
	expected, done := r.Time, 0.0
	for kind := fullRound; kind != noRound; {
		taken.all++
		if kind == fullRound {
			taken.full++
		}
		r.out.Note(results.Note{Round: taken.all})
		r.sampler.beginRound(taken.all)
		var announced *input
		for _, g := range r.groups {
			if g.input != announced && len(g.due(kind)) > 0 {
				announced = g.input
				done = max(done, min(almostDone, float64(r.sampler.elapsed())/float64(expected)))
				r.Progress(fmt.Sprintf("round %d: %s, %d edges", taken.all, g.Graph, g.Size), done)
			}
			if err := cmp.Or(r.sampleGroup(ctx, g, kind, order), r.out.Err()); err != nil {
				return err
			}
		}
		elapsed, full := r.sampler.elapsed(), r.costOf(fullRound)
		kind = taken.next(r.costOf(shortRound), full, r.Time-elapsed, r.Samples)
		expected = min(r.Time, elapsed+full*time.Duration(r.Samples-taken.all))
	}
	return nil
}

// due returns the members of g that take part in a round of this kind.
func (g *group) due(kind roundKind) []*benchmark {
	return slices.DeleteFunc(slices.Clone(g.members), func(b *benchmark) bool { return kind == shortRound && !b.primary })
}

// costOf returns how long a round will take, judging by the last samples.
func (r *run) costOf(kind roundKind) (cost time.Duration) {
	for _, g := range r.groups {
		due := g.due(kind)
		for _, b := range due {
			cost += b.cost
		}
		if len(due) > 0 {
			cost += g.loading
		}
	}
	return cost
}

// sampleGroup takes the samples of g for one round. Their order is random, so that no
// subject gains from its place.
func (r *run) sampleGroup(ctx context.Context, g *group, kind roundKind, order *rand.Rand) error {
	isNew := !g.decided
	if isNew {
		r.dropWhatWillNotFit(ctx, g)
	}
	due := g.due(kind)
	if len(due) == 0 || ctx.Err() != nil {
		return ctx.Err()
	}
	start := r.sampler.elapsed()
	if err := r.sampler.load(ctx, g); err != nil {
		return err
	}
	if !isNew {
		g.loading = r.sampler.elapsed() - start
	}
	order.Shuffle(len(due), func(i, j int) { due[i], due[j] = due[j], due[i] })
	for _, b := range due {
		start := r.sampler.elapsed()
		call, unanswered, err := r.sampler.sample(ctx, b)
		if err != nil {
			return err
		}
		if unanswered != nil {
			b.series.ended = unanswered
			r.drop(g, b, *unanswered)
			continue
		}
		b.taken++
		b.cost = r.sampler.elapsed() - start
		if isNew {
			b.series.calls = append(b.series.calls, observation{b.Size, call})
			b.series.samples = append(b.series.samples, observation{b.Size, b.cost})
		}
	}
	return nil
}

func (r *run) drop(g *group, b *benchmark, why results.Drop) {
	g.members = slices.DeleteFunc(g.members, func(member *benchmark) bool { return member == b })
	why.SolverID, why.GraphID = b.SolverID, b.GraphID
	r.out.Note(results.Note{Drop: &why})
}
