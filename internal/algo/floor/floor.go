// Package floor does the least that any program must do which answers a
// question about connectivity: it reads a graph, builds adjacency arrays and
// runs one depth-first search. Whole commands are measured in multiples of it.
//
// It is plain on purpose, uses one core, and shares no code with the parsers or
// the solvers, so that tuning them does not move the floor.
package floor

import (
	"errors"
	"fmt"
	"io"
	"math"
)

// Search reads "n m" and then m pairs of vertices, counted from 0, and returns
// the number of connected components.
func Search(r io.Reader) (int, error) {
	n, ends, err := read(r)
	if err != nil {
		return 0, err
	}
	return search(adjacency(n, ends)), nil
}

// read begins an error with its line.
func read(r io.Reader) (n int, ends []int32, err error) {
	in, size := scanner{r: r, block: make([]byte, 1<<16), line: 1}, make([]int32, 2)
	if err = in.fill(size, math.MaxInt32/2); err == nil {
		ends = make([]int32, 2*size[1])
		err = in.fill(ends, int64(size[0]))
	}
	if err != nil {
		return 0, nil, fmt.Errorf("%d: %w", in.line, err)
	}
	return int(size[0]), ends, nil
}

// adjacency returns the neighbours of each v as neighbours[start[v]:start[v+1]].
func adjacency(n int, ends []int32) (start, neighbours []int32) {
	start, neighbours = make([]int32, n+1), make([]int32, len(ends))
	for _, v := range ends {
		start[v]++
	}
	for v := range n {
		start[v+1] += start[v]
	}
	for i, v := range ends {
		start[v]--
		neighbours[start[v]] = ends[i^1]
	}
	return start, neighbours
}

func search(start, neighbours []int32) (components int) {
	n := int32(len(start) - 1)
	seen, next, path := make([]bool, n), append([]int32(nil), start...), make([]int32, 0, n)
	for root := range n {
		if seen[root] {
			continue
		}
		components++
		seen[root] = true
		for path = append(path, root); len(path) > 0; {
			v := path[len(path)-1]
			if next[v] == start[v+1] {
				path = path[:len(path)-1]
				continue
			}
			w := neighbours[next[v]]
			next[v]++
			if !seen[w] {
				seen[w], path = true, append(path, w)
			}
		}
	}
	return components
}

// A scanner reads numbers, a block at a time.
type scanner struct {
	r           io.Reader
	block, rest []byte
	line        int
}

// fill reads as many numbers as there is room for, each below the limit.
func (s *scanner) fill(numbers []int32, limit int64) error {
	x, inNumber := int64(0), false
	for filled := 0; filled < len(numbers); s.rest = nil {
		if len(s.rest) == 0 {
			size, err := io.ReadAtLeast(s.r, s.block, 1)
			s.rest = s.block[:size]
			switch {
			case err == nil:
			case errors.Is(err, io.EOF) && inNumber:
				s.rest = []byte{' '}
			case errors.Is(err, io.EOF):
				return errors.New("the file ends where a number should be")
			default:
				return err
			}
		}
		for i, c := range s.rest {
			if c-'0' <= 9 {
				x, inNumber = 10*x+int64(c-'0'), true
				if x >= limit {
					return fmt.Errorf("a number must be below %d here", limit)
				}
				continue
			}
			if c > ' ' {
				return fmt.Errorf("%q is no digit", c)
			}
			if inNumber {
				numbers[filled], x, inNumber = int32(x), 0, false
				filled++
				if filled == len(numbers) {
					s.rest = s.rest[i:]
					return nil
				}
			}
			if c == '\n' {
				s.line++
			}
		}
	}
	return nil
}
