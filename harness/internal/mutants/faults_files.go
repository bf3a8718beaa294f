package main

// The readers take other paths for long files, which no small graph reaches.
func init() {
	const dir = "impl/graphio/internal/"
	seed(byTests("impl/graphio", "TestLong"), []slip{
		{"a block after an odd one is kept", dir + "text/blocks.go", "if !ok || len(r.returned) > 0 {", "if !ok {"},
		{"lines of blocks are not counted", dir + "text/blocks.go", "r.lines += b.lines", "r.lines = b.lines"},
		{"only the first part is ranked", dir + "names/names.go", "for i, id := range part {", "for i, id := range part[:min(len(part), len(l.Ends)/2)] {"},
		{"a full batch of names is lost", dir + "names/queue.go", "q.busy.Go(q.lookUp)", ""},
		{"a longer series forgets its names", dir + "names/series.go", "s.numbers[serial] = v + 1", "_ = v"},
		{"a serial may have leading zeros", dir + "text/numberpairs.go", " && v >= leastOfLength[n&15]", ""},
		{"a larger table loses a slot", dir + "names/table.go", "range old[:full]", "range old[:max(full-1, 0)]"},
		{"a CR does not end a buffered record", dir + "named/gfa.go", "} else if noCR < end-1 {", "} else if false {"},
	})
	seed(byTests("impl/graphio", "TestOppositeEdges|TestParallelsAreCounted|TestExpansion"), []slip{
		{"a long list is never noted", dir + "format/opposite.go", "return hits >= enough", "return false"},
		{"a busy vertex has no parallels", dir + "format/repeats.go", "seen[v] = int32(u + 1)", "seen[v] = 0"},
		{"a harmless start earns credit", dir + "text/unpack.go", "u.n, u.start = 0, end", "u.n = 0"},
	})
}
