package main

// Faults in what stands between the checker and the user.
func init() {
	const printer = "internal/show/printer/printer.go"
	seed(byTests("internal/show/printer", "NothingIsWritten|InPieces"), []slip{
		{"verdict ignored for a large graph", printer, "p.err, p.verdict = <-p.verdict, nil", "_, p.verdict = <-p.verdict, nil"},
		{"verdict ignored for a small graph", printer, "err := p.check(c); err != nil", "err := p.check(c); false"},
		{"piece written before the verdict", printer, "p.await()\n\tif p.err == nil {", "if p.err == nil {"},
		{"foreign certificate looked at before the verdict", printer, "large && p.Own", "large"},
		{"long answer held whole", printer, "len(p.buf) >= piece &&", "false &&"},
	})
	const inOrder = "internal/base/inorder/turn.go"
	seed(byTests("internal/base/inorder", "InOrder"), []slip{
		{"batch written out of turn", inOrder, "w.turn.wait() != nil", "false"},
		{"held output overtaken", inOrder, "if err := w.flush(); err != nil", "if err := error(nil); err != nil"},
		{"error of an earlier batch lost", inOrder, "cmp.Or(t.wait(), workErr,", "cmp.Or(workErr,"},
	})
}
