package format

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A Condition is one --where: a field, an operator and a value.
type Condition struct {
	name, operator string
	value          []byte
	number         number
	isNumber       bool

	field *Field // nil until the file has a field of that name
	met   bool   // whether some entry has had the value
	twin  string // a value of some entry that differs from it only in letter case
}

// ParseConditions returns the conditions in where, which has one on each line.
func ParseConditions(where string) ([]Condition, error) {
	var conditions []Condition
	for line := range strings.Lines(where) {
		c, err := parseCondition(strings.TrimSuffix(line, "\n"))
		if err != nil {
			return nil, err
		}
		conditions = append(conditions, c)
	}
	return conditions, nil
}

func parseCondition(text string) (Condition, error) {
	at := strings.IndexAny(text, "=<>")
	if at > 0 && text[at-1:at+1] == "!=" {
		at--
	}
	if at <= 0 {
		return Condition{}, fmt.Errorf("--where takes COLUMN=VALUE, or one of != < <= > >= in place of =, not %q; "+
			"in a shell, put < and > in quotes", text)
	}
	value := strings.TrimPrefix(text[at+1:], "=")
	c := Condition{
		name:     strings.TrimSpace(text[:at]),
		operator: strings.Replace(text[at:len(text)-len(value)], "==", "=", 1),
		value:    normalized([]byte(value)),
	}
	c.number, c.isNumber = parseNumber(c.value)
	if c.orders() && !c.isNumber {
		return Condition{}, fmt.Errorf("--where compares numbers with %s, but %q is none", c.operator, c.value)
	}
	return c, nil
}

// normalized returns text in a form in which texts that look the same are the same.
func normalized(text []byte) []byte {
	if !bytes.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return bytes.TrimSpace(text)
	}
	const noBreakSpace = "\u00a0"
	return bytes.TrimSpace(bytes.ReplaceAll(norm.NFC.Bytes(text), []byte(noBreakSpace), []byte(" ")))
}

func (c *Condition) orders() bool { return c.operator != "=" && c.operator != "!=" }

// holds reports whether a value meets the condition. A missing value is empty, and
// is neither less nor greater than a number. ok is false if the value should be a
// number and is not.
func (c *Condition) holds(value []byte) (holds, ok bool) {
	if !c.orders() {
		equal := c.equals(value)
		c.met = c.met || equal
		if !equal && c.twin == "" && bytes.EqualFold(value, c.value) {
			c.twin = string(value)
		}
		return equal == (c.operator == "="), true
	}
	x, ok := parseNumber(value)
	if !ok {
		return false, isMissing(value)
	}
	switch x.compare(c.number) {
	case -1:
		return c.operator[0] == '<', true
	case 1:
		return c.operator[0] == '>', true
	}
	return strings.HasSuffix(c.operator, "="), true
}

// equals compares texts, except that programs differ in how they spell a number (1 and
// 1.0) or a truth value (true and True).
func (c *Condition) equals(value []byte) bool {
	if c.isNumber && !c.number.cutOff {
		x, ok := parseNumber(value)
		return ok && x == c.number
	}
	return bytes.Equal(value, c.value) || isAnyOf(value, "true", "false") && bytes.EqualFold(value, c.value)
}

// isMissing reports whether a value is empty, or what programs write for none.
func isMissing(value []byte) bool { return isAnyOf(value, "", "na", "n/a", "nan", "null", "none") }

// isAnyOf reports whether value is one of the words, in any letter case.
func isAnyOf(value []byte, words ...string) bool {
	for _, word := range words {
		if len(word) == len(value) && strings.EqualFold(string(value), word) {
			return true
		}
	}
	return false
}
