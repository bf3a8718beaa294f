package printer

import (
	"strconv"

	"github.com/tricert/tricert/internal/base/decimal"
	"github.com/tricert/tricert/internal/base/english"
)

// place prints the file and, in a stream, the line of the graph.
func (p *Printer) place() *Printer {
	p.safe(p.File)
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

// safe prints a user's text, quoted if it is empty or a terminal might act on it.
func (p *Printer) safe(text string) *Printer {
	if text == "" || english.Visible(text) != text {
		text = strconv.QuoteToGraphic(text)
	}
	return p.text(text)
}
