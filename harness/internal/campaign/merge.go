package campaign

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tricert/tricert/harness/internal/judge"
)

// Differences returns an error that names the settings that differ, or nil.
func Differences(a, b Settings) error {
	fieldsA, fieldsB := fields(a), fields(b)
	all := maps.Clone(fieldsA)
	maps.Copy(all, fieldsB)
	var phrases []string
	for _, key := range slices.Sorted(maps.Keys(all)) {
		if x, y := string(fieldsA[key]), string(fieldsB[key]); x != y {
			phrases = append(phrases, fmt.Sprintf("%s is %s, not %s", key, cmp.Or(x, "unset"), cmp.Or(y, "unset")))
		}
	}
	if phrases == nil {
		return nil
	}
	return errors.New(strings.Join(phrases, "; "))
}

func fields(s Settings) (byName map[string]json.RawMessage) {
	data, _ := json.Marshal(s) // numbers and strings always can be
	_ = json.Unmarshal(data, &byName)
	return byName
}

// Merge returns the report of the campaign whose shards are stored at paths.
func Merge(paths []string) (*Report, error) {
	var all *Report
	pathOf := map[int]string{}
	for _, path := range paths {
		r, err := Load(path)
		if err != nil {
			return nil, err
		}
		if all == nil {
			all = r
		} else if err := all.absorb(r); err != nil {
			return nil, fmt.Errorf("%s is not of the same campaign as %s: %w", path, paths[0], err)
		}
		for _, s := range r.Shards {
			if earlier, twice := pathOf[s.Index]; twice {
				return nil, fmt.Errorf("shard %s is in both %s and %s", all.ShardName(s.Index), earlier, path)
			}
			pathOf[s.Index] = path
		}
	}
	if all == nil {
		return nil, errors.New("there is no shard to merge")
	}
	all.Missing = nil
	for index := range all.Settings.Shards {
		if _, ok := pathOf[index]; !ok {
			all.Missing = append(all.Missing, index)
		}
	}
	slices.SortFunc(all.Shards, func(a, b Shard) int { return a.Index - b.Index })
	all.Sort()
	return all, all.sameInput()
}

func (r *Report) absorb(other *Report) error {
	if err := Differences(other.Settings, r.Settings); err != nil {
		return err
	}
	r.Cases += other.Cases
	r.Excluded += other.Excluded
	r.Passed += other.Passed
	r.Skipped += other.Skipped
	for _, g := range other.Unconfirmed {
		r.AddUnconfirmed(g)
	}
	for trait, count := range other.Lacking {
		r.CountLacking(trait, count)
	}
	r.Shards = append(r.Shards, other.Shards...)
	for q, yes := range other.Yes {
		r.Yes[q] += yes
	}
	for i, tally := range other.Solvers {
		r.Solvers[i].Add(tally)
	}
	for _, theirs := range other.Findings {
		if at := r.Same(theirs.Finding); at >= 0 {
			r.Findings[at].absorb(theirs)
		} else {
			r.Findings = append(r.Findings, theirs)
		}
	}
	return nil
}

// sameInput checks that the complete shards have divided the same graphs among
// themselves. Otherwise their counts would add up to nothing true.
func (r *Report) sameInput() error {
	complete := slices.DeleteFunc(slices.Clone(r.Shards), func(s Shard) bool { return s.End != Complete || r.Settings.Presplit })
	for _, s := range complete {
		first := complete[0]
		if s.Next != first.Next || s.Digest != first.Digest {
			return fmt.Errorf("shards %s and %s read different graphs (%d and %d of them); if each is to have its own, run them with --presplit",
				r.ShardName(first.Index), r.ShardName(s.Index), first.Next, s.Next)
		}
	}
	return nil
}

// ShardName returns "I/N", in both spellings for shard 0.
func (r *Report) ShardName(index int) string {
	n := r.Settings.Shards
	if index == 0 && n > 1 {
		return fmt.Sprintf("0/%d (that is, %d/%d)", n, n, n)
	}
	return fmt.Sprintf("%d/%d", index, n)
}

// Gaps returns an error that says what the campaign has left untested, or nil.
func (r *Report) Gaps() error {
	const named = 20
	var gaps []string
	for _, index := range r.Missing {
		gaps = append(gaps, "shard "+r.ShardName(index)+" is missing")
	}
	for _, s := range r.Shards {
		switch {
		case s.End == Unfinished && r.Settings.Shards == 1:
			gaps = append(gaps, "the run is unfinished")
		case s.End == Unfinished:
			gaps = append(gaps, "shard "+r.ShardName(s.Index)+" is unfinished")
		case s.End == Enough && r.Settings.Shards > 1:
			gaps = append(gaps, "shard "+r.ShardName(s.Index)+" stopped at its findings")
		}
	}
	if len(gaps) > named {
		gaps = append(gaps[:named], fmt.Sprintf("and %d more", len(gaps)-named))
	}
	if gaps != nil {
		return errors.New(strings.Join(gaps, "; "))
	}
	if len(r.Shards) == r.Settings.Shards { // one shard of many may well be empty
		for _, t := range r.Solvers {
			untested := t.Cases == 0 && (r.Cases == 0 || t.Solver == judge.ExternalName)
			if untested {
				return fmt.Errorf("nothing was tested: %s answered about no graph, and the restrictions kept out %d", t.Solver, r.Excluded)
			}
		}
	}
	return nil
}
