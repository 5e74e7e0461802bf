// Prints the cheapest repairs of real backbones beside their optima, and how long each takes from JavaScript.
// Needs `make package`.
import { readFileSync } from "node:fs";
import { noShared, shared } from "../test/shared.js";
import { header, kecs, milliseconds, row } from "./measure.js";

interface Backbone {
  vertexCount: number;
  edges: [number, number][];
  candidates: [number, number][];
  costs: number[];
}

const read = (file: string) => readFileSync(shared("supply", file), "utf8");

async function printTable(): Promise<void> {
  const backbones: Record<string, Backbone> = JSON.parse(read("candidates.json"));
  header("The cheapest repair", "Backbone", "k", "Candidates", "% above the optimum", "Bound, % of it", "ms");
  for (const line of read("repairs.tsv").trim().split("\n").slice(1)) {
    const [name, k, protect, optimum] = line.split("\t");
    const { vertexCount, edges, candidates, costs } = backbones[name];
    const vertices = protect === "true";
    const d = await kecs.compute({ vertexCount, edges: Uint32Array.from(edges.flat()) }, Number(k));
    const percent = (cost: number) => (100 * cost) / Number(optimum);
    // One call is timed, as a user makes one. The first rows also pay for warming up.
    let repair = { cost: 0, lowerBound: 0 };
    const time = await milliseconds(() => {
      repair = d.cheapestRepair({ candidates, costs, vertices });
    });
    d.dispose();
    const title = vertices ? `${name}, and its vertices` : name;
    row(title, k, costs.length, percent(repair.cost) - 100, percent(repair.lowerBound), time);
  }
}

if (noShared) console.error(`leaving out the repairs: ${noShared}`);
else await printTable();
