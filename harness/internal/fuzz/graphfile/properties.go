package graphfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"runtime/metrics"
	"slices"
	"strconv"
	"strings"
	"testing/iotest"
	"unicode"
	"unicode/utf8"

	"github.com/tricert/tricert/impl/graphio"
)

const (
	fileName    = "fuzzed"
	maxVertices = 2000 // a short file may declare millions, which only slows fuzzing
	maxGraphs   = 4
)

var errorForm = regexp.MustCompile(`^` + fileName + `:([1-9][0-9]*): \S`)

func check(data []byte, options graphio.Options) int {
	options.MaxVertices = maxVertices
	before := allocated()
	inputs, err := read(bytes.NewReader(data), options)
	checkMemory(data, options, allocated()-before)
	if err != nil {
		checkError(data, options, err)
	}
	again, errAgain := read(iotest.HalfReader(bytes.NewReader(data)), options)
	if (err == nil) != (errAgain == nil) || err == nil && !slices.EqualFunc(inputs, again, identical) {
		panic(fmt.Sprintf("reading in pieces changes the result: %v, then %v", err, errAgain))
	}
	if err != nil || len(inputs) == 0 {
		return 0
	}
	stored, err := graphio.ParseOptions(inputs[0].Options().Map())
	if err == nil {
		again, err = read(bytes.NewReader(data), stored)
	}
	if err != nil || !slices.EqualFunc(inputs, again, identical) {
		panic(fmt.Sprintf("the stored options %+v read another graph: %v", stored, err))
	}
	checkValues(data, options, inputs)
	formats := graphio.Formats()
	for _, in := range inputs {
		checkNames(in)
		checkRoundTrip(in, in.Format())
		checkRoundTrip(in, formats[len(data)%len(formats)])
	}
	return 1
}

func read(data io.Reader, options graphio.Options) (inputs []*graphio.Input, err error) {
	r, err := graphio.NewReader(data, fileName, options)
	for err == nil && len(inputs) < maxGraphs {
		var in *graphio.Input
		if in, err = r.Next(); err == nil {
			inputs = append(inputs, in)
		} else if errors.Is(err, io.EOF) {
			return inputs, nil
		}
	}
	return inputs, err
}

func allocated() uint64 {
	sample := []metrics.Sample{{Name: "/gc/heap/allocs:bytes"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}

// checkMemory bounds all allocation, not only the peak. The constant part is
// larger where the limits on compression or on subgraphs come into it.
func checkMemory(data []byte, options graphio.Options, used uint64) {
	allowed := 16<<20 + 4000*uint64(len(data))
	if options.Format == "dot" || options.Format == "" || !utf8.Valid(data) {
		allowed += 512 << 20
	}
	if used > allowed {
		panic(fmt.Sprintf("%d bytes of data took %d bytes of memory", len(data), used))
	}
}

func checkError(data []byte, options graphio.Options, err error) {
	m := errorForm.FindStringSubmatch(err.Error())
	if m == nil || !utf8.ValidString(err.Error()) || strings.ContainsFunc(err.Error(), unicode.IsControl) {
		panic(fmt.Sprintf("the error %q does not name the file and line, or is unsafe to print", err))
	}
	lines := 1 + bytes.Count(data, []byte("\n")) + bytes.Count(data, []byte("\r"))
	if line, _ := strconv.Atoi(m[1]); line > lines && options.Format != "" && utf8.Valid(data) {
		panic(fmt.Sprintf("the error %q is beyond the last line", err))
	}
}

func names(in *graphio.Input) []string {
	list := make([]string, in.Graph.NumVertices())
	for v := range list {
		list[v] = in.Name(int32(v))
	}
	return list
}

func identical(a, b *graphio.Input) bool {
	return slices.Equal(a.Graph.Ends(), b.Graph.Ends()) && slices.Equal(names(a), names(b))
}

func checkNames(in *graphio.Input) {
	seen := map[string]bool{}
	for v, name := range names(in) {
		if seen[name] || !utf8.ValidString(name) || !utf8.ValidString(in.Label(int32(v))) {
			panic(fmt.Sprintf("the name %q repeats, or it or its label is not UTF-8", name))
		}
		seen[name] = true
	}
}

func checkRoundTrip(in *graphio.Input, format string) {
	var text bytes.Buffer
	if err := in.Write(&text, format); err != nil {
		if text.Len() > 0 {
			panic(fmt.Sprintf("%s failed after writing: %v", format, err))
		}
		return
	}
	back, err := read(bytes.NewReader(text.Bytes()), graphio.Options{})
	if err != nil || len(back) != 1 {
		panic(fmt.Sprintf("%s does not read back: %v\n%s", format, err, &text))
	}
	if !sameGraph(in, back[0], format) {
		panic(fmt.Sprintf("%s reads back as another graph:\n%s", format, &text))
	}
}

// sameGraph compares by name where the format keeps names, else by number.
func sameGraph(a, b *graphio.Input, format string) bool {
	byName := slices.Contains([]string{"edgelist", "csv", "tsv", "gml", "graphml", "dot", "json", "gfa", "gexf", "sif", "adjacency-list"}, format)
	// XML whose ids only count the vertices is named by its labels.
	if (format == "graphml" || format == "gexf") && b.Label(0) != "" && b.Label(0) == b.Name(0) {
		byName = false
	}
	edges := func(in *graphio.Input) (list []string) {
		name := func(v int32) string { return strconv.Itoa(int(v)) }
		if byName {
			name, list = in.Name, names(in)
		}
		for e := range slices.Chunk(in.Graph.Ends(), 2) {
			u, v := name(e[0]), name(e[1])
			list = append(list, min(u, v)+"\xff"+max(u, v))
		}
		slices.Sort(list)
		return list
	}
	return a.Graph.NumVertices() == b.Graph.NumVertices() && slices.Equal(edges(a), edges(b))
}
