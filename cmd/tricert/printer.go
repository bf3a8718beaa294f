package main

import (
	"runtime"
	"strconv"
	"unicode/utf8"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/algo/partition"
)

// A printer words the answers about the graphs of one file. It appends to a
// buffer that it reuses, because a stream may have a million graphs a second.
type printer struct {
	file   string // the name of the graph file
	source string // where the certificates come from
	in     *graphio.Input
	buf    []byte

	scratch    []byte
	components partition.Partition
}

// describer returns what prints a certificate of any kind: as a summary, or as
// JSON.
func describer(json bool) func(*printer, cert.Certificate) {
	if json {
		return (*printer).json
	}
	return (*printer).summary
}

// largeGraph is the number of edges from which the check gets a core of its own.
const largeGraph = 1 << 16

// checked returns what describe prints for c, or the checker's objection.
func (p *printer) checked(checker *check.Checker, in *graphio.Input, c cert.Certificate, describe func(*printer, cert.Certificate)) (text []byte, err error) {
	p.in, p.buf = in, p.buf[:0]
	if in.Graph.NumEdges() < largeGraph {
		if err := checker.Certificate(in.Graph, c); err != nil {
			return nil, err
		}
		describe(p, c)
		return p.buf, nil
	}
	// Collecting now lets the checker have the solver's memory, huge pages and all.
	runtime.GC()
	verdict := make(chan error)
	go func() { verdict <- checker.Certificate(in.Graph, c) }()
	defer func() {
		if err = <-verdict; err != nil {
			text, _ = nil, recover() // a false certificate may have tripped describe up
		}
	}()
	describe(p, c)
	return p.buf, nil
}

// countParallels spares the count for graph6, which can hold neither sort of
// edge and comes in the longest streams.
func (p *printer) countParallels() (parallels, loops int) {
	if p.in.Format() == "graph6" {
		return 0, 0
	}
	return p.in.CountParallels()
}

// where names the file and, in a stream, the line of the current graph.
func (p *printer) where() string {
	q := printer{file: p.file, in: p.in}
	q.place()
	return string(q.buf)
}

func (p *printer) place() *printer {
	p.safe(append(p.scratch[:0], p.file...))
	if line := p.in.Line(); line > 0 {
		p.text(":").number(line)
	}
	return p
}

func (p *printer) text(s string) *printer {
	p.buf = append(p.buf, s...)
	return p
}

func (p *printer) number(x int) *printer {
	p.buf = strconv.AppendInt(p.buf, int64(x), 10)
	return p
}

// count prints a number with the right one of two nouns.
func (p *printer) count(x int, one, many string) *printer {
	if x == 1 {
		return p.text("1 ").text(one)
	}
	return p.number(x).text(" ").text(many)
}

// safe prints a user's text, quoted if it is empty or a terminal might act on
// it. The text may be in p.scratch, which it becomes.
func (p *printer) safe(text []byte) *printer {
	p.scratch = text
	plain := len(text) > 0
	for _, r := range string(text) {
		plain = plain && (' ' <= r && r <= '~' || r != utf8.RuneError && strconv.IsGraphic(r))
	}
	if plain {
		p.buf = append(p.buf, text...)
	} else {
		p.buf = strconv.AppendQuoteToGraphic(p.buf, string(text))
	}
	return p
}

// vertex prints the name of v, after its label if it has another.
func (p *printer) vertex(v int32) *printer {
	label := p.in.Label(v)
	if label == "" || label == p.in.Name(v) {
		return p.safe(p.in.AppendName(p.scratch[:0], v))
	}
	p.safe(append(p.scratch[:0], label...)).text(" [")
	return p.safe(p.in.AppendName(p.scratch[:0], v)).text("]")
}

func (p *printer) edge(e int32) *printer {
	u, v := p.in.Graph.Edge(e)
	return p.vertex(u).text(" -- ").vertex(v)
}

// shown is how many items of a list a summary has room for.
const shown = 8

// list prints the first few of n items, with sep between them.
func (p *printer) list(n int, sep string, item func(i int)) *printer {
	for i := range min(n, shown) {
		if i > 0 {
			p.text(sep)
		}
		item(i)
	}
	if n > shown {
		p.text(sep).text("and ").number(n - shown).text(" more")
	}
	return p
}

func (p *printer) vertices(vertices []int32) *printer {
	return p.list(len(vertices), ", ", func(i int) { p.vertex(vertices[i]) })
}
