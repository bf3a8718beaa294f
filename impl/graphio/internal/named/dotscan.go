package named

import (
	"bytes"
	"slices"

	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// The kinds of DOT token, besides punctuation and text.End.
const (
	dotID      = iota // a name, number or quoted string
	dotHTML           // a string in angle brackets, which is an ID too
	dotKeyword        // in lower case
	dotEdge           // "--" or "->"
)

var dotKeywords = []string{"strict", "graph", "digraph", "subgraph", "node", "edge"}

// A dotScanner holds one token of DOT.
type dotScanner struct {
	s      *text.Source
	kind   int
	token  []byte
	tokens int64 // how many there have been
}

func (p *dotScanner) is(keyword string) bool {
	return p.kind == dotKeyword && string(p.token) == keyword
}

func (p *dotScanner) isID() bool { return p.kind == dotID || p.kind == dotHTML }

func (p *dotScanner) unexpected(wanted string) error {
	if p.kind == text.End {
		return p.s.Errorf("the file ends where %s is expected; it may be cut short", wanted)
	}
	return p.s.Errorf("%s is expected, not %s", wanted, text.Show(p.token))
}

func isDOTLetter(c int) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' || c == '_' || c >= 0x80 }

func isDOTDigit(c int) bool { return c >= '0' && c <= '9' || c == '.' }

// scan moves to the next token.
func (p *dotScanner) scan() {
	s := p.s
	if plain := s.Quoted(inDOTString); plain != nil {
		p.kind, p.token, p.tokens = dotID, append(p.token[:0], plain...), p.tokens+1
		if p.continues() {
			p.scanQuoted()
		}
		return
	}
	c := p.skipSpace()
	p.kind, p.token = dotID, append(p.token[:0], byte(c))
	p.tokens++
	if c != text.End {
		s.Skip(1)
	}
	switch {
	case c == '"':
		p.token = p.token[:0]
		p.scanQuoted()
	case c == '<':
		p.scanHTML()
	case c == '-' && (s.Look(0) == '-' || s.Look(0) == '>'):
		p.kind, p.token = dotEdge, append(p.token, s.Peek(0)[0])
		s.Skip(1)
	case isDOTDigit(c) || c == '-' && isDOTDigit(s.Look(0)):
		p.scanWord()
		// Graphviz would split "2a" in two, with a warning.
		if !isDOTNumber(p.token) {
			s.Fail(s.Errorf("%s begins like a number but is none; put it in quotes", text.Show(p.token)))
		}
	case isDOTLetter(c):
		p.scanWord()
		if slices.Contains(p.token, '.') {
			s.Fail(s.Errorf("%s has a dot; put it in quotes", text.Show(p.token)))
		} else if i := slices.IndexFunc(dotKeywords, p.spells); i >= 0 {
			p.kind, p.token = dotKeyword, append(p.token[:0], dotKeywords[i]...)
		}
	case c == text.End || c > ' ':
		p.kind = c
	default:
		p.kind = '?'
	}
}

var (
	inDOTWord   = text.ClassOf(func(c byte) bool { return isDOTLetter(int(c)) || isDOTDigit(int(c)) })
	inDOTString = text.AllBut("\"\\\r\n")
)

func (p *dotScanner) scanWord() { p.token = append(p.token, p.s.Span(inDOTWord)...) }

func (p *dotScanner) spells(keyword string) bool {
	return len(p.token) == len(keyword) && bytes.EqualFold(p.token, []byte(keyword))
}

func isDOTNumber(word []byte) bool {
	dots := 0
	for _, c := range word[1:] {
		if c == '.' {
			dots++
		} else if c < '0' || c > '9' {
			return false
		}
	}
	return dots == 0 || dots == 1 && word[0] != '.'
}

// skipSpace passes over comments too, and returns the byte after them.
func (p *dotScanner) skipSpace() int {
	for s := p.s; ; {
		switch c := s.SkipSpace(); {
		case c == '#' || c == '/' && s.Look(1) == '/':
			s.SkipLine()
		case c == '/' && s.Look(1) == '*':
			line := s.Line
			s.Take()
			s.Take()
			for c := s.Take(); c != '*' || s.Look(0) != '/'; c = s.Take() {
				if c == text.End {
					s.Unclosed("comment", line)
					return text.End
				}
			}
			s.Take()
		default:
			return c
		}
	}
}

// scanQuoted reads a quoted string and any that are joined to it by "+". A
// backslash is dropped only before a quote, and with a line end.
func (p *dotScanner) scanQuoted() {
	s, line := p.s, p.s.Line
	for {
		p.token = append(p.token, s.Span(inDOTString)...)
		switch c := s.Take(); {
		case c == text.End:
			s.Unclosed("quote", line)
			return
		case c == '\\' && (s.Look(0) == '\n' || s.Look(0) == '\r'):
			s.Take()
		case c == '\\' && s.Look(0) == '"':
			p.token = s.Grow(p.token, s.Take())
		case c == '\\' && s.Look(0) == '\\':
			p.token = s.Grow(append(p.token, '\\'), s.Take())
		case c != '"':
			p.token = s.Grow(p.token, c)
		case !p.continues():
			return
		}
	}
}

// continues consumes a "+" after a string, and the quote that opens the next.
func (p *dotScanner) continues() bool {
	if p.skipSpace() != '+' {
		return false
	}
	p.token = p.s.Grow(p.token, p.s.Take())[:len(p.token)] // the limit holds for the sum
	p.skipSpace()
	if p.s.Take() != '"' {
		p.s.Failf("a quoted string is expected after +")
	}
	return true
}

func (p *dotScanner) scanHTML() {
	s, line := p.s, p.s.Line
	p.kind, p.token = dotHTML, p.token[:0]
	for depth := 1; ; {
		c := s.Take()
		switch c {
		case text.End:
			s.Unclosed("<", line)
			return
		case '<':
			depth++
		case '>':
			depth--
			if depth == 0 {
				return
			}
		}
		p.token = s.Grow(p.token, c)
	}
}
