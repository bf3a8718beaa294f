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
	if len(path) == 1 { // as most are, and not worth a call to copy
		s.Darts = append(s.Darts, path[0])
	} else {
		s.Darts = append(s.Darts, path...)
	}
	s.EndPath()
}

// AddAll appends the paths darts[starts[i]:starts[i+1]].
func (s *Sequence) AddAll(darts []graph.Dart, starts []int32) {
	shift := int32(len(s.Darts)) - starts[0]
	s.Darts = append(s.Darts, darts[starts[0]:starts[len(starts)-1]]...)
	for _, end := range starts[1:] {
		s.ends = append(s.ends, end+shift)
	}
}

// AddSpares appends each spare edge of d as a path.
func (s *Sequence) AddSpares(d *Decomposition) {
	for dart := range d.Spares.All(&d.Steps) {
		s.Add(dart)
	}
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
// the next Reset. The graph is connected and has m edges.
func (s *Sequence) Of(d *Decomposition, order []int32, m int) cert.Paths {
	d.Pool.Trim()
	s.Reset(m, m-len(d.Nodes)+1)
	darts, ends := s.Darts, s.ends[:len(order)]
	for i, c := range order {
		darts = d.AppendPath(darts, c)
		ends[i] = int32(len(darts))
	}
	s.Darts, s.ends = darts, ends
	d.Steps += int64(len(darts))
	s.AddSpares(d)
	return s.Paths()
}
