// A figure while the engine is on its way, and when it does not come.

import { expect } from "@playwright/test";
import { inkOf } from "./test/ink.js";
import { button, drag, expectSubgraphs, holdWasm, press } from "./test/reader.js";
import { test } from "./test/stage.js";

/** A triangle, and d hanging by a bridge. */
const paddle = (attributes = "") =>
  `<kecs-graph edges="a-b-c-a c-d" positions="a:0,0 b:0,100 c:90,50 d:190,50" ${attributes}></kecs-graph>`;

const expectInk = (figure, ink) =>
  expect.poll(async () => (await inkOf(figure.locator("canvas").filter({ visible: true }))).ink).toBe(ink);

test.use({ reducedMotion: "reduce" });

test("a figure draws before the engine arrives, and keeps what the reader does", async ({ page, show }) => {
  const release = await holdWasm(page);
  const figures = await show(paddle('mode="edit" controls="status k undo why weak"') + paddle("steps"), {
    wait: false,
  });
  const [figure, stepper] = [figures.first(), figures.last()];
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ["change", "pick"]) {
      document.addEventListener(type, ({ detail: { action = type, vertices, subgraphs = [] } }) =>
        window.heard.push(`${action} ${vertices.join("")} ${subgraphs.length}`),
      );
    }
  });
  await expect(figure.getByRole("progressbar", { name: "Loading the engine" })).toBeVisible();
  await expectInk(figure, "neutral");
  await expectInk(stepper, "neutral");
  await expect(figure.getByRole("status")).not.toContainText("subgraph");

  await press(figure, "c-d");
  await button(figure, "Undo").click();
  await drag(figure, "d", "b");
  await figure.getByRole("slider").fill("1");
  await figure.getByRole("slider").fill("3");
  await press(figure, "a", "d");
  await button(figure, "Weak cuts").click();
  await button(stepper, "Algorithm 2: delete").click();
  await press(stepper, "a-b");
  await figure.getByRole("slider").fill("2");
  await expect(figure.getByRole("status")).toContainText("once the engine has loaded");
  expect(await page.evaluate(() => window.heard)).toEqual([]);

  release();
  await expectSubgraphs(figure, "abcd");
  await expectInk(figure, "coloured");
  await expect(figure.getByRole("status")).toHaveText(
    /1 subgraph at k = 2 No weak cut.* a and d are together/,
  );
  await expect(stepper).toContainText("a–b is about to be deleted");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  const heard = ["deleteEdge cd 2", "undo  2", "addEdge db 1", "pick a 0", "pick ad 0"];
  expect(await page.evaluate(() => window.heard)).toEqual(heard);
  await button(figure, "Undo").click();
  await expectSubgraphs(figure, "abc d");
});

test("a figure that is given another graph while it waits becomes ready", async ({ page, show }) => {
  const release = await holdWasm(page);
  const figure = await show(paddle("steps"), { wait: false });
  await expect(figure).toContainText("The steps appear once the engine has loaded");
  await figure.evaluate((figure) => {
    figure.removeAttribute("steps");
    figure.setAttribute("edges", "a-b-d-a c");
  });
  await press(figure, "a-b");
  release();
  await expectSubgraphs(figure, "a b c d");
});

test("a failed download is told in a reader's words, loses no edit, and can be tried again", async ({
  page,
  show,
}) => {
  const logged = [];
  page.on("console", (message) => logged.push(message.text()));
  (await holdWasm(page))(503);
  const figure = await show(paddle());
  const alert = figure.getByRole("alert");
  await expect(alert).toContainText("did not load. Check your connection");
  await expect(alert).not.toContainText("init");
  expect(logged.join(), "the author is told the cause").toContain("the server answered 503");
  await figure.evaluate((figure) =>
    figure.addEventListener("change", ({ detail }) => (figure.title += ` ${detail.action}`)),
  );
  await press(figure, "a-b");
  await button(figure, "Try again").click();
  await expect.poll(() => logged.filter((text) => text.includes("the server answered")).length).toBe(2);
  await expect(button(figure, "Try again")).toBeFocused();
  await page.unroute("**/*.wasm");
  await page.keyboard.press("Enter");
  await expect(figure).toHaveAttribute("title", " load deleteEdge");
  await expectSubgraphs(figure, "a b c d");
  await expect(alert).toHaveCount(0);
});
