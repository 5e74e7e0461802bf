package sparsifier

// A route is a way to answer a query.
type route int8

const (
	plainRoute route = iota
	guidedRoute
	overlayRoute
	routes
)

// defaultHeadStart is how many arcs plain flow scans alone, per unit of k. Most queries end there.
const defaultHeadStart = 32

// In a race, plain flow earns the credit for everything else. For every perShare arcs
// that it scans, each other route and the remembered cuts get their share below. At most
// one of the two other routes leads, and plain flow never scans more than it would alone.
// So the queries up to any point cost at most (4 + 8 + 1 + 1) / 4 = 3.5 times plain
// flow's work.
const (
	perShare      = 4
	leaderShare   = 8
	followerShare = 1
	cutsShare     = 1
)

const (
	// A turn is this fraction of the race so far, so the winner is never kept waiting long.
	turnShare, shortestTurn = 8, 16
	// The scores lose this fraction at each race, so the leader changes when the graph does.
	fading = 8
)

// race gives the routes turns of growing length, until one has the answer for s ≠ t.
func (o *Oracle) race(s, t int32) verdict {
	o.plain.begin(&o.g.network, o.k, s, t)
	answer, length := o.plain.run(o.headStart * int64(o.k))
	o.work += length
	if answer != undecided {
		return answer
	}
	o.guided.begin(s, t)
	o.overlay.begin(s, t)
	var winner route
	for answer == undecided {
		var work int64
		answer, work = o.plain.run(max(length/turnShare, shortestTurn))
		o.work += work
		length += work
		o.guided.Earn(work * o.standings.share(guidedRoute) / perShare)
		o.overlay.Earn(work * o.standings.share(overlayRoute) / perShare)
		o.cuts.Earn(work * cutsShare / perShare)

		winner = plainRoute
		if answer == undecided {
			reached := o.plain.ends[sink].reached
			winner, answer = guidedRoute, o.guided.run(reached[len(reached)-1])
		}
		if answer == undecided {
			winner, answer = overlayRoute, o.overlay.run()
		}
	}
	o.standings.record(winner, length)

	// Only a costly cut is remembered, since clearing the memory takes a pass over every
	// vertex.
	if answer == separated && length*maxCuts >= int64(o.g.nodes()) {
		switch winner {
		case plainRoute:
			o.cuts.remember(&o.plain)
		case guidedRoute:
			o.cuts.remember(&o.guided.flow)
		}
	}
	return answer
}

// standings say which route leads: the one that has lately won the most, with each race counted by
// its length. So a short race won by plain flow does not starve the route that wins the long ones.
type standings struct {
	score  [routes]int64
	leader route
}

func (s *standings) record(winner route, length int64) {
	for r := range s.score {
		s.score[r] -= s.score[r] / fading
	}
	if s.score[winner] += length; s.score[winner] > s.score[s.leader] {
		s.leader = winner
	}
}

func (s *standings) share(r route) int64 {
	if r == s.leader {
		return leaderShare
	}
	return followerShare
}
