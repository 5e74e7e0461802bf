package graph

// Partition divides the vertices into labelled pieces. Labels lie in 0..n-1,
// and one that falls out of use is used again.
type Partition struct {
	Label []int32 // by vertex
	Count int     // pieces

	others  []int32 // by label: the piece's size minus one, so that zero means alone; or unused
	cursor  int32   // where the search for an unused label resumes
	retired []int32 // the unused labels below cursor
}

const unused = -1

// Singletons returns the partition in which every vertex is alone.
func Singletons(n int) *Partition {
	return &Partition{Label: Range(n), Count: n, others: Roomy[int32](n)}
}

// Size returns the number of vertices with this label.
func (p *Partition) Size(label int32) int { return int(p.others[label]) + 1 }

// Group makes one piece of these vertices. Each must still be alone, under its own number
// as label.
func (p *Partition) Group(members []int32) {
	if len(members) < 2 {
		return
	}
	label, others, first := p.Label, p.others, members[0]
	for _, v := range members {
		label[v], others[v] = first, unused
	}
	others[first] = int32(len(members) - 1)
	p.Count -= len(members) - 1
}

// Adopt makes a piece of each set. Every vertex must still be alone.
func (p *Partition) Adopt(sets Sets) {
	label, others, joined := p.Label, p.others, int32(0)
	for v, entry := range sets {
		label[v], others[v] = sets.Find(int32(v)), max(-entry-1, unused)
		joined += 1 + entry>>31 // unless it is a root
	}
	p.Count -= int(joined)
}

// Lift copies the pieces of a smaller graph, whose vertex i is vertices[i] here. Each of
// those must still be alone, under its own number as label.
func (p *Partition) Lift(small *Partition, vertices []int32) {
	for i, v := range vertices {
		p.Label[v], p.others[v] = vertices[small.Label[i]], small.others[i]
	}
	p.Count -= len(vertices) - small.Count
}

// Split gives a new label to U, a proper subset of one piece.
func (p *Partition) Split(U []int32) {
	p.others[p.Label[U[0]]] -= int32(len(U))
	to := p.freshLabel()
	p.others[to] = int32(len(U) - 1)
	for _, v := range U {
		p.Label[v] = to
	}
	p.Count++
}

// Join moves the members of whole pieces into another piece.
func (p *Partition) Join(into int32, members []int32) {
	for _, v := range members {
		from := p.Label[v]
		p.Label[v] = into
		p.others[into]++
		if p.others[from]--; p.others[from] == unused {
			p.Count--
			if from < p.cursor {
				p.retired = append(p.retired, from)
			}
		}
	}
}

// AddVertex adds a vertex, alone in its piece.
func (p *Partition) AddVertex() {
	p.Label = append(p.Label, int32(len(p.Label)))
	p.others = append(p.others, 0)
	p.Count++
}

func (p *Partition) freshLabel() int32 {
	if last := len(p.retired) - 1; last >= 0 {
		label := p.retired[last]
		p.retired = p.retired[:last]
		return label
	}
	for p.others[p.cursor] != unused {
		p.cursor++
	}
	return p.cursor
}
