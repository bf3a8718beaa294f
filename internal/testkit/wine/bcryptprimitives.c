// Go's runtime takes its random bytes from ProcessPrng in bcryptprimitives.dll,
// which wine 8 lacks. 'make test-windows' builds this one in its place.
#include <windows.h>
#include <ntsecapi.h>

__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T size) { return SystemFunction036(data, size); }
