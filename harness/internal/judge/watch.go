package judge

import (
	"fmt"
	"sync"
	"time"

	"github.com/tricert/tricert/impl/graph"
)

// A Timeout is the time that a solver gets for one graph.
type Timeout time.Duration

// The allowance for the size of a graph, and the times that the zero Timeout
// stands for.
const (
	perElement      = 2 * time.Microsecond
	externalTimeout = 3 * time.Second
	goTimeout       = time.Minute
)

// on returns the limit for g: t itself if it is set, and otherwise base with an
// allowance for each vertex and edge.
func (t Timeout) on(g *graph.Graph, base time.Duration) time.Duration {
	if t > 0 {
		return time.Duration(t)
	}
	return base + perElement*time.Duration(g.NumVertices()+g.NumEdges())
}

// A watch tells another goroutine which call a Judge is in.
type watch struct {
	mu   sync.Mutex
	call call
}

type call struct {
	number int64
	solver *Solver // nil between cases
	graph  *graph.Graph
}

func (w *watch) enter(s *Solver, g *graph.Graph) {
	w.mu.Lock()
	w.call = call{w.call.number + 1, s, g}
	w.mu.Unlock()
}

func (w *watch) current() call {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.call
}

// A Stall is a solver within this process that does not return.
type Stall struct {
	Failure
	Graph *graph.Graph
}

// Supervise runs work, which uses j, and returns nil when it is done. If a Go
// solver overruns its time, Supervise returns at once. Nothing can stop a
// goroutine, so work goes on, and nothing that it writes may be read.
func (j *Judge) Supervise(timeout Timeout, work func()) *Stall {
	done := make(chan struct{})
	go func() {
		defer close(done)
		work()
	}()
	// Counting ticks, unlike reading the clock, does not blame a solver for the
	// time that the whole process was suspended.
	const tick = 50 * time.Millisecond
	ticker := time.NewTicker(tick)
	defer ticker.Stop()
	var last call
	for spent := time.Duration(0); ; spent += tick {
		select {
		case <-done:
			return nil
		case <-ticker.C:
		}
		now := j.watch.current()
		if now != last || now.solver == nil || now.solver.External {
			last, spent = now, 0
		} else if limit := timeout.on(now.graph, goTimeout); spent >= limit {
			class := Class{Question: now.solver.Question.Name, Solver: now.solver.Name, Symptom: Hang}
			return &Stall{Failure{Class: class, Detail: fmt.Sprintf("no answer within %v", limit.Round(time.Millisecond))}, now.graph}
		}
	}
}
