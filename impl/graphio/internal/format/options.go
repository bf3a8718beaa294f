package format

// Options are those of package graphio, which explains them. The tag of an option
// is its flag, and its key in a certificate.
type Options struct {
	Format        string `flag:"from"`
	Encoding      string `flag:"encoding"`
	Simple        bool   `flag:"simple"`
	KeepLines     bool   `flag:"keep-lines"`
	MergeOpposite bool   `flag:"merge-opposite"`

	Columns   string `flag:"columns"`
	Header    string `flag:"header"`
	Delimiter string `flag:"delimiter"`
	Skip      int    `flag:"skip"`
	MaxCopies int    `flag:"max-copies"`

	MaxVertices  int `flag:"max-vertices"`
	MaxExpansion int `flag:"max-expansion"`

	Where    string `flag:"where"`
	Count    string `flag:"count"`
	Weight   string `flag:"weight"`
	Directed bool   `flag:"directed"`
	Record   bool   // never changes the graph, so it is not stored
}

// DescribesTable reports whether an option is set that only edge lists have.
func (o Options) DescribesTable() bool {
	return o.Columns != "" || o.Header != "" || o.Delimiter != ""
}
