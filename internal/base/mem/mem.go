// Package mem hands out the large flat arrays of the parsers and solvers.
//
// A search of a large graph waits on memory, and with small pages much of that
// wait is address translation. On Linux, large arrays therefore ask for huge
// pages, and a finished one gives its pages back at once instead of at the next
// garbage collection. The arrays are ordinary Go slices, so a mistake cannot
// corrupt the heap. Elsewhere, or with the build tag "portable", both hints do
// nothing. Element types must hold no pointers.
package mem

import "unsafe"

// large is the size in bytes from which the hints are worth a system call.
const large = 2 << 20

// Make returns a zeroed slice of n elements.
func Make[T any](n int) []T {
	s := make([]T, n)
	if b := bytesOf(s); len(b) >= large {
		useHugePages(b)
	}
	return s
}

// Resize returns a slice of n elements with arbitrary contents, reusing s if
// it has room.
func Resize[T any](s []T, n int) []T {
	if n <= cap(s) {
		return s[:n]
	}
	return Make[T](n)
}

// Zeroed returns a zeroed slice of n elements, reusing s if it has room.
func Zeroed[T any](s []T, n int) []T {
	if n <= cap(s) {
		s = s[:n]
		clear(s)
		return s
	}
	return Make[T](n)
}

// Release declares that the contents of *s, up to its capacity, are no longer
// needed. A large slice gives up its pages and becomes nil; a small one is
// kept for the next Resize.
func Release[T any](s *[]T) {
	if b := bytesOf(*s); len(b) >= large {
		dropPages(b)
		*s = nil
	}
}

func bytesOf[T any](s []T) []byte {
	var element T
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(s))), uintptr(cap(s))*unsafe.Sizeof(element))
}
