// Package cert defines the certificates and their file format.
//
// A certificate is plain data and promises nothing: package check decides
// whether it proves its claim. Certificates name edges by number and walk them
// as darts, because the ends of an edge do not tell it from a parallel one.
// docs/certificates.md specifies the conditions and the file format.
package cert

// A Question is what a certificate answers.
type Question string

// The questions.
const (
	EdgeConnectivity   Question = "3-edge-connectivity"
	VertexConnectivity Question = "3-vertex-connectivity"
	EdgeComponents     Question = "3-edge-connected components"
	SPQRTrees          Question = "SPQR trees"
	MinimumCut         Question = "minimum cut"
	KEdgeConnectivity  Question = "k-edge-connectivity"
	KEdgeComponents    Question = "k-edge-connected components"
	MinimumWeightedCut Question = "minimum weighted cut"
	MaximumFlow        Question = "maximum flow"

	MinimumSeparator         Question = "minimum separator"
	KVertexConnectivity      Question = "k-vertex-connectivity"
	MinimumTerminalSeparator Question = "minimum separator between terminals"
)

// A Certificate is a pointer to one of the certificate types of this package.
type Certificate interface {
	// Kind returns the name of the type in files and in JSON output.
	Kind() string
	// Question returns what the certificate answers.
	Question() Question
	// sections returns the fields, in file order.
	sections() []section
}

// A Decision is a certificate for a question with the answer yes or no.
type Decision interface {
	Certificate
	// Answer returns the answer that the certificate claims.
	Answer() bool
}

// An AnyK is a certificate for a question that can be asked for any k.
type AnyK interface {
	Certificate
	// ForK returns the k that the claim is about.
	ForK() int32
}

// Kinds returns an empty certificate of each kind that a file may hold.
func Kinds() []Certificate {
	all := make([]Certificate, len(kinds))
	for i, empty := range kinds {
		all[i] = empty()
	}
	return all
}

// kinds makes an empty certificate of each kind that a file may hold.
var kinds = []func() Certificate{
	func() Certificate { return new(TooSmall) },
	func() Certificate { return new(Cut) },
	func() Certificate { return new(Mader) },
	func() Certificate { return new(Menger) },
	func() Certificate { return new(Components) },
	func() Certificate { return new(TooFewVertices) },
	func() Certificate { return new(Separator) },
	func() Certificate { return new(BarnetteGrunbaum) },
	func() Certificate { return new(Fans) },
	func() Certificate { return new(SPQR) },
	func() Certificate { return new(MinCut) },
	func() Certificate { return new(KCut) },
	func() Certificate { return new(KConnected) },
	func() Certificate { return new(KComponents) },
	func() Certificate { return new(WeightedCut) },
	func() Certificate { return new(MaxFlow) },
	func() Certificate { return new(MinSeparator) },
	func() Certificate { return new(KSeparator) },
	func() Certificate { return new(KVertexConnected) },
	func() Certificate { return new(TerminalSeparator) },
}

// Size returns how many numbers c holds, counting one for the length of each
// path and four for an [Amount]. In memory each takes four bytes.
func Size(c Certificate) int {
	sections, _ := sectionsOf(c)
	size := 0
	for _, s := range sections {
		size += s.size()
	}
	return size
}
