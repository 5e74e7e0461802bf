package repair

import (
	"slices"
	"testing"

	"kecs/kecs/internal/work"
)

// Only inputs far too large for a test fill the pool.
func TestAForgottenRowCanBeFoundAgain(t *testing.T) {
	p := newPool([]float64{1, 1, 1}, new(work.Meter))
	unpriced, priced := row{entries: []entry{{0, 1}, {1, 1}}, need: 1}, row{entries: []entry{{1, 1}, {2, 2}}, need: 3, price: 1}
	p.add(unpriced)
	p.add(priced)
	p.flip(2)
	p.forgetUnpriced()
	if p.entries != 2 || !slices.Equal(p.short, []int64{1}) {
		t.Fatalf("%d entries are left, in rows that lack %v", p.entries, p.short)
	}
	p.add(priced)
	p.add(unpriced)
	p.flip(0)
	if !slices.Equal(p.short, []int64{1, 0}) {
		t.Errorf("the rows lack %v", p.short)
	}
}
