// Package mem hands out the large flat arrays of the parsers and solvers.
//
// A search of a large graph waits on memory, and with small pages much of that
// wait is address translation. On Linux, large arrays therefore ask for huge
// pages, unless GODEBUG has disablethp=1, and a finished one gives its pages back
// at once instead of at the next garbage collection. That request cannot be taken
// back, so in somebody else's program it is made only for the mappings of a
// [Pool], which lie outside the Go heap and end with the call. Elsewhere, or with
// the build tag "portable", all arrays are plain slices.
//
// Any element type is safe. The collector must see every pointer, so memory is dropped,
// or passes from one type to another, only for types that can hold none; see [isFlat].
package mem

import (
	"math"
	"sync/atomic"
	"unsafe"
)

const (
	large = 2 << 20 // bytes: a huge page, and the size from which a system call pays
	tiny  = 4 << 10 // so few bytes are not worth saving
)

var ownProcess atomic.Bool

// OwnProcess declares that the Go heap is tricert's alone, so that large arrays
// may ask for huge pages there. Pools then take their memory from the heap too,
// where the checker inherits it.
func OwnProcess() { ownProcess.Store(true) }

// isFlat reports whether the compiler vouches that T holds no pointer. A type is aligned
// at least as strictly as each of its parts, so one that needs less alignment than a
// pointer has none. On a 64-bit system that covers all structs of int32s.
func isFlat[T any]() bool {
	var element *T
	if unsafe.Alignof(*element) < unsafe.Alignof(element) {
		return true
	}
	switch any(element).(type) {
	case *int, *int32, *int64, *uint64:
		return true
	}
	return false
}

// bytesFor returns the size of n elements. It panics if an int cannot hold that and the
// rounding to huge pages, which happens on 32-bit systems. Package memlimit knows the words.
func bytesFor[T any](n int) int {
	if int64(n)*int64(sizeOf[T]()) > math.MaxInt-2*large {
		panic("out of memory: an array is too large for the address space")
	}
	return n * sizeOf[T]()
}

// Make returns a zeroed slice of n elements, which may have room for more.
func Make[T any](n int) []T {
	if size := bytesFor[T](n); size >= large && isFlat[T]() && ownProcess.Load() {
		return elementsOf[T](hugePages(size))[:n]
	}
	return make([]T, n)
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

// Fit returns s, or a copy if s keeps much more memory alive than it uses. In
// that case s is released.
func Fit[T any](s []T) []T {
	const tolerated = 8 // one unused element for so many costs less than a copy
	unused := cap(s) - len(s)
	if unused <= len(s)/tolerated || unused*sizeOf[T]() < slack() {
		return s
	}
	fit := Make[T](len(s))
	copy(fit, s)
	Release(&s)
	return fit
}

// slack returns how many unused bytes an array may have for free.
func slack() int {
	if ownProcess.Load() {
		return large
	}
	return tiny
}

// Exactly is like [Resize], but does not reuse an s that is much too large.
func Exactly[T any](s []T, n int) []T { return Fit(Resize(s, n)) }

// Release declares that the contents of *s, up to its capacity, are no longer
// needed. A large slice gives up its pages and becomes nil; a small one is
// kept for the next Resize.
func Release[T any](s *[]T) {
	if cap(*s)*sizeOf[T]() >= large {
		dropPages(bytesOf(*s))
		*s = nil
	}
}

// bytesOf returns the memory of s up to its capacity, or nothing unless T is flat.
func bytesOf[T any](s []T) []byte {
	if !isFlat[T]() {
		return nil
	}
	return unsafe.Slice((*byte)(start(s)), cap(s)*sizeOf[T]())
}

// elementsOf returns as many elements as fit into b. T must be flat.
func elementsOf[T any](b []byte) []T { return unsafe.Slice((*T)(start(b)), len(b)/sizeOf[T]()) }

func start[T any](s []T) unsafe.Pointer { return unsafe.Pointer(unsafe.SliceData(s)) }

func sizeOf[T any]() int { return int(unsafe.Sizeof(*new(T))) }
