//go:build !linux || portable

package text

import "os"

func widenPipe(*os.File) {}
