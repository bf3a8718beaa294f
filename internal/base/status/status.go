// Package status keeps one line on a terminal that says what a long job is
// doing. A short job never shows it.
package status

import (
	"fmt"
	"io"
	"slices"
	"sync"
	"time"
)

const (
	// patience is how long a job runs before its line appears.
	patience = 2 * time.Second
	interval = 200 * time.Millisecond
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

// Start returns a line on a terminal with so many columns.
func Start(terminal io.Writer, width int) *Line {
	l := &Line{terminal: terminal, width: width}
	go func(start time.Time) {
		for time.Sleep(patience); l.draw(time.Since(start)); {
			time.Sleep(interval)
		}
	}(time.Now())
	return l
}

// Begin adds a stage, and returns the function that ends it. Another goroutine
// calls describe, which must return ASCII.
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
	if l.stopped || l.midLine {
		return !l.stopped
	}
	doing := "working"
	if len(l.stages) > 0 {
		doing = (*l.stages[len(l.stages)-1])()
	}
	text := fmt.Sprintf("%.0f s: %s", elapsed.Seconds(), doing)
	l.replace(text[:min(len(text), max(l.width-1, 0))])
	return true
}

// replace needs no escape codes, which not every terminal knows.
func (l *Line) replace(text string) {
	if l.shown > 0 || text != "" {
		_, _ = fmt.Fprintf(l.terminal, "\r%-*s\r", l.shown, text) // a lost line does no harm
		l.shown = len(text)
	}
}
