package memlimit

import "testing"

func TestCgroupLimitIsTheLeastOnTheWayUp(t *testing.T) {
	files := map[string]string{
		"/sys/fs/cgroup/pod/memory.max":               "1000\n",
		"/sys/fs/cgroup/pod/job/memory.max":           "max\n",
		"/sys/fs/cgroup/pod/small/memory.max":         "500\n",
		"/sys/fs/cgroup/memory/memory.limit_in_bytes": "700\n",
	}
	for membership, want := range map[string]int64{
		"0::/pod/job\n":                     1000,
		"0::/pod/small\n":                   500,
		"0::/\n":                            0,
		"5:cpu:/pod\n4:memory:/docker/ab\n": 700,
		"":                                  0,
	} {
		if got := cgroupLimit(membership, func(path string) string { return files[path] }); got != want {
			t.Errorf("%q: got %d, want %d", membership, got, want)
		}
	}
}

func TestOnlyAKnownNeedWithMuchRoomGoesUnguarded(t *testing.T) {
	for _, c := range []struct {
		what  string
		limit limit
		need  int64
		ample bool
	}{
		{"a small file on a large machine", limit{bytes: 16 << 30}, 1 << 20, true},
		{"a large file", limit{bytes: 16 << 30}, 1 << 30, false},
		{"a pipe", limit{bytes: 16 << 30}, 0, false},
		{"a short file in a small container", limit{bytes: 100 << 20}, 150, false},
		{"a limit on addresses", limit{bytes: 16 << 30, addresses: true}, 150, false},
	} {
		if got := c.limit.isAmpleFor(c.need); got != c.ample {
			t.Errorf("%s: ample is %v", c.what, got)
		}
	}
}
