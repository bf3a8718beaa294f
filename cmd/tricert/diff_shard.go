package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
)

// parseShard reads the value of --shard. Job engines count from 0 or from 1, so
// shard N/N is shard 0/N, and both ways cover a campaign. Its state is in the
// folder out.
func parseShard(value, out string, getenv func(string) string) (index, count int, err error) {
	i, n, hasCount := strings.Cut(value, "/")
	if i == "auto" {
		i = getenv("SLURM_ARRAY_TASK_ID")
		if i == "" {
			i = getenv("JOB_COMPLETION_INDEX")
		}
		if i == "" {
			return 0, 0, errors.New("--shard auto: neither SLURM_ARRAY_TASK_ID nor JOB_COMPLETION_INDEX is set")
		}
		if !hasCount {
			if n, err = countShards(out, getenv); err != nil {
				return 0, 0, fmt.Errorf("--shard auto: %w; give it as auto/N", err)
			}
		}
	}
	index, indexErr := strconv.Atoi(i)
	count, countErr := strconv.Atoi(n)
	if indexErr != nil || countErr != nil || count < 1 || index < 0 || index > count {
		return 0, 0, fmt.Errorf("--shard %q: want I/N with N at least 1 and I from 0 to N, not %q of %q", value, i, n)
	}
	return index % count, count, nil
}

// countShards returns the number of shards of the campaign in out. Only a new
// campaign takes it from the Slurm array: one that repeats the first tasks of
// another looks just like a whole, smaller one.
func countShards(out string, getenv func(string) string) (string, error) {
	stored := storedCounts(out)
	last, _ := strconv.Atoi(getenv("SLURM_ARRAY_TASK_MAX")) // 0 outside Slurm
	tasks, _ := strconv.Atoi(getenv("SLURM_ARRAY_TASK_COUNT"))
	switch size := slurmArraySize(getenv); {
	case len(stored) > 1:
		return "", fmt.Errorf("%s holds campaigns of %d and of %d shards, so their number is unclear", out, stored[0], stored[1])
	case len(stored) == 1 && max(last, tasks) > stored[0]:
		return "", fmt.Errorf("the array goes beyond the campaign in %s, which has %d as its number of shards", out, stored[0])
	case len(stored) == 1:
		return strconv.Itoa(stored[0]), nil
	case size == "":
		return "", errors.New("only a Slurm array that counts up from 0 or 1 tells the number of shards")
	default:
		return size, nil
	}
}

// storedCounts returns each N for which out has a file shard-I-of-N.json.
func storedCounts(out string) (counts []int) {
	entries, _ := os.ReadDir(out) // a new campaign has no folder yet
	for _, entry := range entries {
		var index, count int
		if _, err := fmt.Sscanf(entry.Name()+"\n", "shard-%d-of-%d.json\n", &index, &count); err == nil && !slices.Contains(counts, count) {
			counts = append(counts, count)
		}
	}
	return counts
}

// slurmArraySize returns the number of tasks, or "" if the array has gaps or
// starts late, as one does that only repeats the failed tasks of another.
func slurmArraySize(getenv func(string) string) string {
	first, firstErr := strconv.Atoi(getenv("SLURM_ARRAY_TASK_MIN"))
	last, lastErr := strconv.Atoi(getenv("SLURM_ARRAY_TASK_MAX"))
	size := getenv("SLURM_ARRAY_TASK_COUNT")
	if firstErr != nil || lastErr != nil || first > 1 || size != strconv.Itoa(last-first+1) {
		return ""
	}
	return size
}
