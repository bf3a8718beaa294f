package forge

import "github.com/tricert/tricert/impl/cert"

// kinds lists how each kind of certificate is forged. A test wants all kinds here.
var kinds = []kind{
	forged(empty[cert.TooSmall]),
	forged(one(forger.cut)),
	forged(one(forger.mader)),
	forged(one(forger.menger)),
	forged(forger.components),
	forged(empty[cert.TooFewVertices]),
	forged(one(forger.separator)),
	forged(one(forger.barnetteGrunbaum)),
	forged(one(forger.fans)),
	forged(forger.oneNode, forger.splitNode),
	forged(forger.minCut),
	forged(forger.kCut),
	forged(one(forger.kConnected)),
	forged(forger.kComponents, forger.mergeParts, forger.renumberParts),
	forged(forger.minSeparator),
	forged(forger.kSeparator),
	forged(one(forger.kVertexConnected)),
	forged(forger.terminalSeparator),
	forged(forger.weightedCut, forger.otherSide, forger.secondPassTwice, forger.skipVertex),
	forged(forger.maxFlow, forger.otherSource, forger.fewerTerminals),
}

// A kind holds the ways to forge one kind of certificate.
type kind struct {
	name     string
	question cert.Question
	careless func(forger) []cert.Certificate
	tampered func(f forger, honest cert.Certificate) []cert.Certificate
}

// A pointer is a certificate of the type *T.
type pointer[T any] interface {
	*T
	cert.Certificate
}

// forged returns the kind whose forgeries careless makes from nothing, and each of
// tamper from an honest certificate. One of those that finds no way returns nil.
func forged[T any, C pointer[T]](careless func(forger) []C, tamper ...func(f forger, honest C) C) kind {
	blank := C(new(T))
	return kind{
		name:     blank.Kind(),
		question: blank.Question(),
		careless: func(f forger) (all []cert.Certificate) {
			for _, c := range careless(f) {
				all = append(all, c)
			}
			return all
		},
		tampered: func(f forger, honest cert.Certificate) (all []cert.Certificate) {
			for _, change := range tamper {
				if c := change(f, honest.(C)); c != nil {
					all = append(all, c)
				}
			}
			return all
		},
	}
}

// empty forges a kind that has no fields.
func empty[T any](forger) []*T { return []*T{new(T)} }

// one adapts a way to forge that gives a single certificate.
func one[C any](forge func(forger) C) func(forger) []C {
	return func(f forger) []C { return []C{forge(f)} }
}

// careless returns certificates of each kind that answers q.
func (f forger) careless(q cert.Question) (all []cert.Certificate) {
	for _, kind := range kinds {
		if kind.question == q {
			all = append(all, kind.careless(f)...)
		}
	}
	return all
}

// tampered returns the forgeries that the kind of an honest certificate makes of it.
func (f forger) tampered(honest cert.Certificate) []cert.Certificate {
	for _, kind := range kinds {
		if kind.name == honest.Kind() {
			return kind.tampered(f, honest)
		}
	}
	return nil
}
