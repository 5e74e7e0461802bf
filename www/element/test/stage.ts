import { cpSync } from "node:fs";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { serve, strictPolicy } from "../../../scripts/serve.js";
import { root, tempFolder } from "../../../test/install.js";

const files = {
  "index.html": `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Figures</title><script type="module" src="dist/element.js"></script><h1>Figures</h1><main></main>`,
  "mirrored.csv": "source,target\na,b\nb,a\nb,c\nc,d\nd,b\n",
  "lines.csv": "source,target,capacity\na,b,5\nb,c,3\n",
  "pipes.inp":
    "[JUNCTIONS]\nJ1 0 5\nJ2 0 7\n[RESERVOIRS]\nR 9\n[PIPES]\nP1 R J1 1 1 1\nP2 J1 J2 1 1 1\n[END]\n",
  "labelled.gml": `graph [ node [ id 1 label "Oslo" ] node [ id 2 label "Bergen" ] edge [ source 1 target 2 ] ]`,
  "broken.graphml": "<graphml><graph><node id='a'></graph>",
};

/**
 * `show(html)` puts markup on a plain page that loads the built element from a sub-path, under the strict policy.
 * It waits until the figures are ready, unless given `{ wait: false }`.
 */
export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const folder = tempFolder(files);
      cpSync(join(root, "dist"), join(folder, "dist"), { recursive: true });
      const headers = { "Content-Security-Policy": strictPolicy };
      const server = await serve(folder, { prefix: "/blog/", headers });
      await use(server);
      await server.close();
    },
    { scope: "worker" },
  ],
  show: async ({ page, site }, use) => {
    const uncaught = [];
    page.on("pageerror", (error) => uncaught.push(error.message));
    await use(async (html, { wait = true } = {}) => {
      if (page.url() !== site.url) await page.goto(site.url);
      await page.locator("main").evaluate(
        (main, [html, wait]) => {
          main.innerHTML = html;
          return (
            wait && Promise.allSettled([...main.querySelectorAll("kecs-graph")].map((figure) => figure.ready))
          );
        },
        [html, wait],
      );
      return page.locator("kecs-graph");
    });
    expect(uncaught).toEqual([]);
  },
});
