package sparsifier

import (
	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// The guided route answers by flow on the graph itself, with both searches heading for
// one landmark vertex. On an expander they meet near it after a few steps, whereas plain
// searches each cover about the square root of the graph. Each path uses a different
// landmark, since the way to the last one is now full. The distances only order the
// search, so stale ones do no harm to the answer.
type guided struct {
	work.Account
	g       *multigraph
	k       int32
	s, t    int32
	started bool
	flow    flow

	survey    work.Account // the part of the route's credit that goes to distances
	distances [][]int32    // per landmark, per vertex
	oldest    int          // the landmark to replace next
	queue     []int32
	seen      graph.Marks
}

// The distances get this fraction of the route's credit.
const surveyShare = 4

// There are k+1 landmarks, but at most maxLandmarks, which bounds the memory for large k.
const maxLandmarks = 8

func (r *guided) begin(s, t int32) { r.s, r.t, r.started = s, t, false }

// Earn sets a share of the credit aside for the distances, or all of it while there are none.
func (r *guided) Earn(credit int64) {
	aside := credit / surveyShare
	if len(r.distances) == 0 {
		aside = credit
	}
	r.survey.Earn(aside)
	r.Account.Earn(credit - aside)
}

// run goes on with the query while the credit lasts. If it can afford a new landmark, it
// uses candidate, which must be connected to s or t.
func (r *guided) run(candidate int32) verdict {
	if r.survey.Affords(r.g.volume()) {
		r.measureFrom(candidate)
	}
	if len(r.distances) == 0 {
		return undecided
	}
	if !r.started {
		for i, d := range r.distances {
			r.distances[i] = extended(d, r.g.nodes(), r.g.nodes())
		}
		r.started, r.flow.guides = true, r.distances
		r.flow.begin(&r.g.network, r.k, r.s, r.t)
	}
	return r.flow.runOn(&r.Account)
}

// measureFrom replaces the oldest landmark, in the connected component of the new one.
// Every other component keeps the landmark it had.
func (r *guided) measureFrom(landmark int32) {
	g := r.g
	if r.oldest == len(r.distances) {
		r.distances = append(r.distances, nil)
	}
	distance := extended(r.distances[r.oldest], g.nodes(), g.nodes())
	r.distances[r.oldest] = distance
	r.oldest = (r.oldest + 1) % int(min(r.k, maxLandmarks-1)+1)

	distance[landmark] = 0
	r.seen.Reset(int(g.nodes()))
	r.queue = g.reach(r.queue, landmark, &r.seen, distance)
	for _, v := range r.queue {
		r.survey.Pay(1 + int64(g.neighbours[v]))
	}
}
