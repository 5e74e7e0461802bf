// Every other use of the helper expects nothing to be found, so here it must find something.
import { expect, test } from "@playwright/test";
import { expectAccessible } from "./axe.js";

test("the check of accessibility reports violations, where and of the kinds that it is asked", async ({
  page,
}) => {
  await page.setContent(`<html lang="en"><title>Faults</title>
    <main><h1>Faults</h1><button></button><p style="color: #eee">Faint</p></main>`);
  await expect(expectAccessible(page)).rejects.toThrow(/button-name.*color-contrast/s);
  await expect(expectAccessible(page, { only: ["color-contrast"] })).rejects.toThrow(/color-contrast/);
  await expectAccessible(page, { within: "button", only: ["color-contrast"] });
  await expectAccessible(page, { within: "h1" });
});
