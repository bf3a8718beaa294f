//go:build !linux || portable

package mem

func hugePages(size int) []byte { return make([]byte, size) }

func mapPages(int) []byte { return nil }

func unmapPages([]byte) {}

func dropPages([]byte) {}
