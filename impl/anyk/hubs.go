package anyk

import "github.com/tricert/tricert/impl/graph"

// A path may end at a hub in place of a done vertex, which may be very far away. But a
// hub of level j has only j paths to the root, so the row is valid only if it has no
// more than j paths in all, and that shows only at its end. A row is therefore tried,
// and tried again with searches that go further before they accept a hub.

const (
	// firstMinScan is small because most cuts are round a few vertices.
	firstMinScan = 4
	// scanGrowth is the factor from one attempt to the next. It makes all failed
	// attempts together cheaper than the last.
	scanGrowth = 4
)

// A hubRule says at which hubs the searches of one attempt at a row may end.
type hubRule struct {
	level []int32 // by hub, counted from 0

	minLevel int32 // a lower hub is passed over
	minScan  int32 // so is any hub, until the search has scanned this many vertices

	longestScan int32 // the most vertices that a search scanned before it accepted a hub
	lowestLevel int32 // of the hubs accepted in this attempt, or k
}

// accept reports whether a search that has scanned so many vertices ends at the hub,
// and if so records that.
func (h *hubRule) accept(hub, scanned int32) bool {
	if scanned < h.minScan || h.level[hub] < h.minLevel {
		return false
	}
	h.lowestLevel = min(h.lowestLevel, h.level[hub])
	h.longestScan = max(h.longestScan, scanned)
	return true
}

// sendWithHubs is [network.send] for a graph with hubs. No path of its row ends at a
// hub whose level is below their number. The attempts come to an end, since no hub is
// accepted once minScan exceeds the number of vertices.
func (w *network) sendWithHubs(v, k int32) int32 {
	h := &w.hubs
	h.minLevel = 1
	h.minScan = firstMinScan
	h.longestScan = 1
	for {
		h.lowestLevel = k
		paths := w.send(v, k)
		if h.lowestLevel >= paths {
			return paths
		}
		if paths < k {
			h.minLevel = max(h.minLevel, paths)
		}
		h.minScan = scanGrowth * min(h.longestScan, graph.MaxVertices) // within an int32
		w.undoFlow()
		w.rows.discardRow()
		w.truncateQueue(0)
	}
}
