package external

import "testing"

func TestMeteredProgramRunsWhereOrphansCannotBeAdopted(t *testing.T) {
	usual := knowsPeak
	defer func() { knowsPeak = usual }()
	knowsPeak = func() bool { return false }
	reply, err := newRunner(t, Program{Command: "cat", Metered: true}).Run(t.Context(), []byte("2 0\n"), roomy)
	if err != nil || string(reply.Output) != "2 0\n" || reply.Peak != 0 || reply.Elapsed <= 0 {
		t.Errorf("got %+v, %v", reply, err)
	}
}
