package draw

const (
	MaxEdges = maxEdges
	NearCut  = nearCut
)
