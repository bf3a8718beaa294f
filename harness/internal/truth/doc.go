// Package truth has only tests. They compare all that the commands print of a
// certificate with brute force.
//
// The checker vouches for a certificate, but not for the words and numbers that are
// derived from it. Code that derives them tends to rely on habits of our default
// solvers. So these tests use any certificate that the checker accepts: those of all
// solvers, those made in another order of the vertices, and forgeries that are true.
package truth
