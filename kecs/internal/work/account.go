package work

// An Account lets one method spend only what another has earned for it, so that trying both
// costs at most a constant times the first.
type Account struct {
	Credit, Spent int64
	Target        int64 // the price of the step that it is saving for, or 0
}

// Earn adds to the credit.
func (a *Account) Earn(credit int64) { a.Credit += credit }

// Pay takes work that has been done off the credit.
func (a *Account) Pay(work int64) {
	a.Credit -= work
	a.Spent += work
}

// Affords reports whether the credit covers price. If not, the account starts saving for it.
func (a *Account) Affords(price int64) bool {
	if a.Target = price; !a.Saving() {
		a.Target = 0
	}
	return !a.Saving()
}

// Saving reports whether the credit is short of the target.
func (a *Account) Saving() bool { return a.Credit < a.Target }
