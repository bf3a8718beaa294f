package diff

import (
	"cmp"
	"context"
	"errors"
	"io"
	"math"
	"slices"

	"github.com/tricert/tricert/harness/internal/cases"
)

// A batch is closed at this many cases or this sum of sizes, which makes it
// last some milliseconds: long enough to hide the cost of handing it over.
const (
	batchCases = 256
	batchSize  = 8192
)

// mostDeferred is the most large cases that wait until they can be paid for.
const mostDeferred = 8

// errSpent ends the cases of a run that has done its budget of work.
var errSpent = errors.New("the budget is spent")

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

// untested counts the cases that were kept out: by the restrictions, for their cost, and
// because they would crash the program in a way that is known.
type untested struct{ excluded, passed, skipped int64 }

// A batch is the next cases of one shard.
type batch struct {
	number int
	items  []item
	untested
	after position
	// end is io.EOF if the cases end with this batch, or what else ended them.
	end error
}

// A source cuts the cases of a shard into batches. It has a goroutine to itself, which
// is the only one to run Options.Inputs.
type source struct {
	*runner
	position
	ctx     context.Context // nothing is sent after its end
	batches chan<- *batch

	open        *batch
	steps, size int     // of the open batch
	deferred    []int64 // large cases, by their index; they have not been made
}

// feed sends the batches that follow the stored position. It calls resumed once, when it
// has reached that position or has failed to.
func (s *source) feed(stored position, resumed func(error)) {
	defer close(s.batches)
	var end error
	if s.plan != nil {
		s.position = stored
		resumed(nil)
		end = s.generate()
	} else {
		end = s.read(stored, resumed)
	}
	s.open.end = end
	s.send()
}

// limit returns the number of cases of the whole campaign.
func (s *source) limit() int64 {
	if s.Cases > 0 {
		return s.Cases
	}
	return math.MaxInt64
}

func (s *source) isMine(index int64) bool {
	return s.Presplit || cases.ShardOf(index, s.Shards) == s.Shard
}

// read goes through the inputs, and returns what ended them.
func (s *source) read(stored position, resumed func(error)) (end error) {
	reached := stored.next == 0
	if reached {
		resumed(nil)
	}
	end = io.EOF
	for in, err := range s.Inputs {
		if end = cmp.Or(err, s.ctx.Err(), io.EOF); end != io.EOF { //nolint:errorlint // it is ours, and not wrapped
			break
		}
		if in.Graph == nil {
			if len(s.open.items) > 0 { // the input is slow, so they should not wait for more
				s.send()
			}
			continue
		}
		index := s.next
		s.position = position{index + 1, cases.Hash(s.digest, in.Graph)}
		if reached && s.isMine(index) {
			s.offer(item{Case: cases.Case{Graph: in.Graph, Origin: in.Name, Number: in.Line}, index: index})
		}
		if s.position == stored {
			reached = true
			resumed(nil)
		}
		if s.next >= s.limit() || !reached && s.next >= stored.next {
			break
		}
	}
	if !reached && errors.Is(end, io.EOF) {
		end = s.cannotResume(errors.New("it has read other graphs"))
	}
	if !reached {
		resumed(end)
	}
	return end
}

// generate goes through the plan, and returns what ended it.
func (s *source) generate() error {
	for s.next < min(s.limit(), s.plan.Len()) {
		if err := s.ctx.Err(); err != nil {
			return err
		}
		if s.pacer != nil {
			if _, spent := s.pacer.used(); spent {
				return errSpent
			}
		}
		index := s.next
		s.next++
		if !s.isMine(index) {
			continue
		}
		if err := errors.Join(s.take(index), s.release()); err != nil {
			return err
		}
	}
	return io.EOF
}

// take makes a case, unless it is a large one that is not to be tested, or not yet.
func (s *source) take(index int64) error {
	recipe, isLarge := s.plan.LargeAt(index)
	switch {
	case isLarge && recipe.TooLarge:
		s.open.excluded++
	case isLarge && s.pacer != nil:
		s.open.passed++ // until it is released
		if len(s.deferred) < mostDeferred {
			s.deferred = append(s.deferred, index)
		}
	default:
		return s.make(index, ticket{})
	}
	s.step(0)
	return nil
}

// release makes the first large case that can now be paid for, if there is one.
func (s *source) release() error {
	for i, index := range s.deferred {
		recipe, _ := s.plan.LargeAt(index)
		if t, ok := s.pacer.admit(large, recipe.Edges); ok {
			s.deferred = slices.Delete(s.deferred, i, i+1)
			s.open.passed--
			return s.make(index, t)
		}
	}
	return nil
}

func (s *source) make(index int64, t ticket) error {
	c, err := s.plan.At(index)
	if err == nil {
		s.offer(item{Case: c, index: index, ticket: t})
	}
	return err
}

// offer adds a case to the open batch, or counts it as untested.
func (s *source) offer(it item) {
	defer s.step(cases.Size(it.Graph))
	if !s.filter.Admits(it.Graph) {
		s.open.excluded++
		s.refund(it)
		return
	}
	if s.programs != nil {
		it.traits = cases.TraitsOf(it.Graph)
	}
	if s.pacer == nil || s.pace(&it) {
		s.open.items = append(s.open.items, it)
	}
}

// refund gives up the ticket of a large case that is not tested after all.
func (s *source) refund(it item) {
	if it.ticket.account == large {
		s.pacer.charge(it.ticket, cases.Size(it.Graph), it.ticket.estimate)
	}
}

// pace gives a case its ticket, and reports whether it is to be tested.
func (s *source) pace(it *item) (ok bool) {
	if it.ticket.account == large {
		return true
	}
	size := cases.Size(it.Graph)
	if crashed := s.pacer.crashed(it.traits); crashed != nil {
		if size <= cases.Tiny {
			if it.ticket, ok = s.pacer.admit(crashing, size); ok {
				return true
			}
		}
		s.open.skipped++
		if it.LeftOut = crashed; len(crashed) == len(s.programs) {
			return false
		}
	}
	if it.ticket, ok = s.pacer.admit(accountOf(size), size); !ok {
		s.open.passed++
	}
	return ok
}

// step counts a case of the open batch, and sends that if it is full. A program may take
// any time over one graph, so it gets them one by one.
func (s *source) step(size int) {
	s.steps++
	s.size += size
	if s.steps == batchCases || s.size >= batchSize || s.programs != nil && len(s.open.items) > 0 {
		s.send()
	}
}

func (s *source) send() {
	full := s.open
	full.after = s.position
	s.open, s.steps, s.size = &batch{number: full.number + 1}, 0, 0
	select {
	case s.batches <- full:
	case <-s.ctx.Done():
	}
}
