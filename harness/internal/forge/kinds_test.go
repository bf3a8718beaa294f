package forge

import (
	"slices"
	"testing"

	"github.com/tricert/tricert/impl/cert"
)

func TestEveryKindIsForged(t *testing.T) {
	for _, c := range cert.Kinds() {
		if !slices.ContainsFunc(kinds, func(k kind) bool { return k.name == c.Kind() }) {
			t.Errorf("the kind %s is not in the list in kinds.go", c.Kind())
		}
	}
}
