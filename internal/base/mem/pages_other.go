//go:build !linux || portable

package mem

func useHugePages([]byte) {}

func dropPages([]byte) {}
