import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { expectAccessible } from "../../../test/axe.js";
import { noShared, shared } from "../../../test/shared.js";
import { bowTie, test } from "./fixtures.js";

test("a file's warnings show, and the switches read it another way", async ({ app, page }) => {
  await app.openFile("flights.csv.gz", gzipSync("source,target,weight\na,b,1\nb,a,2\nb,c,1\nb,c,1\n"));
  await expect(app.status).toContainText(/Opened flights.csv.gz with \d warnings: 3 vertices, 3 edges/);
  await expect(page.getByRole("list", { name: "Warnings" })).toContainText("weight");
  await app.expectSubgraphs("b c");
  await page.getByLabel("Duplicates").selectOption("keep");
  await app.expectSubgraphs("a b c");
  await page.getByLabel("Duplicates").selectOption("merge");
  await app.expectSubgraphs("");
  await app.press("Undo");
  await expect(page.getByLabel("Duplicates")).toHaveValue("keep");

  await app.button("Open").click();
  await page.getByRole("dialog").getByLabel("Format").selectOption("adjlist");
  await page.getByLabel("Graph as text").fill("p q r s\nq r\n");
  await app.press("Open text");
  await app.expectSubgraphs("p q r");

  await app.openFile("loads.csv", "source,target,weight\na,b,30\nb,c,20\n");
  await app.press("Weight: weight");
  await expect(app.status).toContainText("2 subgraphs at k = 30");
});

test("a file opens in Move, at the k that it holds or one that shows its structure", async ({ app }) => {
  await app.setK(9);
  await app.openFile("triangles.txt", "a b\nb c\nc a\nc d\nd e\ne f\nf d");
  await expect(app.status).toContainText("2 subgraphs at k = 2");
  await expect(app.button("Move")).toHaveAttribute("aria-pressed", "true");
  await app.setK(1);
  const exported = readFileSync(await app.export("GraphML"));
  await app.setK(5);
  await app.openFile("again.graphml", exported);
  await expect(app.status).toContainText("1 subgraph at k = 1");
});

test("an exported graph opens as it was saved", async ({ app, page }) => {
  await app.openDrawing(bowTie[0], "a-b b-c c-d d-e e-f", 3);
  await app.tab("Repair");
  await app.press("Apply the repair");
  await app.button("Export").click();
  await expect(page.getByRole("dialog")).toContainText("CSV has no place for k");
  await app.press("Close");
  await app.openFile("repaired.csv", readFileSync(await app.export("CSV")));
  await expect(app.status).toContainText("1 subgraph at k = 3. Opened repaired.csv");

  await app.openFile("loads.csv", "source,target,MW\na,b,30\nb,c,20\n");
  await app.choose("Weight", "MW");
  await app.setK(1);
  await app.openFile("loads.graphml", readFileSync(await app.export("GraphML")));
  await expect(app.status).toContainText("1 subgraph at k = 1. Opened loads.graphml");
  await app.setK(30);
  await app.expectSubgraphs("a b");
});

test("a table whose ends are unclear asks for them, and its pickers read it again", async ({ app, page }) => {
  await app.openFile("trips.csv", "p,q,r,load\na,b,c,5\nb,c,a,7\nc,a,c,1\nb,a,b,1");
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("row").nth(1)).toHaveText("abc5");
  await expectAccessible(page);
  await dialog.getByLabel("From").selectOption("p");
  await dialog.getByLabel("To", { exact: true }).selectOption("r");
  await dialog.getByLabel("Weight").selectOption("load");
  await app.press("Open the graph");
  await app.setK(6);
  await app.expectSubgraphs("a b");
  await page.getByLabel("To", { exact: true }).selectOption("q");
  await app.expectSubgraphs("a b c");
});

test("a graph is pasted and dropped", async ({ app, page, context }, info) => {
  await app.setK(2);
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText("graph { x -- y -- z -- x -- w }"));
  await page.keyboard.press("Control+v");
  await expect(app.status).toContainText("Opened Pasted text");
  await app.expectSubgraphs("x y z");
  await app.press("Undo");
  await expect(page.getByLabel("Title")).toHaveValue("Three wheels");
  await page.evaluate((link) => navigator.clipboard.writeText(link), await app.shareLink());
  await page.keyboard.press("Control+v");
  await expect(app.status).toContainText("Opened a shared graph");
  await expect(app.about).toContainText("50 vertices");

  await app.button("Open").click();
  const text = page.getByLabel("Graph as text");
  await text.fill("graph { x -- y -- z -- x -- ");
  await app.press("Open text");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("could not be opened");
  await text.fill(`${await text.inputValue()}w }`);
  await app.press("Open text");

  const file = await app.export("GEXF", info.outputPath("kept.gexf"));
  await app.press("New");
  await app.drop(file);
  await expect(app.status).toContainText("Opened kept.gexf");
  await app.expectSubgraphs("x y z");
});

test("a bad file gives its cause and leaves the graph alone", async ({ app }) => {
  await app.openDrawing(...bowTie);
  await app.openFile("broken.graphml", '<graphml>\n<graph>\n<node id="a">\n</graph>');
  await expect(app.alert).toContainText(/broken.graphml could not be opened: Line \d/);
  await app.openFile("empty.txt", "");
  await expect(app.alert).toContainText("empty.txt could not be opened");
  await app.press("Dismiss");
  await expect(app.alert).toBeHidden();
  await app.expectSubgraphs("a b c d e f");
});

test("markup in a name stays text on the page and in every export", async ({ app, page }) => {
  const name = "<img src=x onerror=alert(1)>";
  await app.openDrawing({ [name]: [0, 0], b: [300, 0], c: [150, 200] }, [`${name}-b`, `b-${name}`, "b-c"], 2);
  await app.click(app.vertex(name));
  await expect(page.getByLabel("Vertex name")).toHaveValue(name);
  await app.click(app.vertex("c"));
  await expect(app.card).toContainText(`${name} and c are apart`);
  await app.expectSubgraphs(`${name} b`);
  await expect(page.locator("img")).toHaveCount(0);

  const parse = (file, selector) =>
    page.evaluate(
      ([text, selector]) => {
        const xml = new DOMParser().parseFromString(text, "application/xml");
        return [...xml.querySelectorAll(selector)].map((element) => element.id || element.textContent);
      },
      [readFileSync(file, "utf8"), selector],
    );
  const svg = await app.export("SVG");
  expect(await parse(svg, "text")).toContain(name);
  expect(await parse(svg, "img, parsererror")).toEqual([]);
  expect(await parse(await app.export("GraphML"), "node")).toEqual([name, "b", "c"]);
  const png = readFileSync(await app.export("PNG"));
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 1280]);
  const { nodes } = JSON.parse(readFileSync(await app.export("JSON"), "utf8"));
  expect(nodes.map((node) => node.subgraph === nodes[0].subgraph)).toEqual([true, true, false]);
  for (const format of ["CSV", "DOT"]) {
    await app.openFile(`again.${format}`, readFileSync(await app.export(format)));
    await app.setK(2);
    await expect(app.about).toContainText("3 vertices, 3 edges");
    await expect(app.page.getByLabel("Title")).toHaveValue("again");
    await app.expectSubgraphs(`${name} b`);
  }
});

test("a file from Gephi keeps its labels and positions", async ({ app }) => {
  test.skip(Boolean(noShared), String(noShared));
  const file = shared("formats/miserables-gephi.gexf");
  await app.openFile(file);
  await app.setK(3);
  await expect(app.status).toContainText("30 subgraphs at k = 3");
  await expect(app.page.locator(".members")).toContainText("Valjean");
  const xs = [...readFileSync(file, "utf8").matchAll(/position x="([^"]+)"/g)].map((match) =>
    Number(match[1]),
  );
  const [a, b, c] = await Promise.all([0, 20, 40].map((v) => app.vertex(v)));
  expect((b.x - a.x) / (c.x - a.x)).toBeCloseTo((xs[20] - xs[0]) / (xs[40] - xs[0]), 6);
});

test("the gallery opens a real network with its credit, and the site carries its licences", async ({
  app,
  page,
}) => {
  await app.button("Open").click();
  await expect(page.locator(".gallery li")).toHaveCount(11);
  const licences = await page
    .getByRole("link", { name: "credits and licences" })
    .evaluate((link) => link.href);
  await page.getByRole("button", { name: /Land borders/ }).click();
  await expect(page.locator(".credit")).toContainText("Natural Earth (public domain)");
  await app.search.fill("portug");
  await app.keys("Enter");
  await expect(app.card.getByRole("list", { name: "Neighbours" })).toHaveText("Spain");
  const text = await (await page.request.get(licences)).text();
  for (const name of [
    "lit-html",
    "d3-zoom",
    "d3-force",
    "lucide",
    "idb-keyval",
    "flatbush",
    "safejs",
    "Natural Earth",
    "Open Government Licence",
  ]) {
    expect(text).toContain(name);
  }
  await page.getByRole("link", { name: "Lessons" }).click();
  await expect(page).toHaveURL(/lessons\/index.html$/);
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
});

test("the embed code is copied, and makes a live figure", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.openDrawing(...bowTie);
  await app.click(app.edge(6));
  await app.button("Share").click();
  await app.press("Copy embed code");
  await expect(page.getByText("Copied.")).toBeVisible();
  const body = await page.evaluate(() => navigator.clipboard.readText());
  await page.route("**/article.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${app.url}article.html`);
  const subgraphs = await page.locator("kecs-graph").evaluate(async (figure) => {
    await customElements.whenDefined("kecs-graph");
    await figure.ready;
    return figure.subgraphs();
  });
  expect(subgraphs.map((members) => members.join(""))).toEqual(["abc", "def"]);
});
