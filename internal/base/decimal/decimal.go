// Package decimal prints numbers for outputs that hold millions of them, where
// strconv takes a third of the time.
package decimal

import (
	"encoding/binary"
	"math/bits"
	"strconv"
)

// Append appends x to dst. It may also overwrite the spare capacity of dst.
func Append(dst []byte, x int64) []byte {
	n := len(dst)
	if uint64(x) >= 1e8 || cap(dst)-n < 8 {
		return strconv.AppendInt(dst, x, 10)
	}
	// The eight digits are split in halves three times, all parts at once in the
	// lanes of one word. Each product and shift divides a lane exactly.
	fours := uint64(x)/1e4 | uint64(x)%1e4<<32
	hundreds := fours * 10486 >> 20 & 0x0000007f_0000007f
	twos := hundreds | (fours-100*hundreds)<<16
	tens := twos * 103 >> 10 & 0x000f_000f_000f_000f
	digits := tens | (twos-10*tens)<<8
	zeros := bits.TrailingZeros64(digits|1<<56) / 8 // leading ones, but for the last digit
	binary.LittleEndian.PutUint64(dst[n:n+8], (digits+0x30303030_30303030)>>(8*zeros))
	return dst[:n+8-zeros]
}
