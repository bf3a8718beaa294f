package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/tricert/tricert/harness/internal/campaign"
)

// apply returns the file of f, in the module at root, with the fault in it.
func (f *fault) apply(root string) ([]byte, error) {
	source, err := os.ReadFile(filepath.Join(root, f.file))
	if err != nil {
		return nil, fmt.Errorf("fault %q: %w", f.name, err)
	}
	if n := strings.Count(string(source), f.old); n != 1 {
		return nil, fmt.Errorf("fault %q: %s has %q %d times, not once; mend the fault in harness/internal/mutants/faults.go", f.name, f.file, f.old, n)
	}
	return []byte(strings.Replace(string(source), f.old, f.with, 1)), nil
}

// writeOverlay writes, in dir, the files that make go build see the fault. It
// returns the value for -overlay.
func (f *fault) writeOverlay(dir string) (string, error) {
	faulty, err := f.apply(".")
	if err != nil {
		return "", err
	}
	source, overlay := filepath.Join(dir, "faulty.go"), filepath.Join(dir, "overlay.json")
	index, err := json.Marshal(map[string]any{"Replace": map[string]string{f.file: source}})
	return overlay, errors.Join(err, os.WriteFile(source, faulty, 0o600), os.WriteFile(overlay, index, 0o600))
}

// buildAndHunt returns the report of a hunter built with f, which may be nil.
func buildAndHunt(ctx context.Context, f *fault, count int64) (*campaign.Report, error) {
	dir, err := os.MkdirTemp("", "tricert-mutant")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }() // at worst a temporary folder stays
	name, overlay, hunter := "no fault", "", filepath.Join(dir, "hunter.exe")
	if f != nil {
		name = f.name
		if overlay, err = f.writeOverlay(dir); err != nil {
			return nil, err
		}
	}
	build := exec.CommandContext(ctx, "go", "build", "-overlay="+overlay, "-buildvcs=false", "-ldflags=-s -w", "-o", hunter, "./harness/internal/mutants")
	if output, err := build.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("%q does not build: %w\n%s", name, err, output)
	}
	cmd := exec.CommandContext(ctx, hunter, "-hunt", "-cases", fmt.Sprint(count))
	cmd.Stderr = os.Stderr
	output, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("the hunt for %q broke down: %w", name, err)
	}
	r := new(campaign.Report)
	return r, json.Unmarshal(output, r)
}
