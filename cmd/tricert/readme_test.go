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

	"github.com/tricert/tricert/internal/testkit/needs"
)

const repository = "../.."

// pages returns the files of the repository that match the patterns.
func pages(t *testing.T, patterns ...string) (names []string) {
	t.Helper()
	for _, pattern := range patterns {
		matches, err := fs.Glob(os.DirFS(repository), pattern)
		if err != nil || len(matches) == 0 {
			t.Fatalf("nothing matches %s (%v)", pattern, err)
		}
		names = append(names, matches...)
	}
	return names
}

func readPage(t *testing.T, page string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(repository, page))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// codeBlock matches a code block, and captures its language and its text.
var codeBlock = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$")

// readmeBlocks returns the README's code blocks in one language.
func readmeBlocks(t *testing.T, language string) (blocks []string) {
	t.Helper()
	for _, match := range codeBlock.FindAllStringSubmatch(readPage(t, "README.md"), -1) {
		if match[1] == language {
			blocks = append(blocks, match[2])
		}
	}
	if len(blocks) == 0 {
		t.Fatalf("the README has no %s block", language)
	}
	return blocks
}

// quickForms has what runs in place of the commands that cannot run as written,
// by how they start. In a form, %s stands for the command. An empty form leaves
// the command to the test that is named beside it.
var quickForms = map[string]string{
	// The Makefile's own recipe, on tiny graphs. It builds nothing, so it takes the
	// tricert of this test, and does without benchstat.
	"make bench": `mkdir bin && ln -s "$(command -v tricert)" bin/tricert &&
		make bench GO=true BENCHFLAGS='--quick --benchstat= --question edge --edges 300 --samples 1' &&
		test -s out/bench/index.html`,
	// The first would run this test again, and the second writes outside its folder.
	"make test":    "make --dry-run test",
	"make install": "make --dry-run install",
	// Confirming a slowdown takes a dozen rounds or more, so the new solver is as
	// fast as the old one here. Times depend on the machine, so either verdict passes.
	"tricert regress ": "cp old-solver new-solver; %s; test $? -le 1 && test -s regress.md",

	"go mod ": "", // TestReadmeProgram
	"g++ ":    "", // TestBoost in harness/diff
	"tricert diff --question mincut --exec ./boost": "", // the same
}

// TestPagesRun follows the README and each guide from top to bottom, as a reader
// would, in a folder that stands for the clone.
func TestPagesRun(t *testing.T) {
	for _, program := range []string{"sh", "make", "python3"} {
		if _, err := exec.LookPath(program); err != nil {
			t.Skipf("%s is not installed", program)
		}
	}
	for _, page := range pages(t, "README.md", "docs/guides/*.md") {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			if err := os.CopyFS(filepath.Join(dir, "docs"), os.DirFS(filepath.Join(repository, "docs"))); err != nil {
				t.Fatal(err)
			}
			if err := os.WriteFile(filepath.Join(dir, "Makefile"), []byte(readPage(t, "Makefile")), 0o600); err != nil {
				t.Fatal(err)
			}
			for _, block := range codeBlock.FindAllStringSubmatch(readPage(t, page), -1) {
				switch language, text := block[1], block[2]; language {
				case "console":
					runSession(t, dir, text)
				case "sh":
					runCommands(t, dir, text)
				case "go", "text": // a program, or output that depends on the machine
				default:
					t.Errorf("no test runs a block in the language %q:\n%s", language, text)
				}
			}
		})
	}
}

func runShell(dir, line string) ([]byte, error) {
	cmd := exec.Command("sh", "-c", line)
	cmd.Dir = dir
	return cmd.CombinedOutput()
}

// runSession runs each command after a "$ " and wants the output shown, where
// "..." stands for any text. A command must fail if that output has tricert's
// line of complaint, and must succeed otherwise.
func runSession(t *testing.T, dir, session string) {
	t.Helper()
	for _, step := range strings.Split("\n"+session, "\n$ ")[1:] {
		line, want, _ := strings.Cut(step, "\n")
		got, err := runShell(dir, line)
		pattern := strings.ReplaceAll(regexp.QuoteMeta(strings.TrimSpace(want)), `\.\.\.`, ".*")
		asShown := regexp.MustCompile(`(?s)\A` + pattern + `\s*\z`).Match(got)
		mustFail := strings.Contains(want, "\ntricert: ")
		if !asShown || mustFail != (err != nil) {
			t.Errorf("$ %s\n%s(%v)\nbut the page shows\n%s", line, got, err, want)
		}
	}
}

// runCommands runs each line, or its quick form, and wants it to succeed.
func runCommands(t *testing.T, dir, commands string) {
	t.Helper()
	for _, line := range strings.Split(strings.TrimSpace(commands), "\n") {
		command := line
		for start, form := range quickForms {
			if strings.HasPrefix(line, start) {
				command = strings.Replace(form, "%s", line, 1)
			}
		}
		if got, err := runShell(dir, command); err != nil {
			t.Errorf("$ %s\n%s(%v)", command, got, err)
		}
	}
}

// TestReadmeProgram builds the README's program as a module of its own, by the
// README's recipe.
func TestReadmeProgram(t *testing.T) {
	needs.Program(t, "go")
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

// TestLinksLeadSomewhere follows every relative link in the README and docs/, to
// its file and to its heading.
func TestLinksLeadSomewhere(t *testing.T) {
	relativeLink := regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]+))?\)`)
	for _, page := range pages(t, "README.md", "docs/*.md", "docs/guides/*.md") {
		for _, link := range relativeLink.FindAllStringSubmatch(readPage(t, page), -1) {
			target, anchor := page, link[2]
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(page), link[1])
			}
			if _, err := os.Stat(filepath.Join(repository, target)); err != nil {
				t.Errorf("%s: %v", page, err)
				continue
			}
			if anchor != "" && !slices.Contains(anchors(readPage(t, target)), anchor) {
				t.Errorf("%s: %s has no heading #%s", page, target, anchor)
			}
		}
	}
}

// anchors returns the names that GitHub gives to the headings of a page.
func anchors(text string) (names []string) {
	punctuation := regexp.MustCompile(`[^\pL\pN _-]`)
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.*)$`).FindAllStringSubmatch(text, -1) {
		words := punctuation.ReplaceAllString(strings.ToLower(heading[1]), "")
		names = append(names, strings.ReplaceAll(words, " ", "-"))
	}
	return names
}
