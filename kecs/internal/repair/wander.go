package repair

import (
	"math"
	"slices"

	"kecs/kecs/internal/graph"
)

// A wanderer is a local search among the choices that are cheaper than the best repair. Each
// step takes a link for one unmet row, and drops the links that are missed least for their cost
// until the choice is cheaper again. A row becomes more urgent for every step that leaves it
// unmet, which leads out of dead ends. It finds the last percent where the relaxation is far from
// any repair: on rings, and with weights.
type wanderer struct {
	*search
	held    []int32 // the links that are taken
	total   float64 // their cost
	step    int
	changed []int // by link: the step at which it was last taken or dropped

	unmet  []int32 // these rows may be unmet, and no others
	listed []bool  // by row: it is in unmet
}

// mostWandering is the largest repair that wander takes on, since each step looks at all its links.
const mostWandering = 500

// wander starts from the best repair, and does about this much work.
func (s *search) wander(work int64) {
	deadline := min(s.meter.Arcs+work, s.start+s.budget)
	s.choose(s.best)
	w := wanderer{search: s, held: s.chosen(), total: s.bestCost, step: 2, changed: make([]int, len(s.links))}
	for w.listNewRows(); s.meter.Arcs < deadline && len(w.held) <= mostWandering; w.step++ {
		for w.total >= s.bestCost*(1-1e-9) && len(w.held) > 0 {
			w.dropOne()
		}
		w.unmet = slices.DeleteFunc(w.unmet, func(i int32) bool {
			if w.listed[i] = s.short[i] > 0; w.listed[i] {
				s.urgency[i]++
			}
			return !w.listed[i]
		})
		if s.meter.Arcs += int64(20 + len(w.unmet)); len(w.unmet) > 0 {
			w.takeOne(w.unmet[s.random.IntN(len(w.unmet))])
			continue
		}
		s.trim(w.held)
		w.held, w.total = s.chosen(), s.costOf(s.taken)
		if flaws := s.flaws(); len(flaws) > 0 {
			s.learnFromChoice(flaws)
			w.listNewRows()
		} else {
			s.keepIfCheaper()
		}
	}
}

func (w *wanderer) listNewRows() {
	for i := len(w.listed); i < len(w.rows); i++ {
		w.unmet, w.listed = append(w.unmet, int32(i)), append(w.listed, true)
	}
	w.urgency = graph.Fit(w.urgency, len(w.rows))
}

// worth is how much a link does for the rows that would be unmet without it, by their urgency
// and for its cost.
func (w *wanderer) worth(link int32) (sum float64) {
	for _, r := range w.rowsOf[link] {
		short := w.short[r.at]
		if w.taken[link] {
			short += int64(r.weight)
		}
		if short > 0 {
			sum += (1 + w.urgency[r.at]) * float64(min(short, int64(r.weight))) / float64(min(w.rows[r.at].need, int64(w.links[link].weight)))
		}
	}
	w.meter.Arcs += int64(len(w.rowsOf[link]))
	return sum / w.cost[link]
}

// settled reports whether a link may change again. Without this, a step could undo the last.
func (w *wanderer) settled(link int32) bool { return w.changed[link] < w.step-1 }

// dropOne drops the link of least worth. Of equals, it is the one that has stood longest.
func (w *wanderer) dropOne() {
	at, least := 0, math.Inf(1)
	for i, e := range w.held {
		if worth := w.worth(e); w.settled(e) && (worth < least || worth == least && w.changed[e] < w.changed[w.held[at]]) {
			at, least = i, worth
		}
	}
	e := w.held[at]
	w.flip(e)
	w.held, w.total, w.changed[e] = slices.Delete(w.held, at, at+1), w.total-w.cost[e], w.step
	for _, r := range w.rowsOf[e] {
		if w.short[r.at] > 0 && !w.listed[r.at] {
			w.unmet, w.listed[r.at] = append(w.unmet, r.at), true
		}
	}
}

// takeOne takes the link of most worth in an unmet row. Of equals, it is the one that has waited longest.
func (w *wanderer) takeOne(row int32) {
	best, most := int32(graph.Absent), -1.0
	for _, e := range w.rows[row].entries {
		if w.taken[e.at] {
			continue
		}
		worth := 0.0
		if w.settled(e.at) {
			worth = w.worth(e.at)
		}
		if worth > most || worth == most && w.changed[e.at] < w.changed[best] {
			best, most = e.at, worth
		}
	}
	w.flip(best)
	w.held, w.total, w.changed[best] = append(w.held, best), w.total+w.cost[best], w.step
}
