// One's own network, from its files to an exported repair. The counts are those of networks/expected.tsv.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { expectAccessible } from "../../../test/axe.js";
import { noShared, shared } from "../../../test/shared.js";
import { rowsOf } from "./driver.js";
import { overflows, test } from "./fixtures.js";

test.skip(Boolean(noShared), String(noShared));
test.slow();

const london = ["london-connections.csv", "london-stations.csv"].map((name) => shared("networks", name));
const grid = ["scigrid-buses.csv", "scigrid-lines.csv"].map((name) => shared("networks", name));

/** The bridges leave 25 dead ends, and a new edge serves two. */
const LONDON_REPAIR = 13;

function hasBridge(links) {
  return links.some((bridge) => {
    const reached = new Set([bridge.source]);
    for (const vertex of reached) {
      for (const link of links) {
        if (link !== bridge && (link.source === vertex || link.target === vertex))
          reached.add(link.source).add(link.target);
      }
      if (reached.has(bridge.target)) return false;
    }
    return true;
  });
}

for (const [screen, settings] of Object.entries({
  desktop: {},
  phone: { viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true, colorScheme: "dark" },
})) {
  test.describe(`on a ${screen}`, () => {
    test.use(settings);

    test("London: open, find Baker Street, see the weak spots, repair and export", async ({ app, page }) => {
      const check = async () => {
        await expectAccessible(page);
        expect(await page.locator("html").evaluate(overflows)).toBe(false);
      };
      await app.drop(...london);
      await expect(app.status).toContainText("137 subgraphs at k = 2");
      await app.search.fill("baker");
      await check();
      await page.getByRole("option", { name: /Baker Street/ }).click();
      await expect(app.card.getByRole("list", { name: "Neighbours" })).toContainText("Marylebone");
      await expect(app.card).toContainText(/latitude\s*51.5226/);
      // Baker Street is the first vertex, and Marylebone, to its west, the second.
      const [baker, marylebone] = [await app.vertex(0), await app.vertex(1)];
      expect(baker.x - marylebone.x).toBeGreaterThan(10 * Math.abs(baker.y - marylebone.y));
      await app.press("Vertex table");
      await check();
      await app.press("Close the drawer");

      await app.tab("Weak spots");
      await expect(app.panel).toContainText("136 bridges");
      await app.panel
        .getByRole("button", { name: /Cuts off 20 vertices/ })
        .first()
        .click();
      await expect(page.getByRole("list", { name: "Vertices cut off" }).getByRole("button")).toHaveCount(12);
      await check();
      const bridges = await app.rowsFrom("Export the list");
      expect([bridges.length, bridges[0].cut_off]).toEqual([136, "20"]);
      expect(`${bridges[0].Source} ${bridges[0]["Source label"]}`).toMatch(/^\d+ [A-Z]/);

      await app.tab("Repair");
      await expect(app.panel).toContainText(`${LONDON_REPAIR} new edges`);
      await page.getByText("Why no fewer will do").click();
      await check();
      expect(await app.rowsFrom("Export the repair")).toHaveLength(LONDON_REPAIR);
      await app.press("Apply the repair");
      await expect(app.status).toContainText("1 subgraph at k = 2");

      const { nodes, edges: links } = JSON.parse(readFileSync(await app.export("JSON"), "utf8"));
      expect(nodes.find(({ label }) => label === "Baker Street").zone).toBe(1);
      expect([links.length, links.filter(({ added }) => added).length]).toEqual([
        406 + LONDON_REPAIR,
        LONDON_REPAIR,
      ]);
      expect(hasBridge(links)).toBe(false);
    });
  });
}

test("the power grid, weighted by s_nom, by keyboard alone", async ({ app, page }) => {
  await app.drop(...grid);
  await expect(app.about).toContainText("585 vertices, 852 edges");
  await app.tabTo(page.getByLabel("Weight"));
  await page.keyboard.type("s");
  await expect(app.status).toContainText("Read scigrid-lines.csv again");
  await expect(page.locator(".k")).toContainText(/Every cut of a subgraph weighs [\d,]{3,} or more/);

  await app.tabTo(page.getByLabel("Exact value"));
  for (const [k, subgraphs] of [
    [3000, "427 subgraphs at k = 3,000"],
    [1000, "285 subgraphs at k = 1,000"],
  ]) {
    await page.keyboard.press("Control+a");
    await page.keyboard.type(`${k}\n`);
    await expect(app.status).toContainText(subgraphs);
  }
  await app.keys("Shift+Tab", "ArrowRight");
  await expect(app.status).toContainText("at k = 1,200");
  await app.keys("[", "/");
  await page.keyboard.type("2_220\n");
  await expect(app.card).toContainText(/Total weight\s*[\d,]+/);

  await app.tabTo(page.getByRole("tab", { name: "Subgraphs" }));
  await app.keys("ArrowRight", "Tab", "Enter");
  await expect(app.panel).toContainText("201 bridges");
  await app.tabTo(app.panel.getByRole("button", { name: /Cuts off/ }).first());
  await app.keys("Enter");
  await expect(app.panel.getByRole("button", { pressed: true, name: /Cuts off 17 vertices/ })).toBeFocused();
  await expectAccessible(page);

  await app.tabTo(page.getByRole("tab", { name: "Weak spots" }), "Shift+Tab");
  await app.keys("ArrowRight");
  const total = Number(
    (await app.panel.textContent()).match(/total weight of ([\d,]+)/)[1].replaceAll(",", ""),
  );
  await expectAccessible(page);
  await app.tabTo(app.button("Apply the repair"));
  await app.keys("Enter");
  await expect(app.status).toContainText("1 subgraph at k = 1,000");

  await app.tabTo(app.button("Export"), "Shift+Tab");
  await app.keys("Enter");
  await app.tabTo(page.getByRole("button", { name: /^JSON/ }));
  const { edges: links } = JSON.parse(
    readFileSync(await app.download(() => page.keyboard.press("Enter")), "utf8"),
  );
  const weightOf = (some) => some.reduce((sum, { weight }) => sum + weight, 0);
  expect(weightOf(links.filter(({ added }) => added))).toBe(total);
  expect(weightOf(links) - total).toBe(rowsOf(grid[1]).reduce((sum, row) => sum + Math.floor(row.s_nom), 0));
});

// The counts and losses are those of supply/failures.tsv.
test("a water network and a fibre network are ranked as brute force ranks them", async ({ app }) => {
  const expectRanks = async (expected) => {
    for (const [kind, count, worst] of expected) {
      await app.press(kind);
      await expect(app.panel).toContainText(count);
      await expect(app.spots.first()).toContainText(worst);
    }
  };
  await app.openFile(shared("supply", "Net3.inp"));
  await app.tab("Weak spots");
  await expectRanks([
    ["Pairs", "73 pairs", /539 of demand\s*21 vertices/],
    ["Vertices", "14 vertices cut", /181 of demand\s*4 vertices/],
    ["Edges", "15 edges cut", /181 of demand\s*4 vertices/],
  ]);
  expect((await app.rowsFrom("Export the list"))[0]).toMatchObject({
    Source: "213",
    Target: "215",
    id: "247",
  });

  await app.openFile(shared("supply", "nofbi-spans.geojson"));
  await app.setK(2);
  await expectRanks([
    ["Edges", "57 bridges", "17 vertices"],
    ["Pairs", "60 pairs", "34 vertices"],
    ["Vertices", "45 vertices cut", "18 vertices"],
  ]);
  await app.tab("Repair");
  await app.press("Nearby");
  await app.page.getByLabel("Within").fill("300");
  await app.keys("Enter");
  await expect(app.panel).toContainText(/would keep the graph connected.* [\d,]+ km in all/);
  await app.press("Apply the repair");
  await expect(app.status).toContainText("1 subgraph at k = 2");
});
