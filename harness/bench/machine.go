package bench

import (
	"context"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"strings"

	"github.com/tricert/tricert/internal/base/results"
)

// watchPeak resets the kernel's high-water mark of resident memory. The function that it
// returns adds to some figures how many bytes the mark has risen since. Heap statistics
// would not do: solvers hand pages back while they run. Only Linux offers the reset, and
// elsewhere the function adds nothing.
func watchPeak() (add func(results.Figures)) {
	const resetPeak = "5" // see proc_pid_clear_refs(5)
	reset := runtime.GOOS == "linux" && os.WriteFile("/proc/self/clear_refs", []byte(resetPeak), 0) == nil
	before, beforeErr := statusBytes("VmRSS")
	return func(figures results.Figures) {
		peak, err := statusBytes("VmHWM")
		if reset && beforeErr == nil && err == nil {
			figures[results.Peak] = max(0, peak-before)
		}
	}
}

func statusBytes(key string) (float64, error) {
	kibibytes, err := strconv.ParseFloat(strings.TrimSuffix(procValue("/proc/self/status", key), " kB"), 64)
	return 1024 * kibibytes, err
}

// procValue returns the value of the first line "key: value" of a file, or
// nothing.
func procValue(path, key string) string {
	data, _ := os.ReadFile(path) // a missing file has no such line
	for line := range strings.Lines(string(data)) {
		name, value, _ := strings.Cut(line, ":")
		if strings.TrimSpace(name) == key {
			return strings.TrimSpace(value)
		}
	}
	return ""
}

// processor returns the name of the CPU, or nothing.
func processor(ctx context.Context) string {
	switch runtime.GOOS {
	case "darwin":
		name, _ := exec.CommandContext(ctx, "sysctl", "-n", "machdep.cpu.brand_string").Output() // then it has no name
		return strings.TrimSpace(string(name))
	case "windows":
		return os.Getenv("PROCESSOR_IDENTIFIER")
	}
	return procValue("/proc/cpuinfo", "model name")
}
