package sparsifier

import (
	"math/rand/v2"

	"pgregory.net/rapid"

	"kecs/kecs/internal/work"
)

// A method answers a query for two different vertices that have edges.
type method func(o *Oracle, s, t int32) bool

func byRace(o *Oracle, s, t int32) bool { return o.Connected(int(s), int(t)) }

// The forced routes get their credit in small steps, so that they stop and resume all the time.

func byPlainFlow(o *Oracle, s, t int32) bool {
	o.plain.begin(&o.g.network, o.k, s, t)
	for {
		if answer, _ := o.plain.run(3); answer != undecided {
			return answer == connected
		}
	}
}

func byGuidedFlow(o *Oracle, s, t int32) bool {
	o.guided.begin(s, t)
	for {
		o.guided.Earn(9)
		if answer := o.guided.run(t); answer != undecided {
			return answer == connected
		}
	}
}

func byOverlay(o *Oracle, s, t int32) bool {
	o.overlay.begin(s, t)
	for {
		o.overlay.Earn(max(o.overlay.Target-o.overlay.Credit, 5))
		if answer := o.overlay.run(); answer != undecided {
			o.overlay.Credit = min(o.overlay.Credit, 0)
			return answer == connected
		}
	}
}

var forced = map[string]method{"plain": byPlainFlow, "guided": byGuidedFlow, "overlay": byOverlay}

var shapes = []shape{{1, 1}, {2, 1}, {1, 3}, defaultShape}

// A trial applies the same operations to an oracle and to a model.
type trial struct {
	t      interface{ Fatalf(string, ...any) }
	oracle *Oracle
	answer method
	model  model
	k      int
	edges  [][2]int

	plain           *Oracle // the yardstick for work
	work, plainWork int64   // of the queries
}

// play reads a graph and a run of operations from a script, and checks every answer. Any bytes will
// do. Most edges join near vertices on a ring, so that clusters have few terminals and small cuts.
func play(t interface{ Fatalf(string, ...any) }, answer method, script []byte) *trial {
	next := func(limit int) (x int) {
		if len(script) > 0 {
			x, script = int(script[0]), script[1:]
		}
		return x % limit
	}
	n, k := 2+next(70), 1+next(6)
	r := &trial{t: t, oracle: New(n, k), plain: NewPlain(n, k), answer: answer, model: newModel(n), k: k}
	r.oracle.overlay.shape, r.oracle.headStart = shapes[next(len(shapes))], int64(next(3))
	for range (k + 1 + next(2)) / 2 {
		step := 1 + next(3)
		for v := range n {
			r.insert(v, (v+step)%n)
		}
	}
	for len(script) > 0 {
		n = len(r.model)
		switch op, u, x := next(32), next(n), next(256); {
		case op < 14:
			r.query(u, x%n)
		case op < 21 && len(r.edges) > 0:
			e := r.delete((u<<8 | x) % len(r.edges))
			r.query(e[0], e[1])
		case op < 26:
			r.insert(u, (u+x%4)%n) // a loop, one time in four
		case op < 27:
			for range 1 + x%(k+1) {
				r.insert(u, (u+1)%n)
			}
		case op < 28:
			r.insert(u, x%n)
		case op < 29:
			r.insert(u, x%2) // 0 and 1 are hubs
		case op < 30:
			r.startOverlay(u, (u+1)%n, int64(x)*8)
		case op < 31 && r.model[u][x%n] == 0:
			r.oracle.Delete(u, x%n)
		case n < 100:
			r.oracle.AddVertex()
			r.plain.AddVertex()
			r.model.addVertex()
			for i := range x % (k + 2) {
				r.insert(n, (u+i)%n)
			}
		}
	}
	return r
}

func (r *trial) insert(u, v int) {
	r.oracle.Insert(u, v)
	r.plain.Insert(u, v)
	r.model.add(u, v, 1)
	r.edges = append(r.edges, [2]int{u, v})
}

func (r *trial) delete(i int) [2]int {
	e, last := r.edges[i], len(r.edges)-1
	r.edges[i], r.edges = r.edges[last], r.edges[:last]
	r.oracle.Delete(e[1], e[0])
	r.plain.Delete(e[1], e[0])
	r.model.add(e[0], e[1], -1)
	return e
}

func (r *trial) needsSearch(u, v int) bool {
	return u != v && r.oracle.g.degree[u] > 0 && r.oracle.g.degree[v] > 0
}

// startOverlay leaves the overlay's work half done, as a lost race does. The work is a gift.
func (r *trial) startOverlay(u, v int, credit int64) {
	if o := &r.oracle.overlay; r.needsSearch(u, v) {
		before := o.Credit
		o.Credit = credit
		o.begin(int32(u), int32(v))
		o.run()
		o.Credit = before
	}
}

func (r *trial) query(u, v int) {
	o, answer := r.oracle, r.answer
	if got := o.Has(u, v); got != (r.model[u][v] > 0) {
		r.t.Fatalf("Has(%d, %d) = %v with %d such edges", u, v, got, r.model[u][v])
	}
	if !r.needsSearch(u, v) {
		answer = byRace
	}
	before, plainBefore := o.Work(), r.plain.Work()
	got, plain, want := answer(o, int32(u), int32(v)), r.plain.Connected(u, v), r.model.connected(u, v, r.k)
	if got != want || plain != want {
		r.t.Fatalf("k = %d, pair %d %d: got %v, plain flow %v, want %v in %v", r.k, u, v, got, plain, want, r.edges)
	}
	r.work += o.Work() - before
	r.plainWork += r.plain.Work() - plainBefore
	for _, a := range []work.Account{o.guided.Account, o.guided.survey, o.overlay.Account, o.cuts.Account} {
		if a.Credit < 0 {
			r.t.Fatalf("an account is overdrawn: %+v", a)
		}
	}
}

func randomScript(seed uint64, length int) []byte {
	script, r := make([]byte, length), rand.New(rand.NewPCG(seed, 0))
	for i := range script {
		script[i] = byte(r.Uint32())
	}
	return script
}

// scripts are expanded from a seed, because rapid's own slices are short and favour small bytes.
var scripts = rapid.Custom(func(t *rapid.T) []byte {
	return randomScript(rapid.Uint64().Draw(t, "seed"), 1500-rapid.IntRange(0, 1490).Draw(t, "cut"))
})
