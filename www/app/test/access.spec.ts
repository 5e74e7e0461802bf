import { expect } from "@playwright/test";
import { expectAccessible } from "../../../test/axe.js";
import { overflows, test } from "./fixtures.js";

const screens = { light: { width: 1280, height: 720 }, dark: { width: 375, height: 740 } };

for (const [colorScheme, viewport] of Object.entries(screens)) {
  test(`axe finds no violation in ${colorScheme}, ${viewport.width} pixels wide`, async ({ app, page }) => {
    test.slow();
    const check = () => expectAccessible(page);
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    await check();
    await expect(app.status).toHaveCount(1);

    await app.openFile("warnings.csv", "source,target,weight\na,b,1\nb,c,1\nc,a,1\nc,c,1");
    await app.setK(2);
    await app.keys("4", "g", "Enter", "v", "Enter");
    await expect(app.card).toContainText("are together");
    if (viewport.width < 400) expect(await app.status.evaluate(overflows)).toBe(false);
    await app.tab("Play");
    await check();

    await app.openFile("broken.json", "{");
    await app.keys("2");
    await app.tab("Edge list");
    await page.getByRole("textbox", { name: "Edge list" }).fill('a b\n"');
    await app.idle();
    await page.getByRole("textbox", { name: "Edge list" }).blur();
    await app.keys("g", "Escape", "Enter");
    await check();

    for (const [name, content] of [
      ["Open", ".gallery li"],
      ["Export", ".choices"],
      ["Share", "#link"],
      ["Help", "kbd"],
    ]) {
      await app.press(name);
      await page.locator(content).first().waitFor();
      expect(await page.locator("dialog .content").evaluate(overflows)).toBe(false);
      await check();
      await app.press("Close");
    }

    await app.openFile(
      "wide.txt",
      `${Array.from({ length: 31_000 }, (_, i) => `a${i} b${i}\n`).join("")}a0 a1\na1 b0`,
    );
    await expect(page.locator(".overview")).toContainText("3 vertices");
    await check();
  });
}

test("the canvas follows the colour scheme", async ({ app, page }) => {
  const centre = async () => {
    const [{ x, y }, box] = [await app.vertex(0), await app.canvas.boundingBox()];
    const at = [x - box.x, y - box.y - 9];
    return app.canvas.evaluate(
      (canvas, at) => [...canvas.getContext("2d").getImageData(...at, 1, 1).data],
      at,
    );
  };
  expect(await centre()).toEqual([0x3d, 0x6b, 0xe0, 255]);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(centre).toEqual([0x7b, 0xa2, 0xff, 255]);
});
