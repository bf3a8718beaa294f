// Package measure times and counts single calls of solvers and checkers. The
// benchmarks and the regression gate share it, so both mean the same by a
// benchmark's name.
//
// One policy holds for all: every call gets a fresh solver or checker, so that
// none profits from buffers that it kept.
package measure

import (
	"encoding/binary"
	"fmt"
	"hash/fnv"
	"runtime"
	"time"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

// An Outcome is what one call returned.
type Outcome struct {
	question.Answer
	// Steps is zero for a solver that does not count them.
	Steps int64
}

// Figures returns those figures of o that depend on the graph alone.
func (o Outcome) Figures() results.Figures {
	figures := results.Figures{}
	if o.Steps > 0 {
		figures[results.Steps] = float64(o.Steps)
	}
	if o.Proof != nil {
		figures[results.Certificate] = 4 * float64(cert.Size(o.Proof))
	}
	return figures
}

// Time returns the mean time of some calls of f, in nanoseconds. It is at least
// one, even where the clock is too coarse to see the calls.
func Time(calls int, f func()) float64 {
	start := time.Now()
	for range calls {
		f()
	}
	return max(1, float64(time.Since(start))/float64(calls))
}

// Once calls f and returns its time and what it allocated.
func Once(f func()) results.Figures {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	elapsed := Time(1, f)
	runtime.ReadMemStats(&after)
	return results.Figures{
		results.Time:        elapsed,
		results.Allocated:   float64(after.TotalAlloc - before.TotalAlloc),
		results.Allocations: float64(after.Mallocs - before.Mallocs),
	}
}

// Ballast returns memory to hold, and never touch, while small graphs are timed.
// The runtime gives back free pages beyond a tenth of its heap within a
// millisecond, and the page faults that follow can take longer than the call.
// With ballast it keeps them, and has no cause to collect during a sample.
func Ballast() []byte { return make([]byte, 128<<20) }

// Describe returns the note on g for a results file.
func Describe(id results.GraphID, g *graph.Graph) results.Graph {
	return results.Graph{GraphID: id, Vertices: g.NumVertices(), Edges: g.NumEdges(), Digest: Digest(g.Ends())}
}

// Digest returns a hash of numbers that is the same on every platform.
func Digest(numbers []int32) string {
	hash := fnv.New64a()
	var buf [4]byte
	for _, x := range numbers {
		binary.LittleEndian.PutUint32(buf[:], uint32(x))
		_, _ = hash.Write(buf[:]) // a hash takes everything
	}
	return fmt.Sprintf("%016x", hash.Sum64())
}
