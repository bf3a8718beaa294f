package main

// A slip is a mistake that somebody could make: in one file, one piece of text
// is replaced. The text must occur exactly once, and the result must compile.
type slip struct {
	name, file string
	old, with  string
}

// A catcher is what has to notice a fault: the Go tests in the package folder
// dir whose names match a pattern, or without these, "tricert diff".
type catcher struct{ dir, tests string }

var byDiff catcher

// byTests is for faults that change no answer on a small graph.
func byTests(dir, pattern string) catcher { return catcher{dir, pattern} }

type fault struct {
	slip
	catcher
}

var faults []fault

// seed adds faults. Each area of the code lists its own, in a file faults_*.go.
func seed(c catcher, slips []slip) {
	for _, s := range slips {
		faults = append(faults, fault{s, c})
	}
}
