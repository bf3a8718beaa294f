//go:build unix

package external

import (
	"bytes"
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"
)

var roomy = Limits{Time: time.Minute, Output: 1 << 16}

func newRunner(t *testing.T, p Program) *Runner {
	t.Helper()
	r, err := NewRunner(p)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(r.Close)
	return r
}

func TestFailuresAreToldApart(t *testing.T) {
	for _, c := range []struct {
		command        string
		batch          bool
		symptom        Symptom
		detail, stderr string
	}{
		{"echo oops >&2; exit 3", false, Crash, "exit status 3", "oops\n"},
		{"printf %05000d 1 | tr 0 x >&2; exit 1", false, Crash, "exit status 1", strings.Repeat("x", 2048) + "\n[...]\n" + strings.Repeat("x", 2047) + "1"},
		{"kill -s SEGV $$", false, Crash, "signal: segmentation fault", ""},
		{"exit 139", false, Crash, "signal: segmentation fault", ""},
		{"echo 1", true, Crash, `exit status 0 before the line "end"`, ""},
		{"yes", false, Flood, "more than 65536 bytes of output", ""},
		{"sleep 60", false, Hang, "no answer within 100ms", ""},
		{"exec >&-; sleep 60", true, Hang, "no answer within 100ms", ""},
	} {
		limits := roomy
		if c.symptom == Hang {
			limits.Time = 100 * time.Millisecond
		}
		// The input is more than a pipe holds, and none of these reads it.
		for _, metered := range []bool{false, true} {
			_, err := newRunner(t, Program{Command: c.command, Batch: c.batch, Metered: metered}).Run(t.Context(), make([]byte, 1<<20), limits)
			if got, _ := errors.AsType[*Failure](err); got == nil || *got != (Failure{c.symptom, c.detail, c.stderr}) {
				t.Errorf("%s, metered %v: got %#v", c.command, metered, err)
			}
		}
	}
}

func TestMissingCommandIsNoFailure(t *testing.T) {
	for _, p := range []Program{{Command: "./no-such-solver"}, {Args: []string{"./no-such-solver"}}} {
		for _, p.Metered = range []bool{false, true} {
			_, err := newRunner(t, p).Run(t.Context(), nil, roomy)
			if _, isFailure := errors.AsType[*Failure](err); !errors.Is(err, ErrCannotRun) || isFailure {
				t.Errorf("%v: got %#v", p, err)
			}
		}
	}
}

func TestArgsMeetNoShell(t *testing.T) {
	for _, metered := range []bool{false, true} {
		r := newRunner(t, Program{Args: []string{"printf", "%s|", "a  b", "$HOME"}, Metered: metered})
		for limit, want := range map[int]string{100: "a  b|$HOME|", 0: ""} {
			if reply, err := r.Run(t.Context(), nil, Limits{time.Minute, limit}); err != nil || string(reply.Output) != want {
				t.Errorf("got %q, %v; want %q", reply.Output, err, want)
			}
		}
	}
}

func TestPeakIsThatOfTheProgram(t *testing.T) {
	if !knowsPeak() {
		t.Skip("this system does not let a process adopt orphans")
	}
	const mib = 1 << 20
	ours := bytes.Repeat([]byte{1}, 256*mib)
	reply, err := newRunner(t, Program{Command: "dd if=/dev/zero of=/dev/null bs=64M count=1; true", Metered: true}).Run(t.Context(), nil, roomy)
	if err != nil || reply.Peak < 64*mib || reply.Peak > 128*mib || reply.CPU <= 0 || reply.Elapsed <= 0 {
		t.Errorf("a buffer of 64 MiB, beside our own %d, gave %+v, %v", len(ours)/mib, reply.Usage, err)
	}
	runtime.KeepAlive(ours)
}

func TestBatchKeepsOneProcessUntilItFails(t *testing.T) {
	r := newRunner(t, Program{Batch: true, Command: `while read -r x; do [ $x = die ] && exit 1; n=$((n+1)); echo $x $n; echo end; done`})
	for _, c := range [][2]string{{"a", "a 1\nend\n"}, {"b", "b 2\nend\n"}, {"die", ""}, {"c", "c 1\nend\n"}} {
		reply, err := r.Run(t.Context(), []byte(c[0]+"\n"), roomy)
		if string(reply.Output) != c[1] || (err != nil) != (c[1] == "") {
			t.Errorf("%s: got %q, %v", c[0], reply.Output, err)
		}
	}
}

// witness returns a named pipe for children to hold open. Opened waits for the
// first of them, and released fails the test unless all of them end.
func witness(t *testing.T) (path string, opened, released func()) {
	t.Helper()
	path = filepath.Join(t.TempDir(), "pipe")
	if err := syscall.Mkfifo(path, 0o600); err != nil {
		t.Fatal(err)
	}
	started, ended := make(chan struct{}), make(chan struct{})
	go func() {
		if f, err := os.Open(path); err == nil {
			close(started)
			_, _ = f.Read(make([]byte, 1))
			closeAll(f)
			close(ended)
		}
	}()
	await := func(c chan struct{}, complaint string) func() {
		return func() {
			select {
			case <-c:
			case <-time.After(20 * time.Second):
				t.Error(complaint)
			}
		}
	}
	return path, await(started, "no child started"), await(ended, "a child outlived the run")
}

func TestChildrenEndWithTheProgram(t *testing.T) {
	path, _, released := witness(t)
	reply, err := newRunner(t, Program{Command: "exec 4>" + path + "; sleep 60 & cat"}).Run(t.Context(), []byte("hello"), roomy)
	if err != nil || string(reply.Output) != "hello" {
		t.Errorf("got %q, %v", reply.Output, err)
	}
	released()
}

func TestChildrenEndWithTheContext(t *testing.T) {
	wrapper := ""
	if _, err := os.Stat("/proc/self/stat"); err == nil {
		wrapper = "timeout 60 " // which leaves the process group
	}
	path, opened, released := witness(t)
	ctx, cancel := context.WithCancel(t.Context())
	go func() { opened(); cancel() }()
	_, err := newRunner(t, Program{Command: wrapper + "sh -c 'sleep 60 >" + path + "'; true"}).Run(ctx, nil, roomy)
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	released()
}

func TestChildrenEndWhenTheRunIsKilled(t *testing.T) {
	const variable = "TRICERT_TEST_COMMAND"
	if command := os.Getenv(variable); command != "" {
		_, err := newRunner(t, Program{Command: command}).Run(t.Context(), nil, roomy)
		t.Fatalf("not killed: %v", err)
	}
	path, opened, released := witness(t)
	run := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
	run.Env = append(os.Environ(), variable+"=exec 4>"+path+"; sleep 60 & sleep 60")
	if err := run.Start(); err != nil {
		t.Fatal(err)
	}
	opened()
	if err := run.Process.Kill(); err != nil {
		t.Fatal(err)
	}
	if err := run.Wait(); err == nil || !strings.Contains(err.Error(), "killed") {
		t.Errorf("the run ended with %v", err)
	}
	released()
}

func TestKilledWatchdogIsReplaced(t *testing.T) {
	r := newRunner(t, Program{Command: "echo fine"})
	killed := r.guard.watchdog.Process
	if err := killed.Kill(); err != nil {
		t.Fatal(err)
	}
	_, _ = killed.Wait()
	reply, err := r.Run(t.Context(), nil, roomy)
	if err != nil || string(reply.Output) != "fine\n" || r.guard.watchdog.Process == killed {
		t.Errorf("got %q, %v", reply.Output, err)
	}
}

func TestMeteredProgramReadsItsInput(t *testing.T) {
	reply, err := newRunner(t, Program{Command: "cat", Metered: true}).Run(t.Context(), []byte("2 0\n"), roomy)
	if err != nil || string(reply.Output) != "2 0\n" || (reply.Peak > 0) != knowsPeak() {
		t.Errorf("got %+v, %v", reply, err)
	}
}

func TestEachAnswerOfABatchHasItsOwnProcessorTime(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("it needs /proc")
	}
	const counter = `while read -r n; do while [ $n -gt 0 ]; do n=$((n-1)); done; echo end; done`
	r := newRunner(t, Program{Command: "(" + counter + "); true", Batch: true, Accounted: true})
	long, longErr := r.Run(t.Context(), []byte("200000\n"), roomy)
	short, shortErr := r.Run(t.Context(), []byte("0\n"), roomy)
	if longErr != nil || shortErr != nil || long.CPU <= short.CPU {
		t.Errorf("got %v, %v, and then %v, %v", long.CPU, longErr, short.CPU, shortErr)
	}
}
