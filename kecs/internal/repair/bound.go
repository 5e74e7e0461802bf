package repair

import "math"

// This file keeps the lower bound true, in spite of rounding errors.

// exactBelow is the size below which every whole number is a float64.
const exactBelow = 1 << 53

// roundingError bounds the relative error of a sum of so many products, none negative, and of
// a few more operations on it.
func roundingError(terms int) float64 { return float64(float64(terms+8) * 0x1p-52) }

// bound returns a cost that no repair is below: what the rows' needs are worth at their
// prices, less whatever links earn beyond their costs. Each sum is moved to the safe side.
func (x *relaxation) bound() float64 {
	x.price()
	doubt := roundingError(len(x.rows) + len(x.cost))
	worth, excess := 0.0, 0.0
	for i := range x.rows {
		worth += float64(x.rows[i].price * float64(x.rows[i].need))
	}
	for e, cost := range x.cost {
		if cost == leastCost { // it may have been raised to this
			cost = 0
		}
		if over := float64(x.earned[e]*(1+doubt)) - cost; over > 0 {
			excess += over
		}
	}
	if bound := float64(worth*(1-doubt)) - float64(excess*(1+doubt)); bound > 0 {
		return bound
	}
	return 0
}

// commonUnit returns 0 unless all costs are whole. Otherwise it returns a whole number that
// divides the cost of every choice that costs less than exactBelow.
func commonUnit(links []link) (unit int64) {
	for _, l := range links {
		if l.cost != math.Floor(l.cost) {
			return 0
		} else if l.cost < exactBelow && unit != 1 {
			unit = gcd(unit, int64(l.cost))
		}
	}
	return max(unit, 1)
}

// roundUp raises a bound to a multiple of the costs' common unit, if they have one.
func roundUp(bound float64, unit int64) float64 {
	if unit == 0 || bound >= exactBelow/2 {
		return bound
	}
	return float64((int64(math.Ceil(bound)) + unit - 1) / unit * unit)
}

// addCosts adds the costs of some links to a bound, and errs on the low side.
func addCosts(bound float64, links []link) float64 {
	exact := bound == math.Floor(bound) && commonUnit(links) > 0
	for _, l := range links {
		bound += l.cost
	}
	if exact && bound < exactBelow || len(links) == 0 {
		return bound
	}
	return bound * (1 - roundingError(len(links)))
}
