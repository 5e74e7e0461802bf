package family

import (
	"math"
	"math/rand/v2"
)

// Triangles returns a mesh of triangles, numbered row by row: a square grid with a diagonal
// in each square, one way or the other at random. At k = 4 it is wholly peeled.
func Triangles(n int) *Graph {
	side, r := int(math.Round(math.Sqrt(float64(n)))), random()
	g := &Graph{N: side * side}
	for v := range g.N {
		right, down := v%side < side-1, v+side < g.N
		if right {
			g.add(v, v+1)
		}
		if down {
			g.add(v, v+side)
		}
		if flip := r.IntN(2); right && down {
			g.add(v+flip, v+side+1-flip)
		}
	}
	return g
}

// Tetrahedra returns a cubic lattice with each cube cut into six tetrahedra, numbered layer
// by layer. Its inner vertices have degree 14, and at k = 8 it is wholly peeled.
func Tetrahedra(n int) *Graph {
	side := int(math.Round(math.Cbrt(float64(n))))
	g := &Graph{N: side * side * side}
	for v := range g.N {
		for corner := 1; corner < 8; corner++ {
			x, y, z := v%side+corner&1, v/side%side+corner>>1&1, v/(side*side)+corner>>2
			if max(x, y, z) < side {
				g.add(v, x+side*(y+side*z))
			}
		}
	}
	return g
}

// Coauthors returns a simple graph that is a union of small cliques, one for each paper. An
// author of a paper is new, or comes from an earlier team, or is picked in
// proportion to the papers that they have written.
func Coauthors(n int) *Graph {
	g, r := &Graph{}, rand.New(rand.NewPCG(9, 10))
	var signed []int // the authors of each paper so far
	joined := map[[2]int]bool{}
	for g.N < n {
		first, team := len(signed), r.IntN(len(signed)+1)
		for i := range 2 + int(2*r.ExpFloat64()) {
			author := g.N
			if kind := r.IntN(10); first > 0 && kind < 5 {
				author = signed[(team+i)%first]
			} else if first > 0 && kind < 6 {
				author = signed[r.IntN(first)]
			} else {
				g.N++
			}
			for _, other := range signed[first:] {
				if pair := [2]int{min(author, other), max(author, other)}; author != other && !joined[pair] {
					joined[pair] = true
					g.add(other, author)
				}
			}
			signed = append(signed, author)
		}
	}
	return Renumbered(g)
}
