package failure

import (
	"math"
	"math/bits"
)

// A sum is the exact size and demand of a set of vertices, as one long integer. Its first
// word counts the vertices, and the others hold the demand in fixed point.
//
// Floats would not do. Most losses are differences of large sums, in which a small demand
// would drown, and equal losses would be ranked by their rounding errors.
type sum []uint64

func (s sum) add(t sum) {
	var carry uint64
	for i := range s {
		s[i], carry = bits.Add64(s[i], t[i], carry)
	}
}

func (s sum) subtract(t sum) {
	var borrow uint64
	for i := range s {
		s[i], borrow = bits.Sub64(s[i], t[i], borrow)
	}
}

// sums holds many sums in one array.
type sums struct {
	words int
	all   []uint64
}

func (s sums) at(i int32) sum { return s.all[int(i)*s.words:][:s.words] }

// A scale is a fixed-point format that holds every total of some demands exactly.
type scale struct {
	demand []float64 // by vertex; nil for 1 each
	unit   int       // the lowest bit of a sum's demand is worth 2^unit
	words  int       // in a sum
}

func newScale(demand []float64) scale {
	if demand == nil {
		return scale{words: 1}
	}
	low, high := math.MaxInt32, math.MinInt32
	for _, d := range demand {
		if d > 0 {
			odd, power := factor(d)
			low, high = min(low, power), max(high, power+bits.Len64(odd))
		}
	}
	if low > high {
		low, high = 0, 0
	}
	return scale{demand, low, 2 + (high-low+bits.Len(uint(len(demand))))/64}
}

// factor writes a positive x as odd × 2^power.
func factor(x float64) (odd uint64, power int) {
	whole, exponent := math.Float64bits(x)&(1<<52-1), int(math.Float64bits(x)>>52)
	if exponent > 0 { // it is not subnormal
		whole, exponent = whole|1<<52, exponent-1
	}
	zeros := bits.TrailingZeros64(whole)
	return whole >> zeros, exponent - 1074 + zeros
}

func (c scale) newSum() sum { return make(sum, c.words) }

func (c scale) newSums(count int) sums { return sums{c.words, make([]uint64, count*c.words)} }

// set makes s, which must be zero, the sum of the vertex v alone.
func (c scale) set(s sum, v int32) {
	s[0] = 1
	if c.demand == nil || c.demand[v] == 0 {
		return
	}
	odd, power := factor(c.demand[v])
	word, shift := 1+(power-c.unit)/64, (power-c.unit)%64
	s[word] = odd << shift
	if rest := odd >> (64 - shift); rest != 0 {
		s[word+1] = rest
	}
}

// round gives a sum's demand as the nearest float.
func (c scale) round(s sum) Loss {
	if c.demand == nil {
		return Loss{float64(s[0]), int32(s[0])}
	}
	top := len(s) - 1
	for top > 1 && s[top] == 0 {
		top--
	}
	// The leading 64 bits decide. Any bits below them only break a tie, through the last bit.
	zeros := bits.LeadingZeros64(s[top])
	leading := s[top] << zeros
	if top > 1 {
		leading |= s[top-1] >> (64 - zeros)
		below := s[top-1] << zeros
		for _, word := range s[1 : top-1] {
			below |= word
		}
		leading |= min(below, 1)
	}
	return Loss{min(math.Ldexp(float64(leading), c.unit+64*(top-1)-zeros), math.MaxFloat64), int32(s[0])}
}
