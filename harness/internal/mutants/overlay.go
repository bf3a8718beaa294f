package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/tricert/tricert/harness/internal/campaign"
	"github.com/tricert/tricert/internal/base/english"
)

// apply returns the file of f, in the module at root, with the fault in it.
func (f slip) apply(root string) ([]byte, error) {
	source, err := os.ReadFile(filepath.Join(root, f.file))
	if err != nil {
		return nil, fmt.Errorf("fault %q: %w", f.name, err)
	}
	if n := strings.Count(string(source), f.old); n != 1 {
		return nil, fmt.Errorf("fault %q: %s has %q %d times, not once; mend the fault in harness/internal/mutants", f.name, f.file, f.old, n)
	}
	return []byte(strings.Replace(string(source), f.old, f.with, 1)), nil
}

// writeOverlay writes, in dir, the files that make go build see the fault. It
// returns the value for -overlay.
func (f slip) writeOverlay(dir string) (string, error) {
	faulty, err := f.apply(".")
	if err != nil {
		return "", err
	}
	source, overlay := filepath.Join(dir, "faulty.go"), filepath.Join(dir, "overlay.json")
	index, err := json.Marshal(map[string]any{"Replace": map[string]string{f.file: source}})
	return overlay, errors.Join(err, os.WriteFile(source, faulty, 0o600), os.WriteFile(overlay, index, 0o600))
}

// A catch says how a fault was noticed. It is empty if it was not.
type catch struct{ how, atCase, edges string }

// try has the catcher of f look for it. A fault without a file changes nothing.
func (f fault) try(ctx context.Context, count int64) (catch, error) {
	dir, err := os.MkdirTemp("", "tricert-mutant")
	if err != nil {
		return catch{}, err
	}
	defer func() { _ = os.RemoveAll(dir) }() // at worst a temporary folder stays
	overlay := ""
	if f.file != "" {
		if overlay, err = f.writeOverlay(dir); err != nil {
			return catch{}, err
		}
	}
	if f.catcher == byDiff {
		return buildAndHunt(ctx, filepath.Join(dir, "hunter.exe"), overlay, count)
	}
	return f.runTests(ctx, overlay)
}

func buildAndHunt(ctx context.Context, hunter, overlay string, count int64) (catch, error) {
	build := exec.CommandContext(ctx, "go", "build", "-overlay="+overlay, "-buildvcs=false", "-ldflags=-s -w", "-o", hunter, "./harness/internal/mutants")
	if output, err := build.CombinedOutput(); err != nil {
		return catch{}, fmt.Errorf("it does not build: %w\n%s", err, output)
	}
	cmd := exec.CommandContext(ctx, hunter, "-hunt", "-cases", fmt.Sprint(count))
	cmd.Stderr = os.Stderr
	output, err := cmd.Output()
	if err != nil {
		return catch{}, fmt.Errorf("the hunt broke down: %w", err)
	}
	var r campaign.Report
	if err := json.Unmarshal(output, &r); err != nil || len(r.Findings) == 0 {
		return catch{}, err
	}
	f := r.Findings[0]
	return catch{f.Title(), english.Number(int(f.Case)), english.Number(f.Graph.Edges)}, nil
}

// failure matches the line of "go test" that names a failed test, or a crash.
var failure = regexp.MustCompile(`(?m)^(?:--- FAIL: (\S+)|(panic|fatal error): )`)

func (c catcher) runTests(ctx context.Context, overlay string) (catch, error) {
	cmd := exec.CommandContext(ctx, "go", "test", "-overlay="+overlay, "-vet=off", "-count=1", "-failfast", "-run", c.tests, "./"+c.dir)
	output, err := cmd.CombinedOutput()
	if err == nil {
		return catch{}, nil
	}
	if match := failure.FindSubmatch(output); match != nil {
		return catch{how: fmt.Sprintf("%s%s in %s", match[1], match[2], c.dir)}, nil
	}
	return catch{}, fmt.Errorf("the tests did not run: %w\n%s", err, output)
}
