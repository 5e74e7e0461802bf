package flow

// A Scale makes the searches for one flow try wide arcs first. The shortest path usually has
// a tiny bottleneck, so a flow would otherwise take many searches, and a witness would
// have many strands to lose. The zero value allows every arc, and is all that a graph
// without weights needs.
type Scale struct {
	// Least is the room that an arc needs to be used. Below 2, any will do.
	Least int64
}

// scaleStep is how many times thinner the arcs may be after each search that runs dry.
const scaleStep = 4

// NewScale returns the scale for a flow that is to send need. Its first search looks for one
// path that can carry it all.
func NewScale(weighted bool, need int64) Scale {
	if !weighted {
		return Scale{}
	}
	return Scale{need}
}

// Sent is told after each path how much is left to send.
func (s *Scale) Sent(left int64) { s.Least = min(s.Least, left) }

// Lower lowers Least after a search has run dry. It reports whether that search was
// avoiding thin arcs, and so is worth repeating.
func (s *Scale) Lower() bool {
	wasRaised := s.Least > 1
	s.Least /= scaleStep
	return wasRaised
}
