package anyk

// A path may end at a hub in place of a done vertex, which may be very far away. But a
// hub of level l has only l paths to the root, so the row is valid only if it has no
// more than l paths in all, and that shows only at its end. A row is therefore tried, and
// tried again with searches that go further before they accept a hub.
//
// Let a minimum cut between the vertex and its root have j edges. An attempt can go wrong in
// two ways:
//
//   - A path ends at a hub on the vertex's side of the cut, so the attempt counts more than
//     j paths. The cure is to scan more vertices than that side has before accepting a hub.
//   - A path ends on the other side, at a hub of a level below j. The cure is to skip such hubs.
//
// The number of paths of one attempt is the best guess of j for the next, but may be too high.
// So a hub of a level below the guess is accepted later than others, and is never ruled out.
// Otherwise a search might skip every hub that would do, and go all the way to the root.

const (
	// firstMinScan is small because most cuts have a side of only a few vertices.
	firstMinScan = 4
	// scanGrowth is the factor from an attempt's longestScan to the next one's minScan. It
	// makes all failed attempts together cheaper than the last.
	scanGrowth = 4
	// lowHubDelay multiplies minScan for a hub of a level below the guess. A wrong guess
	// thus costs no more than the next attempt.
	lowHubDelay = scanGrowth
)

// A hubRule says at which hubs the searches of one attempt at a row may end.
type hubRule struct {
	level []int32 // by hub: that of the vertex v is level[v-n]

	minScan int64 // no hub is accepted until the search has scanned this many vertices
	guess   int32 // of the number of paths

	longestScan int64 // the most vertices that a search scanned before it accepted a hub
	lowestLevel int32 // of the hubs at which the paths of this attempt end, or k
}

// acceptsHub reports whether v is a hub at which a search may end, after it has scanned so
// many vertices.
func (w *network) acceptsHub(v int32, scanned int64) bool {
	h := &w.hubs
	if !w.isHub(v) || scanned < h.minScan {
		return false
	}
	if h.level[v-w.n] < h.guess && scanned < lowHubDelay*h.minScan {
		return false
	}
	h.longestScan = max(h.longestScan, scanned)
	return true
}

// noteEnd records that a path of the open row ends at v.
func (w *network) noteEnd(v int32) {
	if w.isHub(v) {
		w.hubs.lowestLevel = min(w.hubs.lowestLevel, w.hubs.level[v-w.n])
	}
}

// sendWithHubs is [network.send] for a graph with hubs. No path of its row ends at a
// hub whose level is below the number of paths. The attempts come to an end, since no hub is
// accepted once minScan exceeds the number of vertices.
func (w *network) sendWithHubs(v, k int32) int32 {
	h := &w.hubs
	h.guess = 1
	h.minScan = firstMinScan
	h.longestScan = 1
	for {
		h.lowestLevel = k
		paths := w.send(v, k)
		if h.lowestLevel >= paths {
			return paths
		}
		h.guess = paths
		h.minScan = scanGrowth * h.longestScan
		w.undoFlow()
		w.rows.discardRow()
		w.truncateQueue(0)
	}
}
