import { expect } from "@playwright/test";
import { bowTie, test } from "../app/test/fixtures.js";
import { colourAt, pointOf } from "./test/reader.js";

test("a figure from the app's embed code has the app's colours", async ({ app, page }) => {
  await app.openDrawing({ ...bowTie[0], g: [400, 250] }, `${bowTie[1]} f-g g-e`, 2);
  // The right side inherits the first colour, and keeps it though a fresh drawing would now give it to the left.
  for (const edge of [6, 8]) await app.click(app.edge(edge));
  const inApp = { a: await app.colour("a"), d: await app.colour("d") };
  await app.button("Share").click();
  const body = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
  await page.route("**/article.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${app.url}article.html`);

  const figure = page.locator("kecs-graph");
  await expect(figure.getByRole("status")).toContainText("3 subgraphs");
  await figure.evaluate(({ style }) => {
    for (let i = 0; i < 8; i++) style.setProperty(`--kecs-color-${i + 1}`, `rgb(${i}, 0, 200)`);
  });
  for (const [name, colour] of Object.entries(inApp)) {
    const { x, y } = await pointOf(figure, name);
    await expect.poll(() => colourAt(figure, { x: x - 9, y }), name).toBe(`${colour},0,200,255`);
  }
  expect(body, "this case needs the attribute").toContain("colors=");
});
