// Lesson 6: the oracles delete the same edges of a doubled ring, while their work counters run.

import { compute, type Decomposition, init } from "kecs";
import { LOADING, loadEngine } from "../../loading.js";
import { byId } from "./page.js";

const ORACLES = ["flow", "witness", "sparsifier", "hdt"] as const;
const FRAMES = 120;

const size = byId<HTMLSelectElement>("size");
const start = byId<HTMLButtonElement>("start");
const says = byId("race-says");
const results = byId<HTMLTableElement>("results");
const format = (value: number) => Math.round(value).toLocaleString("en");

/** Edges i and n + i both join vertex i to the next. */
function doubledRing(n: number) {
  const edges = new Uint32Array(4 * n);
  for (let i = 0; i < 2 * n; i++) edges.set([i % n, (i + 1) % n], 2 * i);
  return { vertexCount: n, edges };
}

/** 0 to n − 1, shuffled the same way every time so that a race can be repeated. */
function shuffled(n: number): number[] {
  const order = Array.from({ length: n }, (_, i) => i);
  for (let i = n - 1, random = 1; i > 0; i--) {
    random = (random * 48_271) % 2_147_483_647;
    const j = random % (i + 1);
    [order[i], order[j]] = [order[j], order[i]];
  }
  return order;
}

/** `fraction` of the race is run. The bars are scaled so that the longest will just fill its lane at the end. */
function showWork(work: number[], fraction: number): void {
  const scale = Math.max(...work) / fraction;
  for (const [i, oracle] of ORACLES.entries()) {
    const counter = document.querySelector(`[data-oracle="${oracle}"] .work`);
    if (counter) counter.textContent = format(work[i]);
    const lane = document.querySelector<HTMLElement>(`[data-oracle="${oracle}"] .lane`);
    lane?.style.setProperty("--share", `${(100 * work[i]) / scale}%`);
  }
}

function record(n: number, work: number[]): void {
  const [body] = results.tBodies;
  const rows = [...body.rows];
  if (rows.some((row) => Number(row.dataset.size) === n)) return;
  const row = body.insertRow(rows.findIndex((row) => Number(row.dataset.size) > n));
  row.dataset.size = String(n);
  row.append(Object.assign(document.createElement("th"), { scope: "row", textContent: format(n) }));
  for (const total of work) row.insertCell().textContent = format(total / n);
  results.hidden = false;
}

async function race(n: number): Promise<void> {
  const ring = doubledRing(n);
  const order = shuffled(n);
  const runners: Decomposition[] = [];
  const work = () => runners.map((runner) => runner.stats().arcsScanned);
  const animate = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  try {
    for (const oracle of ORACLES) runners.push(await compute(ring, 2, { oracle, shortcuts: false }));
    for (let frame = 1, done = 0; frame <= FRAMES; frame++) {
      for (; done < (n * frame) / FRAMES; done++)
        for (const runner of runners) runner.deleteEdgeById(order[done]);
      if (animate || frame === FRAMES) showWork(work(), frame / FRAMES);
      await new Promise((resolve) => (animate ? requestAnimationFrame(resolve) : setTimeout(resolve)));
    }
    record(n, work());
  } finally {
    for (const runner of runners) runner.dispose();
  }
}

let racing = false;
start.addEventListener("click", async () => {
  if (racing) return;
  racing = true;
  const n = Number(size.value);
  says.textContent = `${LOADING}…`;
  try {
    await loadEngine(init, () => {});
    says.textContent = `Deleting ${format(n)} edges…`;
    await race(n);
    says.textContent = `Finished ${format(n)} deletions. Less work is better.`;
  } catch (error) {
    says.textContent = error instanceof Error ? error.message : String(error);
  } finally {
    racing = false;
  }
});
