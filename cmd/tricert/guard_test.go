package main

import "testing"

// An unknown need would make every small "gen" run as a child process, and a fork can
// hang under an emulator.
func TestTheNeedOfAGeneratorIsKnown(t *testing.T) {
	cmd := genCommand()
	if err := cmd.Flags().Set("edges", "200"); err != nil {
		t.Fatal(err)
	}
	if need := expectedMemory(cmd, "cactus"); need != 200*bytesPerElement {
		t.Errorf("the need is %d bytes", need)
	}
}
