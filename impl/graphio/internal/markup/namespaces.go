package markup

import (
	"bytes"
	"strings"
)

// namespaces tells the elements of a format from those that others have put among them.
type namespaces struct {
	root string // the namespace of the root element
	// foreign has a stack for each prefix, which tells of each of its open declarations
	// whether it is another namespace. The default namespace has the prefix "".
	foreign    map[string][]bool
	prefixes   []string // of the open declarations
	redeclared bool     // whether the default namespace was ever declared as foreign
}

// open takes in the declarations of the current tag, and returns how many there were.
func (n *namespaces) open(x *xmlScanner, isRoot bool) (count int) {
	if isRoot {
		n.root = string(x.attribute(strings.TrimSuffix("xmlns:"+string(x.prefix()), ":")))
		n.foreign = map[string][]bool{}
	}
	for _, a := range x.attributes {
		rest, ok := bytes.CutPrefix(a.name, []byte("xmlns"))
		if !ok || len(rest) > 0 && rest[0] != ':' {
			continue
		}
		prefix, uri := strings.TrimPrefix(string(rest), ":"), string(a.value)
		isOwn := uri == "" || uri == n.root || strings.Contains(uri, "graphdrawing.org") || strings.Contains(uri, "gexf")
		n.foreign[prefix] = append(n.foreign[prefix], !isOwn)
		n.prefixes = append(n.prefixes, prefix)
		n.redeclared = n.redeclared || prefix == "" && !isOwn
		count++
	}
	return count
}

// close ends the last count declarations.
func (n *namespaces) close(count int) {
	for _, prefix := range n.prefixes[len(n.prefixes)-count:] {
		n.foreign[prefix] = n.foreign[prefix][:len(n.foreign[prefix])-1]
	}
	n.prefixes = n.prefixes[:len(n.prefixes)-count]
}

func (n *namespaces) isForeign(prefix []byte) bool {
	if len(prefix) == 0 && !n.redeclared {
		return false
	}
	stack := n.foreign[string(prefix)]
	return len(stack) > 0 && stack[len(stack)-1]
}
