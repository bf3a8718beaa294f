package markup

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// longToken is the limit for a token of XML or JSON.
const longToken = 16 << 20

// An xmlScanner reads the tags of XML. It takes the plain ones, which are nearly
// all of a large file, straight from the buffer. Everything else goes to
// encoding/xml, which is ten times slower. An error ends the text.
type xmlScanner struct {
	s *text.Source

	// The current tag, valid until the next. One that closes itself is both.
	opens, closes bool
	name          []byte
	attributes    []xmlAttribute
	colon         int  // its place in name, or -1
	mayDeclare    bool // whether an attribute may be xmlns

	open  []byte // the names of the open elements, each after a blank
	taken int    // bytes that the library has read of its token

	declaresEntities bool
}

type xmlAttribute struct{ name, value []byte }

var (
	inXMLName = text.ClassOf(func(c byte) bool {
		return c|0x20 >= 'a' && c|0x20 <= 'z' || c == '_' || c >= '-' && c <= ':' && c != '/'
	})
	inXMLText = text.AllBut("<\r\n")
	// inXMLValue leaves either quote to the library if it is not the closing one.
	inXMLValue = text.ClassOf(func(c byte) bool { return c >= ' ' && c < utf8.RuneSelf && !strings.ContainsRune(`"'&<`, rune(c)) })
)

// attribute returns the value of an attribute of the current tag, or nil.
func (x *xmlScanner) attribute(name string) []byte {
	for i := range x.attributes {
		if string(x.attributes[i].name) == name {
			return x.attributes[i].value
		}
	}
	return nil
}

// localName returns the name of the current tag without its prefix.
func (x *xmlScanner) localName() []byte { return x.name[x.colon+1:] }

// prefix returns what the name of the current tag has before its colon.
func (x *xmlScanner) prefix() []byte { return x.name[:max(x.colon, 0)] }

// next moves to the next tag, and reports whether there is one. It appends the
// text on the way to content, unless that is nil.
func (x *xmlScanner) next(content *[]byte) bool {
	for {
		if content != nil || x.s.SkipSpace() != '<' {
			x.readText(content)
		}
		if x.s.Look(0) == text.End {
			if len(x.open) > 0 {
				x.explain(&xml.SyntaxError{Msg: "unexpected EOF"})
			}
			return false
		}
		if x.readPlainTag() || x.readMarkup(content) {
			if x.opens {
				x.colon = bytes.IndexByte(x.name, ':')
			}
			return x.nest()
		}
	}
}

func (x *xmlScanner) readText(content *[]byte) {
	run := x.s.Span(inXMLText)
	if c := x.s.Look(0); c == '\n' || c == '\r' {
		run = x.s.SpanLines(bytes.Clone(run), inXMLText)
	}
	// An unknown entity could stand for edges, so none is passed over.
	if bytes.IndexByte(run, '&') >= 0 || content != nil && !utf8.Valid(run) {
		token, err := xml.NewDecoder(bytes.NewReader(run)).RawToken()
		x.explain(err)
		run, _ = token.(xml.CharData)
	}
	if content != nil && len(*content) < text.ShortLine {
		*content = append(*content, run...)
	}
}

// readPlainTag reads a tag if it is short, on one line, in ASCII and without entities.
func (x *xmlScanner) readPlainTag() bool {
	tag := x.s.Peek(4096)
	at := func(i int) byte {
		if i < len(tag) {
			return tag[i]
		}
		return 0
	}
	start := 1
	x.opens, x.closes = at(1) != '/', at(1) == '/'
	if x.closes {
		start++
	}
	i := inXMLName.Run(tag, start)
	if i == start {
		return false
	}
	x.name, x.attributes, x.mayDeclare = tag[start:i], x.attributes[:0], false
	for x.opens && at(i) == ' ' {
		equals := inXMLName.Run(tag, i+1)
		if equals == i+1 {
			i++
			continue
		}
		quote, end := at(equals+1), inXMLValue.Run(tag, equals+2)
		if at(equals) != '=' || quote != '"' && quote != '\'' || at(end) != quote {
			return false
		}
		x.attributes = append(x.attributes, xmlAttribute{tag[i+1 : equals], tag[equals+2 : end]})
		x.mayDeclare = x.mayDeclare || tag[i+1] == 'x'
		i = end + 1
	}
	if x.opens && at(i) == '/' {
		x.closes, i = true, i+1
	}
	if at(i) != '>' {
		return false
	}
	x.s.Skip(i + 1)
	return true
}

// readMarkup has the library read what begins at "<", and reports whether it was a tag.
func (x *xmlScanner) readMarkup(content *[]byte) bool {
	// The library would refuse version 1.1, and any encoding but UTF-8.
	if start := x.s.Peek(7); text.Prefix("<?xml")(start) && len(start) > 5 && text.IsSpace(int(start[5])) {
		for c := 0; c != '>' && c != text.End; {
			c = x.s.Take()
		}
		return false
	}
	x.taken = 0
	decoder := xml.NewDecoder(x)
	token, err := decoder.RawToken()
	x.explain(err)
	switch t := token.(type) {
	case xml.StartElement:
		x.opens, x.name, x.attributes, x.mayDeclare = true, spellXML(t.Name), x.attributes[:0], true
		for _, a := range t.Attr {
			x.attributes = append(x.attributes, xmlAttribute{spellXML(a.Name), []byte(a.Value)})
		}
		x.taken = -1 // all that can follow without more text is the tag's own end
		token, _ = decoder.RawToken()
		x.closes = token != nil
		return true
	case xml.EndElement:
		x.opens, x.closes, x.name = false, true, spellXML(t.Name)
		return true
	case xml.Directive:
		x.declaresEntities = x.declaresEntities || bytes.Contains(t, []byte("<!ENTITY"))
	case xml.CharData:
		if content != nil && len(*content) < text.ShortLine {
			*content = append(*content, t...)
		}
	}
	return false
}

func spellXML(name xml.Name) []byte {
	return []byte(strings.TrimPrefix(name.Space+":"+name.Local, ":"))
}

// ReadByte serves the library, which therefore reads no further than it must.
func (x *xmlScanner) ReadByte() (byte, error) {
	if x.taken > longToken {
		x.s.Failf("an element is longer than the limit of %d MiB", longToken>>20)
	}
	if x.taken < 0 || x.s.Look(0) == text.End {
		return 0, io.EOF
	}
	x.taken++
	return byte(x.s.Take()), nil
}

// Read is never called, since there is ReadByte.
func (x *xmlScanner) Read([]byte) (int, error) { return 0, errors.ErrUnsupported }

// nest holds the current tag against the open elements.
func (x *xmlScanner) nest() bool {
	if !x.closes {
		x.open = append(append(x.open, ' '), x.name...)
	} else if !x.opens {
		last := bytes.LastIndexByte(x.open, ' ')
		if last < 0 || !bytes.Equal(x.open[last+1:], x.name) {
			x.s.Failf("the XML is not well formed: %s is closed, but is not the open element", text.Show(x.name))
			return false
		}
		x.open = x.open[:last]
	}
	return x.s.Failure == nil
}

func (x *xmlScanner) explain(err error) {
	switch syntax, ok := errors.AsType[*xml.SyntaxError](err); {
	case err == nil:
	case !ok:
		x.s.Failf("the XML cannot be read: %s", text.Show(err.Error()))
	case syntax.Msg == "unexpected EOF":
		x.s.Failf("the XML is not well formed: it ends inside an element, and may be cut short")
	case x.declaresEntities && strings.Contains(syntax.Msg, "entity"):
		x.s.Failf("entities that the DOCTYPE declares are not expanded (%s); 'xmllint --noent' expands them", text.Show(syntax.Msg))
	case syntax.Msg == "invalid UTF-8":
		x.s.Failf("the XML is not well formed: it is not UTF-8; name its encoding with --encoding")
	default:
		x.s.Failf("the XML is not well formed: %s", text.Show(syntax.Msg))
	}
}

// xmlRoot returns the local name of the first element, or "" if the text does not
// begin like XML. It is lenient, so as to know HTML too.
func xmlRoot(head []byte) string {
	head = bytes.TrimSpace(head)
	declared := text.Prefix("<?xml")(head) || text.Prefix("<!")(head)
	for declared && (text.Prefix("<?")(head) || text.Prefix("<!")(head)) {
		if text.Prefix("<!--")(head) {
			_, head, _ = bytes.Cut(head, []byte("-->"))
		} else {
			head = head[1:]
		}
		next := bytes.IndexByte(head, '<')
		if next < 0 {
			return "?"
		}
		head = head[next:]
	}
	end := inXMLName.Run(head, 1)
	if !text.Prefix("<")(head) || end == 1 || end == len(head) || head[end] != '>' && head[end] != '/' && !text.IsSpace(int(head[end])) {
		return ""
	}
	name := string(head[1+bytes.IndexByte(head[1:end], ':')+1 : end])
	if declared || name == "graphml" || name == "gexf" || strings.EqualFold(name, "html") ||
		name != "" && (bytes.Contains(head, []byte("</")) || bytes.Contains(head, []byte(`="`))) {
		return cmp.Or(name, "?")
	}
	return ""
}
