package main

import (
	"bufio"
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"github.com/tricert/tricert/harness/internal/fuzz"
)

// uninstrumented lists large packages of others, whose branches would cost build
// time and draw the fuzzer away from ours.
var uninstrumented = []string{
	"bufio", "bytes", "compress/bzip2", "compress/flate", "encoding/json", "fmt", "math", "net", "os", "reflect",
	"regexp", "regexp/syntax", "sync", "syscall", "time", "unicode",
	"github.com/klauspost/compress/flate", "github.com/klauspost/compress/fse", "github.com/klauspost/compress/huff0",
	"github.com/klauspost/compress/zstd", "golang.org/x/sys/unix",
}

// build instruments the targets, unless they are as they were. This program
// links them all, so its own hash tells.
func (s *session) build(ctx context.Context) error {
	path, err := os.Executable()
	if err != nil {
		return err
	}
	self, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	stamp, stampPath := fmt.Appendf(nil, "%x\n", sha256.Sum256(self)), filepath.Join(s.out, "targets.sha256")
	s.test = filepath.Join(s.out, "targets.zip")
	// Its path, and not "go tool", so that it gets our interrupt itself.
	if s.engine, err = goTool(ctx, "-n", "go-fuzz"); err != nil {
		return err
	}
	if old, err := os.ReadFile(stampPath); err == nil && bytes.Equal(old, stamp) {
		return nil
	}
	fmt.Fprintln(os.Stderr, "instrumenting the targets, which takes up to a minute")
	if err := errors.Join(os.MkdirAll(s.out, 0o777), os.RemoveAll(stampPath)); err != nil {
		return err
	}
	_, err = goTool(ctx, "go-fuzz-build", "-func", "Fuzz", "-preserve", strings.Join(uninstrumented, ","), "-o", s.test, "./harness/internal/fuzz")
	if err != nil {
		return err
	}
	return os.WriteFile(stampPath, stamp, 0o666)
}

func goTool(ctx context.Context, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, "go", append([]string{"tool"}, args...)...)
	cmd.Stderr = os.Stderr
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%v: %w\n%s", cmd, err, output)
	}
	return strings.TrimSpace(string(output)), nil
}

// progress matches the line that go-fuzz prints every three seconds, once it
// has run something.
var progress = regexp.MustCompile(`corpus: (\d+) .*execs: ([1-9]\d*) .*cover: (\d+)`)

// patience is how long go-fuzz may take to report its first runs.
const patience = 2 * time.Minute

// fuzz runs one target for its share of the time, and at least until go-fuzz
// has reported runs, and returns the last such report. go-fuzz has no time
// limit of its own, and stops in good order at an interrupt.
func (s *session) fuzz(ctx context.Context, name string, target fuzz.Target, share time.Duration, workers int) (statistics string, err error) {
	dir := filepath.Join(s.out, name)
	if err := prepare(dir, target); err != nil {
		return "", err
	}
	ctx, stop := context.WithTimeout(ctx, share+patience)
	defer stop()
	cmd := exec.CommandContext(ctx, s.engine, "-bin", s.test, "-func", "Fuzz", "-workdir", dir,
		"-procs", fmt.Sprint(workers), "-timeout", "20", "-minimize", "2s")
	cmd.Env = append(os.Environ(), fuzz.TargetVariable+"="+name)
	cmd.Cancel = func() error { return cmd.Process.Signal(os.Interrupt) }
	cmd.WaitDelay = 10 * time.Second
	stderr, err := cmd.StderrPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		return "", err
	}

	var log strings.Builder
	end := time.Now().Add(share)
	for lines := bufio.NewScanner(io.TeeReader(stderr, &log)); lines.Scan(); {
		if m := progress.FindStringSubmatch(lines.Text()); m != nil {
			if statistics == "" {
				time.AfterFunc(time.Until(end), stop)
			}
			statistics = fmt.Sprintf("%10s runs, %4s inputs kept, %5s blocks covered", m[2], m[1], m[3])
		}
	}
	_ = cmd.Wait() // it fails even when told to stop, so ctx tells whether it was
	if ctx.Err() == nil || statistics == "" {
		return "failed", fmt.Errorf("%s: go-fuzz stopped early, or ran nothing:\n%s", name, &log)
	}
	return statistics, nil
}

// prepare seeds the corpus, which grows from run to run. It forgets the last
// run's crashers, which are regression cases by now: go-fuzz would keep quiet
// about a crash that it knows.
func prepare(dir string, target fuzz.Target) error {
	corpus := filepath.Join(dir, "corpus")
	err := errors.Join(os.RemoveAll(filepath.Join(dir, "crashers")), os.RemoveAll(filepath.Join(dir, "suppressions")), os.MkdirAll(corpus, 0o777))
	for i, seed := range target.Seeds() {
		err = errors.Join(err, os.WriteFile(filepath.Join(corpus, fmt.Sprint("seed-", i)), seed, 0o666))
	}
	return err
}
