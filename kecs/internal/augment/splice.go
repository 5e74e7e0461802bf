package augment

import (
	"slices"

	"kecs/kecs/internal/graph"
	"kecs/kecs/internal/work"
)

// A splicer joins a network's stubs in pairs. A new edge takes 2 from the supply of
// each set that holds both its ends, and changes no other set's.
//
// It works in rounds. A round joins all the stubs that it can on trial. It then looks for
// sets whose supply has fallen short of k, and reopens edges inside them, which turns
// those back into stubs. Testing one pair at a time would be slower: once fewer than k
// stubs are left, each test would search the whole graph.
type splicer struct {
	*network
	node    []int32   // by vertex
	members [][]int32 // by node
	holders []int32   // the nodes that had stubs at the start

	links      []link
	firstSlot  int32 // link i is this edge of the network, plus i
	onTrial    int   // the first link of this round
	inSet      graph.Marks
	firstRound int64   // the meter after the first round
	workLeft   float64 // as a share of the meter's job

	// What proposals go by:
	taste, wanted taste   // now, and at first
	compromised   bool    // the taste has been lowered at some time
	group         []int32 // by node: those of one group seem to share a tight set, and are not paired
	groups        int32
	existing      map[uint64]bool // the pairs of vertices that the graph joins
	proposed      map[uint64]bool // the pairs that new edges join, or have failed to
	at            Positions
	tree          *kdTree     // nil without positions
	geometry      *work.Meter // counts the searches of the tree and for trades, apart from the flows
}

// What a splicer tries after so many rounds in a row have kept nothing.
const (
	forgetAfter = 4  // forget the groups and the positions
	singleAfter = 8  // propose one pair at a time, whose test is exact
	stuckAfter  = 16 // lower its taste
)

func newSplicer(net *network, g *graph.Graph, q graph.Condensed, at Positions, geometry *work.Meter) *splicer {
	s := &splicer{
		network: net, node: q.Node, members: graph.Groups(q.Node, q.N()), holders: net.withStubs(),
		firstSlot: int32(q.Slots()), group: make([]int32, q.N()), groups: int32(q.N()),
		existing: map[uint64]bool{}, proposed: map[uint64]bool{}, at: at, geometry: geometry, workLeft: 1 - stubsPlaced,
	}
	for _, e := range q.Original {
		if u, v := g.Ends(e); s.stubs[s.node[u]] > 0 && s.stubs[s.node[v]] > 0 {
			s.existing[pairKey(u, v)] = true
		}
	}
	var vertices []int32
	for _, x := range s.holders {
		vertices = append(vertices, s.members[x]...)
	}
	s.wanted = s.firstTaste(int64(len(vertices)))
	s.taste = s.wanted
	if at != nil {
		s.tree = newKDTree(vertices, at, geometry)
	}
	s.resetGroups()
	return s
}

func (s *splicer) spent() int64 { return s.meter.Arcs + s.geometry.Arcs }

// splice joins all the stubs.
func (s *splicer) splice() {
	idle := 0
	for s.total > 0 {
		before := s.total
		if s.round(func() { s.propose(idle) }); s.firstRound == 0 {
			s.firstRound = s.meter.Arcs
		}
		switch idle++; {
		case s.total < before:
			idle = 0
		case len(s.links) == s.onTrial && idle <= forgetAfter:
			idle = forgetAfter
		case len(s.links) > s.onTrial && idle < stuckAfter || s.taste == anyPair:
		default:
			idle, s.taste, s.compromised = 0, s.taste+1, true
		}
	}
}

// round calls propose to join links on trial, and then checks them.
func (s *splicer) round(propose func()) {
	s.onTrial = len(s.links)
	propose()
	s.check()
}

// join adds new edges on trial.
func (s *splicer) join(u, v int32, amount int64) {
	s.proposed[pairKey(u, v)] = true
	s.links = append(s.links, link{u: u, v: v})
	s.resize(len(s.links)-1, amount)
}

// resize changes how many edges a link has, at the expense of its ends' stubs.
func (s *splicer) resize(i int, amount int64) {
	l := &s.links[i]
	x, y := s.node[l.u], s.node[l.v]
	s.addStubs(x, l.amount-amount)
	s.addStubs(y, l.amount-amount)
	l.amount = amount
	s.g.Place(s.firstSlot+int32(i), x, y, int32(amount))
}

// check reopens edges on trial until every set has a supply of k. A set that is short
// holds both ends of some edge on trial, so it is enough to test the sets that contain
// one end of each. A node that has been tested stays safe, since reopening an edge never
// lowers a supply. The root is marked safe before it is tested, so that every flow has
// somewhere to end, and is tested last.
func (s *splicer) check() {
	order := s.random.Perm(len(s.links) - s.onTrial)
	if len(order) == 0 {
		return
	}
	end := func(i int) int32 { return s.node[s.links[s.onTrial+i].u] }
	s.safe[s.root] = true
	// The number of rounds is not known, so each counts for half of the work that is left.
	left := s.workLeft
	s.workLeft /= 2
	for done, i := range order {
		if x := end(i); !s.safe[x] && s.links[s.onTrial+i].amount > 0 {
			s.mend(x, s.shortest)
			s.safe[x] = true
		}
		s.meter.Report(1-left, 1-s.workLeft, done, len(order))
	}
	for _, i := range order {
		s.safe[end(i)] = false
	}
	s.safe[s.root] = false
	s.mend(s.root, s.shortestOfAll)
}

// mend reopens edges until no set that contains x is short. After a few tries it reopens
// more edges than it must, to keep the number of tries low.
func (s *splicer) mend(x int32, shortest func(x int32) (int64, []int32)) {
	const triesPerDoubling = 3
	for try := 0; ; try++ {
		lack, set := shortest(x)
		if lack == 0 {
			return
		}
		s.reopen(set, (lack+1)/2<<min(try/triesPerDoubling, 30))
	}
}

// reopen turns up to count edges on trial inside the set back into stubs. The latest go
// first, which with positions are the longest. The set becomes a group.
func (s *splicer) reopen(set []int32, count int64) {
	s.inSet.Set(s.g.N(), set)
	var inside []int
	for _, x := range set {
		s.group[x] = s.groups
		for _, a := range s.g.Inner(x) {
			if i := int(a.Edge() - s.firstSlot); i >= s.onTrial && a.ID&1 == 0 && s.inSet.Has(a.Head) {
				inside = append(inside, i)
			}
		}
	}
	s.groups++
	slices.Sort(inside)
	for _, i := range slices.Backward(inside) {
		l := s.links[i]
		undone := min(count, l.amount)
		// A pair that fails among others may get another chance.
		if s.resize(i, l.amount-undone); undone == l.amount && len(s.links) > s.onTrial+1 {
			delete(s.proposed, pairKey(l.u, l.v))
		}
		if count -= undone; count == 0 {
			return
		}
	}
}
