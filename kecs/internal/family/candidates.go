package family

import (
	"cmp"
	"math"
	"slices"
)

// A Plan is a graph with links that could be added to it, and their costs.
type Plan struct {
	*Graph
	Candidates []int32
	Costs      []float64
}

func (p *Plan) offer(u, v int, cost float64) {
	p.Candidates, p.Costs = append(p.Candidates, int32(u), int32(v)), append(p.Costs, cost)
}

// GeometricPlan scatters n points over a square, and joins those that are close enough to give
// about this mean degree. The next 5n closest pairs are candidates, and cost their lengths.
func GeometricPlan(n int, degree float64) Plan {
	type point struct {
		x, y   float64
		vertex int
	}
	p, r, side := Plan{Graph: &Graph{N: n}}, random(), math.Sqrt(float64(n))
	points := make([]point, n)
	for v := range points {
		points[v] = point{side * r.Float64(), side * r.Float64(), v}
	}
	slices.SortFunc(points, func(a, b point) int { return cmp.Compare(a.x, b.x) })
	joined, offered := math.Sqrt(degree/math.Pi), math.Sqrt((degree+10)/math.Pi)
	for i, a := range points {
		for j := i + 1; j < n && points[j].x < a.x+offered; j++ {
			b := points[j]
			if length := math.Hypot(a.x-b.x, a.y-b.y); length < joined {
				p.add(a.vertex, b.vertex)
			} else if length < offered {
				p.offer(a.vertex, b.vertex, length)
			}
		}
	}
	return p
}

// WalkPlan gives a connected graph so many candidates. Each joins the ends of a random walk of
// up to 12 steps, and costs about 10 for each step.
func WalkPlan(g *Graph, count int) Plan {
	p, r, neighbours := Plan{Graph: g}, random(), make([][]int32, g.N)
	for i, v := range g.Edges {
		neighbours[v] = append(neighbours[v], g.Edges[i^1])
	}
	for len(p.Costs) < count {
		u, steps := r.IntN(g.N), 2+r.IntN(11)
		v := int32(u)
		for range steps {
			v = neighbours[v][r.IntN(len(neighbours[v]))]
		}
		if int(v) != u && !slices.Contains(neighbours[u], v) {
			p.offer(u, int(v), float64(10*steps+r.IntN(50)))
		}
	}
	return p
}

// GridPositions returns x0, y0, x1, y1, … for a Grid.
func GridPositions(g *Graph) (positions []float64) {
	side := int(math.Round(math.Sqrt(float64(g.N))))
	for v := range g.N {
		positions = append(positions, float64(v%side), float64(v/side))
	}
	return positions
}
