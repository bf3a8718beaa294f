package graphio_test

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"

	"github.com/tricert/tricert/impl/graphio"
)

type options = graphio.Options

func TestSavedForms(t *testing.T) {
	const (
		rows = "Zürich,São Paulo\nSão Paulo,New York\nNew York,Zürich\nNew York,L’Aquila\n"
		want = "Zürich/São Paulo/New York/L’Aquila: Zürich-São Paulo/São Paulo-New York/New York-Zürich/New York-L’Aquila"
	)
	each := func(text, before, after string) string {
		return before + strings.ReplaceAll(strings.TrimSuffix(text, "\n"), "\n", after+"\n"+before) + after + "\n"
	}
	tables := []string{
		rows,
		"source,target\n" + rows,
		"From Site,To Site\n\n" + each(rows, "", "\n,"),
		"# exported\n" + rows + "% end\n",
		"Links of the network\nSource,Target\n" + rows,
		"Links,,\n,,\nexported,2024,\nSource,Target,\n" + each(rows, "", ","),
		"id,src,dst,km\n" + each(rows, "7,", ",12.5"),
		",node1,node2\n" + each(rows, "0,", ""),
		"Standort,Gegenstelle,km\n" + each(rows, "", ",3"),
		"from,to,remark\n" + each(rows, "", ",\"a; \"\"b\"\"\nc\""),
		strings.ReplaceAll(each("from,to\n"+rows, `"`, `"`), ",", `","`),
		strings.ReplaceAll(each("from,to\n"+rows, " ", " "), ",", " , "),
		"from,to\n" + strings.Replace(rows, "\n", "\nfrom,to\n", 1),
		strings.TrimSuffix(rows, "\n"),
	}
	encodings := []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	}
	check := func(text string) {
		t.Helper()
		for _, name := range []string{"links.csv", "stdin"} {
			if in, err := readFrom(strings.NewReader(text), name, options{}); err != nil {
				t.Fatalf("%q: %v", text, err)
			} else if spell(in) != want {
				t.Fatalf("%q reads as %s", text, spell(in))
			}
		}
	}
	for _, table := range tables {
		for _, delimiter := range []string{",", ";", "\t", "|"} {
			for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
				for _, e := range encodings {
					text, err := e.NewEncoder().String(strings.NewReplacer(",", delimiter, "\n", lineEnd).Replace(table))
					if err != nil {
						t.Fatal(err)
					}
					check(text)
				}
			}
		}
	}
	check(strings.Replace(rows, "ü", norm.NFD.String("ü"), 1))
	check("sep=;\n" + strings.ReplaceAll(rows, ",", ";"))
	check(strings.ReplaceAll(each(strings.ReplaceAll(rows, ",", ";"), "", ";1.5"), ".", ","))
}

func TestEdgeLists(t *testing.T) {
	checkReadings(t, []reading{
		{text: "a b\nb c\n", format: "edgelist", want: "a/b/c: a-b/b-c"},
		{text: "1 2\n2 3\n3 1\n", format: "edgelist", want: "1/2/3: 1-2/2-3/3-1"},
		{text: "0 1\n1 2\n", want: "0/1/2: 0-1/1-2"},
		{text: "70 200\n200 5\n", want: "5/70/200: 70-200/200-5"},
		{text: "7 2000000000\n5 7\n", want: "5/7/2000000000: 7-2000000000/5-7"},
		{text: "9 3\n99999999999999999999 3\n", want: "9/3/99999999999999999999: 9-3/99999999999999999999-3"},
		{text: "7 8\n8 007\n", want: "7/8/007: 7-8/8-007", note: `"7" and "007" were read as different`},
		{text: "Bonn,Kiel\nkiel,Bonn\n", want: "Bonn/Kiel/kiel: Bonn-Kiel/kiel-Bonn", note: "spell them alike"},
		{text: "1 2 0,5\n2 3 1,5\n", want: "1/2/3: 1-2/2-3"},
		{text: "a b 0,5\nb c 1,5\n", want: "a/b/c: a-b/b-c"},
		{text: "1, 2\n2, 3\n", want: "1/2/3: 1-2/2-3"},
		{text: "1 2\t5\n2 3\t5\n", want: "1/2/3: 1-2/2-3"},
		{text: "a b {}\nb c {'w': 1, 'x': 2}\nc d # why\n", want: "a/b/c/d: a-b/b-c/c-d"},
		{text: "a b {'w': 1, 'x': 2}\nb c {'w': 1, 'x': 2}\n", want: "a/b/c: a-b/b-c"},
		{text: "\"New York\" b\nb \"#1\"\n", want: "New York/b/#1: New York-b/b-#1"},
		{text: "Bus 1,Bus 2\nBus 2,Bus 3\n", want: "Bus 1/Bus 2/Bus 3: Bus 1-Bus 2/Bus 2-Bus 3"},
		{text: "a,b\nb,c,2.5\n", want: "a/b/c: a-b/b-c"},
		{text: "a b\nb c\n\x1a", want: "a/b/c: a-b/b-c"},
		{text: "Boston Salem\nNew York Boston\n", err: `f:2: "New York Boston" has 3 fields`},
		{text: "a \"b,c\"\n", want: "a/b,c: a-b,c"},
		{text: "a b,c\nc,a\u00a0b\u00a0\nc,d\n", want: "a b/c/d: a b-c/c-a b/c-d", note: "opposite"},
		{text: "from,to\n#N/A,1\n1,2\n", want: "1/2: 1-2", note: "taken for comments"},
		{text: "from,to\n1,NaN\n", want: "1/NaN: 1-NaN", note: "missing value"},
		{text: "from,to\n1,1.2E+11\n", want: "1/1.2E+11: 1-1.2E+11", note: "rounded"},
		{text: "to,from\nb,a\n", want: "a/b: a-b"},
		{text: "a,b\nParis, TX,b\n", err: "quote names that hold the delimiter"},
		{text: "a,b\nb,c\nc,\n", err: "f:3: \"c,\" has nothing in column 2"},
		{text: "a,b\n\"b,c\nc,d\n", err: "f:2: a quote opens here"},
		{text: "a,#b\n#b,c\nc,a\n", err: "f:2: the line is a comment, or an edge"},
		{text: "a,b\n#a,c\n", want: "a/b: a-b", note: "taken for comments"},
		{text: "a,b;c\nd,e;f\n", err: "--delimiter"},
		{text: "a:b\nb:c\n", options: options{Delimiter: ":"}, want: "a/b/c: a-b/b-c"},
		{text: "\xa3odz,b\n", options: options{Encoding: "windows-1250"}, want: "Łodz/b: Łodz-b"},
		{text: "\xa3odz,b\n", want: "£odz/b: £odz-b", note: "--encoding"},
		{text: "a,b\n\xa3odz,b\n", options: options{Encoding: "utf-8"}, err: "f:2:"},
		{text: "% bip unweighted\n% 2 2 1\n1 1\n2 1\n", want: "L1/R1/L2: L1-R1/L2-R1"},
		{text: "% sym unweighted\n% 1 3 3\n3 1\n", want: "1/2/3: 3-1"},
		{text: "% bip unweighted\n% 1 2 2\n2 1\n", want: "L2/R1/L1/R2: L2-R1"},
		{text: "% bip unweighted\n% 1 1 1\n1 2\n", want: "L1/R2: L1-R2"},
		{text: "% bip unweighted\n% 1 1 4000000\n1 1\n", want: "L1/R1: L1-R1", note: "declares 4000001 vertices"},
		{text: "% bip unweighted\n% 1 1 400000000\n1 1\n", err: "--max-vertices"},
		{text: "% sym positive\n1 2 2\n2 3 1\n3 4 900\n", want: "1/2/3/4: 1-2/1-2/2-3/3-4/3-4/3-4", note: "counts parallel edges"},
		{text: "% sym positive\n1 2 2\n", options: options{KeepLines: true}, want: "1/2: 1-2"},
		{text: "% sym positive\n% 2 2 2\n1 2 2\n", err: "declares 2 edges, but the file ends after 1"},
		{text: "% sym positive\n1 2 5\n", want: "1/2: 1-2/1-2/1-2", note: "understated; to keep all, pass --max-copies 5"},
		{text: "% sym positive\n1 2 5\n", options: options{MaxCopies: 5}, want: "1/2: 1-2/1-2/1-2/1-2/1-2", note: "counts parallel edges"},
		{text: "% sym positive\n1 2 1e8\n", options: options{MaxCopies: 1e8}, err: "--max-expansion"},
		{text: "% sym positive\n1 2 0\n", err: "not a number of edges"},
		{text: "% sym dynamic\n1 2 +1 5\n" + strings.Repeat("2 3 +1 6\n", 20_000) + "1 2 -1 7\n", err: "f:20003: the row removes an edge"},
		{text: "# Nodes: 3 Edges: 1\n1 2\n", want: "1/2: 1-2", note: "declares 3 vertices"},
		{text: "# Nodes: 3 Edges: 3\n1 2\n2 3\n", err: "declares 3 edges, but the file ends after 2"},
		{text: " \n", err: "f:1: the file is empty"},
	})
}

func TestHeaders(t *testing.T) {
	const path = "a/b/c: a-b/b-c"
	checkReadings(t, []reading{
		{text: "source target\na b\nb c\n", want: path},
		{text: "Links from A to B\nfrom to\na b\nb c\n", want: path, note: "title"},
		{text: "Links\na,b\nb,c\n", want: path, note: "title"},
		{text: "# id,source,target\n1,a,b\n2,b,c\n", want: path},
		{text: "Start,End,Source,Target\n1,2,a,b\n1,2,b,c\n", want: path},
		{text: "from_lat,to_lat,from_bus,to_bus\n1,2,a,b\n1,2,b,c\n", want: path},
		{text: "line,bus0,bus1\n1,a,b\n2,b,c\n", want: path, note: "taken for a header"},
		{text: ",0,1\n0,a,b\n1,b,c\n", want: path, note: "taken for a header"},
		{text: "u v\n1 2\n2 3\n", want: "1/2/3: 1-2/2-3"},
		{text: "node1 node2\nnode2 node3\n", want: "node1/node2/node3: node1-node2/node2-node3"},
		{text: "start end\nstart x\n", want: "start/end/x: start-end/start-x"},
		{text: "a b\nc d\n", want: "a/b/c/d: a-b/c-d", note: "--header yes"},
		{text: "Ort,Partner\nBonn,Kiel\nKiel,Ulm\n", err: "f:1: \"Ort\" and \"Partner\" are in no other row"},
		{text: "0,1\na,b\nb,c\n", err: "--header"},
		{text: "Ort,Partner\na,b\nb,c\n", options: options{Header: "yes"}, want: path},
		{text: "from,to\nto,c\n", options: options{Header: "no"}, want: "from/to/c: from-to/to-c"},
		{text: "x y z\nOrt,Partner\na,b\nb,c\n", options: options{Skip: 2}, want: path},
		{text: "src_id,dst_id,src_name,dst_name\n1,2,a,b\n", err: "--columns"},
		{text: "id,p,q\n1,2,3\n2,3,4\n", err: "--columns"},
		{text: "l1,a,b\nl2,b,c\n", err: "--columns"},
		{text: "l1,a,b\nl2,b,c\n", options: options{Columns: "2,3"}, want: path},
		{text: "Title\nk,Ort,Partner\n1,a,b\n2,b,c\n", options: options{Columns: "ort, Partner"}, want: path, note: "title"},
		{text: "p,q\na,b\n", options: options{Columns: "p,r"}, err: `--columns names "r"`},
		{text: "from,to\n1,a,b\n", err: "has 3 fields"},
		{text: "from,to\n", want: ": ", note: "no edges"},
	})
}

func TestDoubledEdges(t *testing.T) {
	const doubled = "a b\nb a\nb c\nc c\nc b\n"
	checkReadings(t, []reading{
		{text: doubled, want: "a/b/c: a-b/b-c/c-c", note: "--keep-lines"},
		{text: doubled + "a b\nb a\n", want: "a/b/c: a-b/b-c/c-c/a-b", note: "--keep-lines"},
		{text: doubled, options: options{KeepLines: true}, want: "a/b/c: a-b/b-a/b-c/c-c/c-b"},
		{text: doubled + "a b\n", options: options{Simple: true}, want: "a/b/c: a-b/b-c", note: "dropped 4"},
		{text: doubled + "c d\n", want: "a/b/c/d: a-b/b-a/b-c/c-c/c-b/c-d", note: "4 of the 6 edges"},
		{text: "a b\na b\n", want: "a/b: a-b/a-b"},
	})
	if parallels, loops := mustRead(t, doubled+"c d\nc c\na b\n").CountParallels(); parallels != 3 || loops != 2 {
		t.Errorf("%d parallels and %d loops, want 3 and 2", parallels, loops)
	}
}

func TestOppositeEdges(t *testing.T) {
	const streets = "a b\nb a\nb c\nc b\nb c\nc d\n"
	merged := options{MergeOpposite: true}
	checkReadings(t, []reading{
		{text: streets, options: merged, want: "a/b/c/d: a-b/b-c/b-c/c-d", note: "each of 2 pairs"},
		{text: "a b\nb a\nb a\na b\n", options: merged, want: "a/b: a-b/b-a", note: "each of 2 pairs"},
		{text: "%%MatrixMarket matrix coordinate pattern general\n2 2 4\n1 2\n2 1\n2 1\n1 2\n", options: merged, want: "1/2: 1-2/2-1"},
		{text: "digraph { a -> b -> a -> c }", options: merged, want: "a/b/c: a-b/a-c", note: "each of 1 pairs"},
		{text: "2 2\n0 1\n1 0\n", want: "0/1: 0-1/1-0", note: "may hide bridges"},
	})
	// A long list is sampled first.
	for _, m := range []int{2000, 140_000} {
		for every, noted := range map[int]bool{30: true, 60: false, m: false} {
			text := fmt.Appendln(nil, m+1, m+m/every)
			for v := range m {
				text = fmt.Appendln(text, v, v+1)
			}
			for v := every; v <= m; v += every {
				text = fmt.Appendln(text, v, v-1)
			}
			if notes := mustRead(t, string(text)).Notes(); len(notes) > 0 != noted {
				t.Errorf("%d edges, one in %d both ways: notes %q", m, every, notes)
			}
		}
	}
}

func TestRowsThatAreNoEdges(t *testing.T) {
	allPairs := "from,to,tie\n"
	for i := range 36 {
		allPairs += fmt.Sprintf("%d,%d,%d\n", i/6, i%6, i%2)
	}
	if notes := mustRead(t, allPairs).Notes(); !strings.Contains(strings.Join(notes, "\n"), "0 means no edge, pass --where '3!=0'") {
		t.Errorf("a row for each pair has the notes %q", notes)
	}
	checkReadings(t, []reading{
		{text: "(0, 0),(0, 1)\n(0, 1),(1, 1)\n", want: "(0, 0)/(0, 1)/(1, 1): (0, 0)-(0, 1)/(0, 1)-(1, 1)"},
		{text: "4\n0 1\n1 2\n", want: "0/1/2/3: 0-1/1-2", note: "counts"},
		{text: "4 3\n1 2 9\n2 3 9\n3 1 9\n", want: "1/2/3/4: 1-2/2-3/3-1", note: "counts"},
		{text: "4 5\n1 2 9\n2 3 9\n3 1 9\n", err: "cut short"},
		{text: "5 4\n1 2\n2 3\n3 4\n4 1\n1 3\n", file: "f.edges", want: "1/2/3/4/5: 5-4/1-2/2-3/3-4/4-1/1-3", note: "numbers of edges and vertices"},
		{text: "| from | to |\n|---|---|\n| a | b |\n| b | c |\n", err: "f:2: the row of \"---\""},
		{text: "Id,Label\n1,a\n2,b\n3,c\n4,d\n", err: "table of vertices"},
		{text: "name,age,town\na,30,x\nb,41,x\nc,30,y\nd,52,y\n", options: options{Header: "yes"}, err: "table of vertices"},
		{text: "0.5 1.5\n2.25 0.75\n", err: "measurements"},
		{text: "0.5 1.5\n2.25 0.75\n", options: options{Format: "edgelist"}, want: "0.5/1.5/2.25/0.75: 0.5-1.5/2.25-0.75", note: "measurements"},
		{text: "a b;\nb c;\n", err: "punctuation"},
		{text: "a -> b;\nb -> c;\n", err: "punctuation"},
		{text: "from,to\nstr,str\na,b\nb,c\nc,a\n", want: "str/a/b/c: str-str/a-b/b-c/c-a", note: "looks like units"},
		{text: "1 0.125\n1 2\n2 3\n", want: "1/0.125/2/3: 1-0.125/1-2/2-3", note: "a position or a weight"},
		{text: "Id,Label\na,a\nb-c,b c\nd,d\ne-f,e f\n", err: "table of vertices"},
		{text: "edge(1,2).\nedge(2,3).\n", err: "brackets"},
		{text: ",e1,e2,e3,e4\na,1,0,0,1\nb,0,1,1,0\nc,1,1,0,0\n", err: "matrix"},
		{text: "1 2\n2 3\n3 4\n4 5\nTotal 4\n", want: "1/2/3/4/5/Total: 1-2/2-3/3-4/4-5/Total-4", note: `all names but "Total" are numbers`},
		{text: "from,to\n#a,b\na,b\n", want: "a/b: a-b", note: "taken for comments"},
	})
}

func TestTablesThatOnlyResembleEdgeLists(t *testing.T) {
	checkReadings(t, []reading{
		{text: "Id,Label\nJon-Snow,Jon Snow\nArya,Arya\nBran,Bran\nOld-Nan,Old Nan\n", err: "table of vertices"},
		{text: "name,volts\n1,380\n2,380\n3,380\n4,380\n", err: "table of vertices"},
		{text: "p x\nq x\nr y\ns y\n", want: "p/x/q/r/y/s: p-x/q-x/r-y/s-y", note: "table of vertices"},
		{text: "p x\nq x\nr x\ns x\n", want: "p/x/q/r/s: p-x/q-x/r-x/s-x"},
		{text: "id,dept\n0,1\n1,1\n2,0\n3,0\n", want: "0/1/2/3: 0-1/1-1/2-0/3-0", note: "table of vertices"},
		{text: "userId,filmId\n1,2\n1,3\n2,3\n2,4\n", want: "1/2/3/4: 1-2/1-3/2-3/2-4", note: "two kinds of thing"},
		{text: "who p q r s\na NA 1 NA 1\nb NA NA 1 NA\nc 1 NA NA NA\n", err: "look like a matrix"},
		{text: "-1 20 24 36 -1\n-1 -1 21 26 -1\n-1 -1 -1 22 34\n-1 -1 -1 -1 18\n-1 -1 -1 -1 -1\n", err: "pass --from adjacency-matrix"},
		{text: "id,pal1,pal2,pal3\n1,3,5,7\n2,3,6,\n3,6,,\n5,1,2,\n6,7,,\n7,2,,\n", err: "pass --from adjacency-list --skip 1"},
		{text: strings.Repeat("word\n", 20), err: "f:1:"},
	})
}

func TestEndsAmongMisleadingColumns(t *testing.T) {
	checkReadings(t, []reading{
		{text: "V1\tV2\nA81\tO75\nO75\tP12\n", want: "A81/O75/P12: A81-O75/O75-P12", note: "taken for a header"},
		{text: "V1 V2\nV2 V3\n", want: "V1/V2/V3: V1-V2/V2-V3"},
		{text: "bus0,bus1\n1,2\n2,3\n", want: "1/2/3: 1-2/2-3"},
		{text: "id,hv_bus,lv_bus\nT1,1,7\nT2,2,8\n", want: "1/2/7/8: 1-7/2-8"},
		{text: "p,q,uses\nx,y,walk;bike\nz,w,walk;bike\n", options: options{Header: "yes", Columns: "1,2"}, want: "x/y/z/w: x-y/z-w"},
		{text: "day,who,whom,to_all,from_all\n7,1,2,0,0\n7,2,3,0,0\n7,3,1,1,0\n7,3,4,0,0\n", err: "pass --columns 2,3"},
		{text: "begin,until,who,whom\n0.5,0.5,1,2\n1.5,1.5,2,3\n2.5,2.5,3,1\n3.5,3.5,3,4\n", err: "pass --columns 3,4"},
		{text: "Name,Plant 1,Plant 2\nElbe,Ulm,Kiel\nAlps,Bern,Graz\n", options: options{Header: "yes"}, err: "pass --columns 2,3"},
	})
}

// Rows with optional fields differ in width, as those of an adjacency list do.
func TestLongTableWithRaggedRows(t *testing.T) {
	text := "link_id,from_node_id,to_node_id,kind,lanes,toll\n"
	for i := range 5000 {
		text += fmt.Sprintf("%d,%d,%d,%s\n", i, i/2, (i/2+1+i%2)%2500, []string{"street,,", "road,2,", "motorway,3,yes"}[i%3])
	}
	if in := mustRead(t, text); in.Graph.NumVertices() != 2500 || in.Graph.NumEdges() != 5000 {
		t.Errorf("read %d vertices and %d edges, as %s", in.Graph.NumVertices(), in.Graph.NumEdges(), in.Format())
	}
}
