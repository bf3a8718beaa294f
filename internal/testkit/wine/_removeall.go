package testing

import "internal/syscall/windows"

// 'make test-windows' adds this file to Go's package testing. os.RemoveAll deletes by a
// call that wine 8 lacks, so every test with a TempDir would fail in its cleanup. This
// switch makes it use the older call, as it does on FAT32.
func init() { windows.TestDeleteatFallback = true }
