// Package kecs finds the maximal k-edge-connected subgraphs of a graph, and keeps
// them current as the graph is edited.
//
// A set of vertices is a k-edge-connected subgraph if it stays connected, on its
// own edges, whichever k-1 of them fail. The maximal ones partition the vertices;
// a vertex that is in no larger one is a subgraph by itself.
//
// A graph is an undirected multigraph on the vertices 0..n-1, given as the list
// u0, v0, u1, v1, … of its edges' ends. An edge's id is its position there; added
// edges continue the count, and no id is used twice. Parallel edges each count.
// Loops are accepted and count for nothing. k is any integer from 1 up.
//
// An edge may have a weight, and then counts as that many parallel edges which are
// deleted together. An edge of weight 0 counts for nothing, as a loop does. A cut is weak
// if its total weight is below k.
//
// A Decomposition also says what its graph loses if edges or vertices fail, and what to build:
// see Survey, Failures and CheapestRepair.
//
// The method is that of Saranurak and Yuan, "Maximal k-Edge-Connected Subgraphs in
// Almost-Linear Time for Small k", over a choice of oracles. The subgraphs are exact, and
// the same on every oracle.
//
// The costs in these comments are those of the default oracle, for n vertices and m
// edges. "Near-linear" is measured and not proved. A Decomposition builds its adjacency
// lists and other indexes only when a call first needs them, so that call takes longer:
// O(n+m), unless its comment says otherwise. An edit that computes afresh drops the
// indexes, and later calls build them again.
//
// Bad input gives an error that matches one of the Err values, and changes
// nothing. No value here is safe for use by several goroutines at once.
package kecs
