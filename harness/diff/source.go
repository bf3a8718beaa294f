package diff

import (
	"errors"
	"io"
	"iter"
	"math"

	"github.com/tricert/tricert/harness/internal/cases"
)

// A batch is closed at this many cases or this sum of sizes, which makes it
// last some milliseconds: long enough to hide the cost of handing it over.
const (
	batchCases = 256
	batchSize  = 8192
)

// A position is how far a source has come.
type position struct {
	next   int64
	digest uint64 // of the inputs so far
}

// An item is a case that is to be tested.
type item struct {
	cases.Case
	index  int64
	traits cases.Traits // if there is a program
	ticket ticket       // if there is a pacer
}

// A batch is the next cases of one shard.
type batch struct {
	number int
	items  []item
	// The cases that the restrictions and the pacer have kept out on the way.
	excluded, passed int64
	after            position
	// end is io.EOF if the cases end with this batch, or what else ended them.
	end error
}

// A source cuts the cases of a shard into batches.
type source struct {
	position
	limit   int64
	mine    func(index int64) bool
	filter  cases.Filter
	program bool
	pacer   *pacer
	plan    *cases.Plan
	pull    func() (Input, error, bool) // in place of plan
	close   func()
}

// openSource returns the source, moved on to where the report has come.
func (c *runner) openSource() (*source, error) {
	s := &source{limit: math.MaxInt64, filter: c.filter, program: c.program != nil, pacer: c.pacer, plan: c.plan, close: func() {}}
	s.mine = func(index int64) bool { return c.Presplit || cases.ShardOf(index, c.Shards) == c.Shard }
	if c.Cases > 0 {
		s.limit = c.Cases
	}
	stored := position{c.shard().Next, c.shard().Digest}
	if c.plan != nil {
		s.position, s.limit = stored, min(s.limit, c.plan.Len())
		return s, nil
	}
	s.pull, s.close = iter.Pull2(c.Inputs)
	var err error
	for s.next < stored.next && err == nil {
		_, _, err = s.step()
	}
	if errors.Is(err, io.EOF) || err == nil && s.position != stored {
		err = c.cannotResume(errors.New("it has read other graphs"))
	}
	if err != nil {
		s.close()
		return nil, err
	}
	return s, nil
}

// step passes one case of the campaign, and returns it if it is this shard's.
func (s *source) step() (c cases.Case, mine bool, err error) {
	if s.next >= s.limit {
		return c, false, io.EOF
	}
	mine = s.mine(s.next)
	if s.plan == nil {
		in, err, ok := s.pull()
		if !ok {
			return c, false, io.EOF
		} else if err != nil {
			return c, false, err
		}
		c = cases.Case{Graph: in.Graph, Origin: in.Name, Number: in.Line}
		s.digest = cases.Hash(s.digest, in.Graph)
	} else if mine {
		if c, err = s.plan.At(s.next); err != nil {
			return c, false, err
		}
	}
	s.next++
	return c, mine, nil
}

func (s *source) batch(number int) *batch {
	b := &batch{number: number}
	for size, steps := 0, 0; steps < batchCases && size < batchSize && b.end == nil; {
		it, ready := s.take(b)
		if it.Graph != nil {
			steps, size = steps+1, size+cases.Size(it.Graph)
		}
		if ready {
			if b.items = append(b.items, it); s.program { // which may take any time over one graph
				break
			}
		}
	}
	b.after = s.position
	return b
}

// take returns a case that has waited long enough, or else the next if it is this
// shard's, and whether it is to be tested now. It counts in b those kept out.
func (s *source) take(b *batch) (it item, ready bool) {
	if s.pacer != nil {
		if it, ready = s.pacer.release(); ready {
			return it, true
		}
	}
	var mine bool
	if it.Case, mine, b.end = s.step(); !mine {
		return item{}, false
	}
	if it.index = s.next - 1; !s.filter.Admits(it.Graph) {
		b.excluded++
		return it, false
	}
	if s.program {
		it.traits = cases.TraitsOf(it.Graph)
	}
	if s.pacer == nil {
		return it, true
	}
	ready, passed := s.pacer.offer(&it)
	if passed {
		b.passed++
	}
	return it, ready
}

// feed sends batches until they end, or stop is closed.
func (s *source) feed(batches chan<- *batch, stop <-chan struct{}) {
	defer s.close()
	defer close(batches)
	for number := 0; ; number++ {
		b := s.batch(number)
		last := b.end != nil
		select {
		case batches <- b:
		case <-stop:
			return
		}
		if last {
			return
		}
	}
}
