package cases_test

import (
	"slices"
	"testing"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/internal/question"
)

// Some families have weights of their own, far above what a program is promised.
func TestWeightsForAProgramKeepToTheirRange(t *testing.T) {
	for _, r := range []cases.Restrictions{{}, {MaxWeight: 1}, {MaxWeight: 50, Only: []string{"positive"}}, {MaxWeight: 1 << 60}} {
		filter, _ := cases.NewFilter(r)
		plan, err := cases.NewPlan(1, []string{cases.Families}, []string{"planted-weight-weighted", "torus"}, filter, question.WeightedMinCut)
		if err != nil {
			t.Fatal(err)
		}
		var all []int64
		for i := range int64(200) {
			c, err := plan.At(i)
			if err != nil {
				t.Fatal(err)
			}
			all = append(all, c.Graph.Weights()...)
		}
		if least, most := filter.WeightRange(); slices.Min(all) != least || slices.Max(all) != most {
			t.Errorf("%+v: weights from %d to %d", r, slices.Min(all), slices.Max(all))
		}
	}
}

func TestPackedCasesComeBackAsTheyWere(t *testing.T) {
	filter, _ := cases.NewFilter(cases.Restrictions{})
	plan, _ := cases.NewPlan(1, []string{cases.Corners, cases.Random, cases.Detours}, nil, filter, question.MaxFlow)
	for i := range int64(200) {
		c, _ := plan.At(i)
		if cases.Size(c.Graph) <= cases.MaxPacked && cases.Hash(0, filter.Unpack(cases.Pack(c.Graph), true)) != cases.Hash(0, c.Graph) {
			t.Errorf("case %d, %s, has changed", i, c.Origin)
		}
	}
}
