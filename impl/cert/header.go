package cert

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"

	"github.com/tricert/tricert/impl/graph"
)

// The first line of a certificate in a file is the magic word and the version.
const (
	magic   = "tricert-certificate"
	version = 1
)

// The digest tells by these bits what a graph has beyond its edges.
const (
	markWeighted = 1 << iota
	markDirected
)

// hashPiece is how many bytes are hashed at a time.
const hashPiece = 1 << 14

// A Header ties a stored certificate to its graph.
type Header struct {
	Vertices, Edges int
	// Digest is the SHA-256, in lower-case hex, of the number of vertices, the
	// number of edges and the ends of each edge in order, each as four bytes,
	// least significant first. Unless the graph is undirected and without weights,
	// four more bytes follow, 1 for weights plus 2 for directions, and then any
	// weights, eight bytes each. Sources and sinks are left to the certificate.
	Digest string
	// Options records how the graph's file was read, so that it can be read
	// the same way again. Keys are made of a to z and '-'.
	Options map[string]string
}

// NewHeader returns the header for a certificate about g, without options.
func NewHeader(g *graph.Graph) Header {
	hash := sha256.New()
	buf := make([]byte, 0, min(hashPiece, 16+16*int64(g.NumEdges())))
	put := func(x uint32) {
		if len(buf) == cap(buf) {
			hash.Write(buf)
			buf = buf[:0]
		}
		buf = binary.LittleEndian.AppendUint32(buf, x)
	}
	put(uint32(g.NumVertices()))
	put(uint32(g.NumEdges()))
	for _, v := range g.Ends() {
		put(uint32(v))
	}
	var marks uint32
	if g.Weights() != nil {
		marks |= markWeighted
	}
	if g.Directed() {
		marks |= markDirected
	}
	if marks != 0 {
		put(marks)
	}
	for _, weight := range g.Weights() {
		put(uint32(weight))
		put(uint32(weight >> 32))
	}
	hash.Write(buf)
	return Header{Vertices: g.NumVertices(), Edges: g.NumEdges(), Digest: hex.EncodeToString(hash.Sum(nil))}
}

// Match returns nil if the header is that of g, or else says what differs.
func (h Header) Match(g *graph.Graph) error {
	if h.Vertices != g.NumVertices() || h.Edges != g.NumEdges() {
		return fmt.Errorf("the certificate is for a graph of %d vertices and %d edges, but this one has %d and %d",
			h.Vertices, h.Edges, g.NumVertices(), g.NumEdges())
	}
	if h.Digest == NewHeader(g).Digest {
		return nil
	}
	what := "the edges, or their order,"
	if g.Weights() != nil || g.Directed() {
		what = "the edges, their order, their weights or their directions"
	}
	return fmt.Errorf("the certificate is for another graph of %d vertices and %d edges: %s differ", h.Vertices, h.Edges, what)
}

// validKey reports whether key may name an option.
func validKey(key string) bool {
	for _, c := range []byte(key) {
		if (c < 'a' || c > 'z') && c != '-' {
			return false
		}
	}
	return key != ""
}

// validDigest reports whether digest is a SHA-256 in lower-case hex.
func validDigest(digest string) bool {
	sum, err := hex.DecodeString(digest)
	return err == nil && len(sum) == sha256.Size && hex.EncodeToString(sum) == digest
}
