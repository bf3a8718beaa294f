// Package interrupt is the one place where tricert's programs handle signals.
//
// A signal that asks the process to stop normally ends it, once the clean-up given
// to [Watch] has run. A job that has results to save takes the first such signal
// for itself, through [Context]; a second one ends the process all the same.
package interrupt

import (
	"context"
	"os"
	"os/signal"
	"sync"
	"sync/atomic"
	"syscall"
	"time"
)

var (
	signals   = make(chan os.Signal, 1)
	listening sync.Once

	cleanUp    atomic.Pointer[func(os.Signal)]
	currentJob atomic.Pointer[context.CancelFunc]
)

// Watch has clean run before a signal ends the process.
//
// It also turns a write to a closed pipe into the error [syscall.EPIPE], which
// unwinds like any other. Otherwise the process would end in the middle of it.
func Watch(clean func(os.Signal)) {
	cleanUp.Store(&clean)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) { // as under nohup
			listenFor(s)
		}
	}
	// To ignore the signal instead would pass that on to the programs that we start.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
}

// Context returns a context that ends at the next Ctrl-C or SIGTERM. After a call
// of stop, such a signal ends the process again.
func Context(parent context.Context) (ctx context.Context, stop func()) {
	ctx, cancel := context.WithCancel(parent)
	currentJob.Store(&cancel)
	listenFor(os.Interrupt, syscall.SIGTERM)
	return ctx, func() {
		currentJob.CompareAndSwap(&cancel, nil)
		cancel()
	}
}

func listenFor(which ...os.Signal) {
	signal.Notify(signals, which...)
	listening.Do(func() { go handleSignals() })
}

func handleSignals() {
	for s := range signals {
		if cancel := currentJob.Swap(nil); cancel != nil {
			(*cancel)()
			continue
		}
		if clean := cleanUp.Load(); clean != nil {
			(*clean)(s)
		}
		dieOf(s)
	}
}

// dieOf ends the process by the signal itself where the system can do that, since
// a shell stops a loop or a script only for a program that died of Ctrl-C.
func dieOf(s os.Signal) {
	const delivery = time.Second // far more than a signal to oneself takes
	signal.Reset(s)
	self, err := os.FindProcess(os.Getpid())
	if err == nil && self.Signal(s) == nil {
		time.Sleep(delivery)
	}
	os.Exit(Status(s))
}

// Status returns the exit status by which a shell reports that s ended a program.
func Status(s os.Signal) int {
	const firstOfSignals = 128
	number, _ := s.(syscall.Signal)
	return firstOfSignals + int(number)
}
