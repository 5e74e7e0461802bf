package failure

// A run is the pairs that one link of a ring makes with some of the later links, in order
// of falling loss. The later link moves by step, from second up to stop, which is left out.
type run struct{ ring, first, second, stop, step int32 }

// Pairs offers enough of the pairs of edges that are a cut, though neither is one alone,
// for r to hold the worst. If that would be more than most, it offers none and reports
// false. Beyond finding the rings, it takes O(n + Limit log Limit) offers.
func (t *Tree) Pairs(r *Ranking, most int) bool {
	rings, total := t.rings(), 0
	for _, ring := range rings {
		total += len(ring.links) * (len(ring.links) - 1) / 2
	}
	if min(total, r.Limit) > most {
		return false
	}
	t.meter.Report(0, 0.6, 1, 1)

	// Every run offers its worst pair, then those still in the race their second worst, and
	// so on. After i rounds each has i pairs in the ranking, so few can be left.
	var racing []run
	advance := func(p run) {
		if p.second == p.stop {
			return
		}
		ring := rings[p.ring]
		a, b := ring.links[p.first], ring.links[p.second]
		loss := t.between(a, b)
		if p.step > 0 {
			loss = t.around(ring, a, b)
		}
		t.meter.Arcs++
		if r.offer(Ranked{loss, min(a.edge, b.edge), max(a.edge, b.edge)}) {
			p.second += p.step
			racing = append(racing, p)
		}
	}
	for i, ring := range rings {
		// The stretch between two links grows with the second. From the link turn on, it is
		// larger than the rest of the component, which is then what is cut off.
		size, turn := int32(len(ring.links)), int32(0)
		if t.hasSources() {
			turn = size
		}
		for first, a := range ring.links {
			first := int32(first)
			for turn = max(turn, first+1); turn < size; turn++ {
				if b := ring.links[turn]; t.between(a, b).compare(t.around(ring, a, b)) > 0 {
					break
				}
			}
			advance(run{int32(i), first, turn - 1, first, -1})
			advance(run{int32(i), first, turn, size, 1})
		}
	}
	for len(racing) > 0 {
		round := racing
		racing = racing[:0] // it is filled no faster than it is read
		for _, p := range round {
			advance(p)
		}
	}
	return true
}

// between measures the stretch of a ring from the link a to the later link b.
func (t *Tree) between(a, b link) Loss { return t.measure([]span{a.below}, b.below) }

// around measures the rest of that stretch's component.
func (t *Tree) around(r ring, a, b link) Loss { return t.measure([]span{r.whole, b.below}, a.below) }
