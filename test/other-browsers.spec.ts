// Smoke tests in Firefox and WebKitGTK.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { firefoxPath, webkitDriverPath, xvfbPath } from "../scripts/browser.js";
import { serve, strictPolicy } from "../scripts/serve.js";
import { startFirefox, startWebKit } from "./drivers.js";
import { installPackage, root } from "./install.js";
import { jobOutcome, pageSource, plainFiles } from "./job.js";

/** WebDriver does not report a page's errors, so each page keeps its own. */
const watcher = `
  globalThis.errors = [];
  addEventListener("error", (event) => errors.push(event.message));
  addEventListener("unhandledrejection", (event) => errors.push(String(event.reason)));
`;

let server = null;
test.beforeAll(async () => {
  const figure = '<kecs-graph k="2" edges="a-b b-c c-a"></kecs-graph>';
  const project = installPackage({
    ...plainFiles,
    "element.html": pageSource("node_modules/kecs/dist/element.js") + figure,
    "watcher.js": watcher,
  });
  cpSync(join(root, "www/dist"), join(project, "site"), { recursive: true });
  for (const file of ["plain.html", "element.html", "site/index.html"].map((name) => join(project, name))) {
    writeFileSync(
      file,
      readFileSync(file, "utf8").replace("<script", '<script src="/sub/watcher.js"></script>$&'),
    );
  }
  server = await serve(project, { prefix: "/sub/", headers: { "Content-Security-Policy": strictPolicy } });
});
test.afterAll(() => server?.close());

for (const [name, start, missing] of [
  ["Firefox", startFirefox, !firefoxPath() && "Firefox is neither on PATH nor named by $FIREFOX"],
  ["WebKitGTK", startWebKit, !(webkitDriverPath() && xvfbPath()) && "WebKitWebDriver or Xvfb is not on PATH"],
]) {
  test.describe(name, () => {
    test.skip(Boolean(missing), missing || "");

    let browser = null;
    test.beforeAll(async () => {
      browser = await start();
    });
    test.afterEach(async () => expect(await browser.evaluate(() => globalThis.errors)).toEqual([]));
    test.afterAll(() => browser?.close());

    const eventually = (script) => expect.poll(() => browser.evaluate(script), { timeout: 30_000 });

    test("the package, on the page and in a worker", async () => {
      await browser.open(`${server.url}plain.html`);
      await eventually(() => document.querySelector("output").textContent).toBe(jobOutcome);
    });

    // So many calls make the browser optimise the check of the stack, which must neither stall it nor undo the check.
    test("a graph survives a million calls, and then one with a full stack", async () => {
      await browser.open(`${server.url}plain.html`);
      const pieces = await browser.evaluate(async () => {
        const { compute } = await import(new URL("node_modules/kecs/dist/index.js", location.href).href);
        const edges = Uint32Array.from({ length: 80_000 }, (_, i) => ((i + 1) >> 1) % 40_000);
        let d = await compute({ vertexCount: 40_000, edges }, 2);
        for (let i = 0; i < 1_200_000; i++) d.subgraphOf(i & 1023);
        for (let i = 0; i < 3; i++) d = await compute({ vertexCount: 40_000, edges }, 2);
        function fillStack() {
          try {
            return fillStack();
          } catch {
            return d.deleteEdgeById(0).split.length;
          }
        }
        return fillStack();
      });
      expect(pieces).toBe(39_999);
    });

    test("the element", async () => {
      await browser.open(`${server.url}element.html`);
      await eventually(() => Boolean(customElements.get("kecs-graph"))).toBe(true);
      const counts = await browser.evaluate(async () => {
        const figure = document.querySelector("kecs-graph");
        await figure.ready;
        const before = figure.subgraphs().length;
        await figure.deleteEdge("a", "b");
        return [before, figure.subgraphs().length];
      });
      expect(counts).toEqual([1, 3]);
    });

    test("the app", async () => {
      const status = () => document.querySelector("[role=status]")?.textContent ?? "";
      await browser.open(`${server.url}site/index.html`);
      await eventually(status).toMatch(/subgraphs? at k = [2-9]/);
      await browser.pressHome("#k");
      await eventually(status).toMatch(/\b1 subgraph at k = 1/);
      const downloads = () =>
        performance.getEntriesByType("resource").filter(({ name }) => name.endsWith(".wasm")).length;
      expect(await browser.evaluate(downloads), "the library takes over the page's preload").toBe(1);
    });
  });
}
