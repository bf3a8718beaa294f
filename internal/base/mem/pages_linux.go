//go:build !portable

package mem

import (
	"os"
	"strings"
	"syscall"
)

// A refused hint costs only speed, so errors are ignored.

// advisePageSize asks for huge pages, or for none if the user has ruled them out.
func advisePageSize(b []byte) {
	advice := syscall.MADV_HUGEPAGE
	for setting := range strings.SplitSeq(os.Getenv("GODEBUG"), ",") { // the last one counts
		if setting == "disablethp=0" {
			advice = syscall.MADV_HUGEPAGE
		} else if strings.HasPrefix(setting, "disablethp=") {
			advice = syscall.MADV_NOHUGEPAGE
		}
	}
	_ = syscall.Madvise(wholePages(b), advice)
}

// hugePages returns at least size zeroed bytes on the Go heap. They are whole huge
// pages, or each end of them would be hundreds of small ones.
func hugePages(size int) []byte {
	room := make([]byte, inHugePages(size)+large)
	skipped := -uintptr(start(room)) & (large - 1)
	b := room[skipped:][:inHugePages(size)]
	advisePageSize(b[:inHugePages(size-large/2)]) // all but a last page that would be mostly idle
	// Where make reuses the place of an earlier array, it has written zeros to all of it.
	// A dropped page is zero too, and costs nothing until it is used.
	dropPages(room)
	return b
}

func inHugePages(size int) int { return (size + large - 1) &^ (large - 1) }

// mapPages returns at least size zeroed bytes outside the Go heap, or nil. Linux
// aligns a mapping to huge pages if it is a whole number of them.
func mapPages(size int) []byte {
	b, err := syscall.Mmap(-1, 0, inHugePages(size), syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_PRIVATE|syscall.MAP_ANON)
	if err != nil {
		return nil
	}
	advisePageSize(b)
	return b
}

func unmapPages(b []byte) { _ = syscall.Munmap(b) }

func dropPages(b []byte) { _ = syscall.Madvise(wholePages(b), syscall.MADV_DONTNEED) }

// wholePages trims b to the pages that lie entirely inside it.
func wholePages(b []byte) []byte {
	mask := uintptr(os.Getpagesize() - 1)
	b = b[min(-uintptr(start(b))&mask, uintptr(len(b))):]
	return b[:uintptr(len(b))&^mask]
}
