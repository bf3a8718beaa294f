package judge

// ErrHang lets a mock solver hang without any time passing.
var ErrHang error = &fault{symptom: Hang, detail: "no answer in time"}
