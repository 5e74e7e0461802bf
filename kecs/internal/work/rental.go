package work

// A Rental decides when to stop answering questions one by one (renting), and work out
// all the answers at once (buying). It buys once the questions have cost as much as
// buying would. So even if an edit makes the answers stale at once, no more is lost than
// the questions had already cost. It also decides when to rebuild a structure that has
// grown slow: the rent is then the extra work.
type Rental struct {
	paid  int64 // arcs spent on single questions since the answers last changed
	price int64 // arcs spent on the last Buy
}

// Pay counts the arcs that a question has cost. A negative amount says that renting was
// cheaper than owning would have been.
func (r *Rental) Pay(arcs int64) { r.paid = max(0, r.paid+arcs) }

// Due reports whether it is time to buy. Buying is expected to cost what it did last
// time, but no fewer than least arcs.
func (r *Rental) Due(least int) bool { return r.paid > max(r.price, int64(least)) }

// Buy calls answerAll, and notes how many arcs it took.
func (r *Rental) Buy(meter *Meter, answerAll func()) {
	before := meter.Arcs
	answerAll()
	r.price = meter.Arcs - before
}

// Lapse restarts the count, because the answers have changed.
func (r *Rental) Lapse() { r.paid = 0 }
