package finding

import (
	"bytes"
	"encoding/json"
	"os"
	"strings"
	"testing"
)

func TestVersion1StillOpens(t *testing.T) {
	data, err := os.ReadFile("testdata/finding.json")
	if err != nil {
		t.Fatal(err)
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	var f File
	if err := decoder.Decode(&f); err != nil {
		t.Fatal(err)
	}
	if f.Format != Format || f.Version != Version || f.Title() != "exec, edge: wrong-answer (false yes)" || !f.Minimal || f.Replay == "" {
		t.Errorf("%+v", f)
	}
}

func TestOppositeArcsAreNotCalledParallel(t *testing.T) {
	f := Finding{Trait: "parallels", Controls: 3, Graph: Outline{Directed: true}}
	if text := f.Describe(); !strings.Contains(text, "parallel or opposite arcs: 3 similar graphs") {
		t.Error(text)
	}
}
