package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestParseShard(t *testing.T) {
	slurm := func(id, first, last, count string) map[string]string {
		return map[string]string{
			"SLURM_ARRAY_TASK_ID": id, "SLURM_ARRAY_TASK_MIN": first, "SLURM_ARRAY_TASK_MAX": last, "SLURM_ARRAY_TASK_COUNT": count,
		}
	}
	kubernetes := map[string]string{"JOB_COMPLETION_INDEX": "5"}
	for _, c := range []struct {
		value string // and then the files in the campaign's folder
		env   map[string]string
		want  string
	}{
		{"3/8", nil, "3 of 8"},
		{"0/8", nil, "0 of 8"},
		{"8/8", nil, "0 of 8"},
		{"9/8", nil, "want I/N"},
		{"0/0", nil, "want I/N"},
		{"3", nil, "want I/N"},
		{"auto", nil, "neither"},
		{"auto", slurm("3", "0", "7", "8"), "3 of 8"},
		{"auto", slurm("8", "1", "8", "8"), "0 of 8"},
		{"auto", slurm("3", "3", "3", "1"), "give it as auto/N"},
		{"auto", slurm("2", "0", "6", "4"), "give it as auto/N"},
		{"auto/8", slurm("3", "3", "3", "1"), "3 of 8"},
		{"auto", kubernetes, "give it as auto/N"},
		{"auto/6", kubernetes, "5 of 6"},
		{"auto/4", kubernetes, "want I/N"},
		{"auto shard-3-of-4.json", slurm("1", "0", "1", "2"), "1 of 4"},
		{"auto shard-3-of-4.json", slurm("2", "1", "2", "2"), "2 of 4"},
		{"auto shard-0-of-4.json shard-1-of-4.json", slurm("3", "3", "3", "1"), "3 of 4"},
		{"auto shard-3-of-4.json", slurm("1", "0", "4", "5"), "goes beyond"},
		{"auto shard-3-of-4.json shard-0-of-2.json", slurm("1", "0", "1", "2"), "campaigns of 2 and of 4 shards"},
		{"auto shard-3-of-4.json.old findings", slurm("1", "0", "1", "2"), "1 of 2"},
		{"auto/2 shard-3-of-4.json", slurm("1", "0", "1", "2"), "1 of 2"},
	} {
		words, out := strings.Fields(c.value), t.TempDir()
		for _, file := range words[1:] {
			if err := os.WriteFile(filepath.Join(out, file), nil, 0o600); err != nil {
				t.Fatal(err)
			}
		}
		index, count, err := parseShard(words[0], out, func(key string) string { return c.env[key] })
		got := fmt.Sprint(index, " of ", count)
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%s with %v: got %s, want %s", c.value, c.env, got, c.want)
		}
	}
}
