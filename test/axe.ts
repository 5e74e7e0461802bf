import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, type Page } from "@playwright/test";

const source = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/**
 * Expects axe to find no violation in the page, or `within` a selector. It applies all its default rules, or `only`
 * these. Loading axe and describing the elements that pass cost more than the checks, so it is loaded once for each
 * document, and describes only violations.
 */
export async function expectAccessible(
  page: Page,
  { within, only }: { within?: string; only?: string[] } = {},
) {
  if (!(await page.evaluate(() => "axe" in globalThis))) await page.evaluate(`${source};undefined`);
  const violations = await page.evaluate(
    async ([within, runOnly]) => {
      const { violations } = await axe.run(within ?? document, { runOnly, resultTypes: ["violations"] });
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    },
    [within, only],
  );
  expect(violations).toEqual([]);
}
