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
		f := bytes.SplitN(line, []byte("\t"), 6)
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

type gfaReader struct {
	format.Roster
	sides []byte // by edge end: 1 if the link meets the segment's end, 0 if its start
	// skipsTags is set once a link has shown which tags there are, unless they are needed.
	skipsTags bool
}

func readGFA(s *format.Source) (format.Input, error) {
	r := &gfaReader{Roster: format.Roster{S: s}}
	s.Direction = format.Undirected // a link is also its reverse complement
	for {
		r.readPlainRecords()
		// Sequences and paths can run to gigabytes, and are not needed.
		line, ok := s.NextLineStart()
		if !ok {
			break
		}
		r.readRecord(line)
	}
	if err := r.Resolve(nil); err != nil {
		return format.Input{}, err
	}
	// The count is quick, and mostly shows that there is nothing to drop or note.
	parallels, loops := format.CountParallels(r.Declared, r.Ends)
	s.Paired, r.Simple = parallels == 0, parallels+loops == 0
	if !r.Simple && !s.Options.KeepLines {
		r.Ends = distinctLinks(s, r.Declared, r.Ends, r.sides)
	}
	return r.Finish()
}

func (r *gfaReader) readRecord(line []byte) {
	s, f := r.S, bytes.SplitN(bytes.TrimSpace(line), []byte("\t"), 6)
	switch kind := string(f[0]); {
	case kind == "" || kind[0] == '#':
	case kind == "H" && bytes.Contains(line, []byte("\tVN:Z:2")) || kind == "E" || kind == "S" && len(f) >= 4 && text.IsPlainNumber(f[2]):
		s.Failf("the file is GFA 2, and only GFA 1 is read; GfaPy converts it")
	case kind == "S" && len(f) >= 3 && len(f[1]) > 0:
		r.Declare(f[1], s.Line)
	case kind == "L" && len(f) >= 5 && isOrientation(f[2]) && isOrientation(f[4]):
		r.addLink(s.Clean(f[1]), s.Clean(f[3]), f[2][0], f[4][0])
		r.readTags(f[len(f)-1])
	case kind == "C" || kind == "J":
		s.Notef("containments and jumps were left out; only links are edges")
	case kind == "S" || kind == "L" || len(kind) != 1:
		s.Failf(`%s is not a record such as "S name sequence" or "L from + to - overlap", with tabs between fields`, text.Show(line))
	}
}

// readTags hands over the optional fields, such as "RC:i:12", that follow the overlap of a link.
func (r *gfaReader) readTags(rest []byte) {
	for tag := range bytes.SplitSeq(rest, []byte("\t")) {
		if len(tag) >= len("RC:i:") && tag[2] == ':' && tag[4] == ':' {
			r.S.Set(r.S.Field(tag[:2]), tag[5:])
		}
	}
	r.S.EndEntry(r.S.Line)
	r.skipsTags = !r.S.Tracks()
}

func (r *gfaReader) addLink(from, to []byte, fromSign, toSign byte) {
	r.AddCleanEdge(from, to, r.S.Line)
	if len(r.sides)+2 > cap(r.sides) {
		r.sides = names.Reserve(r.sides, 2)
	}
	r.sides = append(r.sides, ('-'-fromSign)/2, (toSign-'+')/2) // the signs are two apart
}

// readPlainRecords takes the segments and links that lie whole in the buffer, up to
// the first line that needs more care.
func (r *gfaReader) readPlainRecords() {
	const longest = 4096
	rest, noCR := r.S.Peek(0), 0
	defer func() { r.S.Skip(max(0, len(r.S.Peek(0))-len(rest))) }()
	isSign := func(line []byte, i int) bool {
		return i+2 < len(line) && line[i] == '\t' && (line[i+1] == '+' || line[i+1] == '-') && line[i+2] == '\t'
	}
	for r.S.Failure == nil {
		end := bytes.IndexByte(rest[:min(len(rest), longest)], '\n')
		if end < len("S\ta\t*") || rest[1] != '\t' {
			return
		} else if noCR -= end + 1; noCR < 0 {
			// A CR ends a line too. One search clears many lines of it.
			ahead := rest[:min(len(rest), end+1024)]
			noCR = bytes.IndexByte(ahead, '\r')
			if noCR < 0 {
				noCR = len(ahead)
			} else if noCR < end-1 {
				return
			}
			noCR -= end + 1
		}
		line := rest[:end]
		first := text.WordEnd(rest, 2)
		second := first
		if line[0] == 'L' {
			second = text.WordEnd(rest, first+3)
		}
		switch {
		case first == 2 || first+1 >= end:
			return
		case line[0] == 'L' && r.skipsTags && isSign(line, first) && isSign(line, second):
			r.S.Line++
			r.addLink(line[2:first], line[first+3:second], line[first+1], line[second+1])
		case line[0] == 'S' && line[first] == '\t' && (line[first+1] >= 'A' || line[first+1] == '*'):
			r.S.Line++
			r.Declare(line[2:first], r.S.Line)
		default:
			return
		}
		rest = rest[end+1:]
	}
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
		used[first]++
		if way[e] == 4 || way[e] == 3 && ends[2*e] == ends[2*e+1] {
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
