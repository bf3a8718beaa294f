package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"runtime/debug"
	"slices"
	"strconv"
	"syscall"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"tricert": main})
}

// TestScripts runs the command-line scenarios in testdata/script. With
// TRICERT_UPDATE set, it rewrites the output that they expect.
func TestScripts(t *testing.T) {
	// Under nohup the scripts would inherit an ignored SIGHUP, and one of them sends it.
	// A signal that has a handler here starts with its default in a child.
	if signal.Ignored(syscall.SIGHUP) {
		signal.Notify(make(chan os.Signal, 1), syscall.SIGHUP)
	}
	testscript.Run(t, testscript.Params{
		Dir:           "testdata/script",
		UpdateScripts: os.Getenv("TRICERT_UPDATE") != "",
		Cmds:          map[string]func(*testscript.TestScript, bool, []string){"status": wantStatus},
		Condition: func(name string) (bool, error) {
			info, ok := debug.ReadBuildInfo()
			if name != "race" || !ok {
				return false, fmt.Errorf("unknown condition %q", name)
			}
			return slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"}), nil
		},
	})
}

// wantStatus is the script command "status N PROGRAM ARGS...": it runs the program
// and wants exit status N.
func wantStatus(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: status N PROGRAM ARGS...")
	}
	got := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}
