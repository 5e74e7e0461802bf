// Prints how soon a first visit shows the graph and its subgraphs over a slow link. Needs `make build`.
//
// The site is served as by `make run`. Chromium limits the link, and starts each visit with an empty cache.
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { type Browser, chromium } from "@playwright/test";
import { preview } from "vite";
import { chromiumPath } from "../scripts/browser.js";
import { type Ink, inkOf } from "../www/element/test/ink.js";
import { header, row } from "./measure.js";

const LINK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const PAGES = { App: "", "Lesson 1": "lessons/cuts.html" };
const VISITS = 3;

async function visit(browser: Browser, url: string) {
  const page = await browser.newPage();
  const network = await page.context().newCDPSession(page);
  await network.send("Network.enable");
  await network.send("Network.emulateNetworkConditions", LINK);
  const canvas = page.locator("canvas").first();
  const secondsUntil = async (...wanted: Ink[]) => {
    for (; ; await setTimeout(25)) {
      const { ink, time } = await inkOf(canvas);
      if (wanted.includes(ink)) return time / 1000;
      if (time > 60_000) throw new Error(`${url} shows no ${wanted[0]} graph`);
    }
  };
  await page.goto(url, { waitUntil: "commit" });
  // A locator that has to wait looks again only every half second, which would add to the time.
  while ((await canvas.count()) === 0) await setTimeout(25);
  const graph = await secondsUntil("neutral", "coloured");
  const subgraphs = await secondsUntil("coloured");
  const files = await page.evaluate(() =>
    (performance.getEntriesByType("resource") as PerformanceResourceTiming[]).map(
      ({ name, transferSize }) => ({
        isWasm: name.endsWith(".wasm"),
        transferSize,
      }),
    ),
  );
  await page.close();
  const kilobytes = (wasm: boolean) =>
    files.reduce((sum, { isWasm, transferSize }) => sum + (isWasm === wasm ? transferSize : 0), 0) / 1000;
  return [graph, subgraphs, kilobytes(true), kilobytes(false)];
}

const server = await preview({ root: join(import.meta.dirname, "../www"), preview: { port: 0 } });
const browser = await chromium.launch({ executablePath: chromiumPath(), args: ["--disable-gpu"] });
try {
  header(
    `A first visit at 1.6 Mbit/s with 150 ms of latency, median of ${VISITS}`,
    ...["Page", "Graph, s", "Subgraphs, s", "Wasm, KB", "All else, KB"],
  );
  for (const [name, path] of Object.entries(PAGES)) {
    const visits: number[][] = [];
    while (visits.length < VISITS)
      visits.push(await visit(browser, `${server.resolvedUrls?.local[0]}${path}`));
    const median = (column: number) =>
      visits.map((cells) => cells[column]).sort((a, b) => a - b)[VISITS >> 1];
    row(name, ...visits[0].map((_, column) => median(column)));
  }
} finally {
  await browser.close();
  await server.close();
}
