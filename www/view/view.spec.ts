// What needs a real browser: the order of its events, the focus, and the camera. The rules are tested in input/.
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { buildSync } from "esbuild";
import { expectAccessible } from "../../test/axe.js";

const html = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>View</title>
  <main><h1>View</h1><input aria-label="Size"><div style="height: 420px"></div></main>`;
let script = "";

test.use({ reducedMotion: "reduce", viewport: { width: 400, height: 600 } });

async function open(page, options, picture = {}) {
  script ||= buildSync({
    entryPoints: [join(import.meta.dirname, "test/page.ts")],
    bundle: true,
    write: false,
  }).outputFiles[0].text;
  await page.setContent(html);
  await page.addScriptTag({ content: script });
  await page.evaluate(([options, picture]) => start(options, picture), [options, picture]);
  const settle = () => page.waitForFunction(() => view.settled && view.vertexPoint(0).x > 50);
  await settle();
  return {
    field: page.getByRole("textbox", { name: "New name" }),
    vertex: (v) => page.evaluate((v) => Object.values(view.vertexPoint(v)), v),
    log: () => settle().then(() => page.evaluate(() => host.log)),
  };
}

test("by mouse, double clicks rename, and single clicks join", async ({ page }) => {
  const { field, vertex, log } = await open(page, { mode: "edit" });
  for (const [v, name] of ["at", "bt", "ct"].entries()) {
    await page.mouse.dblclick(...(await vertex(v)));
    await expect(field).toBeFocused();
    await page.keyboard.type(name);
    if (v !== 1) await page.keyboard.press("Enter");
  }
  for (const v of [0, 2, 1, 3]) await page.mouse.click(...(await vertex(v)));
  expect(await log()).toEqual(["name a at", "name b bt", "name c ct", "join atct", "join btd"]);
});

test("keys act on a clicked vertex, and the field gives the focus back", async ({ page }) => {
  const { field, vertex, log } = await open(page, { mode: "look" });
  await page.mouse.click(...(await vertex(2)));
  for (const key of ["F2", "x", "Escape", "F2"]) await page.keyboard.press(key);
  await expect(field).toHaveValue("c");
  await expectAccessible(page);
  for (const key of ["y", "Enter", "Shift+ArrowUp", "Delete"]) await page.keyboard.press(key);
  expect(await log()).toEqual(["name c y", "move y", "delete y"]);
  await expect(field).toBeHidden();
});

test("by mouse, a field uses up a click only if it has text to apply, and is beside the canvas", async ({
  page,
}) => {
  const { log } = await open(page, { mode: "edit" });
  await page.getByLabel("Size").pressSequentially("7");
  await page.mouse.click(30, 500);
  await page.getByLabel("Size").focus();
  await page.mouse.click(30, 500);
  await page
    .getByLabel("Size")
    .evaluate(({ style }) => Object.assign(style, { position: "fixed", top: "99px", zIndex: 1 }));
  await page.getByLabel("Size").fill("8");
  await page.mouse.click(370, 480);
  expect(await log()).toEqual(["size 7", "add", "size 8", "add"]);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true });

  test("a tap that leaves a field applies it, and does nothing else", async ({ page }) => {
    const { field, vertex, log } = await open(page, { mode: "edit" });
    for (const v of [0, 1]) {
      const point = await vertex(v);
      await Promise.all([page.touchscreen.tap(...point), page.touchscreen.tap(...point)]);
      await expect(field).toBeFocused();
      await page.keyboard.type(`n${v}`);
      await page.touchscreen.tap(30, 500);
      await page.getByLabel("Size").pressSequentially("7");
      await page.touchscreen.tap(370, 500);
    }
    await page.touchscreen.tap(200, 500);
    expect(await log()).toEqual(["name a n0", "size 7", "name b n1", "size 77", "add"]);
  });

  test("a drag from a place on a map pans it, and borders load once", async ({ page }) => {
    const { vertex, log } = await open(page, { mode: "look" }, { geographic: true });
    const session = await page.context().newCDPSession(page);
    async function dragRight() {
      const [x, y] = await vertex(0);
      const send = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
      await send("touchStart", { x, y });
      await send("touchMove", { x: x + 40, y });
      await send("touchEnd");
    }
    const [before] = await vertex(2);
    await dragRight();
    await dragRight();
    expect((await vertex(2))[0]).toBeCloseTo(before + 80, 0);
    await page.evaluate(() => {
      view.locked = false;
    });
    await dragRight();
    expect(await log()).toEqual(["borders", "move a"]);
  });
});
