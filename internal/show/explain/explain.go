// Package explain tells in words how the algorithm of Mehlhorn, Neumann and
// Schmidt sees a small graph, for someone who is learning it: the search, the
// chains, and then the proof of the answer. chains.go tells the first two, and
// proof.go the last.
package explain

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/chain"
	"github.com/tricert/tricert/internal/base/english"
)

// The largest graph whose explanation is still worth reading.
const (
	maxVertices = 50
	maxEdges    = 150
)

const lineWidth = 78

func checkSize(g *graph.Graph) error {
	if g.NumVertices() <= maxVertices && g.NumEdges() <= maxEdges {
		return nil
	}
	return fmt.Errorf("a graph of %s and %s is too large to explain step by step; the limit is %d vertices and %d edges",
		english.Count(g.NumVertices(), "vertex"), english.Count(g.NumEdges(), "edge"), maxVertices, maxEdges)
}

// Write explains why g is 3-edge-connected or not, as c proves, between empty
// lines. It calls each vertex what name returns for it. It fails without
// writing if g is too large.
func Write(w io.Writer, g *graph.Graph, name func(v int32) string, c cert.Certificate) error {
	if err := checkSize(g); err != nil {
		return err
	}
	if err := check.Certificate(g, c); err != nil {
		return err
	}
	if c.Question() != cert.EdgeConnectivity {
		return errors.New("only an answer about 3-edge-connectivity can be explained")
	}
	l := &lesson{g: g}
	l.endList()
	for v := range int32(g.NumVertices()) {
		l.names = append(l.names, quoted(name(v)))
	}
	if g.NumVertices() >= 2 {
		l.chains.Build(g)
		l.search()
		l.decomposition()
	}
	if err := l.proof(c); err != nil {
		return err
	}
	_, err := l.text.WriteTo(w)
	return err
}

// A lesson is an explanation being written.
type lesson struct {
	g      *graph.Graph
	names  []string
	text   bytes.Buffer
	chains chain.Decomposition

	// Chains are numbered from 1 in the order of the decomposition, and 0 is none.
	chainOf []int          // by edge
	paths   [][]graph.Dart // by chain
}

// quoted returns a name as it stands in the text: in quotes unless it is
// plainly one word.
func quoted(name string) string {
	if name == "" || strings.ContainsAny(name, ` ,:"\`) || strings.Trim(name, "-") == "" || english.Visible(name) != name {
		return strconv.Quote(name)
	}
	return name
}

func (l *lesson) heading(text string) {
	fmt.Fprintf(&l.text, "%s\n%s\n", text, strings.Repeat("-", len(text)))
}

// paragraph writes wrapped text and an empty line.
func (l *lesson) paragraph(format string, args ...any) {
	l.item("", format, args...)
	l.endList()
}

// item writes wrapped text that hangs from a marker. It does not break a line
// within quotes, so a name stays as it is.
func (l *lesson) item(marker, format string, args ...any) {
	indent := utf8.RuneCountInString(marker)
	l.text.WriteString(marker)
	column := indent
	for rest := fmt.Sprintf(format, args...); rest != ""; {
		name, _ := strconv.QuotedPrefix(rest) // empty if there is none
		if !strings.HasPrefix(name, `"`) {
			name = ""
		}
		var word string
		word, rest, _ = strings.Cut(rest[len(name):], " ")
		word = name + word
		width := utf8.RuneCountInString(word)
		if column > indent && column+1+width > lineWidth {
			l.text.WriteString("\n" + strings.Repeat(" ", indent))
			column = indent
		} else if column > indent {
			l.text.WriteByte(' ')
			column++
		}
		l.text.WriteString(word)
		column += width
	}
	l.text.WriteByte('\n')
}

func (l *lesson) endList() { l.text.WriteByte('\n') }

// walk returns the vertices of a path, joined by dashes.
func (l *lesson) walk(path ...graph.Dart) string {
	names := []string{l.names[l.g.Tail(path[0])]}
	for _, d := range path {
		names = append(names, l.names[l.g.Head(d)])
	}
	return strings.Join(names, " - ")
}

func (l *lesson) edge(e int32) string { return l.walk(graph.Dart(2 * e)) }

func (l *lesson) list(vertices []int32) string {
	names := make([]string, len(vertices))
	for i, v := range vertices {
		names[i] = l.names[v]
	}
	return english.List(names)
}
