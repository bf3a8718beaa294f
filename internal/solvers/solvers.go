// Package solvers holds the solvers that have no public package: Tsin's
// algorithm, the two-stage method that proves its answers, and the reduction of
// Galil and Italiano.
package solvers
