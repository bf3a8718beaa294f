// Package version says which build of tricert is running.
package version

import (
	"cmp"
	"runtime/debug"
)

// The Makefile sets these through the linker. Other builds fall back on what
// the go command has recorded.
var release, commit string

// String returns the release, or else a description of the commit, or "devel".
func String() string {
	module := ""
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "(devel)" {
		module = info.Main.Version
	}
	return cmp.Or(release, module, Commit(), "devel")
}

// Commit returns the hash of the commit, followed by "-dirty" if the work tree
// differed from it, or "" if it is not known.
func Commit() string {
	info, ok := debug.ReadBuildInfo()
	if commit != "" || !ok {
		return commit
	}
	settings := map[string]string{}
	for _, s := range info.Settings {
		settings[s.Key] = s.Value
	}
	if settings["vcs.modified"] == "true" {
		return settings["vcs.revision"] + "-dirty"
	}
	return settings["vcs.revision"]
}
