package format

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// readTable hands over rows of cells as a table's reader does. The ends are the first two
// cells, each one digit, and the third column has the given role.
func readTable(options Options, header string, role Role, rows ...string) (Input, error) {
	s := &Source{Source: text.Of(nil), Options: options}
	s.DeclareColumns(strings.Split(header, ","), [2]int{0, 1})
	s.SetRole(2, role)
	var ends []int32
	for i, row := range rows {
		ends = append(ends, int32(row[0]-'0'), int32(row[2]-'0'))
		s.Row(bytes.Split([]byte(row), []byte(",")), i+1)
	}
	return s.Finish(10, s.Undouble(10, ends), Description{})
}

func outcome(in Input, err error) string {
	if err != nil {
		return err.Error()
	}
	return fmt.Sprintf("%d edges, weights %v, copies %d, %+v, %q", in.Graph.NumEdges(), in.Graph.Weights(), in.MaxCopies, in.Fields, in.Notes)
}

func TestColumns(t *testing.T) {
	rows := []string{"0,1,5,7", "1,2,2,8", "2,0,1"}
	for _, c := range []struct {
		options Options
		header  string
		role    Role
		want    string
	}{
		{Options{}, "u,v,km,Capacity", NoRole, "{Ends:[u v] Used:[] Ignored:[km Capacity] Weights:[Capacity km]"},
		{Options{Weight: "KM"}, "u,v,km,", NoRole, "weights [5 2 1], copies 0, {Ends:[u v] Used:[km] Ignored:[4]"},
		{Options{Weight: "3"}, "u,v,km,km", NoRole, "weights [5 2 1]"},
		{Options{Weight: "km"}, "u,v,km,km", NoRole, "columns 3 and 4 are both headed"},
		{Options{Weight: "4"}, ",,,", NoRole, `:3: the weight "4" is missing`},
		{Options{Weight: "5"}, ",,,", NoRole, `the file has "1", "2", "3" and "4"`},
		{Options{Weight: "auto"}, ",,", NoRole, "auto took column 3"},
		{Options{Weight: "auto"}, ",,,", NoRole, "no evident weight"},
		{Options{Weight: "auto"}, ",,,", OwnWeight, "weights [5 2 1]"},
		{Options{Where: "u!=1\n4>0"}, "u,v,,", NoRole, "1 edges"},

		// A count that the format defines is capped, unless the options say otherwise.
		{Options{}, ",,", OwnCount, "6 edges, weights [], copies 3,"},
		{Options{MaxCopies: 4}, ",,", OwnCount, "7 edges, weights [], copies 4,"},
		{Options{MaxCopies: 99}, ",,", OwnCount, "8 edges, weights [], copies 5,"},
		{Options{Simple: true}, ",,", OwnCount, "3 edges, weights [], copies 0,"},
		{Options{KeepLines: true}, ",,", OwnCount, "3 edges, weights [], copies 0,"},
		{Options{Weight: "auto"}, ",,", OwnCount, "3 edges, weights [5 2 1], copies 0,"},
		{Options{Count: "3"}, ",,", OwnCount, "8 edges, weights [], copies 0,"},
	} {
		if got := outcome(readTable(c.options, c.header, c.role, rows...)); !strings.Contains(got, c.want) {
			t.Errorf("%+v under %q: %s, want %s", c.options, c.header, got, c.want)
		}
	}
}

func TestWholeWeightsMayAlternateWithRows(t *testing.T) {
	s := &Source{Source: text.Of(nil), Options: Options{Weight: "3"}}
	s.DeclareColumns(make([]string, 3), [2]int{0, 1})
	for _, weight := range []string{"1", "0.5"} {
		s.Row([][]byte{nil, nil, []byte(weight)}, 1)
		if column, ok := s.OnlyWeight(); !ok || column != 2 {
			t.Fatalf("the weights are in column %d: %t", column, ok)
		}
		s.AddWholeWeights([]int64{2, 3})
	}
	if got := outcome(s.Finish(1, make([]int32, 12), Description{})); !strings.Contains(got, "[10 20 30 5 20 30]") {
		t.Error(got)
	}
}

func TestOnlyTheEntriesOfAMatrixAreMirrored(t *testing.T) {
	s := &Source{Source: text.Of(nil), Options: Options{Weight: "auto"}}
	weight := s.Declare("weight", OwnWeight)
	for line, value := range []string{"1", "2", "3", "4"} {
		s.Set(weight, []byte(value))
		s.EndEntry(line)
	}
	ends := append([]int32{0, 1, 1, 0}, s.MergeMirrored(2, []int32{0, 1, 1, 0})...)
	if got := outcome(s.Finish(2, ends, Description{})); !strings.Contains(got, "[1 2 4]") {
		t.Error(got)
	}
}
