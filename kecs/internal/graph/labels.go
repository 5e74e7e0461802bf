package graph

// Renumber numbers the labels from 0 by first appearance, in place, and returns each one's
// old number. Those that are Absent stay so. Scratch needs an entry of 0 or more for every old
// number, and is overwritten.
func Renumber(labels, scratch []int32) (old []int32) {
	old, count := make([]int32, min(len(labels), len(scratch))), int32(0)
	for i, l := range labels {
		if l == Absent {
			continue
		}
		if scratch[l] >= 0 {
			scratch[l], old[count], count = ^count, l, count+1
		}
		labels[i] = ^scratch[l]
	}
	return old[:count]
}

// Canonical returns, for each vertex, the smallest vertex that has its label.
// The labels must lie in 0..len(label)-1.
func Canonical(label []int32) []int32 {
	smallest := make([]int32, len(label))
	for v := len(label) - 1; v >= 0; v-- {
		smallest[label[v]] = int32(v)
	}
	result := make([]int32, len(label))
	for v, l := range label {
		result[v] = smallest[l]
	}
	return result
}

// Groups lists the vertices by label. Labels lie in 0..count-1, or are Absent.
func Groups(label []int32, count int) [][]int32 {
	size := make([]int32, count)
	for _, l := range label {
		if l != Absent {
			size[l]++
		}
	}
	groups := Lists(size)
	for v, l := range label {
		if l != Absent {
			groups[l] = append(groups[l], int32(v))
		}
	}
	return groups
}

// Lists returns empty lists with these capacities, in one allocation.
func Lists(size []int32) [][]int32 {
	total := 0
	for _, s := range size {
		total += int(s)
	}
	lists, room := make([][]int32, len(size)), make([]int32, total)
	for i, s := range size {
		lists[i], room = room[:0:s], room[s:]
	}
	return lists
}
