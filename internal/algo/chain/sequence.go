package chain

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// A Sequence collects the paths of a certificate in buffers that it keeps. The
// zero value is ready for Reset.
type Sequence struct {
	Darts []graph.Dart // append a path here, then call EndPath
	ends  []int32
}

// Reset empties s and makes room for so many darts and paths.
func (s *Sequence) Reset(darts, paths int) {
	s.Darts, s.ends = mem.Resize(s.Darts, darts)[:0], mem.Resize(s.ends, paths)[:0]
}

// EndPath makes a path of the darts appended since the last call.
func (s *Sequence) EndPath() { s.ends = append(s.ends, int32(len(s.Darts))) }

// Add appends a whole path.
func (s *Sequence) Add(path ...graph.Dart) {
	s.Darts = append(s.Darts, path...)
	s.EndPath()
}

// Paths returns the paths. They are valid until the next Reset.
func (s *Sequence) Paths() cert.Paths {
	s.Darts, s.ends = mem.Fit(s.Darts), mem.Fit(s.ends)
	paths, err := cert.NewPaths(s.Darts, s.ends)
	if err != nil {
		panic(err) // darts were appended without EndPath
	}
	return paths
}

// Of returns the given chains of d and then the spare ones as paths, valid until
// the next Reset.
func (s *Sequence) Of(d *Decomposition, order []int32, spares Spares) cert.Paths {
	d.Pool.Trim()
	s.Reset(len(d.Nodes)+len(d.Chains), len(d.Chains))
	darts, ends := s.Darts, s.ends[:len(order)]
	for i, c := range order {
		darts = d.AppendPath(darts, c)
		ends[i] = int32(len(darts))
	}
	s.Darts, s.ends = darts, ends
	d.Steps += int64(len(darts)) + spares.AppendTo(s)
	return s.Paths()
}
