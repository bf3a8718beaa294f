package printer

import (
	"testing"

	"github.com/tricert/tricert/impl/cert"
)

// The compiler sees to it that an answer has a summary, JSON, a picture and columns.
func TestEveryKindHasAnAnswer(t *testing.T) {
	for _, c := range cert.Kinds() {
		if _, known := kinds[c.Kind()]; !known {
			t.Errorf("the kind %s is not in the list in kinds.go", c.Kind())
		}
	}
}
