package witness

import (
	"math/bits"

	"kecs/kecs/internal/graph"
)

// pack puts a key and an amount of at least 1 in one word. Without weights the word
// has 32 bits and is just the key, since every amount is 1.
func pack[T graph.Amount](key int32, amount T) T { return T(int64(amount-1)<<32 | int64(key)) }

func unpack[T graph.Amount](word T) (key int32, amount T) { return int32(word), T(int64(word)>>32) + 1 }

// crossings lists, for each edge, the witnesses that cross it and their amounts. The key
// is 2w if w's flow runs along the edge's even arc, and 2w+1 if along the odd one.
//
// A list of one entry is kept in its header. A longer one is kept in a block: as a plain
// array if it is short enough to scan, and otherwise as a hash table.
type crossings[T graph.Amount] struct {
	lists []list[T] // by edge
	blocks[T]
	steps int // work not yet counted: one for each entry that is read or moved
}

type list[T graph.Amount] struct {
	data  [1]T   // the only entry, or a block
	shape uint32 // the number of entries, and above sizeBits the log of the block's size
}

const (
	sizeBits = 27
	// logScanned is the log of the largest block that is not a hash table.
	logScanned = 3
	// vacant marks a slot that has no entry.
	vacant = -1
)

func (c *crossings[T]) fit(edges int) { c.lists = graph.Fit(c.lists, edges) }

func (c *crossings[T]) none(e int32) bool { return c.lists[e].shape == 0 }

// slots returns e's entries, and among them a hash table's vacant slots.
func (c *crossings[T]) slots(e int32) []T {
	l := &c.lists[e]
	switch log := l.shape >> sizeBits; {
	case log == 0:
		return l.data[:l.shape]
	case log <= logScanned:
		return c.block(int32(l.data[0]))[:l.shape&(1<<sizeBits-1)]
	default:
		return c.block(int32(l.data[0]))[:1<<log]
	}
}

// find returns the index of w's entry in slots, and whether it is there. In a hash
// table, a missing entry's index is where it belongs.
func (c *crossings[T]) find(slots []T, w int32) (int, bool) {
	if len(slots) <= 1<<logScanned {
		for i, entry := range slots {
			if int32(entry)>>1 == w {
				c.steps += 1 + i
				return i, true
			}
		}
		c.steps += 1 + len(slots)
		return len(slots), false
	}
	for i, passed := home(w, len(slots)), 0; ; i, passed = (i+1)&(len(slots)-1), passed+1 {
		if entry := int32(slots[i]); entry>>1 == w || entry == vacant {
			c.steps += 1 + passed
			return i, entry != vacant
		}
	}
}

func home(w int32, slots int) int { return int(uint64(uint32(w)*0x9e3779b1) * uint64(slots) >> 32) }

// signed returns an entry's flow along one of its edge's arcs.
func signed[T graph.Amount](entry T, arc int32) T {
	key, amount := unpack(entry)
	return amount * T(1-2*((key^arc)&1))
}

// along returns w's flow along an arc, which is negative if it runs the other way.
func (c *crossings[T]) along(w, arc int32) T {
	slots := c.slots(arc >> 1)
	if i, found := c.find(slots, w); found {
		return signed(slots[i], arc)
	}
	return 0
}

// push adds to w's flow along an arc.
func (c *crossings[T]) push(w, arc int32, amount T) {
	e := arc >> 1
	slots := c.slots(e)
	i, found := c.find(slots, w)
	if found {
		amount += signed(slots[i], arc)
	}
	if amount < 0 {
		arc, amount = arc^1, -amount
	}
	switch entry := pack(w<<1|arc&1, amount); {
	case amount == 0:
		takeOut(slots, i)
		c.resize(e, -1)
	case found:
		slots[i] = entry
	default:
		c.resize(e, +1)
		slots = c.slots(e)
		if i = len(slots) - 1; len(slots) > 1<<logScanned {
			i, _ = c.find(slots, w)
		}
		slots[i] = entry
	}
}

// takeOut closes the gap left by the entry at i. A short list loses its last slot.
func takeOut[T graph.Amount](slots []T, i int) {
	mask := len(slots) - 1
	if len(slots) <= 1<<logScanned {
		slots[i], slots[mask] = slots[mask], vacant
		return
	}
	// An entry further on moves into the gap if a lookup for it would pass there.
	for j := (i + 1) & mask; slots[j] != vacant; j = (j + 1) & mask {
		if (j-home(int32(slots[j])>>1, len(slots)))&mask >= (j-i)&mask {
			slots[i], i = slots[j], j
		}
	}
	slots[i] = vacant
}

func (c *crossings[T]) clear(e int32) {
	l := &c.lists[e]
	if log := int(l.shape >> sizeBits); log > 0 {
		c.release(int32(l.data[0]), log)
	}
	l.shape = 0
}

// logRoom returns the log of the block size for a list whose block is now of size
// 2^log; 0 means the header. A hash table is kept from a quarter to three quarters full.
func logRoom(size uint32, log int) int {
	switch {
	case log <= logScanned || size < 1<<(logScanned-1):
		return bits.Len32(max(size, 1) - 1)
	case size > 3<<(log-2):
		return log + 1
	case size < 1<<(log-2):
		return log - 1
	}
	return log
}

// resize adds change, +1 or -1, to the size of e's list, and moves it to a block that
// fits.
func (c *crossings[T]) resize(e, change int32) {
	l := &c.lists[e]
	size, was := l.shape&(1<<sizeBits-1)+uint32(change), int(l.shape>>sizeBits)
	now := logRoom(size, was)
	if now == was {
		l.shape += uint32(change)
		return
	}
	old, oldBlock := c.slots(e), int32(l.data[0])
	if c.steps += len(old); now == 0 {
		l.data[0] = old[0]
	} else {
		block := c.allocate(now)
		c.move(old, c.block(block)[:1<<now])
		l.data[0] = T(block)
	}
	l.shape = uint32(now)<<sizeBits | size
	if was > 0 {
		c.release(oldBlock, was)
	}
}

// move copies the entries of one block to another.
func (c *crossings[T]) move(from, to []T) {
	isTable, next := len(to) > 1<<logScanned, 0
	if isTable {
		for i := range to {
			to[i] = vacant
		}
	}
	for _, entry := range from {
		if entry == vacant {
			continue
		}
		if isTable {
			next, _ = c.find(to, int32(entry)>>1)
		}
		to[next] = entry
		next++
	}
}
