// A first visit to the site, served as by `make run`.

import { readdirSync, readFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { preview } from "vite";
import { strictPolicy } from "../scripts/serve.js";
import { tempFolder } from "../test/install.js";
import { Driver } from "./app/test/driver.js";
import { embedCode } from "./element/markup.js";
import { inkOf } from "./element/test/ink.js";
import { expectSubgraphs, holdWasm, watchErrors } from "./element/test/reader.js";

const assets = join(import.meta.dirname, "dist/assets");
let site = { url: "", close: async () => {} };
/** How often the server was asked for the wasm. */
let downloads = 0;
/** The server sends half of the wasm at once, and the rest when this resolves. */
let secondHalf = Promise.resolve();

function sendWasmInHalves(request, response, next) {
  response.setHeader("Content-Security-Policy", strictPolicy);
  if (!/^\/assets\/.*\.wasm$/.test(request.url) || !request.headers["user-agent"]) return next();
  downloads++;
  const zipped = readFileSync(join(assets, `..${request.url}.gz`));
  response.writeHead(200, { "Content-Type": "application/wasm", "Content-Encoding": "gzip" });
  response.write(zipped.subarray(0, zipped.length >> 1));
  secondHalf.then(() => response.end(zipped.subarray(zipped.length >> 1)));
}

test.beforeAll(async () => {
  const halves = {
    name: "halves",
    enforce: "pre",
    configurePreviewServer: ({ middlewares }) => void middlewares.use(sendWasmInHalves),
  };
  const server = await preview({ root: import.meta.dirname, preview: { port: 0 }, plugins: [halves] });
  site = { url: server.resolvedUrls.local[0], close: server.close };
});
test.afterAll(() => site.close());

for (const [name, path] of [
  ["the app", ""],
  ["a lesson", "lessons/cuts.html"],
]) {
  test(`${name} asks for the wasm from its HTML, once, and shows the graph and real progress meanwhile`, async ({
    page,
  }) => {
    const errors = watchErrors(page);
    const [runScripts, sendRest] = [[], []];
    const scripts = new Promise((resolve) => runScripts.push(resolve));
    secondHalf = new Promise((resolve) => sendRest.push(resolve));
    downloads = 0;
    await page.route("**/*.js", (route) => scripts.then(() => route.continue()));
    await page.goto(site.url + path, { waitUntil: "commit" });
    await expect.poll(() => downloads, "before any script has run").toBe(1);
    runScripts[0]();

    const ink = async () => (await inkOf(page.locator("canvas").first())).ink;
    await expect.poll(ink).toBe("neutral");
    const bar = page.getByRole("progressbar", { name: /Loading the engine/ }).first();
    const progress = () => bar.evaluate((element) => element.position);
    await expect.poll(progress).toBeGreaterThan(0.3);
    expect(await progress()).toBeLessThan(0.8);
    sendRest[0]();
    await expect.poll(ink).toBe("coloured");
    expect(downloads).toBe(1);
    expect(errors).toEqual([]);
  });
}

test("the app keeps a cut that is made while the engine loads", async ({ page }) => {
  const release = await holdWasm(page);
  const app = new Driver(page, site.url);
  await page.goto(site.url, { waitUntil: "domcontentloaded" });
  await expect.poll(async () => (await inkOf(page.locator("canvas").first())).ink).toBe("neutral");
  await expect(page.getByText("50 vertices, 91 edges")).toBeVisible();
  const { x, y } = await app.edge(45);
  await page.mouse.click(x, y);
  await expect(page.getByText("50 vertices, 90 edges")).toBeVisible();
  release();
  await expect(app.status).toContainText("subgraphs at k = 3");
  await expect(page.getByText("50 vertices, 90 edges")).toBeVisible();
});

test("files are served in the best encoding that the client takes", async () => {
  const wasm = readdirSync(assets).find((file) => file.endsWith(".wasm"));
  for (const [accepted, encoding, decode] of [
    ["gzip, br", "br", brotliDecompressSync],
    ["gzip", "gzip", gunzipSync],
    ["identity", undefined, (bytes) => bytes],
  ]) {
    for (const [file, type] of [
      [`assets/${wasm}`, "application/wasm"],
      ["embed/element.js", "text/javascript"],
    ]) {
      const response = await new Promise((resolve) =>
        get(site.url + file, { headers: { "Accept-Encoding": accepted } }, resolve),
      );
      expect([response.headers["content-encoding"], response.headers["content-type"]]).toEqual([
        encoding,
        type,
      ]);
      expect(decode(await buffer(response)).equals(readFileSync(join(assets, "..", file)))).toBe(true);
    }
  }
});

test("embed code works in a page opened from disk, and says why if the site is down", async ({ page }) => {
  const code = embedCode({ nodes: [..."ab"], edges: [[..."ab"]], k: 1 }, `${site.url}embed/element.js`);
  const folder = tempFolder({ "notes.html": `<!doctype html><meta charset="utf-8">${code}` });
  const fallback = page.getByText("A live graph of 2 vertices and 1 edge appears here");
  await page.goto(pathToFileURL(join(folder, "notes.html")).href);
  await expectSubgraphs(page.locator("kecs-graph"), "ab");
  await expect(fallback).toBeHidden();

  await page.route("**/embed/*", (route) => route.abort());
  await page.reload();
  await expect(fallback).toBeVisible();
  await expect(fallback).toContainText(site.url);
});
