package external

import (
	"os"
	"testing"
)

func TestExceptionIsFoundInEachLanguage(t *testing.T) {
	for _, c := range []struct{ stderr, line, cause string }{
		{"Traceback (most recent call last):\n  File \"a.py\", line 3\n    raise Error(x)\nnx.PointlessConcept: no vertex\nbye\n", "nx.PointlessConcept: no vertex", "nx.PointlessConcept: no vertex"},
		{"Traceback (most recent call last):\n  File \"a.py\"\n[...]\n  File \"a.py\"\nKeyError: (3, 14)\n", "KeyError: (3, 14)", "KeyError: N"},
		{"terminate called after throwing an instance of 'std::out_of_range'\n  what():  at 7\nAborted\n", "throwing an instance of 'std::out_of_range' what(): at 7", "'std::out_of_range'"},
		{"a.out: a.cpp:9: int main(): Assertion `u != v' failed.\nAborted\n", "a.out: a.cpp:9: int main(): Assertion `u != v' failed.", "Assertion `u != v' failed."},
		{"==12==ERROR: AddressSanitizer: stack-overflow on address 0x7f\n    #0 dfs\n==12==ABORTING\n", "==12==ERROR: AddressSanitizer: stack-overflow on address 0x7f", "AddressSanitizer: stack-overflow"},
		{"thread 'main' panicked at a.rs:2:5:\nno node 4\nnote: run with RUST_BACKTRACE=1\n", "thread 'main' panicked at a.rs:2:5: no node 4", "panicked at a.rs:N :N : no node N"},
		{"panic: index 5\n\ngoroutine 1 [running]:\nmain.main()\n", "panic: index 5", "panic: index N"},
		{"Exception in thread \"main\" java.lang.StackOverflowError\n\tat A.dfs(A.java:4)\n", `Exception in thread "main" java.lang.StackOverflowError`, "java.lang.StackOverflowError"},
		{"a.js:1\n  throw new TypeError('x');\n\nTypeError: no vertex 3\n    at f (a.js:1)\n\nNode.js v18\n", "TypeError: no vertex 3", "TypeError: no vertex N"},
		{"reading\ngiving up\n", "giving up", ""},
	} {
		if line, cause := Exception(c.stderr); line != c.line || cause != c.cause {
			t.Errorf("%q: got %q and %q", c.stderr, line, cause)
		}
	}
}

func TestCmdDoesNotKnowACommand(t *testing.T) {
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		command string
		status  int
		stderr  string
		want    bool
	}{
		{"nonesuch --fast", 1, "'nonesuch' is not recognized", true},
		{"nonesuch", 1, `Der Befehl "nonesuch" ist`, true},
		{`"no such/solver" x`, 1, "The system cannot find the path specified.", true},
		{"nonesuch", 3, "'nonesuch'", false},
		{"cd work && solver", 1, "cd failed", false},
		{`%TOOLS%\solver`, 1, "", false},
		{`"` + self + `"`, 1, `"` + self + `" has crashed`, false},
	} {
		if got := unknownToCmd(c.command, c.status, c.stderr); got != c.want {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}
