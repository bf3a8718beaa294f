//go:build !portable

package mem

import (
	"os"
	"syscall"
	"unsafe"
)

// A refused hint costs only speed, so errors are ignored.

func useHugePages(b []byte) { _ = syscall.Madvise(wholePages(b), syscall.MADV_HUGEPAGE) }

func dropPages(b []byte) { _ = syscall.Madvise(wholePages(b), syscall.MADV_DONTNEED) }

// wholePages trims b to the pages that lie entirely inside it.
func wholePages(b []byte) []byte {
	mask := uintptr(os.Getpagesize() - 1)
	b = b[min(-uintptr(unsafe.Pointer(unsafe.SliceData(b)))&mask, uintptr(len(b))):]
	return b[:uintptr(len(b))&^mask]
}
