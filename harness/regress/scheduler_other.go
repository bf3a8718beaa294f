//go:build !linux

package regress

// Only Linux lets one process place another on a core and read its account.

func confine(int, int) {}

func readAccount(int) account { return account{} }
