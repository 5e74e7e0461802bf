// Package work counts what the engine does, reports its progress, and has the two kinds of
// budget that decide what is worth doing: Rental and Account.
package work

// Meter is shared by all the parts that work on one graph.
type Meter struct {
	Queries int64 // pair queries put to an oracle
	Arcs    int64 // arcs looked at, and every other step whose number grows with the graph
	Upkeep  int64 // the part of Arcs that is not searching: see AddUpkeep

	// Deadline, unless it is 0, is a limit on Arcs. Past it, the driver and the witness
	// oracle stop where they are, and the subgraphs must be computed afresh.
	Deadline int64

	// Progress, if set, is called with rising fractions between 0 and 1.
	Progress func(fraction float64)
	reported float64
}

// AddUpkeep counts steps spent on data structures: building adjacency lists, or
// looking up which witnesses cross an edge.
func (m *Meter) AddUpkeep(steps int) {
	m.Arcs += int64(steps)
	m.Upkeep += int64(steps)
}

// Include adds the work of a job that had a meter of its own. Its queries are left out,
// since they were put to another oracle.
func (m *Meter) Include(job *Meter) {
	m.Arcs += job.Arcs
	m.Upkeep += job.Upkeep
}

// Overdue reports whether the deadline has passed.
func (m *Meter) Overdue() bool { return m.Deadline != 0 && m.Arcs > m.Deadline }

// Report says that done of total is finished, in a phase that spans the
// fractions from..to of the whole job. Steps below one percent are dropped.
func (m *Meter) Report(from, to float64, done, total int) {
	if m.Progress == nil || total == 0 {
		return
	}
	f := from + (to-from)*float64(done)/float64(total)
	if f >= m.reported+0.01 && f < 1 {
		m.reported = f
		m.Progress(f)
	}
}

// Finish reports the end of the job. Nothing is reported after it.
func (m *Meter) Finish() {
	if m.Progress != nil {
		m.Progress(1)
		m.Progress = nil
	}
}
