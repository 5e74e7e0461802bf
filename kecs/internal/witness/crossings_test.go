package witness

import (
	"math/rand/v2"
	"testing"
)

// The lists grow through every kind of block and shrink again, beside a map.
func TestCrossingsAgreeWithAMap(t *testing.T) {
	const edges, witnesses = 3, 400
	var c crossings[int64]
	c.fit(edges)
	r, want := rand.New(rand.NewPCG(1, 1)), map[[2]int32]int64{}
	for step := range 60_000 {
		w, e, odd := r.Int32N(witnesses), r.Int32N(edges), r.Int32N(2)
		amount := 1 + r.Int64N(1<<24)
		if now := want[[2]int32{w, e}]; step/10_000%2 == 1 { // this phase only takes flow back
			if amount, odd = max(now, -now), 0; now > 0 {
				odd = 1
			}
		}
		if amount == 0 {
			continue
		}
		c.push(w, 2*e+odd, amount)
		want[[2]int32{w, e}] += amount * int64(1-2*odd)
		if other := r.Int32N(witnesses); c.along(other, 2*e) != want[[2]int32{other, e}] || c.along(w, 2*e+1) != -want[[2]int32{w, e}] {
			t.Fatalf("step %d: edge %d has the wrong flow for witness %d or %d", step, e, w, other)
		}
	}
}

func TestLookupsInALongListAreShort(t *testing.T) {
	const count = 50_000
	var c crossings[int32]
	c.fit(1)
	for w := range int32(count) {
		c.push(w, 0, 1)
	}
	for w := range int32(count) {
		c.push(w, 1, 1)
	}
	if !c.none(0) || c.steps > 20*count {
		t.Errorf("adding and removing %d entries took %d steps, and left %d slots", count, c.steps, len(c.slots(0)))
	}
}
