package printer

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/show/draw"
)

// Paint fills an empty picture with what c says about its graph, and returns it. The
// checker must have accepted c. Without a certificate, it draws the bare graph.
func Paint(picture *draw.Picture, c cert.Certificate) *draw.Picture {
	if c == nil {
		picture.Bare()
	} else {
		answerOf(picture.Graph, c).paint(picture)
	}
	return picture
}
