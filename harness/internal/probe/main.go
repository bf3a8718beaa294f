// Probe measures the solvers of the commit it was built from, on behalf of the
// regression gate. Package protocol describes how the two talk.
package main

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"runtime"
	"runtime/debug"

	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/harness/internal/probe/protocol"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
	"github.com/tricert/tricert/internal/base/results"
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
	subjects     map[results.SolverID]measure.Subject
	graphs       map[string]*graph.Graph
	certificates map[solved]cert.Certificate
}

type solved struct {
	results.SolverID
	graph *graph.Graph
}

func serve(in io.Reader, out io.Writer) error {
	s := server{map[results.SolverID]measure.Subject{}, map[string]*graph.Graph{}, map[solved]cert.Certificate{}}
	hello := protocol.Hello{Protocol: protocol.Version, StepRule: protocol.StepRule}
	for _, subject := range measure.Subjects() {
		if subject.Slow || subject.SolverID == results.Floor {
			continue // the references are not meant to be fast
		}
		s.subjects[subject.SolverID] = subject
		hello.Targets = append(hello.Targets, protocol.Target{SolverID: subject.SolverID, Stage: results.Solve})
		if subject.Leads {
			hello.Targets = append(hello.Targets, protocol.Target{SolverID: subject.SolverID, Stage: results.Check})
		}
	}
	decoder, encoder := json.NewDecoder(in), json.NewEncoder(out)
	for message := any(hello); ; {
		if err := encoder.Encode(message); err != nil {
			return err
		}
		var request protocol.Request
		if err := decoder.Decode(&request); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		figures, err := s.answer(request)
		if message = (protocol.Reply{Figures: figures}); err != nil {
			message = protocol.Reply{Error: err.Error()}
		}
	}
}

func (s *server) answer(r protocol.Request) (figures results.Figures, err error) {
	if r.Op == protocol.Load {
		ends := make([]int32, len(r.Ends)/4)
		if _, err = binary.Decode(r.Ends, binary.LittleEndian, ends); err == nil {
			s.graphs[r.Graph], err = graph.FromEnds(r.Vertices, ends)
		}
		return nil, err
	}
	subject, g := s.subjects[r.Target.SolverID], s.graphs[r.Graph]
	if subject.Solve == nil || g == nil {
		return nil, fmt.Errorf("no solver %v or no graph %q", r.Target.SolverID, r.Graph)
	}
	var outcome measure.Outcome
	call := func() { outcome = subject.Solve(g) }
	key := solved{subject.SolverID, g}
	if r.Target.Stage == results.Check {
		if s.certificates[key] == nil {
			s.certificates[key] = subject.Solve(g).Proof
		}
		certificate := s.certificates[key]
		call = func() { err = check.Certificate(g, certificate) }
	}
	switch r.Op {
	case protocol.Time:
		runtime.GC()
		figures = results.Figures{results.Time: measure.Time(max(1, r.Calls), call)}
	case protocol.Count:
		figures = count(call)
		maps.Copy(figures, outcome.Figures())
	default:
		err = fmt.Errorf("no operation %q", r.Op)
	}
	if subject.Leads && s.certificates[key] == nil {
		s.certificates[key] = outcome.Proof // which spares the checker's turn a call
	}
	return figures, err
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
