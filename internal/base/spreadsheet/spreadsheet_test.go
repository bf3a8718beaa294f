package spreadsheet_test

import (
	"testing"

	"github.com/tricert/tricert/internal/base/spreadsheet"
)

func TestOnlyFormulasGetAnApostrophe(t *testing.T) {
	for cell, want := range map[string]string{
		"": "", "a=b": "a=b", "-12": "-12", "-1.5": "-1.5", "'s": "'s",
		"=1+1": "'=1+1", "' @x": "'' @x", "-1+1": "'-1+1", "'=x": "''=x", "\tx": "'\tx",
	} {
		if got := spreadsheet.Text(cell); got != want {
			t.Errorf("%q: got %q, want %q", cell, got, want)
		}
	}
}
