package named

import (
	"bufio"
	"bytes"
	"errors"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// GFA 1 holds a sequence graph in records of tab-separated fields. Segments,
// "S name sequence", are the vertices, and links, "L from + to - overlap", are
// the edges.
var GFA = &format.Format{
	Name:       "gfa",
	Aliases:    []string{"gfa1"},
	Extensions: []string{"gfa", "gfa1"},
	Signed:     func(head []byte) bool { return text.Prefix("H\tVN:Z:")(head) },
	Resembles:  resemblesGFA,
	Read:       readGFA,
	Fits: func(name string) bool {
		return name != "" && name[0] != '*' && name[0] != '=' && !strings.Contains(name, "+,") && !strings.Contains(name, "-,") &&
			!strings.ContainsFunc(name, func(r rune) bool { return r <= ' ' || r > '~' })
	},
	Write: writeGFA,
}

// resemblesGFA wants records only, and among them a link or a sequence.
func resemblesGFA(head []byte, _ bool) (some bool) {
	for _, line := range text.FirstLines(head, 100, "#") {
		f := splitRecord(make([][]byte, 0, 5), line)
		if len(f[0]) != 1 || strings.IndexByte("HSLCPWJEFGOU", line[0]) < 0 {
			return false
		}
		some = some || line[0] == 'L' && len(f) >= 5 && isOrientation(f[2]) ||
			line[0] == 'S' && len(f) >= 3 && isSequence(f[2]) ||
			line[0] == 'S' && len(f) >= 4 && text.IsPlainNumber(f[2]) && isSequence(f[3]) // GFA 2, to be refused
	}
	return some
}

func isSequence(field []byte) bool {
	return len(field) > 0 && len(bytes.Trim(field, "ACGTNacgtn*")) == 0
}

func isOrientation(field []byte) bool { return string(field) == "+" || string(field) == "-" }

func readGFA(s *format.Source) (format.Input, error) {
	r := format.Roster{S: s}
	var sides []byte // by edge end: 1 if the link meets the segment's end, 0 if its start
	var fields [5][]byte
	// Sequences and paths can run to gigabytes, and are not needed.
	for line, ok := s.NextLineStart(); ok; line, ok = s.NextLineStart() {
		f := splitRecord(fields[:0], bytes.TrimSpace(line))
		var err error
		switch kind := string(f[0]); {
		case kind == "" || kind[0] == '#':
		case kind == "H" && bytes.Contains(line, []byte("\tVN:Z:2")) || kind == "E" || kind == "S" && len(f) >= 4 && text.IsPlainNumber(f[2]):
			err = s.Errorf("the file is GFA 2, and only GFA 1 is read; GfaPy converts it")
		case kind == "S" && len(f) >= 3 && len(f[1]) > 0:
			r.Declare(f[1], s.Line)
		case kind == "L" && len(f) >= 5 && isOrientation(f[2]) && isOrientation(f[4]):
			r.AddEdge(f[1], f[3], s.Line)
			sides = append(names.Reserve(sides, 2), ('-'-f[2][0])/2, (f[4][0]-'+')/2) // the signs are two apart
		case kind == "C" || kind == "J":
			s.Notef("containments and jumps were left out; only links are edges")
		case kind == "S" || kind == "L" || len(kind) != 1:
			err = s.Errorf(`%s is not a record such as "S name sequence" or "L from + to - overlap", with tabs between fields`, text.Show(line))
		}
		if err != nil {
			return format.Input{}, err
		}
	}
	if err := r.Resolve(nil); err != nil {
		return format.Input{}, err
	}
	if !s.Options.KeepLines {
		r.Ends = distinctLinks(s, r.Declared, r.Ends, sides)
	}
	return r.Finish()
}

var inRecordField = text.AllBut("\t")

// splitRecord appends as many fields of line as there is room for.
func splitRecord(fields [][]byte, line []byte) [][]byte {
	for start := 0; start <= len(line) && len(fields) < cap(fields); {
		end := inRecordField.Run(line, start)
		fields, start = append(fields, line[start:end]), end+1
	}
	return fields
}

// distinctLinks keeps one of the links between the same two sides of segments.
// A link and its reverse complement are such.
func distinctLinks(s *format.Source, n int, ends []int32, sides []byte) []int32 {
	for d := range ends {
		ends[d] = 2*ends[d] + int32(sides[d])
	}
	ends = s.DropRepeats(2*n, ends, false)
	for d := range ends {
		ends[d] /= 2
	}
	return ends
}

func writeGFA(w *bufio.Writer, in format.Input) error {
	// Parallel links differ in their orientations: there are four ways to join
	// two segments, and three to join one to itself.
	orientations := []string{"++", "+-", "-+", "--"}
	ends := in.Graph.Ends()
	way, used := format.FirstParallel(in.Graph.NumVertices(), ends), make([]int32, len(ends)/2)
	for e, first := range way {
		way[e] = used[first]
		if used[first]++; way[e] == 4 || way[e] == 3 && ends[2*e] == ends[2*e+1] {
			return errors.New("it has more parallel edges than links have orientations")
		}
	}
	format.Putf(w, "H\tVN:Z:1.0\n")
	for v := range int32(in.Graph.NumVertices()) {
		format.Putf(w, "S\t%s\t*\n", in.Names.Name(v))
	}
	for e, k := range way {
		u, v := min(ends[2*e], ends[2*e+1]), max(ends[2*e], ends[2*e+1])
		format.Putf(w, "L\t%s\t%c\t%s\t%c\t*\n", in.Names.Name(u), orientations[k][0], in.Names.Name(v), orientations[k][1])
	}
	return nil
}
