package diff

import (
	"sync"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
)

// An account holds the work that has gone into one kind of graph.
type account int

const (
	tiny     account = iota // of up to [cases.Tiny] vertices and edges
	medium                  // of up to mediumSize
	big                     // the rest of what the sources of small cases make
	large                   // of the source "large"
	crashing                // with a trait that is known to crash or hang the program
	accounts
)

// shares says how much each account may have for each unit that the tiny graphs have had.
// Most faults show on tiny graphs, and a crash that is known shows nothing new.
var shares = [accounts]float64{medium: 0.75, big: 0.25, large: 1, crashing: 0.0625}

const (
	mediumSize = 512
	// headStart is the work that tiny graphs have before any other is tested, so that a
	// solver which is slow on the others has shown its plain faults by then.
	headStart = 250 * time.Millisecond
	// mostCharged is the most that a tiny graph counts for. Otherwise a few hangs would
	// use the budget up.
	mostCharged = time.Second
	// noTinyGraphs is the run of other graphs which shows that no tiny one is coming.
	noTinyGraphs = 256
)

// A pacer shares the work of a run among kinds of graph, so that neither a solver's time
// on large ones nor its restarts keep it from the rest. There is one rule: tiny graphs
// are always tested, and any other if its account can pay what it is expected to cost.
type pacer struct {
	mu     sync.Mutex
	budget time.Duration // for the whole run; 0 if that ends by the clock
	total  time.Duration
	spent  [accounts]time.Duration // with the estimates for graphs that are being tested
	last   [accounts]time.Duration // the cost of the last graph
	// rates holds the cost per edge of the last two large graphs. Shapes differ widely,
	// so the next is expected to be like the worse.
	rates     [2]float64
	sinceTiny int                     // the graphs that were refused
	crashes   map[string]cases.Traits // by question
}

// A ticket is what a graph was admitted as.
type ticket struct {
	account  account
	estimate time.Duration
}

func newPacer() *pacer {
	const firstRate = float64(10 * time.Microsecond) // of a linear solver in a slow language
	return &pacer{rates: [2]float64{firstRate, firstRate}, crashes: map[string]cases.Traits{}}
}

func accountOf(size int) account {
	switch {
	case size <= cases.Tiny:
		return tiny
	case size <= mediumSize:
		return medium
	}
	return big
}

// admit reports whether a graph of the given size is to be tested now, on account a.
func (p *pacer) admit(a account, size int) (t ticket, ok bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if a == tiny {
		p.sinceTiny = 0
		return ticket{}, true
	}
	t = ticket{a, p.last[a]} // so the first graph of an account goes on trust
	if a == large {
		t.estimate = time.Duration(max(p.rates[0], p.rates[1]) * float64(size))
	}
	credit := time.Duration(shares[a] * float64(p.spent[tiny]-headStart))
	if p.spent[a]+t.estimate >= credit && p.sinceTiny < noTinyGraphs {
		p.sinceTiny++
		return t, false
	}
	p.spent[a] += t.estimate
	return t, true
}

// charge records what a graph has cost.
func (p *pacer) charge(t ticket, size int, cost time.Duration) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if t.account == tiny {
		cost = min(cost, mostCharged)
	}
	p.total += cost
	p.spent[t.account] += cost - t.estimate
	p.last[t.account] = cost
	if t.account == large {
		p.rates = [2]float64{p.rates[1], float64(cost) / float64(max(1, size))}
	}
}

// used returns the work so far.
func (p *pacer) used() time.Duration {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.total
}

func (p *pacer) isSpent() bool { return p.budget > 0 && p.used() >= p.budget }

// avoid notes that graphs with a trait crash or hang the program on a question.
func (p *pacer) avoid(question string, trait cases.Traits) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.crashes[question] |= trait
}

// crashed returns the questions on which a graph with the given traits is known to.
func (p *pacer) crashed(traits cases.Traits) (questions []string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for question, known := range p.crashes {
		if known&traits != 0 {
			questions = append(questions, question)
		}
	}
	return questions
}
