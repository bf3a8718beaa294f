//go:build !linux

package measure

// Confine does nothing: only Linux lets one process place another on a core.
func Confine(int, int) (confined bool) { return false }

// ReadAccount returns an empty account.
func ReadAccount(int) Account { return Account{} }
