package main

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const repository = "../.."

// readmeBlocks returns the README's code blocks in one language.
func readmeBlocks(t *testing.T, language string) (blocks []string) {
	t.Helper()
	readme, err := os.ReadFile(filepath.Join(repository, "README.md"))
	if err != nil {
		t.Fatal(err)
	}
	for _, match := range regexp.MustCompile("(?ms)^```"+language+"\n(.*?)^```$").FindAllSubmatch(readme, -1) {
		blocks = append(blocks, string(match[1]))
	}
	if len(blocks) == 0 {
		t.Fatalf("the README has no %s block", language)
	}
	return blocks
}

// TestReadmeSessions runs each command after a "$ " and wants the output shown,
// where "..." stands for any text.
func TestReadmeSessions(t *testing.T) {
	for _, program := range []string{"sh", "python3"} {
		if _, err := exec.LookPath(program); err != nil {
			t.Skipf("%s is not installed", program)
		}
	}
	dir := t.TempDir()
	if err := os.CopyFS(filepath.Join(dir, "docs"), os.DirFS(filepath.Join(repository, "docs"))); err != nil {
		t.Fatal(err)
	}
	for _, session := range strings.Split("\n"+strings.Join(readmeBlocks(t, "console"), ""), "\n$ ")[1:] {
		line, want, _ := strings.Cut(session, "\n")
		cmd := exec.Command("sh", "-c", line)
		cmd.Dir = dir
		got, err := cmd.CombinedOutput()
		pattern := strings.ReplaceAll(regexp.QuoteMeta(strings.TrimSpace(want)), `\.\.\.`, ".*")
		if !regexp.MustCompile(`(?s)\A` + pattern + `\s*\z`).Match(got) {
			t.Errorf("$ %s\n%s(%v)\nbut the README shows\n%s", line, got, err, want)
		}
	}
}

// TestReadmeProgram builds the README's program as a module of its own, by the
// README's recipe.
func TestReadmeProgram(t *testing.T) {
	source := readmeBlocks(t, "go")[0]
	clone, err := filepath.Abs(repository)
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "main.go"), []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	recipe := readmeBlocks(t, "sh")
	recipe = slices.DeleteFunc(recipe, func(block string) bool { return !strings.Contains(block, "path/to/tricert") })
	var got []byte
	for line := range strings.Lines("go mod init example\n" + strings.Join(recipe, "") + "go mod tidy\ngo run .") {
		args := strings.Fields(line)
		for i := range args {
			args[i] = strings.Replace(args[i], "path/to/tricert", clone, 1)
		}
		cmd := exec.Command(args[0], args[1:]...)
		cmd.Env = append(os.Environ(), "GOSUMDB=off") // so that a full module cache is enough
		cmd.Dir = dir
		if got, err = cmd.CombinedOutput(); err != nil {
			t.Fatalf("%s%v\n%s", line, err, got)
		}
	}
	if !strings.Contains(source, "// "+string(got)) {
		t.Errorf("the program prints %q, which its comment does not say", got)
	}
}

// TestLinksLeadSomewhere follows every relative link in the README and docs/.
func TestLinksLeadSomewhere(t *testing.T) {
	root := os.DirFS(repository)
	pages, err := fs.Glob(root, "docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, page := range append(pages, "README.md") {
		text, err := fs.ReadFile(root, page)
		if err != nil {
			t.Fatal(err)
		}
		for _, link := range regexp.MustCompile(`\]\(([^):#]+)[)#]`).FindAllSubmatch(text, -1) {
			if _, err := os.Stat(filepath.Join(repository, filepath.Dir(page), string(link[1]))); err != nil {
				t.Errorf("%s: %v", page, err)
			}
		}
	}
}
