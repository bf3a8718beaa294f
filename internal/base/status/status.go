// Package status keeps one line on a terminal that says what a long job is
// doing. A short job never shows it.
package status

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"slices"
	"sync"
	"time"

	"github.com/mattn/go-runewidth"
	"golang.org/x/term"
)

const (
	delay      = 2 * time.Second        // before the line appears
	interval   = 200 * time.Millisecond // between two updates
	usualWidth = 80                     // of a terminal that does not tell its own
)

// A Line shows the newest of the stages that are under way. A nil Line shows
// nothing, so callers need not ask whether there is a terminal.
type Line struct {
	mu       sync.Mutex
	terminal io.Writer
	width    int
	stages   []*func() string
	shown    int  // columns in use
	midLine  bool // other output has not ended its line
	stopped  bool
}

// OnTerminal returns a line on f, or nil if that is no terminal.
func OnTerminal(f *os.File) *Line {
	width, _, err := term.GetSize(int(f.Fd()))
	if err != nil {
		return nil
	}
	return start(f, cmp.Or(width, usualWidth))
}

func start(terminal io.Writer, width int) *Line {
	l := &Line{terminal: terminal, width: width}
	began := time.Now()
	go func() {
		time.Sleep(delay)
		for l.draw(time.Since(began)) {
			time.Sleep(interval)
		}
	}()
	return l
}

// Begin adds a stage, and returns the function that ends it. Another goroutine
// calls describe, which must return one line that is safe to show.
func (l *Line) Begin(describe func() string) (end func()) {
	if l == nil {
		return func() {}
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	l.stages = append(l.stages, &describe)
	return func() {
		l.mu.Lock()
		defer l.mu.Unlock()
		l.stages = slices.DeleteFunc(l.stages, func(stage *func() string) bool { return stage == &describe })
	}
}

// Stop takes the line away for good.
func (l *Line) Stop() {
	if l != nil {
		l.mu.Lock()
		defer l.mu.Unlock()
		l.replace("")
		l.stopped = true
	}
}

// Beside returns a writer to w, which leads to the same terminal, that moves the
// line out of its way.
func (l *Line) Beside(w io.Writer) io.Writer { return beside{l, w} }

type beside struct {
	*Line
	to io.Writer
}

func (b beside) Write(text []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if len(text) > 0 {
		b.replace("")
		b.midLine = text[len(text)-1] != '\n'
	}
	return b.to.Write(text)
}

func (l *Line) draw(elapsed time.Duration) (more bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	switch {
	case l.stopped || l.midLine:
	case len(l.stages) == 0:
		l.replace("")
	default:
		describe := *l.stages[len(l.stages)-1]
		text := fmt.Sprintf("%.0f s: %s", elapsed.Seconds(), describe())
		l.replace(runewidth.Truncate(text, l.width-1, "")) // the last column would wrap the line
	}
	return !l.stopped
}

// replace needs no escape codes, which not every terminal knows.
func (l *Line) replace(text string) {
	if l.shown > 0 || text != "" {
		_, _ = fmt.Fprintf(l.terminal, "\r%s\r", runewidth.FillRight(text, l.shown)) // a lost line does no harm
		l.shown = runewidth.StringWidth(text)
	}
}
