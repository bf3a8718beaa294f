// Package worstcase searches for the graphs on which a solver does the most work. It
// covers the first solver of each question whose time has no linear bound, and consists
// only of tests.
//
// A recipe makes a graph of any size: a family of package gen, or a composition of
// such. A trial is a recipe with a question, and with rules for k and for the weights.
// All trials run at two small sizes. The costliest of each question go on to larger ones,
// and a power of the number of edges is fitted to their counted steps, and to the numbers
// in their certificates, most of which are darts. Every certificate is checked.
//
//	recipes_test.go  the compositions, and the rules for k and for weights
//	search_test.go   the search, its table, and the limits that it holds solvers to
//
// To see the table, for other recipes or one question:
//
//	go test ./harness/internal/worstcase -v -args -seed 2 -recipes 300 -edges 256000 -question mincut
package worstcase
