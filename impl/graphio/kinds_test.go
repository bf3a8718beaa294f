package graphio_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/tricert/tricert/impl/graphio"
)

// countsOf returns the numbers of vertices, edges and bridges of a small graph.
func countsOf(in *graphio.Input) string {
	n, ends := in.Graph.NumVertices(), in.Graph.Ends()
	bridges := 0
	for cut := 0; cut < len(ends); cut += 2 {
		reached := make([]bool, n)
		reached[ends[cut]] = true
		for range n {
			for d, v := range ends {
				reached[v] = reached[v] || d/2 != cut/2 && reached[ends[d^1]]
			}
		}
		if !reached[ends[cut+1]] {
			bridges++
		}
	}
	return fmt.Sprint(n, len(ends)/2, bridges)
}

// The files in testdata/kinds are each after a kind that people have. A reading
// must give the counts ("read"), or else name the cause in a refusal ("either")
// or also in a note ("warn"); or it must be that refusal ("refuse").
func TestKindsOfFiles(t *testing.T) {
	table, err := os.ReadFile("testdata/kinds/expected.tsv")
	if err != nil {
		t.Fatal(err)
	}
	lines := slices.Collect(strings.Lines(string(table)))[1:]
	if len(lines) < 76 {
		t.Fatalf("only %d files are listed", len(lines))
	}
	for _, line := range lines {
		f := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		path, must, want, cause := "testdata/kinds/"+f[0], f[1], strings.Join(f[2:5], " "), regexp.MustCompile("(?i)"+f[5])
		in, err := graphio.ReadFile(path, options{})
		if err == nil {
			text, _ := os.ReadFile(path) // it has just been read
			checkResolved(t, string(text), in)
		}
		switch {
		case err != nil && must != "read" && cause.MatchString(strings.TrimPrefix(err.Error(), path)):
		case err != nil:
			t.Errorf("must %s: %v", must, err)
		case countsOf(in) == want:
		case must != "warn" || !slices.ContainsFunc(in.Notes(), cause.MatchString):
			t.Errorf("%s must %s %s, but has %s as %s, and the notes %q", f[0], must, want, countsOf(in), in.Format(), in.Notes())
		}
	}
}

// advice matches the first flags that a message tells the user to pass.
var advice = regexp.MustCompile(`pass((?: --[a-z-]+(?: (?:[\d,]*\d|yes|no|counts|[a-z]+-[a-z]+|metis|edgelist)\b)?)+)`)

// follow returns the options that a message advises.
func follow(t *testing.T, message string) options {
	t.Helper()
	m := advice.FindStringSubmatch(message)
	if m == nil {
		t.Fatalf("no advice in %q", message)
	}
	flags := map[string]string{}
	for _, flag := range strings.Split(m[1], " --")[1:] {
		key, value, ok := strings.Cut(flag, " ")
		if flags[key] = value; !ok {
			flags[key] = "true"
		}
	}
	o, err := graphio.ParseOptions(flags)
	if err != nil {
		t.Fatal(err)
	}
	return o
}

// One graph is laid out in many ways, short and long. Each reading is right, or
// gives advice that makes it right; and the ordinary ones draw no note.
func TestLayoutsAreReadOrAdvised(t *testing.T) {
	ordinary := []string{
		"|U V", "|U V W", "|U V F", "|U V W T", "|U V W X", "|U V D F", "source target w|U V W", "id source target|I U V", "|U V 1",
		"# from to|U V", "from to valid_from valid_to|U V D D", "from_id to_id from_lat to_lat|U V F F",
	}
	odd := []string{
		"|I U V", "|I U V F", "|T U V", "|D U V", "|L U V", "|U R V", "|U -> V", "|U 7 V", "|I T U V", "|F U V",
		"id u v|I U V", "t i j|T U V", "no p q w|I U V W", "head relation tail|U R V", "when who whom|D U V", "# id u v|I U V",
		"valid_from valid_to site_a site_b|Y Z U V", "valid_from valid_to site_a site_b|D D U V", "p q from_year to_year|U V Y Z",
		`"from" "to"|"I" U V`, "from to w|I U V W", "from to length\nbus bus km|U V W", "N M|U V W", "N N M|U V W", "N N M|U V", "N\nM|U V", "M|U V",
		"src_id dst_id src_name dst_name|U V nU nV",
	}
	for _, n := range []int{12, 90, 4000} {
		for _, prefix := range []string{"", "bus"} {
			for _, delimiter := range []string{" ", ","} {
				for i, layout := range slices.Concat(ordinary, odd) {
					if prefix != "" && strings.ContainsAny(layout, "NM") {
						continue
					}
					text, want := layOut(strings.ReplaceAll(layout, " ", delimiter), n, prefix)
					in, err := readFrom(strings.NewReader(text), "f", options{})
					message := strings.Join(in.Notes(), "\n")
					if err != nil {
						message = err.Error()
					}
					if i < len(ordinary) && message != "" {
						t.Errorf("%q, %d vertices %q: needless %s", layout, n, prefix+delimiter, message)
						continue
					}
					if err != nil || !slices.Equal(namedEnds(in), want) {
						if !advice.MatchString(message) {
							t.Errorf("%q, %d vertices %q: not read, and no advice in %q", layout, n, prefix+delimiter, message)
							continue
						}
						if in, err = readFrom(strings.NewReader(text), "f", follow(t, message)); err != nil || !slices.Equal(namedEnds(in), want) {
							t.Errorf("%q, %d vertices %q: following %q gives another graph: %v", layout, n, prefix+delimiter, message, err)
						}
					}
				}
			}
		}
	}
}

// layOut fills in "header|row" for a circulant graph, whose edges it sorts by their
// first end or shuffles. It also returns the ends of the edges.
func layOut(layout string, n int, prefix string) (text string, want []string) {
	rng := rand.New(rand.NewPCG(uint64(n), uint64(len(layout))))
	var names []string
	var edges [][2]string
	order, place := rng.Perm(n), make([]int, n)
	for v := range n {
		place[order[v]] = v
		names = append(names, prefix+strconv.Itoa(v+1))
	}
	for v, name := range names {
		at := place[v]
		edges = append(edges, [2]string{name, names[order[(at+1)%n]]}, [2]string{name, names[order[(at+3)%n]]})
	}
	if rng.IntN(2) == 0 {
		rng.Shuffle(len(edges), func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
	}
	header, row, _ := strings.Cut(layout, "|")
	var b strings.Builder
	if header != "" {
		header = strings.Replace(header, "#,", "#", 1)
		b.WriteString(strings.NewReplacer("N", strconv.Itoa(n), "M", strconv.Itoa(len(edges))).Replace(header) + "\n")
	}
	for i, e := range edges {
		want = append(want, e[:]...)
		for _, c := range row + "\n" {
			switch c {
			case 'U', 'V':
				b.WriteString(e[c-'U'])
			case 'I':
				fmt.Fprint(&b, i+1)
			case 'L':
				fmt.Fprint(&b, "line", i)
			case 'W', 'X':
				fmt.Fprint(&b, 1+rng.IntN(100))
			case 'F':
				fmt.Fprintf(&b, "%.4f", rng.Float64())
			case 'T':
				fmt.Fprint(&b, 1_700_000_000+i/3*20)
			case 'Y', 'Z':
				fmt.Fprint(&b, 2000+10*int(c-'Y')+rng.IntN(15))
			case 'D':
				fmt.Fprintf(&b, "2024-03-%02d", 1+rng.IntN(28))
			case 'R':
				b.WriteString([]string{"likes", "knows"}[rng.IntN(2)])
			default:
				b.WriteRune(c)
			}
		}
	}
	return b.String(), want
}

func namedEnds(in *graphio.Input) (ends []string) {
	for _, v := range in.Graph.Ends() {
		ends = append(ends, in.Name(v))
	}
	return ends
}
