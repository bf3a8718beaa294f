// Probe measures the solvers of the commit it was built from, on behalf of the
// regression gate. Package protocol describes how the two talk.
package main

import (
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"os"
	"runtime"
	"runtime/debug"

	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/harness/internal/probe/protocol"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

func main() {
	mem.OwnProcess() // as the command does
	// With one thread, and collections only between calls, counts do not depend
	// on the machine, and times do not depend on a second core being free.
	runtime.GOMAXPROCS(1)
	debug.SetGCPercent(-1)
	ballast := measure.Ballast()
	err := serve(os.Stdin, os.Stdout)
	runtime.KeepAlive(ballast)
	if err != nil {
		fmt.Fprintln(os.Stderr, "probe:", err)
		os.Exit(2)
	}
}

type server struct {
	subjects map[results.SolverID]measure.Subject
	graphs   map[string]*graph.Graph
	// answers holds the first answer of each reference on each graph, for the checker.
	answers map[task]question.Answer
}

// A task is a solver on the graph with this name.
type task struct {
	results.SolverID
	graph string
}

func serve(in io.Reader, out io.Writer) error {
	s := server{map[results.SolverID]measure.Subject{}, map[string]*graph.Graph{}, map[task]question.Answer{}}
	hello := protocol.Hello{Protocol: protocol.Version, StepRule: protocol.StepRule}
	for _, subject := range measure.Subjects() {
		if subject.Slow || subject.SolverID == results.Floor {
			continue // nobody tunes these
		}
		s.subjects[subject.SolverID] = subject
		hello.Targets = append(hello.Targets, protocol.Target{SolverID: subject.SolverID, Stage: results.Solve})
		if subject.Reference {
			hello.Targets = append(hello.Targets, protocol.Target{SolverID: subject.SolverID, Stage: results.Check})
		}
	}
	requests, replies := json.NewDecoder(in), json.NewEncoder(out)
	err := replies.Encode(hello)
	for err == nil && requests.More() {
		var request protocol.Request
		if err := requests.Decode(&request); err != nil {
			return err
		}
		reply, failure := s.answer(request)
		if failure != nil {
			reply = protocol.Reply{Error: failure.Error()}
		}
		err = replies.Encode(reply)
	}
	return err
}

func (s *server) answer(r protocol.Request) (reply protocol.Reply, err error) {
	if r.Op == protocol.Load {
		s.graphs[r.Graph], err = r.Unpack()
		return reply, err
	}
	subject, g := s.subjects[r.Target.SolverID], s.graphs[r.Graph]
	if subject.Solve == nil || g == nil {
		return reply, fmt.Errorf("no solver %v or no graph %q", r.Target.SolverID, r.Graph)
	}
	g = subject.Pose(g)
	key := task{subject.SolverID, r.Graph}
	answer, solved := s.answers[key]
	var outcome measure.Outcome
	call := func() {
		outcome = subject.Solve(g)
		answer = outcome.Answer
	}
	if r.Target.Stage == results.Check {
		if !solved {
			answer = subject.Solve(g).Answer
		}
		call = func() { err = check.Certificate(g, answer.Proof) }
	}
	switch r.Op {
	case protocol.Time:
		runtime.GC()
		reply.Figures = results.Figures{results.Time: measure.Time(max(1, r.Calls), call)}
	case protocol.Count:
		reply.Figures = count(call)
		maps.Copy(reply.Figures, outcome.Figures())
	default:
		return reply, fmt.Errorf("no operation %q", r.Op)
	}
	if subject.Reference && !solved {
		s.answers[key] = answer
	}
	if answer.Refusal != nil {
		return protocol.Reply{Refused: true}, nil
	}
	return reply, err
}

// count returns the least that a few calls allocate. The runtime may allocate
// for itself during any one of them.
func count(call func()) results.Figures {
	least := measure.Once(call)
	delete(least, results.Time)
	for range 2 {
		runtime.GC()
		again := measure.Once(call)
		for unit, value := range least {
			least[unit] = min(value, again[unit])
		}
	}
	return least
}
