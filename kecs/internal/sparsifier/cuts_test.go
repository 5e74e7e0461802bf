package sparsifier

import "testing"

// necklace returns an oracle for k = 2 with a row of cycles, each joined to the next by one edge.
func necklace(cycles, length int) *Oracle {
	o := New(cycles*length, 2)
	for v := range cycles * length {
		o.Insert(v, v-v%length+(v+1)%length)
		if v >= length && v%length == 0 {
			o.Insert(v-length/2, v)
		}
	}
	return o
}

func TestARememberedCutFollowsEdits(t *testing.T) {
	o := necklace(2, 200)
	expect := func(when string, u, v int, want, free bool) {
		t.Helper()
		before := o.Work()
		if got := o.Connected(u, v); got != want || free != (o.Work() == before) {
			t.Fatalf("%s: Connected(%d, %d) = %v with work %d", when, u, v, got, o.Work()-before)
		}
	}
	expect("at first", 10, 310, false, false)
	expect("once the cut is known", 390, 20, false, true)
	o.Insert(5, 50)
	expect("after an insertion beside the cut", 30, 330, false, true)
	o.Insert(7, 207)
	expect("after an insertion across it", 30, 330, true, false)
	o.Delete(100, 200)
	expect("after a deletion across it", 30, 330, false, true)
}

func TestAFullMemoryKeepsItsUsefulCuts(t *testing.T) {
	const cycles, length = 2 * maxCuts, 6
	o := necklace(cycles, length)
	o.cuts.Earn(1 << 30)
	for i := range int32(cycles - 1) {
		s, next := i*length+1, (i+1)*length+1
		if byPlainFlow(o, s, next) {
			t.Fatalf("the cycles %d and %d are joined", i, i+1)
		}
		o.cuts.remember(&o.plain)
		if !o.cuts.separates(1, length+1) {
			t.Fatalf("the first cut was lost when cut %d came", i)
		}
		if o.cuts.between(s, next)&o.cuts.small == 0 {
			t.Fatalf("cut %d found no room", i)
		}
		for v := range o.g.nodes() {
			if o.cuts.between(v, v-v%length) != 0 {
				t.Fatalf("after cut %d, vertex %d is cut from its own cycle", i, v)
			}
		}
	}
}
