package printer

import (
	"strconv"
	"unicode/utf8"

	"github.com/tricert/tricert/internal/base/decimal"
)

func (p *Printer) place() *Printer {
	p.safe(append(p.scratch[:0], p.File...))
	if line := p.in.Line(); line > 0 {
		p.text(":").number(line)
	}
	return p
}

func (p *Printer) text(s string) *Printer {
	p.buf = append(p.buf, s...)
	return p
}

func (p *Printer) number(x int) *Printer {
	p.buf = decimal.Append(p.buf, int64(x))
	return p
}

// count prints a number with the right one of two nouns.
func (p *Printer) count(x int, one, many string) *Printer {
	if x == 1 {
		return p.text("1 ").text(one)
	}
	return p.number(x).text(" ").text(many)
}

// safe prints a user's text, quoted if it is empty or a terminal might act on
// it. The text may be in p.scratch, which it becomes.
func (p *Printer) safe(text []byte) *Printer {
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
func (p *Printer) vertex(v int32) *Printer {
	label := p.in.Label(v)
	if label == "" || label == p.in.Name(v) {
		return p.safe(p.in.AppendName(p.scratch[:0], v))
	}
	p.safe(append(p.scratch[:0], label...)).text(" [")
	return p.safe(p.in.AppendName(p.scratch[:0], v)).text("]")
}

func (p *Printer) edge(e int32) {
	u, v := p.in.Graph.Edge(e)
	p.vertex(u).text(" -- ").vertex(v)
}

// shown is how many items of a list a summary has room for.
const shown = 8

// list prints the first few of n items, with sep between them.
func (p *Printer) list(n int, sep string, item func(i int)) *Printer {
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

func (p *Printer) vertices(vertices []int32) *Printer {
	return p.list(len(vertices), ", ", func(i int) { p.vertex(vertices[i]) })
}
