package failure

import "slices"

// Ranked is a failure with its loss. First is its edge, vertex or scenario, and Second the
// other edge of a pair.
type Ranked struct {
	Loss
	First, Second int32
}

// worseFirst orders failures without ties, so that a shorter list is the start of a longer one.
func worseFirst(a, b Ranked) int {
	switch {
	case a.Loss != b.Loss:
		return b.compare(a.Loss)
	case a.First != b.First:
		return int(a.First - b.First)
	}
	return int(a.Second - b.Second)
}

// A Ranking keeps the worst of the failures that are offered to it. An offer takes
// O(log Limit) amortized time.
type Ranking struct {
	Limit   int // at least 1
	Offered int // the failures so far that cut something off

	kept    []Ranked
	trimmed bool // whether kept starts with Limit failures in order
}

// offer reports whether the failure may yet be among the worst.
func (r *Ranking) offer(f Ranked) bool {
	if f.Vertices == 0 {
		return false
	}
	if r.Offered++; r.trimmed && worseFirst(f, r.kept[r.Limit-1]) > 0 {
		return false
	}
	if r.kept = append(r.kept, f); len(r.kept)/2 >= r.Limit {
		r.kept, r.trimmed = r.Worst(), true
	}
	return true
}

// Worst returns at most Limit failures, the worst first.
func (r *Ranking) Worst() []Ranked {
	slices.SortFunc(r.kept, worseFirst)
	return r.kept[:min(r.Limit, len(r.kept))]
}
