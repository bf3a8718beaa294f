package status

import (
	"io"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

// screen plays a terminal.
type screen struct {
	rows   []string
	row    []byte
	column int
}

func (s *screen) Write(text []byte) (int, error) {
	for _, c := range text {
		switch {
		case c == '\n':
			s.rows, s.row, s.column = append(s.rows, strings.TrimSpace(string(s.row))), nil, 0
		case c == '\r':
			s.column = 0
		case s.column < len(s.row):
			s.row[s.column] = c
			s.column++
		default:
			s.row = append(s.row, c)
			s.column++
		}
	}
	return len(text), nil
}

func TestLineComesLateAndLeavesNoTrace(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var s screen
		l := start(&s, 20)
		after := func(wait time.Duration, want string) {
			t.Helper()
			time.Sleep(wait)
			synctest.Wait()
			l.mu.Lock()
			defer l.mu.Unlock()
			if got := strings.TrimSpace(strings.Join(append(s.rows, string(s.row)), "|")); got != want {
				t.Errorf("the screen shows %q, want %q", got, want)
			}
		}
		l.Begin(func() string { return "reading" })
		after(time.Second, "")
		after(time.Second, "2 s: reading")
		end := l.Begin(func() string { return "solving a graph that is large" })
		after(time.Second, "3 s: solving a grap")
		_, _ = io.WriteString(l.Beside(&s), "ans")
		after(time.Second, "ans")
		_, _ = io.WriteString(l.Beside(&s), "wer\n")
		end()
		after(time.Second, "answer|5 s: reading")
		l.Stop()
		after(time.Second, "answer|")
	})
}
