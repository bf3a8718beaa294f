//go:build !linux || portable

package mem

func advisePageSize([]byte) {}

func mapPages(int) []byte { return nil }

func unmapPages([]byte) {}

func dropPages([]byte) {}
