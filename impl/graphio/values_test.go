package graphio_test

import (
	"bytes"
	"fmt"
	"io"
	"math/big"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/base/shell"
)

// network spells the edges in order, with their directions and weights.
func network(in *graphio.Input) string {
	var edges []string
	for e := range int32(in.Graph.NumEdges()) {
		u, v := in.Graph.Edge(e)
		edge := in.Name(u) + "-" + in.Name(v)
		if in.Graph.Directed() {
			edge = in.Name(u) + ">" + in.Name(v)
		}
		if weight := in.Graph.Weight(e); weight == graph.Infinite {
			edge += ":inf"
		} else if in.Graph.Weights() != nil {
			edge += ":" + in.Scale().Format(big.NewInt(weight))
		}
		edges = append(edges, edge)
	}
	return strings.Join(edges, " ")
}

// A valueCase is a text with what network must give for it and part of a note, or else
// part of an error.
type valueCase struct {
	text            string
	options         options
	want, note, err string
}

func checkValues(t *testing.T, cases []valueCase) {
	t.Helper()
	for _, c := range cases {
		in, err := readFrom(strings.NewReader(c.text), "f", c.options)
		switch {
		case err != nil && (c.err == "" || !strings.Contains(err.Error(), c.err)):
			t.Errorf("%.300q %v: error %q, want %q", c.text, c.options.Map(), err, c.err+c.want)
		case err != nil:
		case c.err != "" || network(in) != c.want:
			t.Errorf("%.300q %v: read %q, want %q", c.text, c.options.Map(), network(in), c.err+c.want)
		case !strings.Contains(strings.Join(in.Notes(), "\n"), c.note):
			t.Errorf("%.300q %v: notes %q, want %q", c.text, c.options.Map(), in.Notes(), c.note)
		}
	}
}

// A row is an entry between two of the vertices a to e, with three values.
type row struct{ from, to, state, n, w string }

// dialects writes rows in each format that has named values, one on each line from the second on.
var dialects = map[string]struct{ top, row, bottom string }{
	"graphml": {
		`<graphml><key id="k" for="edge" attr.name="state"/><graph><node id="a"/><node id="b"/><node id="c"/><node id="d"/><node id="e"/>`,
		`<edge source="%s" target="%s"><data key="k">%s</data><data key="n">%s</data><data key="w"> %s </data></edge>`, `</graph></graphml>`,
	},
	"gexf": {
		`<gexf><graph><attributes class="edge"><attribute id="0" title="state"/><attribute id="1" title="w"/></attributes>` +
			`<nodes><node id="a"/><node id="b"/><node id="c"/><node id="d"/><node id="e"/></nodes><edges>`,
		`<edge source="%s" target="%s"><attvalues><attvalue for="0" value="%s"/><attvalue for="n" value="%s"/><attvalue for="1" value="%s"/></attvalues></edge>`,
		`</edges></graph></gexf>`,
	},
	"gml": {
		`graph [ directed 1 node [ id "a" ] node [ id "b" ] node [ id "c" ] node [ id "d" ] node [ id "e" ]`,
		`edge [ source "%s" target "%s" state "%s" n %s w %s ]`, `]`,
	},
	"dot": {`digraph { a; b; c; d; e`, `%s -> %s [state=%s, n=%s] [w="%s"]`, `}`},
	"json": {
		`{"nodes": ["a", "b", "c", "d", "e"], "links": [`,
		`{"source": "%s", "target": "%s", "data": {"state": "%s"}, "n": %s, "w": "%s"},`, `]}`,
	},
}

func inDialect(format string, rows ...row) string {
	d := dialects[format]
	text := d.top
	for _, r := range rows {
		text += "\n" + fmt.Sprintf(d.row, r.from, r.to, r.state, r.n, r.w)
	}
	return strings.TrimSuffix(text, ",") + "\n" + d.bottom
}

func TestValuesInEveryDialect(t *testing.T) {
	for format := range dialects {
		text := inDialect(format, row{"a", "b", "on", "2", "1.50"}, row{"b", "c", "off", "1", "-1"}, row{"c", "d", "on", "0", "2e1"}, row{"d", "e", "on", "1", "inf"})
		checkValues(t, []valueCase{
			{text: text, want: "a-b b-c c-d d-e", note: `pass --where state=VALUE (it has values such as "on" and "off")`},
			{text: text, options: options{Where: "state=on"}, want: "a-b c-d d-e", note: "kept 3 of 4"},
			{text: text, options: options{Where: "state != on"}, want: "b-c"},
			{text: text, options: options{Where: "state=On"}, note: `the value "on", which is not "On"`},
			{text: text, options: options{Where: "state=up"}, note: `is never "up"`},
			{text: text, options: options{Where: "w>1.5\nw<=20.0"}, want: "c-d"},
			{text: text, options: options{Where: "w>=1.5\nw<20"}, want: "a-b"},
			{text: text, options: options{Where: "w=20"}, want: "c-d"},
			{text: text, options: options{Where: "state<1"}, err: `f:2: --where compares the `},
			{text: text, options: options{Count: "n"}, want: "a-b a-b b-c d-e"},
			{text: text, options: options{Count: "n", MaxCopies: 1}, want: "a-b b-c d-e", note: "--max-copies 2"},
			{text: text, options: options{Count: "w"}, err: `f:2: --count takes whole numbers`},
			{text: text, options: options{Weight: "w"}, err: `f:3: the weight "w" is "-1" here, but a weight cannot be negative`},
			{text: text, options: options{Weight: "state"}, err: `f:2: the weight "state" is "on" here`},
			{text: text, options: options{Weight: "auto", Where: "w>=0", Directed: true}, want: "a>b:1.5 c>d:20 d>e:inf", note: `auto took the`},
			{text: text, options: options{Weight: "w", Count: "n", Where: "w>=0"}, want: "a-b:1.5 a-b:1.5 d-e:inf", note: "the whole weight"},
			{text: text, options: options{Weight: "capacity"}, err: `"state"`},
		})
		in, err := readFrom(strings.NewReader(text), "f", options{Count: "n"})
		if got := in.Fields(); err != nil || fmt.Sprint(got.Used, got.Ignored, got.Weights) != "[n] [state w] [w]" {
			t.Errorf("%s: fields %+v, %v", format, got, err)
		}
	}
}

func TestWeightsAreExactOrSaidToBeRounded(t *testing.T) {
	for _, c := range []struct {
		weights, want string
		scale         graphio.Scale
	}{
		{"0 -0.0 +7 1E2 .5 5.", "0 0 7 100 0.5 5", graphio.Scale{Decimals: 1}},
		{"9223372036854775806 1 Infinity", "9223372036854775806 1 inf", graphio.Scale{}},
		{"0.1000000000000000000000000 1e-18", "0.1 0.000000000000000001", graphio.Scale{Decimals: 18}},
		{"9223372036854775807 14 15", "9223372036854775800 10 20", graphio.Scale{Decimals: -1, Rounded: 3}},
		{"0.30000000000000004 12345.678901234567", "0.3 12345.678901234567", graphio.Scale{Decimals: 14, Rounded: 1}},
		{"1e30 9 4e11 6e11", "1000000000000000000000000000000 0 0 1000000000000", graphio.Scale{Decimals: -12, Rounded: 3}},
	} {
		var rows []row
		for weight := range strings.FieldsSeq(c.weights) {
			rows = append(rows, row{"a", "b", "on", "1", weight})
		}
		in, err := readFrom(strings.NewReader(inDialect("json", rows...)), "f", options{Weight: "w"})
		if err != nil {
			t.Fatal(err)
		}
		noted := strings.Contains(fmt.Sprint(in.Notes()), "rounded")
		if got := strings.ReplaceAll(network(in), "a-b:", ""); got != c.want || in.Scale() != c.scale || noted != (c.scale.Rounded > 0) {
			t.Errorf("%s became %s, with %+v and the notes %q", c.weights, got, in.Scale(), in.Notes())
		}
	}
	if got := (graphio.Scale{Decimals: 3, Rounded: 20}).ErrorBound(); got != "0.02" {
		t.Errorf("the bound is %s", got)
	}
	for _, garbled := range []string{"", "NaN", "1,5", "1.2.3", "1e", "e1", ".", "0x10", "1_000", "1e99999", "12 kV", "--1", "-inf"} {
		text := inDialect("json", row{"a", "b", "on", "1", "1"}, row{"a", "b", "on", "1", garbled})
		checkValues(t, []valueCase{{text: text, options: options{Weight: "w"}, err: "f:3: the weight"}})
	}
}

// No option can name such an attribute, so taking it would drop all weights in silence.
func TestAnAttributeWithoutANameIsNoWeight(t *testing.T) {
	auto := options{Weight: "auto"}
	checkValues(t, []valueCase{
		{text: `{"edges":[{"source":"a","target":"b","":2}]}`, options: auto, err: "no evident weight"},
		{text: `{"edges":[{"source":"a","target":"b","":2,"km":3}]}`, options: auto, want: "a-b:3", note: "auto took"},
	})
}

func TestWeightsOfMergedEntries(t *testing.T) {
	const doubled = `[["a","b",1],["a","b",5],["b","a",5],["b","a",1],["b","c",2],["c","b",2]]`
	auto := options{Weight: "auto"}
	checkValues(t, []valueCase{
		{text: doubled, options: auto, want: "a-b:1 a-b:5 b-c:2", note: "agree in weight"},
		{text: doubled, options: options{Weight: "auto", Simple: true}, want: "a-b:6 b-c:2", note: "added up"},
		{text: doubled, options: options{Weight: "auto", Simple: true, Directed: true}, want: "a>b:6 b>a:6 b>c:2 c>b:2"},
		{text: `[["a","b",1],["b","a",3]]`, options: auto, want: "a-b:3", note: "differ in weight in 1 of 1 pair"},
		{text: `[["a","b",1],["b","a",3],["b","c",1],["c","b",1]]`, options: options{Where: "weight=1"}, want: "a-b b-c"},
		{text: `[["a","b",9e18],["a","b",9e18]]`, options: options{Weight: "auto", Simple: true}, want: "a-b:18000000000000000000"},
		{text: `strict graph { a -- b [w=2]; b -- a [w=2] }`, options: auto, want: "a-b:2"},
		{text: `strict graph { a -- b [w=2]; b -- a [w=3] }`, options: auto, err: "given twice, with values that differ"},
		{text: `strict graph { a -- b [n=2]; b -- a [n=2] }`, options: options{Count: "n"}, want: "a-b a-b"},
		{text: `graph { a -- b [n=500000000] }`, options: options{Count: "n"}, err: "raise --max-expansion"},
	})
}

func TestDefaultsAndDirections(t *testing.T) {
	const nodes = `<node id="a"/><node id="b"/><node id="c"/>`
	auto, directed := options{Weight: "auto"}, options{Directed: true}
	checkValues(t, []valueCase{
		{text: `<graphml><key id="k" for="edge" attr.name="capacity"><default>4</default></key><graph>` + nodes +
			`<edge source="a" target="b"/><edge source="b" target="c"><data key="k">7</data></edge></graph></graphml>`, options: auto, want: "a-b:4 b-c:7"},
		{text: `<graphml><graph>` + nodes + `<edge source="a" target="b"><data key="w">1</data><graph><edge source="b" target="c">` +
			`<data key="w">2</data></edge></graph></edge></graph></graphml>`, options: auto, want: "a-b:1 b-c:2"},
		{text: `<graphml><graph edgedefault="undirected">` + nodes + `<edge source="a" target="b"/><edge source="b" target="c" directed="true"/>` +
			`<edge source="c" target="c"/></graph></graphml>`, options: directed, want: "a>b b>a b>c c>c", note: "two opposite arcs"},
		{text: `<graphml><graph>` + nodes + `<edge id="x" source="a" target="b"/><edge id="y" source="b" target="c"/></graph></graphml>`,
			options: options{Where: "id!=x"}, want: "b-c"},
		{text: `<gexf><graph><nodes>` + nodes + `</nodes><edges><edge source="a" target="b"/><edge source="b" target="c" weight="2.0"/></edges></graph></gexf>`,
			options: auto, want: "a-b:1 b-c:2"},
		{text: `<gexf><graph><nodes>` + nodes + `</nodes><edges><edge source="a" target="b"/></edges></graph></gexf>`, options: auto, err: "no values on its edges"},
		{text: `<gexf><graph><nodes>` + nodes + `</nodes><edges><edge source="a" target="b" km="2" capacity="3"/></edges></graph></gexf>`,
			options: auto, want: "a-b:3"},
		{text: "graph { a -- b [x=\"e\u0301\u00a0e\"]; b -- c [x=TRUE] }", options: options{Where: "x!=é e\nx!=true"}},
		{text: `graph { edge [w=1]; a -- b; subgraph s { edge [w=2]; b -- c -- d } d -- e; subgraph s { e -- f; f -- g [w=3 w=4] } }`,
			options: auto, want: "a-b:1 b-c:2 c-d:2 d-e:1 e-f:2 f-g:4"},
		{text: "graph { { edge [w=2]; a -- b }\nb -- c }", options: auto, err: `f:2: the weight "w" is missing`},
		{text: `graph { a -- b [km=1, m=2] }`, options: auto, err: `no evident weight; read as dot, the file has "km" and "m"`},
		{text: `graph [ node [ id 1 ] edge [ source 1 target 1 w 1 w 2 ] ]`, options: auto, err: "more than one value"},
		{text: `graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]`, options: directed, want: "1>2 2>1"},
		{text: `graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] directed 1 ]`, options: directed, want: "1>2"},
		{text: `{"nodes":[1,2],"links":[[1,2]],"directed":false}`, options: directed, want: "1>2 2>1"},
		{text: `{"options":{"type":"mixed"},"nodes":[1,2],"edges":[{"source":1,"target":2},{"source":2,"target":1,"undirected":true}]}`,
			options: directed, want: "1>2 2>1 1>2"},
		{text: "S\ta\t*\nS\tb\t*\nL\ta\t+\tb\t+\t0M\tRC:i:5\nL\tb\t+\ta\t+\t0M\tRC:i:7\n", options: auto, want: "a-b:5 b-a:7"},
	})
	for text, want := range map[string]bool{"digraph { a -> b }": true, "graph { a -- b }": false, `[["a","b"],["b","c"]]`: false} {
		if got := mustRead(t, text).Fields().Directions; got != want {
			t.Errorf("%s: ignored directions: %t", text, got)
		}
	}
}

func TestNotesOnIgnoredValues(t *testing.T) {
	ring := func(n int) string {
		var text strings.Builder
		for v := range n {
			fmt.Fprintf(&text, "%d->%d ", v, (v+1)%n)
		}
		return "digraph { " + text.String()
	}
	checkReadings(t, []reading{
		{text: `graph { a -- b ["In Service"=True]; b -- c ["In Service"=False] }`, want: "a/b/c: a-b/b-c", note: "--where " + shell.Quote("In Service=VALUE")},
		{text: `graph { a -- b [in_service=False] }`, want: "a/b: a-b", note: "--where in_service=VALUE"},
		{text: `graph { a -- b [in_service=True parallel=1 cost=1 reverse_cost=-1] }`, want: "a/b: a-b"},
		{text: `graph { a -- b [circuits=1]; b -- c [circuits=2] }`, want: "a/b/c: a-b/b-c", note: "--count circuits"},
		{text: `graph { a -- b [cost=1]; b -- c [cost=-1] }`, want: "a/b/c: a-b/b-c", note: "--where " + shell.Quote("cost>=0")},
	})
	if notes := mustRead(t, ring(100)+"1->0 }").Notes(); len(notes) > 0 {
		t.Errorf("a rare pair that is no cut gets the notes %q", notes)
	}
	// A long list leaves the search to whoever has found the cuts.
	for _, n := range []int32{100, 1 << 17} {
		in := mustRead(t, ring(int(n))+"0->x x->0 }")
		notes := strings.Join(in.Notes(), "") + in.NoteOnCut(n, n+1) + in.NoteOnCut(0, 1)
		if strings.Count(notes, "are a cut") != 1 || !strings.Contains(notes, `"x"`) {
			t.Errorf("a ring of %d with a pair that is a cut gets the notes %q", n, notes)
		}
	}
}

// randomRows has many parallel and opposite entries.
func randomRows(rng *rand.Rand) []row {
	pick := func(words string) string { return strings.Fields(words)[rng.IntN(len(strings.Fields(words)))] }
	rows := make([]row, 1+rng.IntN(8))
	for i := range rows {
		rows[i] = row{pick("a b c"), pick("a b c"), pick("on on off"), pick("0 1 1 2 3"), pick("0 1 2.5 0.125 7")}
	}
	return rows
}

// capacities returns what the rows put between each two vertices, by the rules in the docs.
func capacities(rows []row, o options) map[string]string {
	lists := map[[2]string][]float64{} // the weights are exact in binary
	for _, r := range rows {
		copies, weight := 1, 1.0
		if o.Count != "" {
			copies = int(r.n[0] - '0')
		}
		if o.Weight != "" {
			_, _ = fmt.Sscan(r.w, &weight) // a number
		}
		if (o.Where == "" || r.state == "on") && r.from != r.to {
			lists[[2]string{r.from, r.to}] = append(lists[[2]string{r.from, r.to}], slices.Repeat([]float64{weight}, copies)...)
		}
	}
	total := map[string]string{}
	for _, pair := range [][2]string{{"a", "b"}, {"a", "c"}, {"b", "c"}, {"b", "a"}, {"c", "a"}, {"c", "b"}} {
		along, against := lists[pair], lists[[2]string{pair[1], pair[0]}]
		if o.Directed {
			against = nil
		}
		slices.Sort(along)
		slices.Sort(against)
		sum := 0.0
		for ; o.MergeOpposite && len(along) > 0 && len(against) > 0; along, against = along[:len(along)-1], against[:len(against)-1] {
			sum += max(along[len(along)-1], against[len(against)-1])
		}
		for _, weight := range slices.Concat(along, against) {
			sum += weight
		}
		if o.Simple && o.Weight == "" {
			sum = min(sum, 1)
		}
		total[pair[0]+pair[1]] = fmt.Sprint(sum)
	}
	return total
}

func capacitiesOf(in *graphio.Input) map[string]string {
	sums := map[string]int64{"ab": 0, "ac": 0, "bc": 0, "ba": 0, "ca": 0, "cb": 0}
	for e := range int32(in.Graph.NumEdges()) {
		if u, v := in.Graph.Edge(e); u != v {
			sums[in.Name(u)+in.Name(v)] += in.Graph.Weight(e)
			if !in.Graph.Directed() {
				sums[in.Name(v)+in.Name(u)] += in.Graph.Weight(e)
			}
		}
	}
	total := map[string]string{}
	for pair, sum := range sums {
		total[pair] = in.Scale().Format(big.NewInt(sum))
	}
	return total
}

// checkRecord wants an entry for each row, and each edge to be owed to an entry that is kept.
func checkRecord(in *graphio.Input, rows []row, o options) error {
	entries := slices.Collect(in.Entries())
	if len(entries) != len(rows) {
		return fmt.Errorf("%d entries", len(entries))
	}
	owed := map[int32]bool{}
	for i, entry := range entries {
		r := rows[i]
		fate := ""
		switch {
		case o.Where != "" && r.state == "off":
			fate = "dropped: where"
		case o.Count != "" && r.n == "0":
			fate = "dropped: count"
		case o.Simple && r.from == r.to:
			fate = "dropped: loop"
		}
		rightFate := entry.Fate == fate && entry.Edges == nil || fate == "" && entry.Edges != nil && !strings.HasPrefix(entry.Fate, "dropped")
		if entry.Line != i+2 || in.Name(entry.From) != r.from || in.Name(entry.To) != r.to || !rightFate {
			return fmt.Errorf("entry %d is %+v", i, entry)
		}
		for _, e := range entry.Edges {
			if u, v := in.Graph.Edge(e); min(u, v) != min(entry.From, entry.To) || max(u, v) != max(entry.From, entry.To) {
				return fmt.Errorf("entry %d is %+v, but edge %d has other ends", i, entry, e)
			}
			owed[e] = owed[e] || entry.Fate == "kept"
		}
	}
	for e := range int32(in.Graph.NumEdges()) {
		if !owed[e] {
			return fmt.Errorf("edge %d comes from no entry", e)
		}
	}
	return nil
}

func TestRandomEntriesUnderAllOptions(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	formats := []string{"graphml", "gexf", "gml", "dot", "json"}
	for round := range 5000 {
		either := func(value string) string { return []string{"", value}[rng.IntN(2)] }
		o := options{Where: either("state=on"), Count: either("n"), Weight: either("w"), Simple: rng.IntN(3) == 0, Directed: rng.IntN(3) == 0}
		o.MergeOpposite = !o.Directed && rng.IntN(2) == 0
		rows := randomRows(rng)
		text := inDialect(formats[round%len(formats)], rows...)
		plain, err := readFrom(strings.NewReader(text), "f", o)
		if err != nil {
			t.Fatalf("%s\n%v: %v", text, o.Map(), err)
		}
		if got, want := capacitiesOf(plain), capacities(rows, o); !reflect.DeepEqual(got, want) {
			t.Fatalf("%s\n%v: capacities %v, want %v", text, o.Map(), got, want)
		}
		o.Record = true
		in, err := readFrom(strings.NewReader(text), "f", o)
		if err == nil {
			err = checkRecord(in, rows, o)
		}
		if err != nil || network(in) != network(plain) || !slices.Equal(in.Notes(), plain.Notes()) {
			t.Fatalf("%s\n%v: with a record %s %q, and without %s %q: %v", text, o.Map(), network(in), in.Notes(), network(plain), plain.Notes(), err)
		}
	}
}

func TestWritingKeepsWeightsAndDirectionsOrRefuses(t *testing.T) {
	const text = `[[0,1,0.25],[1,0,3],[1,2,0],[1,2,Infinity],[2,2,4611686018.427387904]]`
	for _, o := range []options{{Weight: "auto"}, {Directed: true}, {Weight: "auto", Directed: true}} {
		in, err := readFrom(strings.NewReader(text), "f", o)
		if err != nil {
			t.Fatal(err)
		}
		for format := range dialects {
			var written bytes.Buffer
			if err := in.Write(&written, format); err != nil {
				t.Fatal(err)
			}
			if back, err := readFrom(&written, "f", o); err != nil || network(back) != network(in) {
				t.Errorf("%s: %s reads back as %s: %v", format, network(in), network(back), err)
			}
		}
		if err := in.Write(io.Discard, "sparse6"); err == nil || !strings.Contains(err.Error(), "no room") {
			t.Errorf("sparse6 takes %s: %v", network(in), err)
		}
	}
}
