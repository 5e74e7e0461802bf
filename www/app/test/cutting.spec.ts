import { expect } from "@playwright/test";
import { shifted } from "./driver.js";
import { bowTie, test } from "./fixtures.js";

test.describe("with motion", () => {
  test.use({ reducedMotion: "no-preference" });

  test("the first click takes the opening example apart", async ({ app, page }) => {
    await expect(app.status).toContainText("5 subgraphs at k = 3, 2 of them single vertices");
    await expect(app.hint).toContainText("Cut the highlighted edge");
    // The middle rung of the top ladder: after 3 wheels of 12 edges, 2 rails of 4, and a rung.
    const rung = await app.edge(45);
    await page.mouse.click(rung.x, rung.y);
    await expect(app.status).toContainText("25 subgraphs at k = 3");
    await expect(app.status).toContainText("20 pieces broke off");
    await app.expectSubgraphs(
      "1 2 3 4 5 6 7 | 8 9 10 11 12 13 14 | 15 16 17 18 19 20 21 | 40 41 42 43 44 | 46 47 48 49",
    );
  });
});

for (const [reducedMotion, animated] of [
  ["no-preference", true],
  ["reduce", false],
]) {
  test(`with reduced motion set to ${reducedMotion}, a split is ${animated ? "" : "not "}animated`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await app.openDrawing(...bowTie);
    // With the clock stopped, an animation never ends, however slow the machine.
    await page.evaluate(() => {
      const now = performance.now();
      performance.now = () => now;
    });
    const { x, y } = await app.edge(6);
    await page.mouse.click(x, y);
    await expect(app.status).toContainText("2 subgraphs");
    await expect(page.locator("main")).toHaveAttribute("aria-busy", "false");
    const settled = await page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      return document.querySelector("#graph").view.settled;
    });
    expect(settled).toBe(!animated);
  });
}

test("hovering previews a cut, and a click near the edge makes it", async ({ app, page }) => {
  await app.openDrawing(...bowTie);
  const harmless = await app.edge(1);
  await page.mouse.move(harmless.x, harmless.y);
  await expect(app.hint).toHaveText("Cutting b – c splits nothing.");
  const near = await shifted(app.edge(6), 0, -12);
  await page.mouse.move(near.x, near.y);
  await expect(app.hint).toHaveText("Cutting b – d breaks off 3 vertices in 1 piece.");
  await expect(app.status).toContainText("1 subgraph at k = 2");
  await app.click(near);
  await expect(app.status).toContainText("2 subgraphs at k = 2. Cut b – d: 1 piece broke off.");
  await app.expectSubgraphs("a b c | d e f");
});

test("a swipe cuts every edge it crosses, as one step", async ({ app }) => {
  await app.openDrawing(...bowTie);
  await app.drag(shifted(app.edge(6), 0, -40), shifted(app.edge(7), 0, 40));
  await expect(app.status).toContainText("Cut 2 edges");
  await app.expectSubgraphs("a b c | d e f");
  await app.press("Undo");
  await app.expectSubgraphs("a b c d e f");
});

test("cut edges stay as ghosts, which are restored singly or together", async ({ app, page }) => {
  await app.openDrawing(...bowTie);
  for (const edge of [6, 0, 3]) await app.click(app.edge(edge));
  await app.saved();
  await page.reload();
  await app.idle();
  await app.click(app.edge(0));
  await expect(app.card).toContainText("It has been cut");
  await app.press("Restore");
  await app.expectSubgraphs("a b c");
  await app.press("Cut");
  await app.click(app.edge(3));
  await app.expectSubgraphs("a b c | d e f");
  await app.press("Restore 1 cut edge");
  await app.expectSubgraphs("a b c d e f");
});

test("the cuts that part two vertices are played one at a time", async ({ app }) => {
  // At k = 3, a and f are joined by three paths, but only through vertices that have two edges.
  await app.openDrawing(bowTie[0], "a-b b-f a-c c-f a-d d-f", 3);
  await app.click(app.vertex("a"));
  await app.click(app.vertex("f"));
  const [current, all] = [app.card.locator("[aria-current]"), app.card.getByRole("listitem")];
  const last = String(await all.count());
  await app.press("Previous cut");
  await expect(current).toHaveAttribute("data-number", String(last - 1));
  await app.press("Play the cuts again");
  await expect(current).toHaveAttribute("data-number", last);
});

test("the largest piece keeps its colour, though it lacks the first vertex", async ({ app }) => {
  await app.openDrawing({ ...bowTie[0], g: [400, 250] }, `${bowTie[1]} f-g g-e`, 2);
  const before = await app.colour("a");
  await app.click(app.edge(6));
  expect(await app.colour("d")).toBe(before);
  expect([before, -1]).not.toContain(await app.colour("a"));
});

test("the critical edges are marked, and follow edits", async ({ app }) => {
  await app.openDrawing(...bowTie);
  const plain = await app.canvas.evaluate((canvas) => canvas.toDataURL());
  await app.press("Critical edges");
  await expect(app.hint).toContainText("6 critical edges");
  expect(await app.canvas.evaluate((canvas) => canvas.toDataURL())).not.toBe(plain);
  await app.setK(1);
  await expect(app.hint).toHaveText("No edge inside a subgraph is critical.");
  await app.click(app.edge(6));
  await expect(app.hint).toContainText("1 critical edge");
  await app.setK(3);
  await expect(app.hint).toHaveText(/^No edge inside a subgraph is critical. The graph has 1 bridge/);
});

test("two vertices show their paths, and after a cut what separates them", async ({ app }) => {
  await app.openDrawing(bowTie[0], "a-b c-a b-d c-e e-f f-d", 2);
  await app.click(app.vertex("a"));
  await app.click(app.vertex("f"));
  await expect(app.card).toContainText("a and f are together");
  const paths = await app.card.getByRole("listitem").allTextContents();
  expect(paths.sort()).toEqual(["a – b – d – f", "a – c – e – f"]);
  await app.click(app.edge(0));
  await expect(app.card).toContainText("a and f are apart");
  await expect(app.card.getByRole("listitem").last()).toHaveText(/^(c – a|c – e|e – f)$/);
  await app.keys("Escape");
  await expect(app.card).toBeHidden();
});

test("play deletes edges in each order, charts the runs, and changes the graph only if kept", async ({
  app,
  page,
}) => {
  // A hub with a double edge to each corner. At k = 2, every critical edge costs it one vertex.
  const places = { h: [0, 0], a: [-99, -99], b: [99, -99], c: [99, 99], d: [-99, 99], t: [200, 0] };
  await app.openDrawing(places, "h-a h-a h-b h-b h-c h-c h-d h-d h-t t-c", 2);
  await app.tab("Play");
  const chart = page.getByRole("img", { name: /largest subgraph over time/ });
  await page.getByLabel("Critical first").check();
  await app.press("Step");
  await expect(chart).toHaveAccessibleName(/Critical first: 5 vertices after 1 deletion\./);
  await app.click(app.vertex("h"));
  await expect(app.card).toContainText("This is the simulation");
  await expect(app.card.getByRole("button", { name: "Delete" })).toBeHidden();
  await app.press("Clear selection");
  await page.getByLabel("At random").check();
  await expect(app.status).toContainText("1 subgraph at k = 2");
  await app.button("Play").click();
  await expect(app.status).toContainText("6 subgraphs at k = 2");
  await expect(chart).toHaveAccessibleName(/Critical first.*At random: 1 vertex after/);
  await expect(app.button("Play")).toBeDisabled();
  await expect(app.about).toContainText("10 edges");
  await app.press("Undo");
  await expect(app.status).toContainText("1 subgraph at k = 2");
  await page.getByLabel("Hubs first").check();
  await app.press("Step");
  await app.press("Keep");
  await expect(app.about).toContainText("9 edges");
  await app.tab("Edge list");
  expect((await page.getByLabel("Edge list").last().inputValue()).match(/^h /gm)).toHaveLength(8);
});

test("the slider, the nesting picture and the list follow k", async ({ app, page }) => {
  // A K4 and a triangle, joined by one edge.
  await app.openDrawing({ ...bowTie[0], g: [400, 250] }, "a-b b-c c-a b-d d-e d-f d-g e-f e-g f-g", 1);
  await app.expectSubgraphs("a b c d e f g");
  const rows = page.locator(".nesting g");
  await expect(rows).toHaveCount(3);
  await expect(rows.nth(1).locator(".band")).toHaveCount(2);
  await rows.nth(2).click();
  await app.expectSubgraphs("d e f g");
  const slider = await page.getByRole("slider").boundingBox();
  const stop = (k) => ({
    x: slider.x + 8 + ((slider.width - 16) * (k - 1)) / 5,
    y: slider.y + slider.height / 2,
  });
  await app.drag(stop(3), stop(2));
  await app.expectSubgraphs("d e f g | a b c");
  await app.setK(0);
  await expect(app.status).toContainText("at k = 2");

  await page.getByRole("button", { name: /^3 vertices/ }).click();
  await app.idle();
  const box = await app.canvas.boundingBox();
  const middle = ((await app.vertex("a")).x + (await app.vertex("b")).x) / 2;
  expect(middle).toBeCloseTo(box.x + box.width / 2, 0);
});

test("the stepper plays both algorithms on the user's graph, and leaves it alone", async ({ app, page }) => {
  await app.openDrawing(bowTie[0], "a-b b-c c-a d-e e-f f-d b-d", 2);
  await app.button("Step through the algorithm").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("slider").press("End");
  await expect(dialog).toContainText("2 maximal 2-edge-connected subgraphs");
  await dialog.getByText("Algorithm 2").click();
  await dialog.getByRole("application").focus();
  await app.keys("e", "Enter");
  await dialog.getByRole("slider").press("End");
  await expect(dialog).toContainText(/\b4 (maximal|subgraphs)/);
  await page.keyboard.press("Escape");
  await app.expectSubgraphs("a b c | d e f");
});
