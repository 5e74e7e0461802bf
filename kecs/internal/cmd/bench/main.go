// Command bench prints the native tables from which docs/performance.md takes its figures.
//
//	go run ./kecs/internal/cmd/bench [-peer COMMAND] [TABLE...]
//
// The peer is run as "COMMAND FILE K", where K is a number or "all" and FILE holds
// "n m" and then one "u v" per line. It times itself, warm, from the array of edges
// in memory, and prints its best time in milliseconds as its last line.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"runtime/pprof"
	"slices"

	"kecs/kecs/internal/reference"
)

var (
	peer       = flag.String("peer", "", "an outside `command` to time beside ours")
	plot       = flag.String("plot", "", "write the growth plot to this SVG `file`")
	only       = flag.String("only", "", "keep to the graphs whose names contain this `text`")
	profile    = flag.String("profile", "", "write a CPU profile to this `file`")
	javaScript = flag.String("js", "", "a `command` that times the npm package, run as the peer is")
	edges      = flag.Int("edges", 1_000_000, "the size of the larger generated graphs")
	turns      = flag.Int("turns", 2, "how often each side of a comparison takes its turn")
)

var tables = []struct {
	name, title string
	print       func()
}{
	{"compute", "Compute from an array of edges", computeTable},
	{"first", "The first compute of a JavaScript process", firstCallTable},
	{"rings", "Compute on a cycle, a torus and a dense graph", ringsTable},
	{"hierarchy", "Every k at once", hierarchyTable},
	{"deletions", "Deleting every edge", deletionsTable},
	{"insertions", "Insertions", insertionsTable},
	{"scripts", "Edits and questions between subgraphs", scriptsTables},
	{"batches", "Batches against the cheaper of a loop and a fresh compute", batchesTable},
	{"spikes", "The slowest single edit", spikesTable},
	{"weights", "Weights", weightsTable},
	{"spread", "Weights that span orders of magnitude", spreadTables},
	{"inspect", "Components and critical edges", inspectTable},
	{"cuts", "Weak cuts and augmentation", cutsTables},
	{"repair", "The cheapest repair, and augmentation with positions", repairTables},
	{"failures", "Failures", failuresTable},
	{"growth", "Arcs scanned per edge, for compute plus deleting every edge", growthTable},
	{"memory", "Memory", memoryTable},
}

func main() {
	log.SetFlags(0)
	flag.Parse()
	if !reference.Present() {
		log.Print("leaving out the real graphs: ", reference.Absent)
	}
	if *profile != "" {
		check(pprof.StartCPUProfile(must(os.Create(*profile))))
		defer pprof.StopCPUProfile()
	}
	for _, table := range tables {
		if flag.NArg() == 0 || slices.Contains(flag.Args(), table.name) {
			fmt.Printf("\n### %s\n\n", table.title)
			table.print()
		}
	}
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}
