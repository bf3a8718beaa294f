package main

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/impl/graphio"
)

// limits are the options that a certificate cannot set, since it may come from anybody.
var limits = []string{"max-vertices", "max-expansion"}

// readings holds the two ways in which verify reads a graph file.
type readings struct {
	// own is the file by itself: with the user's flags alone.
	own graphio.Options
	// merged adds what the certificate has stored, where no flag says otherwise.
	merged graphio.Options
	// differences has a phrase for each flag that departs from the certificate.
	differences []string
	// mayComplete is set if the certificate has left options of a table open, and the user
	// has not asked for another reading than it had.
	mayComplete bool
}

// newReadings combines the flags given to cmd with the options that a certificate stores.
func newReadings(cmd *cobra.Command, flags graphio.Options, stored map[string]string, ignoreStored bool) (readings, error) {
	r := readings{own: flags, merged: flags}
	if copies, _ := strconv.Atoi(stored["max-copies"]); copies > defaultCopies {
		// The question is about larger cuts, for which the file by itself has all its edges.
		r.own = withCopies(flags, math.MaxInt)
		r.merged = r.own
	}
	if ignoreStored {
		return r, nil
	}
	given := flags.Map()
	for key := range stored {
		if cmd.Flags().Changed(key) { // also to its zero value, as by --simple=false
			given[key] = cmd.Flags().Lookup(key).Value.String()
		}
	}
	merged := map[string]string{}
	for key, value := range stored {
		if !slices.Contains(limits, key) {
			merged[key] = value
		}
	}
	for _, key := range slices.Sorted(maps.Keys(given)) {
		merged[key] = given[key]
		if given[key] == stored[key] || slices.Contains(limits, key) {
			continue
		}
		made := "without it"
		if was, ok := stored[key]; ok {
			made = fmt.Sprintf("with %q", was)
		}
		r.differences = append(r.differences, fmt.Sprintf("--%s is %q, but the certificate was made %s", key, given[key], made))
	}
	var err error
	r.merged, err = graphio.ParseOptions(merged)
	isTable := slices.Contains([]string{"edgelist", "csv", "tsv"}, stored["from"])
	leftOpen := r.merged.Columns == "" || r.merged.Header == "" || r.merged.Delimiter == ""
	r.mayComplete = isTable && leftOpen && r.differences == nil
	return r, err
}

// chosen returns the merged options that the user has not given, and that were not detected
// either in byItself, which may be nil. It returns nil if there are none.
func (r *readings) chosen(byItself *graphio.Input) map[string]string {
	given, detected := r.own.Map(), byItself.Options().Map()
	options := r.merged.Map()
	maps.DeleteFunc(options, func(key, value string) bool { return given[key] == value || detected[key] == value })
	if len(options) == 0 {
		return nil
	}
	return options
}

// completions returns the ways to fill in what the options leave open about a table,
// those that fill in least first. detected is how the options read the file now, or nil if
// they do not.
//
// A certificate stores all of these options, so it has no completions. But one from an earlier
// release left them to that release's detection, which may have differed from today's.
func completions(options graphio.Options, detected *graphio.Input) []graphio.Options {
	list := []graphio.Options{options}
	fillIn := func(option func(*graphio.Options) *string, values ...string) {
		if *option(&options) != "" {
			return
		}
		found := detected.Options()
		for _, o := range list {
			for _, value := range values {
				*option(&o) = value
				if value != *option(&found) {
					list = append(list, o)
				}
			}
		}
	}
	fillIn(func(o *graphio.Options) *string { return &o.Columns }, "1,2", "2,3", "1,3", "3,4", "2,4", "1,4")
	fillIn(func(o *graphio.Options) *string { return &o.Header }, "yes", "no")
	fillIn(func(o *graphio.Options) *string { return &o.Delimiter }, "space", "tab", ",", ";", "|")
	// A title that is no longer recognised gets the file refused.
	const longestTitle = 9
	for _, o := range list {
		for lines := 1; detected == nil && o.Header == "yes" && options.Header == "" && lines <= longestTitle; lines++ {
			o.Skip = options.Skip + lines
			list = append(list, o)
		}
	}
	return list[1:]
}
