package names

import "sync"

// A Queue numbers names in order of first mention. It looks up a batch of them
// on another core while its user goes on parsing. It needs no closing.
type Queue struct {
	filling  Texts
	mentions int
	busy     sync.WaitGroup

	_       [128]byte // the rest is the other core's, and must not share a cache line
	working Texts
	table   table
	numbers []int32
}

// Add mentions a name. The number of that mention is Len before the call.
func (q *Queue) Add(name []byte) {
	const batchNames, batchBytes = 1 << 15, 1 << 20
	q.filling.Add(name)
	q.mentions++
	if len(q.filling.ends) > batchNames || len(q.filling.data) > batchBytes {
		q.swap()
		q.busy.Go(q.lookUp)
	}
}

// Len returns the number of mentions.
func (q *Queue) Len() int { return q.mentions }

func (q *Queue) swap() {
	q.busy.Wait()
	q.working, q.filling = q.filling, Texts{q.working.data[:0], q.working.ends[:0]}
}

func (q *Queue) lookUp() { q.numbers = q.table.number(q.numbers, &q.working) }

// Numbers returns the number of each mention so far, valid until the next Add.
func (q *Queue) Numbers() []int32 {
	q.swap()
	q.lookUp()
	return q.numbers
}

// Finish returns the number of each mention, and the names by number.
func (q *Queue) Finish() ([]int32, Texts) {
	numbers := q.Numbers()
	q.table.release()
	return numbers, q.table.names
}
