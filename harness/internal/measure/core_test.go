package measure

import (
	"testing"
	"time"
)

func TestOwnTime(t *testing.T) {
	type threads = map[int]time.Duration
	before := Account{1000, threads{1: 500, 2: 900}}
	for _, c := range []struct {
		name  string
		after Account
		want  time.Duration // of 100 on the clock
	}{
		{"alone on its core", Account{1110, threads{1: 500, 2: 900}}, 100},
		{"on half a core", Account{1050, threads{1: 550, 2: 900}}, 50},
		{"asleep for a while", Account{1030, threads{1: 530, 2: 920}}, 70},
		{"on a new thread", Account{1030, threads{1: 500, 3: 30}}, 70},
		{"it waited before the span, too", Account{1050, threads{1: 700, 2: 900}}, 50},
		{"the system tells of no waits", Account{ran: 1050}, 50},
		{"the system tells nothing", Account{}, 100},
	} {
		if got := OwnTime(100, before, c.after); got != c.want {
			t.Errorf("%s: %d, want %d", c.name, got, c.want)
		}
	}
}
