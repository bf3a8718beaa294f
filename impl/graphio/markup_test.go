package graphio_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"
	"weak"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio"
)

func TestShapesOfJSON(t *testing.T) {
	const pairs = "each inner array"
	checkReadings(t, []reading{
		{text: `[{"source":"a","target":"b"},{"src":"b","dst":"c"},{"Source":"c","Target":1}]`, format: "json", want: "a/b/c/1: a-b/b-c/c-1"},
		{text: `{"edges":[{"from":2,"to":1},{"from":1,"to":2}]}`, want: "2/1: 2-1", note: "also listed in reverse"},
		{text: `[["a","b"]]`, format: "json", want: "a/b: a-b", note: pairs},
		{text: `[[0,1,{"w":[1]}],[1,2,{}],[2,0,{}]]`, want: "0/1/2: 0-1/1-2/2-0", note: pairs},
		{text: `{"nodes":["a","b","c"],"edges":[["a","b"]]}`, want: "a/b/c: a-b"},
		{text: `{"graph":{"nodes":{"a":{"id":"x"},"b":{}},"edges":{"e":{"source":"b","target":"a"}}}}`, want: "a/b: b-a"},
		{text: `{"graphs":[{"nodes":[{"id":"a"}],"edges":[]}]}`, want: "a: "},
		{text: `{"graphs":[{"nodes":[],"edges":[]},{}]}`, err: "a second graph"},
		{text: `{"directed":false,"graph":{"nodes":[7]},"nodes":[{"id":1}],"links":[]}`, want: "1: "},
		{text: `{"graph":{"nodes":1,"edges":0},"nodes":[{"id":1}],"links":[]}`, want: "1: "},
		{text: `{"nodes":[],"links":[["a","b"]]}`, err: "not declared"},
		{text: `{"nodes":[{"id":1}]}`, err: `needs an array "links"`},

		{text: `[[0,1,1],[1,0,1],[1,1,0]]`, err: "rows of a matrix"},
		{text: `[[0,1,1,0],[1,0,1,0],[1,1,0,0],[0,0,0,0]]`, err: "has two ends"},
		{text: `[[1,2],[0],[0]]`, err: "has two ends"},
		{text: `[["a","knows","b"],["b","knows","c"]]`, err: "has two ends"},
		{text: `[[13.4,52.5],[2.35,48.9]]`, err: "not a vertex"},

		// Once D3 has run, the ends are copies of the nodes.
		{text: `{"nodes":[{"id":"a\"\u00e9"},{"id":"b"}],"links":[{"source":{"bio":"x\ny","id":"a\"\u00e9"},"target":{"index":0,"id":"b","ID":"a"}}]}`, want: `a"é/b: a"é-b`},
		{text: `{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":{"name":"b"},"target":{"name":"a","x":NaN}}]}`, want: "a/b: b-a"},
		{text: `{"nodes":[{"id":{"x":1}}],"links":[{"source":{"x":1},"target":{"x": 1}}]}`, want: `{"x":1}: {"x":1}-{"x":1}`},
	})
}

func TestXMLNamespacesAndEntities(t *testing.T) {
	const edge, foreign = `source="a" target="a"/>`, "another XML namespace"
	checkReadings(t, []reading{
		{text: `<graphml xmlns:x="urn:x"><graph><node id="a"/><x:node id="b"/><x:edge ` + edge + `</graph></graphml>`, want: "a: ", note: foreign},
		{text: `<graphml><graph><node id="a"/><edge xmlns="urn:x" ` + edge + `<edge ` + edge + `</graph></graphml>`, want: "a: a-a", note: foreign},
		{text: `<g:graphml xmlns:g="urn:g" xmlns:h="urn:g"><g:graph><h:node id="a"/><g:edge ` + edge + `</g:graph></g:graphml>`, want: "a: a-a"},
		{text: `<gexf><graph><nodes><node id="a"/></nodes><x:edges xmlns:x="urn:x"><edge ` + edge + `</x:edges></graph></gexf>`, want: "a: "},
		{text: `<!DOCTYPE graphml [<!ENTITY co "Acme">]><graphml><graph><node id="&co;"/></graph></graphml>`, err: "the DOCTYPE declares"},
	})
}

func TestTheStartOfAGraphMayLieFarIn(t *testing.T) {
	long := strings.Repeat("x", 100_000)
	gexf := `<gexf><graph><nodes><node id="a" label="` + long + `"/></nodes></graph></gexf>`
	for format, texts := range map[string][]string{
		"gexf": {"<?xml version='1.0'?>\n" + gexf, "<!-- " + long + " -->" + gexf},
		"dot":  {"/* " + long + " */ graph { a }", strings.Repeat("// comment\n", 10_000) + "graph { a }"},
		"json": {`{"about":"` + long + `","nodes":["a"],"links":[]}`, "{" + strings.Repeat(" ", 2000) + `"nodes":["a"],"links":[]}`},
	} {
		for _, text := range texts {
			if in := mustRead(t, text); in.Format() != format || spell(in) != "a: " {
				t.Errorf("%.40q is %s, read as %s", text, spell(in), in.Format())
			}
		}
	}
}

// One text that many nodes or edges share must not be copied for each.
func TestSharedTextsTakeLinearMemory(t *testing.T) {
	const n = 5000
	long := strings.Repeat("7", 50_000)
	var nodes, attributes []string
	for v := range n {
		nodes, attributes = append(nodes, fmt.Sprint("v", v)), append(attributes, fmt.Sprintf("a%d=1", v))
	}
	chain := strings.Join(nodes, " -- ")
	for _, body := range []string{
		strings.Join(nodes, ",") + " [label=" + long + "]",
		strings.Join(nodes, ",") + " [name=" + long + "]",
		chain + " [key=" + long + "]",
		chain + " [status=" + long + " " + strings.Join(attributes, " ") + "]",
		"edge [status=" + long + "] " + chain,
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		in := mustRead(t, "graph { "+body+" }")
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; in.Graph.NumVertices() != n || used > 200*uint64(len(body)) {
			t.Errorf("%.30q, of %d bytes, took %d bytes for %d vertices", body, len(body), used, in.Graph.NumVertices())
		}
	}
}

// The product of two subgraphs of 65,536 nodes is 0 in 32 bits.
func TestTheLimitOnSubgraphsDoesNotOverflow(t *testing.T) {
	var nodes strings.Builder
	for v := range 1 << 16 {
		fmt.Fprint(&nodes, v, " ")
	}
	text := "graph { subgraph s { " + nodes.String() + "} -- subgraph s {} }"
	if _, err := readFrom(strings.NewReader(text), "f", options{}); err == nil || !strings.Contains(err.Error(), "multiply beyond the limit") {
		t.Errorf("the error is %v", err)
	}
}

func TestAReaderKeepsNoPastGraphs(t *testing.T) {
	text := strings.Repeat("graph { {a b c d e f g h i} -- {j k l m n o p q r} }\n", 20)
	r, err := graphio.NewReader(strings.NewReader(text), "f", options{})
	if err != nil {
		t.Fatal(err)
	}
	var past []weak.Pointer[graph.Graph]
	for range 19 {
		in, err := r.Next()
		if err != nil {
			t.Fatal(err)
		}
		past = append(past, weak.Make(in.Graph))
	}
	runtime.GC()
	for i, g := range past {
		if g.Value() != nil {
			t.Errorf("graph %d is still alive", i)
		}
	}
	runtime.KeepAlive(r)
}
