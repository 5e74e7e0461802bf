// Prints the app's tables of docs/performance.md, from Chromium without a GPU. Needs `make build`.
//
//   tsx bench/app.ts [frames] [tasks]
import { setTimeout } from "node:timers/promises";
import { chromium, expect } from "@playwright/test";
import { chromiumPath } from "../scripts/browser.js";
import { noShared, shared } from "../test/shared.js";
import { Driver, serveSite, shifted } from "../www/app/test/driver.js";

/** Runs in the page: records each animation frame's start and script time, and every task of 50 ms or more. */
const probe = `
  window.log = { frames: [], tasks: [] };
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      const start = performance.now();
      callback(time);
      log.frames.push({ start, script: performance.now() - start });
    });
  new PerformanceObserver((list) => log.tasks.push(...list.getEntries().map((task) => task.duration)))
    .observe({ type: "longtask" });
`;

interface Log {
  frames: { start: number; script: number }[];
  tasks: number[];
}

async function record(app: Driver, action: () => Promise<unknown>): Promise<Log & { total: number }> {
  await app.page.evaluate("log.frames = []; log.tasks = []");
  const start = performance.now();
  await action();
  await app.idle();
  const total = performance.now() - start;
  await app.page.waitForTimeout(200);
  return { ...(await app.page.evaluate("log")), total };
}

const quantile = (values: number[], q: number) =>
  values.toSorted((a, b) => a - b)[Math.floor(q * (values.length - 1))].toFixed(1);

/** A 23 × 31 triangular lattice, cut down to 2,000 edges. */
function lattice(): [Record<string, number[]>, string[]] {
  const [columns, rows] = [31, 23];
  const places: Record<string, number[]> = {};
  const edges: string[] = [];
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) {
      places[`${x},${y}`] = [80 * x + 40 * (y % 2), 69 * y];
      const earlier = [`${x - 1},${y}`, `${x},${y - 1}`, `${x + (y % 2 ? 1 : -1)},${y - 1}`];
      for (const other of earlier) if (other in places) edges.push(`${other}-${x},${y}`);
    }
  }
  return [places, edges.slice(0, 2000)];
}

/**
 * Drags for a second, reporting 120 times a second as a mouse does. Playwright's own drag waits for the page to
 * answer each move before it sends the next, which then misses a frame.
 */
async function sweep({ page }: Driver, from: { x: number; y: number }): Promise<void> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  const moves: Promise<void>[] = [];
  for (let step = 1; step <= 120; step++) {
    moves.push(page.mouse.move(from.x + 1.5 * step, from.y + 0.5 * step));
    await setTimeout(8);
  }
  await Promise.all(moves);
  await page.mouse.up();
}

async function frames(app: Driver): Promise<void> {
  await app.openDrawing(...lattice(), 3);
  const actions = {
    "A swipe that splits the graph": () => app.drag({ x: 400, y: 150 }, { x: 440, y: 750 }),
    "Raising k, so that every vertex comes off": () => app.keys("]", "["),
    "Dragging a vertex": async () => sweep(app, await app.vertex(350)),
    Panning: async () => {
      await app.keys("3");
      await sweep(app, await shifted(app.vertex(0), -30, -30));
    },
    "Panning US flights, whose 2,682 edges are long": async () => {
      await app.openExample("US flights");
      await app.keys("3");
      await sweep(app, { x: 30, y: 650 });
    },
    "Raising k on US flights": () => app.keys("]", "]"),
  };
  console.log("\n### Frames at 2,000 edges (ms)\n");
  console.log("| While | Frames | Script, median | Script, 95th percentile | Frame to frame, median |");
  console.log("| --- | --: | --: | --: | --: |");
  for (const [name, action] of Object.entries(actions)) {
    const { frames } = await record(app, action);
    const script = frames.map((frame) => frame.script);
    const gaps = frames.slice(1).map((frame, i) => frame.start - frames[i].start);
    console.log(
      `| ${name} | ${frames.length} | ${quantile(script, 0.5)} | ${quantile(script, 0.95)} | ${quantile(gaps, 0.5)} |`,
    );
  }
}

async function tasks(app: Driver): Promise<void> {
  if (noShared) return console.log(`\nSkipped email-enron: ${noShared}.`);
  const actions = {
    "Opening the file, with layout": () => app.openFile(shared("graphs/email-enron.edges.gz")),
    "Cutting an edge": async () => {
      await app.keys("1");
      await app.click(app.edge(100_000));
      await expect(app.status).toContainText(/Cut \d+ – \d+/);
    },
    "A swipe through the middle": () => app.drag({ x: 380, y: 400 }, { x: 560, y: 440 }),
    "Undoing the swipe": () => app.keys("Control+z"),
    "Raising k": () => app.keys("]"),
    "Marking the critical edges": () => app.keys("4"),
    Panning: async () => {
      await app.keys("3");
      await sweep(app, { x: 60, y: 400 });
    },
    "Listing the weak spots": () => app.tab("Weak spots"),
    "Ranking the pairs of edges": () => app.press("Pairs"),
    "Ranking the vertices": () => app.press("Vertices"),
    "Sorting the vertex table": async () => {
      await app.keys("t");
      await app.press("Name");
    },
    "Scrolling it": async () => {
      await app.page.mouse.move(400, 650);
      for (let turn = 0; turn < 40; turn++) await app.page.mouse.wheel(0, 400);
    },
  };
  console.log("\n### The main thread on email-enron (ms)\n");
  console.log("| While | Longest task | Until fully drawn |\n| --- | --: | --: |");
  for (const [name, action] of Object.entries(actions)) {
    const { tasks, total } = await record(app, action);
    const longest = tasks.length > 0 ? Math.max(...tasks).toFixed(0) : "under 50";
    console.log(`| ${name} | ${longest} | ${total.toFixed(0)} |`);
  }
}

const site = await serveSite();
const browser = await chromium.launch({ executablePath: chromiumPath(), args: ["--disable-gpu"] });
try {
  const asked = process.argv.slice(2);
  for (const [name, table] of Object.entries({ frames, tasks })) {
    if (asked.length > 0 && !asked.includes(name)) continue;
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.addInitScript(probe);
    await table(await new Driver(page, site.url).visit());
    await page.close();
  }
} finally {
  await browser.close();
  await site.close();
}
