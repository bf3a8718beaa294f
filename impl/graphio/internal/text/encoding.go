package text

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
	"golang.org/x/text/unicode/norm"
)

// marks lists the byte-order marks, each before any that is a prefix of it.
var marks = []struct {
	bytes    string
	encoding encoding.Encoding
}{
	{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"\xff\xfe", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{"\xfe\xff", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
	{ByteOrderMark, unicode.UTF8},
}

// ByteOrderMark is that of UTF-8.
const ByteOrderMark = "\xef\xbb\xbf"

var declaredEncoding = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']`)
})

// decode turns the text into UTF-8 if a mark, the options or the text itself
// say that it is something else. Legacy text that nothing announces is left to
// clean, as the first byte that shows it may come anywhere.
func (s *Source) decode() error {
	e, err := s.findEncoding()
	if err != nil {
		return err
	}
	if e != unicode.UTF8 && s.Failure == nil {
		s.r = transform.NewReader(s.detach(), e.NewDecoder())
	}
	if head := s.Start(); bytes.IndexByte(head, 0) >= 0 {
		line := 1 + bytes.Count(head[:bytes.IndexByte(head, 0)], []byte("\n"))
		return s.ErrorAt(line, "the file has NUL bytes, so it is not text, or --encoding must name its encoding")
	}
	return s.Failure
}

func (s *Source) findEncoding() (encoding.Encoding, error) {
	var given encoding.Encoding
	if name := s.encoding; name != "" {
		given = encodingNamed(name)
		if given == nil {
			return nil, fmt.Errorf("unknown encoding %q; try utf-8, utf-16le, windows-1252 or iso-8859-2", name)
		}
	}
	head := s.Peek(512)
	head = head[:min(len(head), 512)]
	for _, m := range marks {
		if bytes.HasPrefix(head, []byte(m.bytes)) {
			s.unread = s.unread[len(m.bytes):]
			return m.encoding, nil
		}
	}
	if given != nil {
		return given, nil
	}
	if e := unmarkedUTF16(head); e != nil {
		return e, nil
	}
	if Prefix("<?xml")(head) {
		// Text that could be read this far is not in UTF-16, whatever it says.
		if m := declaredEncoding().FindSubmatch(head); m != nil && !bytes.HasPrefix(bytes.ToLower(m[1]), []byte("utf")) {
			if e := encodingNamed(string(m[1])); e != nil {
				return e, nil
			}
			return nil, s.Errorf("the declared encoding %s is unknown; name another with --encoding", Show(m[1]))
		}
	}
	return unicode.UTF8, nil
}

func encodingNamed(name string) encoding.Encoding {
	for _, spelling := range []string{name, strings.ReplaceAll(name, "-", "")} {
		if e, err := htmlindex.Get(spelling); err == nil && e != encoding.Replacement {
			return e
		}
	}
	return nil
}

// unmarkedUTF16 recognises UTF-16 by its ASCII characters, whose zero bytes all
// fall on one side.
func unmarkedUTF16(head []byte) encoding.Encoding {
	var zeros [2]int
	for i, c := range head {
		if c == 0 {
			zeros[i%2]++
		}
	}
	switch enough := len(head) / 16; {
	case zeros[1] > enough && zeros[1] > 8*zeros[0]:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case zeros[0] > enough && zeros[0] > 8*zeros[1]:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// Clean returns a name or label as composed UTF-8, so that two spellings of one
// accented letter do not make two vertices.
func (s *Source) Clean(text []byte) []byte {
	if isPlainASCII(text) {
		return text
	}
	if bytes.IndexByte(text, 0) >= 0 {
		s.Fail(s.Errorf("%s has a NUL byte; the file is damaged", Show(text)))
	}
	return norm.NFC.Bytes(s.Legacy(text))
}

// Legacy returns text as it is if it is UTF-8, and else decodes it as
// Windows-1252. A wrong guess among code pages of one byte a letter garbles
// names, but neither joins nor splits vertices.
func (s *Source) Legacy(text []byte) []byte {
	if isPlainASCII(text) || utf8.Valid(text) {
		return text
	}
	if s.encoding != "" {
		s.Fail(s.Errorf("%s is not valid in the encoding given by --encoding", Show(text)))
	}
	s.Notef("the text is not UTF-8 and was read as Windows-1252; if names look wrong, pass --encoding")
	decoded := make([]byte, 0, 2*len(text))
	for _, c := range text {
		r := charmap.Windows1252.DecodeByte(c)
		if r == utf8.RuneError {
			r = rune(c) // unassigned bytes stay distinct
		}
		decoded = utf8.AppendRune(decoded, r)
	}
	return decoded
}

// isPlainASCII reports whether text is ASCII without NUL, which would borrow.
func isPlainASCII(text []byte) bool {
	var seen uint64
	if len(text) < 8 {
		for _, c := range text {
			seen |= uint64(c | (c - 1))
		}
		return seen&highBits == 0
	}
	for i := 0; i < len(text); i += 8 {
		x := binary.LittleEndian.Uint64(text[min(i, len(text)-8):])
		seen |= x | (x - lowBits)
	}
	return seen&highBits == 0
}
