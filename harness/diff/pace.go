package diff

import (
	"math/bits"
	"sync"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
)

// A pacer shares the time of a run among the graphs, by what they are measured
// to cost.
//
// Cheap graphs are tested as they come. Costly ones wait, and get as much time as
// the cheap have had, in equal parts for each band of sizes; those for which there
// is no room to wait are passed over. A graph with the trait of a finding counts
// as costly, since it is likely to fail again and to hide whatever else is wrong.
type pacer struct {
	mu        sync.Mutex
	bands     [2][bandCount]band // the second for graphs with a suspect trait
	suspect   cases.Traits
	lowest    int           // the band of the smallest graphs so far
	credit    time.Duration // what the cheap have had
	headStart time.Duration // the credit before which no graph is larger than tiny
	inARow    int           // costly graphs since the last cheap one
	trying    bool          // a band's first graph is being tested
}

const (
	// The first band ends at a size of 16, and each other at four times the last.
	bandCount = 16
	// cheapness is how many of the smallest graphs a cheap one costs at most.
	cheapness = 4
	mostWait  = 4
	// longestLeap is the most bands over which a cost is foreseen.
	longestLeap = 3
	// drought is the run of costly graphs that shows that there are no cheap ones.
	drought = 256
)

type band struct {
	waiting      []item
	spent        time.Duration // including the estimates for graphs being tested
	measured     time.Duration
	count, sizes int // of the graphs measured
}

// A ticket is what a graph was admitted as.
type ticket struct {
	band     *band
	costly   bool
	estimate time.Duration
}

func newPacer(budget time.Duration) *pacer {
	return &pacer{lowest: bandCount, headStart: min(budget/8, time.Second)}
}

func bandOf(size int) int { return (bits.Len(uint(max(size, 16)-1)) - 3) / 2 }

// avoid marks graphs with a trait as suspect.
func (p *pacer) avoid(trait cases.Traits) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.suspect |= trait
}

// offer reports whether a graph is cheap, and is to be tested now. If not, it waits
// or is passed over.
func (p *pacer) offer(it *item) (cheap, passed bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	size, row := cases.Size(it.Graph), 0
	if it.traits&p.suspect != 0 {
		row = 1
	} else {
		p.lowest = min(p.lowest, bandOf(size))
	}
	b := &p.bands[row][bandOf(size)]
	if row == 0 && (bandOf(size) == p.lowest || b.count > 0 && b.mean() <= cheapness*p.base()) {
		p.inARow, it.ticket = 0, ticket{band: b}
		return true, false
	}
	p.inARow++
	if passed = len(b.waiting) == mostWait; !passed {
		b.waiting = append(b.waiting, *it)
	}
	return false, passed
}

// release returns the waiting graph whose band has had least, if it can be afforded.
func (p *pacer) release() (item, bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	var best ticket
	for i, below := 0, 0; i < bandCount; i++ {
		for row := range p.bands {
			b := &p.bands[row][i]
			if b.count > 0 {
				below = i
			}
			if len(b.waiting) == 0 || b.count == 0 && p.trying {
				continue
			}
			size := cases.Size(b.waiting[0].Graph)
			if early := size > cases.Tiny && p.credit < p.headStart || i > below+longestLeap; early && p.inARow < drought {
				continue
			}
			if cost := p.estimate(row, size); best.band == nil || b.spent+cost < best.band.spent+best.estimate {
				best = ticket{b, true, cost}
			}
		}
	}
	if best.band == nil || p.inARow < drought && !p.affords(best.band.spent+best.estimate, best.estimate) {
		return item{}, false
	}
	it := best.band.waiting[0]
	it.ticket, best.band.waiting = best, best.band.waiting[1:]
	p.trying = p.trying || best.band.count == 0
	best.band.spent += best.estimate
	return it, true
}

// affords reports whether a band may rise to the given level at the given cost. What
// another has had beyond that level does not count, or one graph that took far
// longer than foreseen would shut out all the rest.
func (p *pacer) affords(level, cost time.Duration) bool {
	for row := range p.bands {
		for i := range bandCount {
			cost += min(p.bands[row][i].spent, level)
		}
	}
	return cost < p.credit
}

func (b *band) mean() time.Duration { return b.measured / time.Duration(max(1, b.count)) }

// base returns the cost of the smallest graphs, which is mostly that of asking.
func (p *pacer) base() time.Duration { return p.bands[0][min(p.lowest, bandCount-1)].mean() }

// estimate scales the cost of the nearest band that has been measured.
func (p *pacer) estimate(row, size int) time.Duration {
	for i := bandOf(size); i >= 0; i-- {
		if b := &p.bands[row][i]; b.count > 0 {
			scale := float64(size*b.count) / float64(max(1, b.sizes))
			return p.base() + time.Duration(float64(max(0, b.mean()-p.base()))*scale)
		}
	}
	return p.base()
}

// charge records what a graph has cost.
func (p *pacer) charge(it item, cost time.Duration) {
	p.mu.Lock()
	defer p.mu.Unlock()
	b := it.ticket.band
	if it.ticket.costly {
		p.trying = p.trying && b.count > 0
		b.spent += cost - it.ticket.estimate
	} else {
		p.credit += cost
	}
	b.measured, b.count, b.sizes = b.measured+cost, b.count+1, b.sizes+cases.Size(it.Graph)
}
