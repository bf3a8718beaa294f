package main

import (
	"strings"

	"github.com/spf13/pflag"
)

// readInDecimal keeps a flag for a whole number from taking 010 for the octal 8, as
// package pflag would. Scripts pad numbers with zeros, and mean 10.
func readInDecimal(flag *pflag.Flag) {
	switch flag.Value.Type() {
	case "int", "int32", "int64", "uint", "uint32", "uint64":
		flag.Value = decimalValue{flag.Value}
	}
}

type decimalValue struct{ pflag.Value }

func (v decimalValue) Set(text string) error {
	digits := strings.TrimLeft(text, "+-")
	sign := strings.TrimSuffix(text, digits)
	// The zero of a prefix such as 0x stays.
	for len(digits) > 1 && digits[0] == '0' && strings.ContainsAny(digits[1:2], "0123456789_") {
		digits = strings.TrimPrefix(digits[1:], "_")
	}
	return v.Value.Set(sign + digits)
}
