import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { rowsOf } from "./driver.js";
import { bowTie, test } from "./fixtures.js";

/** A triangle abc and a K4 defg, joined by the bridge b-d, with h hanging from g. */
const barbell = [
  { ...bowTie[0], g: [400, 250], h: [520, 250] },
  "a-b b-c c-a b-d d-e d-f d-g e-f e-g f-g g-h",
];

const isDrawn = async (app, name) => Number.isFinite((await app.vertex(name)).x);

test("weak spots are ranked, and no k or weight hides a bridge", async ({ app, page }) => {
  await app.openDrawing(...barbell, 1);
  const bridge = await app.edge(3);
  await page.mouse.move(bridge.x, bridge.y);
  await expect(app.hint).toHaveText("Cutting b – d cuts off 3 vertices: it is a bridge.");
  await app.tab("Weak spots");
  const spots = app.panel.getByRole("button", { name: /Cuts off/ });
  await expect(spots).toHaveText([/3 vertices.*b – d/s, /1 vertex.*g – h/s]);
  await spots.first().click();
  await expect(page.getByRole("list", { name: "Vertices cut off" }).getByRole("button")).toHaveText([
    ..."abc",
  ]);
  await app.press("Cut this edge");
  await expect(spots).toHaveCount(1);
  await expect(app.status).toContainText("The network is in 2 pieces.");

  await app.tab("Edge list");
  await page.getByRole("textbox", { name: "Edge list" }).fill("a b 9\nb c 9\n");
  await app.idle();
  await app.setK(5);
  await app.tab("Weak spots");
  await expect(app.panel).toContainText(/No weak cut.* at least 5 .* It has 2 edges whose loss alone/);
  await app.click(app.vertex(0));
  await app.click(app.vertex(2));
  await expect(app.card).toContainText("carries 5");
  await app.setK(10);
  await expect(app.card).toContainText("weighs 9");

  await app.tab("Edge list");
  await page.getByRole("textbox", { name: "Edge list" }).fill("a b 5\nb c 5\nc a 5\nx y 5\ny z 5\nz x 5\n");
  await app.idle();
  await app.setK(5);
  await app.tab("Weak spots");
  await expect(app.panel).toContainText("The network is in 2 pieces.");
});

test("a repair is applied singly or whole, and undone in one step", async ({ app }) => {
  // At k = 3, h lacks two edges, and a, c and the K4 one each.
  await app.openDrawing(...barbell, 3);
  await app.tab("Repair");
  await expect(app.panel).toContainText("3 new edges would make the whole graph one subgraph at k = 3.");
  await expect(app.panel).toContainText("together they are 5 short");
  const proposals = app.panel.locator(".proposal");
  const [, ...rest] = await proposals.allTextContents();
  await app.click(app.edge(11));
  await expect(proposals).toHaveText(rest);
  await app.press("Undo");
  await app.press("Apply the repair");
  await expect(app.status).toContainText("1 subgraph at k = 3");
  await expect(app.panel).toContainText("Nothing to add");
  await app.press("Undo");
  await expect(app.about).toContainText("11 edges");
});

test("vertices are hidden, isolated, listed, sorted and coloured by strength", async ({ app, page }) => {
  await app.openDrawing(...barbell, 2);
  await page.getByTitle("What to show").click();
  await page.getByLabel("Hide single vertices").check();
  expect([await isDrawn(app, "a"), await isDrawn(app, "h")]).toEqual([true, false]);
  await page.getByLabel("Colour by strength").check();
  await expect(page.getByRole("list", { name: "Strength" }).getByRole("listitem")).toHaveText([..."123"]);

  await app.press("List the members of subgraph 1");
  await expect(page.getByRole("list", { name: "Members" }).getByRole("button")).toHaveText([..."defg"]);
  await app.press("Show only this");
  expect([await isDrawn(app, "a"), await isDrawn(app, "d")]).toEqual([false, true]);

  await app.press("Vertex table");
  await app.press("Degree");
  await expect(page.getByRole("rowheader")).toHaveText([..."dgbefach"]);
  await page.getByRole("rowheader", { name: "h" }).click();
  await expect(app.card).toContainText(/Degree\s*1\s*Strength\s*1/);
  expect(await isDrawn(app, "h")).toBe(true);
  await app.press("Compare with another vertex");
  await app.keys("a", "Enter");
  await expect(app.card).toContainText("h and a are apart");
  const exported = rowsOf(await app.export("Vertex table"));
  expect(exported.map(({ subgraph, strength }) => subgraph + strength).join(" ")).toBe(
    "22 22 22 13 13 13 13 31",
  );
  await app.press("Name");
  await expect(page.locator(".vertices td:nth-child(2)")).toHaveText([..."22211113"]);
});

test("the plate under a selected vertex is as wide as its name", async ({ app, page }) => {
  const name = "W".repeat(20);
  await app.openDrawing({ [name]: [0, 0], b: [100, 0], c: [50, 80] }, `${name}-b b-c`, 1);
  await app.click(app.vertex(name));
  await expect(app.card).toBeVisible();
  const svg = readFileSync(await app.export("SVG"), "utf8");
  const [plate, text] = await page.evaluate((source) => {
    document.body.innerHTML = source;
    const last = (selector) => [...document.querySelectorAll(selector)].at(-1).getBBox().width;
    return [last("path"), last("text")];
  }, svg);
  expect(Math.abs(plate - text)).toBeLessThan(3);
});
