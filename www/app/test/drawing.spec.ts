import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { shifted } from "./driver.js";
import { bowTie, phone, test } from "./fixtures.js";

test("a graph is drawn from nothing, and every step undone and redone", async ({ app }) => {
  await app.setK(2);
  await app.press("New");
  await expect(app.status).toContainText("0 subgraphs");
  await app.click({ x: 300, y: 300 });
  await app.click({ x: 500, y: 300 });
  expect(await app.vertex(1)).toEqual({ x: 500, y: 300 });
  await app.drag(app.vertex(0), app.vertex(1));
  await app.drag(app.vertex(1), { x: 400, y: 450 });
  await expect(app.status).toContainText("3 subgraphs at k = 2");
  await app.click(app.vertex(2));
  await app.click(app.vertex(0));
  await expect(app.status).toContainText("Added 3 – 1: 3 subgraphs merged");
  await app.expectSubgraphs("1 2 3");

  await app.keys(...Array(6).fill("Control+z"));
  await expect(app.page.getByLabel("Title")).toHaveValue("Three wheels");
  await app.keys(...Array(6).fill("Control+Shift+z"));
  await app.expectSubgraphs("1 2 3");
  await expect(app.button("Redo")).toBeDisabled();
});

test("parallel edges and loops are picked singly", async ({ app }) => {
  await app.openDrawing({ a: [0, 0], b: [200, 0], c: [100, 200] }, "a-b b-a", 3);
  await app.press("Draw");
  await app.drag(app.vertex("a"), app.vertex("b"));
  await app.expectSubgraphs("a b");
  for (const _ of [1, 2]) await app.drag(app.vertex("c"), shifted(app.vertex("c"), 60, 0), app.vertex("c"));
  await app.click(app.edge(4));
  await expect(app.card).toContainText("Loop at c");
  await app.press("Cut edge");
  await app.press("Cut");
  for (const [edge, left] of [
    [3, 3],
    [2, 2],
    [0, 1],
    [1, 0],
  ]) {
    await app.click(app.edge(edge));
    await expect(app.page.locator(".about")).toContainText(`${left} edge`);
  }
  await app.expectSubgraphs("");
});

test("vertices are moved, renamed and deleted", async ({ app, page }) => {
  await app.openDrawing(...bowTie);
  const target = await shifted(app.vertex("a"), -30, 40);
  await app.drag(app.vertex("a"), target);
  expect((await app.vertex("a")).x).toBeCloseTo(target.x, 1);
  expect((await app.vertex("a")).y).toBeCloseTo(target.y, 1);

  await page.mouse.dblclick(target.x, target.y);
  await expect(page.getByLabel("New name")).toBeFocused();
  await app.keys("b", "Enter");
  await expect(app.alert).toContainText("already named “b”");
  await page.getByLabel("Vertex name").fill("New York");
  await app.keys("Enter");
  await app.expectSubgraphs("New York b c d e f");

  await app.press("Clear selection");
  await app.click(app.vertex("b"));
  await app.press("Delete");
  await app.expectSubgraphs("d e f");
  await app.click(app.edge(3));
  await app.expectSubgraphs("");
  await app.keys("Control+z", "Control+z");
  await app.expectSubgraphs("New York b c d e f");
});

test("shapes are stamped, and a group is selected, duplicated, moved and deleted", async ({ app, page }) => {
  await app.setK(2);
  await app.press("New");
  await page.mouse.dblclick(700, 250);
  await app.idle();
  await expect(app.about).toContainText("1 vertex");
  await app.press("Clique");
  await page.getByLabel("Vertices in the shape").fill("4");
  await app.click({ x: 200, y: 300 });
  await app.press("Ring");
  await app.click({ x: 200, y: 520 });
  await expect(app.about).toContainText("9 vertices, 10 edges");

  await app.press("Select");
  await app.drag({ x: 100, y: 220 }, { x: 300, y: 380 });
  await expect(app.card).toContainText("4 vertices selected");
  await app.press("Duplicate");
  await app.expectSubgraphs("2 3 4 5 | 6 7 8 9 | 10 11 12 13");
  const [first, last, other] = [await app.vertex(9), await app.vertex(12), await app.vertex(1)];
  await app.drag(first, shifted(first, 50, 80));
  expect((await app.vertex(12)).y).toBeCloseTo(last.y + 80, 1);
  expect(await app.vertex(1)).toEqual(other);
  await app.click(app.vertex(0));
  await app.keys("Delete");
  await expect(app.about).toContainText("8 vertices, 10 edges");

  await app.openExample("Dominoes");
  await expect(app.hint).toContainText("Cut the highlighted edge");
  await expect(app.button("Cut")).toHaveAttribute("aria-pressed", "true");
});

test("weights are typed or set in the card, and a-b is an edge", async ({ app, page }) => {
  await app.press("New");
  await app.tab("Edge list");
  const text = page.getByRole("textbox", { name: "Edge list" });
  await text.fill("a-b 5\nc-d-e\nf->g\n");
  await app.idle();
  await expect(app.about).toContainText("7 vertices, 4 edges");
  await text.fill("a-b\nb c 2500\n");
  await app.idle();
  await app.setK(2000);
  await app.expectSubgraphs("b c");
  await app.click(app.edge(0));
  const weight = app.card.getByLabel("Weight");
  await weight.fill("1.5");
  await app.keys("Enter");
  await expect(app.alert).toContainText("A weight is a whole number");
  await weight.fill("2000");
  await app.keys("Enter");
  await app.expectSubgraphs("a b c");
  await app.tab("Edge list");
  await expect(text).toHaveValue("a b 2000\nb c 2500\n");

  await app.openFile("again.gexf", readFileSync(await app.export("GEXF")));
  await expect(app.status).toContainText("1 subgraph at k = 2,000. Opened again.gexf");
});

test("names change in turn, and keys act on the selection", async ({ app, page }) => {
  await app.openDrawing(...bowTie);
  await app.press("Draw");
  for (const name of "abf") {
    const { x, y } = await app.vertex(name);
    await page.mouse.dblclick(x, y);
    await expect(page.getByLabel("New name")).toBeFocused();
    await page.keyboard.type(`${name.toUpperCase()}\n`);
    await app.idle();
  }
  await expect(app.about).toContainText("6 vertices, 8 edges");

  await app.press("Move");
  await app.click(app.vertex("e"));
  const [a, e] = [await app.vertex("a"), await app.vertex("e")];
  await app.keys("Shift+ArrowUp", "F2", "E", "Enter");
  expect([await app.vertex("a"), (await app.vertex("e")).y < e.y]).toEqual([a, true]);
  await app.keys("Control+a", "Control+d", "Delete");
  await app.expectSubgraphs("A B c d E F");
});

test("the view pans, zooms, fits and lays out", async ({ app, page }) => {
  await app.openDrawing(...bowTie);
  const [a, f] = [await app.vertex("a"), await app.vertex("f")];
  const width = async () => (await app.vertex("f")).x - (await app.vertex("a")).x;
  await app.press("Move");
  await app.drag({ x: 50, y: 300 }, { x: 110, y: 280 });
  expect((await app.vertex("a")).x).toBeCloseTo(a.x + 60, 1);
  await app.press("Zoom in");
  expect(await width()).toBeCloseTo(1.5 * (f.x - a.x), 1);
  await page.mouse.move(400, 400);
  await page.mouse.wheel(0, 500);
  await expect.poll(width).toBeLessThan(f.x - a.x);
  await app.press("Fit to view");
  expect(await app.vertex("a")).toEqual(a);
  await app.press("Lay out afresh");
  expect(await app.vertex("b")).not.toEqual(await shifted(a, (f.x - a.x) / 4, -(f.x - a.x) / 4));
  await expect(app.status).toContainText("Laid out");
  await app.press("Undo");
  expect(await app.vertex("a")).toEqual(a);
});

test("a drawing that is panned or dragged from a bitmap ends as if painted afresh", async ({ app, page }) => {
  await app.openExample("Worn mesh");
  await app.press("Move");
  const pixels = async () => {
    await page.mouse.move(0, 0);
    await app.idle();
    return app.canvas.evaluate((canvas) =>
      canvas
        .getContext("2d")
        .getImageData(0, 0, canvas.width, canvas.height)
        .data.reduce((sum, byte) => sum + byte),
    );
  };
  const before = await pixels();
  await app.drag({ x: 10, y: 300 }, { x: 400, y: 300 });
  expect((await pixels()) / before).toBeLessThan(0.8);
  await app.drag({ x: 300, y: 300 }, { x: 10, y: 300 });
  await app.drag({ x: 110, y: 300 }, { x: 10, y: 300 });
  const [from, to] = [await app.vertex(0), await shifted(app.vertex(0), 0, -30)];
  await app.drag(from, to);
  expect((await app.vertex(0)).y).toBeCloseTo(to.y, 1);
  expect((await pixels()) / before).toBeCloseTo(1, 1);
});

test("the edge list and the drawing stay in step, and bad lines are marked and kept", async ({
  app,
  page,
}) => {
  await app.openDrawing(...bowTie);
  const a = await app.vertex("a");
  await app.tab("Edge list");
  const text = page.getByRole("textbox", { name: "Edge list" });
  await expect(text).toHaveValue("a b\nb c\nc a\nd e\ne f\nf d\nb d\nc e\n");
  await text.fill('a b\nb c\nc a\n"oops\nd e\ne f\nf d\nb d\nf "x y"\n"x y" e\n');
  await app.idle();
  await expect(page.locator(".problem")).toContainText("Line 4:");
  await expect(text).toHaveAttribute("aria-invalid", "true");
  await app.expectSubgraphs("d e f x y | a b c");
  expect(await app.vertex("a")).toEqual(a);

  await app.click(app.edge(0));
  await app.tab("Edge list");
  await expect(text).toHaveValue(/^b c\nc a\n"oops\nd e\n/);
  await app.press("Undo");
  await app.press("Undo");
  await app.expectSubgraphs("a b c d e f");
});

test("drawing, cutting and changing k work by keyboard alone", async ({ app, page }) => {
  const caption = page.locator("#graph p");
  await app.tabTo(app.button("New"));
  await app.keys("Enter");
  await app.tabTo(page.getByRole("slider"));
  await app.keys("ArrowLeft");
  await app.tabTo(app.canvas);
  await app.keys("n", "c", "n", "c", "n", "c", "v");
  await expect(caption).toContainText("Connect 3 to 1");
  await app.keys("Enter");
  await expect(app.status).toContainText("1 subgraph at k = 2");
  await app.keys("ArrowRight");
  await expect(caption).toContainText(/Vertex [23], 2 edges, in a subgraph of 3/);
  await app.keys("1", "e");
  await expect(app.hint).toContainText("breaks off 2 vertices");
  await app.keys("Enter");
  await expect(app.status).toContainText("3 subgraphs at k = 2");
  await app.keys("[");
  await expect(app.status).toContainText("1 subgraph at k = 1");
  await app.keys("2", "Delete");
  await expect(page.locator(".about")).toContainText("2 vertices");
});

test.describe("on a phone", () => {
  test.use(phone);

  test("a tap that leaves a field applies it and does nothing else", async ({ app, page }) => {
    await app.button("New").tap();
    await app.button("Clique").tap();
    await page.getByLabel("Vertices in the shape").fill("4");
    for (const _ of [1, 2]) await app.touch([{ x: 180, y: 330 }]);
    await expect(app.about).toContainText("4 vertices, 6 edges");
    await app.touch([app.vertex(0)]);
    await page.getByLabel("Vertex name").fill("Hub");
    await page.evaluate(() => scrollTo(0, 0));
    await app.touch([{ x: 40, y: 440 }]);
    await app.expectSubgraphs("Hub 2 3 4");
  });

  test("a map's places are locked until asked", async ({ app, page }) => {
    const nodes = [
      [0, 50],
      [1, 51],
      [2, 50],
    ].map(([longitude, latitude], id) => ({ id, longitude, latitude }));
    await app.openFile("map.json", JSON.stringify({ nodes, links: [{ source: 0, target: 1 }] }));
    const gap = async () => (await app.vertex(2)).x - (await app.vertex(0)).x;
    const drag = () =>
      app.touch([app.vertex(2)], [shifted(app.vertex(2), -20, 0)], [shifted(app.vertex(2), -40, 0)]);
    await page.evaluate(() => scrollTo(0, 0));
    const before = await gap();
    await drag();
    expect(await gap()).toBeCloseTo(before);
    await expect(app.button("Lay out afresh")).toBeDisabled();
    await page.getByTitle("What to show").tap();
    await page.getByLabel("Lock places").uncheck();
    await page.getByTitle("What to show").tap();
    await drag();
    expect(await gap()).toBeLessThan(before - 10);
  });

  test("a tab opens at its top, Draw's tools stay, and sideways the graph has room", async ({
    app,
    page,
  }) => {
    await app.openExample("Radio network");
    const isOnTop = (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    };
    const weak = page.getByRole("tab", { name: "Weak spots" });
    await weak.evaluate((tab) => tab.scrollIntoView({ block: "center" }));
    await weak.tap();
    await app.idle();
    for (const part of [weak, app.spots.first()]) expect(await part.evaluate(isOnTop)).toBe(true);

    await app.tab("Edge list");
    await app.button("Draw").tap();
    expect(await app.button("Clique").evaluate(isOnTop)).toBe(true);

    await page.setViewportSize({ width: 740, height: 360 });
    await app.button("Move").tap();
    await app.idle();
    const heights = await page
      .locator("#graph")
      .evaluate(({ view }) => Array.from({ length: 170 }, (_, v) => view.vertexPoint(v).y));
    expect(Math.max(...heights) - Math.min(...heights)).toBeGreaterThan(180);
    for (const name of ["Redo", "Help", "Fit to view"])
      expect(await app.button(name).evaluate(isOnTop)).toBe(true);
  });

  test("fingers tap, swipe, draw and pinch", async ({ app, page }) => {
    await app.openDrawing(...bowTie);
    await page.evaluate(() => scrollTo(0, 0));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await app.touch([shifted(app.edge(6), 0, -20)]);
    await expect(app.status).toContainText("2 subgraphs at k = 2. Cut b – d");
    await app.button("Draw").tap();
    await app.touch([app.vertex("b")], [app.edge(1)], [app.vertex("d")]);
    await expect(app.status).toContainText("1 subgraph at k = 2");
    await app.button("Cut").tap();

    const width = async () => (await app.vertex("f")).x - (await app.vertex("a")).x;
    const before = await width();
    const fingers = (gap) => [shifted(app.edge(7), -gap, 0), shifted(app.edge(7), gap, 0)];
    await app.touch(fingers(60), fingers(45), fingers(30));
    expect(await width()).toBeCloseTo(before / 2, 0);
    await expect(app.status).toContainText("1 subgraph at k = 2");
    await app.touch(
      [shifted(app.edge(8), 0, -40)],
      [shifted(app.edge(8), 0, 20)],
      [shifted(app.edge(7), 0, 40)],
    );
    await expect(app.status).toContainText("Cut 2 edges");
    await app.expectSubgraphs("a b c | d e f");
  });
});
