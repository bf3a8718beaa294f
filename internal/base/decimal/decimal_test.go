package decimal_test

import (
	"strconv"
	"testing"

	"github.com/tricert/tricert/internal/base/decimal"
)

// TestAppendAgreesWithStrconv puts every value into each half of the eight digits.
func TestAppendAgreesWithStrconv(t *testing.T) {
	for i := range int64(10_001) {
		for _, x := range []int64{i, -i, i * 1e4, i*1e4 + 9999 - i, i*1e4 + i, i << 20} {
			for _, room := range []int{0, 7, 8} {
				dst := append(make([]byte, 0, 1+room), 'x')
				if got, want := string(decimal.Append(dst, x)), "x"+strconv.FormatInt(x, 10); got != want {
					t.Fatalf("got %s, want %s", got, want)
				}
			}
		}
	}
}
