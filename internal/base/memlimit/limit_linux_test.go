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
