package diff

import (
	"context"
	"errors"
	"io"
	"iter"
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
	pull    func() (Input, error, bool) // nil if the cases are generated

	open        *batch
	steps, size int     // of the open batch
	deferred    []int64 // large cases, by their index; they have not been made
}

// feed sends the batches that follow the stored position. It first tells resumed whether
// it could reach that.
func (s *source) feed(stored position, resumed chan<- error) {
	defer close(s.batches)
	if s.Inputs == nil {
		s.position = stored
	} else {
		pull, stop := iter.Pull2(s.Inputs)
		defer stop()
		s.pull = pull
	}
	var end error
	for s.next < stored.next && end == nil {
		_, end = s.advance()
	}
	if errors.Is(end, io.EOF) || end == nil && s.position != stored {
		end = s.cannotResume(errors.New("it has read other graphs"))
	}
	resumed <- end
	for end == nil {
		end = s.takeNext()
	}
	s.open.end = end
	s.send()
}

// advance passes one case of the campaign, and returns it if it is an input.
func (s *source) advance() (cases.Case, error) {
	switch {
	case s.Cases > 0 && s.next >= s.Cases, s.pull == nil && s.next >= s.plan.Len():
		return cases.Case{}, io.EOF
	case s.pacer != nil && s.pacer.isSpent():
		return cases.Case{}, errSpent
	}
	for s.ctx.Err() == nil {
		if s.pull == nil {
			s.next++
			return cases.Case{}, nil
		}
		switch in, err, more := s.pull(); {
		case !more:
			return cases.Case{}, io.EOF
		case err != nil:
			return cases.Case{}, err
		case in != Input{}:
			s.position = position{s.next + 1, cases.Hash(s.digest, in.Graph)}
			return cases.Case{Graph: in.Graph, Origin: in.Name, Number: in.Line}, nil
		case len(s.open.items) > 0: // the input is slow, so they should not wait for more
			s.send()
		}
	}
	return cases.Case{}, s.ctx.Err()
}

// takeNext passes one case of the campaign, and takes it if it is this shard's.
func (s *source) takeNext() error {
	index := s.next
	input, err := s.advance()
	isMine := s.Presplit || cases.ShardOf(index, s.Shards) == s.Shard
	switch {
	case err != nil || !isMine:
		return err
	case s.pull != nil:
		s.offer(item{Case: input, index: index})
		return nil
	}
	return errors.Join(s.take(index), s.release())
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
		return
	}
	if s.programs != nil {
		it.traits = cases.TraitsOf(it.Graph)
	}
	if s.pacer == nil || s.pace(&it) {
		s.open.items = append(s.open.items, it)
	}
}

// pace gives a case its ticket, and reports whether it is to be tested.
func (s *source) pace(it *item) (ok bool) {
	if it.ticket.account == large {
		return true
	}
	size := cases.Size(it.Graph)
	if crashed := s.pacer.crashed(it.traits); crashed != nil {
		if it.ticket, ok = s.pacer.admit(crashing, size); ok {
			return true
		}
		s.open.skipped++
		it.LeftOut = crashed
		if len(crashed) == len(s.programs) {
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
