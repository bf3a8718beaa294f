package memlimit

import (
	"math"
	"math/bits"
	"os"
	"path"
	"strconv"
	"strings"
	"syscall"
)

// narrow is set where pointers have 32 bits, so that addresses may run out before memory does.
const narrow = bits.UintSize == 32

// A limit is a bound on the memory of this process.
type limit struct {
	bytes int64
	cause string
	// addresses is set if it counts address space, of which the runtime has reserved
	// some at the start.
	addresses bool
	reserved  int64
}

func (l limit) room() int64 { return l.bytes - l.reserved }

// isAmpleFor reports whether a job of about so many bytes can do without a guard.
// Zero stands for an unknown need.
func (l limit) isAmpleFor(need int64) bool {
	const (
		margin = 20 // for the worst format, and a compressed file
		// The shortest file may declare five million vertices, and get them.
		declared = 2 << 30
	)
	return need > 0 && !l.addresses && margin*need+declared < l.bytes
}

// cost returns how much of l a job takes up whose peak is so many bytes. An
// array that was given back keeps its addresses until it is collected.
func (l limit) cost(peak int64) int64 {
	if l.addresses && peak > 0 {
		return l.reserved + peak*3/2
	}
	return peak
}

// tightest returns the limit that leaves the least room.
func tightest() limit {
	least := limit{bytes: math.MaxInt64}
	consider := func(l limit) {
		if l.bytes > 0 && l.room() < least.room() {
			least = l
		}
	}
	if narrow {
		consider(limit{bytes: 1 << 32, cause: "a 32-bit build", addresses: true})
	}
	meminfo := read("/proc/meminfo")
	consider(limit{bytes: (number(meminfo, "MemAvailable:") + number(meminfo, "SwapFree:")) << 10, cause: "the free memory"})
	consider(limit{bytes: cgroupLimit(read("/proc/self/cgroup"), read), cause: "its control group"})
	for _, r := range []struct {
		resource    int
		cause, held string
	}{{syscall.RLIMIT_AS, "ulimit -v", "VmSize:"}, {syscall.RLIMIT_DATA, "ulimit -d", "VmData:"}} {
		var bound syscall.Rlimit
		if syscall.Getrlimit(r.resource, &bound) == nil && bound.Cur < math.MaxInt64 {
			consider(limit{int64(bound.Cur), r.cause, true, number(read("/proc/self/status"), r.held) << 10})
		}
	}
	return least
}

// cgroupLimit returns the least limit on the groups of this process and those
// above them, in either version of control groups, or 0.
func cgroupLimit(membership string, read func(path string) string) (least int64) {
	for line := range strings.Lines(membership) {
		_, line, _ = strings.Cut(strings.TrimSpace(line), ":")
		controllers, group, _ := strings.Cut(line, ":")
		file, known := map[string]string{"": "memory.max", "memory": "memory.limit_in_bytes"}[controllers]
		for group = path.Join("/", group); known; group = path.Dir(group) {
			if bytes := number(read(path.Join("/sys/fs/cgroup", controllers, group, file)), ""); bytes > 0 && (least == 0 || bytes < least) {
				least = bytes
			}
			known = group != "/"
		}
	}
	return least
}

// read returns nothing for a file that this system lacks.
func read(path string) string {
	text, _ := os.ReadFile(path)
	return string(text)
}

// number returns the number after key in text, or 0.
func number(text, key string) (x int64) {
	_, rest, _ := strings.Cut(text, key)
	for word := range strings.FieldsSeq(rest) {
		x, _ = strconv.ParseInt(word, 10, 64)
		break
	}
	return x
}
