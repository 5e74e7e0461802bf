// What the benchmarks of the built package share: clocks, and Markdown tables.
import type * as Kecs from "../js/index.js";

export const dist = new URL("../dist/", import.meta.url);
export const kecs: typeof Kecs = await import(new URL("index.js", dist).href);

export type Graph = { vertexCount: number; edges: Uint32Array };

export const figure = (x: number) => x.toLocaleString("en-US", { maximumSignificantDigits: 3 });

export function row(...cells: (string | number)[]): void {
  console.log(`| ${cells.map((cell) => (typeof cell === "number" ? figure(cell) : cell)).join(" | ")} |`);
}

export function header(title: string, ...columns: string[]): void {
  console.log(`\n### ${title}\n`);
  row(...columns);
  row("---", ...columns.slice(1).map(() => "--:"));
}

export async function milliseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/**
 * The best of at least eight runs and half a second. During the first few the engine's memory is still growing, and each
 * time that it does, the host collects its own heap.
 */
export async function computeTime(graph: Kecs.GraphInput, k: number): Promise<number> {
  const once = () => milliseconds(async () => (await kecs.compute(graph, k)).dispose());
  const end = performance.now() + 500;
  let best = Number.POSITIVE_INFINITY;
  for (let run = 0; run < 8 || performance.now() < end; run++) best = Math.min(best, await once());
  return best;
}
