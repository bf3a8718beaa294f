package regress

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/tricert/tricert/harness/internal/probe/protocol"
)

// A workspace is the user's module, which is only read, and a temporary folder
// for all that is written.
type workspace struct{ root, temp string }

// commandPath is the package of the command, from the root of the module.
const commandPath = "./cmd/tricert"

// A build is a folder with the programs of one side, and that side's name in messages.
type build struct{ label, dir string }

func (b build) executable(pkg string) string { return filepath.Join(b.dir, filepath.Base(pkg)) }

func openWorkspace(ctx context.Context, dir string) (*workspace, error) {
	goMod, err := command(ctx, dir, nil, "go", "env", "GOMOD")
	if err != nil {
		return nil, err
	}
	root := filepath.Dir(goMod)
	if !hasProbe(root) {
		return nil, errors.New("this is not a source tree of tricert; the gate builds what it compares, so run it inside a clone")
	}
	temp, err := os.MkdirTemp("", "tricert-regress-")
	if err != nil {
		return nil, err
	}
	return &workspace{root, temp}, nil
}

// close removes the temporary folder. If that fails, the folder is left to the system.
func (w *workspace) close() { _ = os.RemoveAll(w.temp) }

func hasProbe(root string) bool {
	_, err := os.Stat(filepath.Join(root, protocol.ProbePath))
	return err == nil
}

// resolve returns the hash of the commit that revision names.
func (w *workspace) resolve(ctx context.Context, revision string) (string, error) {
	shallow, err := command(ctx, w.root, nil, "git", "rev-parse", "--is-shallow-repository")
	if err != nil {
		return "", fmt.Errorf("comparing with a commit needs a git clone: %w", err)
	}
	commit, err := command(ctx, w.root, nil, "git", "rev-parse", "--verify", "--quiet", "--end-of-options", revision+"^{commit}")
	switch {
	case err == nil:
		return commit, nil
	case shallow == "true":
		return "", fmt.Errorf("this shallow clone does not have the base %q; run 'git fetch --unshallow', or give actions/checkout 'fetch-depth: 0'", revision)
	}
	return "", fmt.Errorf("the base %q is not a commit of this repository", revision)
}

// buildCommit checks a commit out through a temporary git index, which leaves no
// trace in the repository, and builds its probe and its command. Both are from
// that commit's own source: nothing of the work tree goes into them.
func (w *workspace) buildCommit(ctx context.Context, commit string) (build, error) {
	label := fmt.Sprintf("the base %.10s", commit)
	tree := filepath.Join(w.temp, "tree")
	env := []string{"GIT_INDEX_FILE=" + filepath.Join(w.temp, "index")}
	moduleDir, err := command(ctx, w.root, nil, "git", "rev-parse", "--show-prefix")
	if err != nil {
		return build{}, err
	}
	for _, args := range [][]string{
		{"git", "-c", "core.splitIndex=false", "read-tree", commit},
		{"git", "checkout-index", "--all", "--prefix=" + filepath.ToSlash(tree) + "/"},
	} {
		if _, err := command(ctx, w.root, env, args...); err != nil {
			return build{}, fmt.Errorf("cannot check out %s: %w", label, err)
		}
	}
	tree = filepath.Join(tree, moduleDir) // the module may be a folder of the repository
	if !hasProbe(tree) {
		return build{}, fmt.Errorf("%s is older than the gate: it has no %s; choose a later base", label, protocol.ProbePath)
	}
	return goBuild(ctx, tree, build{label, filepath.Join(w.temp, "base")}, protocol.ProbePath, commandPath)
}

func (w *workspace) buildHead(ctx context.Context, packages ...string) (build, error) {
	return goBuild(ctx, w.root, build{"the work tree", filepath.Join(w.temp, "head")}, packages...)
}

func (w *workspace) buildBoth(ctx context.Context, commit string) (sides [2]build, err error) {
	sides[base], err = w.buildCommit(ctx, commit)
	if err == nil {
		sides[head], err = w.buildHead(ctx, protocol.ProbePath, commandPath)
	}
	return sides, err
}

// goBuild runs go build with args in the module at root. It turns off the stamping of
// version control data, since the base is checked out without a repository.
func goBuild(ctx context.Context, root string, b build, args ...string) (build, error) {
	args = append([]string{"go", "build", "-buildvcs=false", "-o", b.dir + string(filepath.Separator)}, args...)
	if _, err := command(ctx, root, []string{"GOWORK=off"}, args...); err != nil {
		return b, fmt.Errorf("%s does not build, so nothing was compared: %w", b.label, err)
	}
	return b, nil
}

// command runs a program in dir, with env added to the environment, and returns its
// standard output. If the program fails, the error holds its standard error.
func command(ctx context.Context, dir string, env []string, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, args[0], args[1:]...)
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), env...)
	out, err := cmd.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		why := cmp.Or(strings.TrimSpace(string(exit.Stderr)), exit.String())
		err = cmp.Or(ctx.Err(), fmt.Errorf("%s: %s", args[0], why))
	}
	return strings.TrimSpace(string(out)), err
}
