//go:build !portable

package text

import (
	"os"
	"syscall"
)

// widenPipe lets the writer of a pipe run further ahead of the reader, so that
// they wake each other less often. A refusal costs only speed.
func widenPipe(f *os.File) {
	const size = 1 << 20 // the most that any user may ask for
	if conn, err := f.SyscallConn(); err == nil {
		_ = conn.Control(func(fd uintptr) { _, _, _ = syscall.Syscall(syscall.SYS_FCNTL, fd, syscall.F_SETPIPE_SZ, size) })
	}
}
