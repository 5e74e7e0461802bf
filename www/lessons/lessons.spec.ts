import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { serve, strictPolicy } from "../../scripts/serve.js";
import { expectAccessible } from "../../test/axe.js";
import {
  button,
  colourAt,
  drag,
  expectSubgraphs,
  holdWasm,
  pointOf,
  press,
  watchErrors,
} from "../element/test/reader.js";

const LESSONS = ["cuts", "subgraphs", "components", "algorithm", "deletions", "speed", "repair"];

let site = { url: "", close: async () => {} };
base.beforeAll(async () => {
  const headers = { "Content-Security-Policy": strictPolicy };
  site = await serve(join(import.meta.dirname, "../dist"), { prefix: "/kecs/", headers });
});
base.afterAll(() => site.close());

const allReady = (page) =>
  page.locator("kecs-graph").evaluateAll((all) => Promise.all(all.map((figure) => figure.ready)));

/** `open(name)` loads a lesson and gives a way to find its parts. No lesson may log an error or leave the site. */
const test = base.extend({
  open: async ({ page }, use) => {
    const errors = watchErrors(page);
    page.on("request", (request) => request.url().startsWith(site.url) || errors.push(request.url()));
    await use(async (name, { wait = true } = {}) => {
      await page.goto(`${site.url}lessons/${name}.html`, { waitUntil: "domcontentloaded" });
      if (wait) await allReady(page);
      return (id) => page.locator(`#${id}`);
    });
    expect(errors).toEqual([]);
  },
});
test.use({ reducedMotion: "reduce" });

/** Starts the challenge afresh, presses these vertices and edges, and expects this verdict. */
async function attempt(page, targets, verdict) {
  const figure = page.locator("#challenge");
  await button(figure, "Reset").click();
  await press(figure, ...targets.split(" ").filter(Boolean));
  await check(page, verdict);
}

/** The revealed solution passes the judge but earns no mark. The reader's own then does, for good. */
async function solve(page, makeMoves, verdict) {
  const title = page.locator("#challenge-title");
  for (const part of ["Hint", "Solution"]) {
    const text = page.locator(`#${part.toLowerCase()} p`);
    await expect(text).toBeHidden();
    await page.getByText(part, { exact: true }).click();
    await expect(text).toBeVisible();
  }
  await button(page, "Show it in the figure").click();
  await expect(page.locator("#verdict")).toHaveText(/^A solution\./);
  await check(page, /^A solution\./);
  await expect(title).toHaveText("Challenge");

  const figure = page.locator("#challenge");
  await button(figure, "Reset").click();
  await (typeof makeMoves === "string" ? press(figure, ...makeMoves.split(" ")) : makeMoves(figure));
  await check(page, verdict);
  await expect(title).toHaveText("Challenge ✓ Solved");
}

const drawing = (edges) => async (figure) => {
  for (const edge of edges.split(" ")) await drag(figure, ...edge.split("-"));
};

async function check(page, verdict) {
  await button(page, "Check").click();
  await expect(page.locator("#verdict")).toHaveText(verdict);
}

test("1: bridges, cuts and paths", async ({ page, open }) => {
  const $ = await open("cuts");
  await press($("bridge"), "b-c");
  await expect($("bridge")).toContainText("Still in one piece");
  await press($("bridge"), "d-e");
  await expect($("bridge")).toContainText("you cut 2 edges");
  await press($("bridge"), "b-c");
  await expect($("bridge")).toContainText("with one cut");
  await press($("paths"), "a", "d");
  await expect($("paths")).toContainText("3 paths");
  await press($("paths"), "a", "h");
  await expect($("paths")).toContainText(/cutting (c–e, d–f|d–f, c–e) separates/);

  await attempt(page, "e-h f-i", /^Not yet\. The marked path/);
  await expect($("challenge")).toHaveAttribute("highlight", /d-g/);
  await attempt(page, "s-a s-b s-c s-d", /^Not yet\..* 4 edges/);
  await solve(page, "e-h f-i d-g", /^Solved\..* 3 marked paths/);
  await expect(page).toHaveURL(/cuts\.html$/);
  // The edges of the answer are in full red, and not faded with the rest.
  await $("challenge").evaluate(({ style }) => style.setProperty("--kecs-danger", "rgb(255, 0, 0)"));
  for (const edge of ["eh", "fi", "dg"]) {
    const point = await pointOf($("challenge"), ...edge, 0.5);
    await expect.poll(() => colourAt($("challenge"), point)).toBe("255,0,0,255");
  }
  await press($("challenge"), "s-a");
  await expect($("verdict")).toBeEmpty();

  await open("index");
  await expect(page.locator(".contents a", { hasText: "Solved" })).toHaveText([/^Bridges/]);
  await open("cuts");
  await expect($("challenge-title")).toContainText("Solved");
});

test("a revealed solution earns no mark, however the reader gets back to it", async ({ page, open }) => {
  const figure = (await open("cuts"))("challenge");
  const click = async (...names) => {
    for (const name of names) await button(figure, name).click();
  };
  await page.getByText("Solution", { exact: true }).click();
  await button(page, "Show it in the figure").click();
  for (const detour of [
    () => press(figure, "s-a", "s-a"),
    () => click("Reset", "Undo"),
    async () => {
      await click("Reset");
      await press(figure, "s-a");
      await click("Undo", "Undo");
    },
  ]) {
    await detour();
    await check(page, /^A solution\./);
  }
  await expect(page.locator("#challenge-title")).toHaveText("Challenge");
});

test("2: maximal subgraphs", async ({ page, open }) => {
  const $ = await open("subgraphs");
  await expectSubgraphs($("cascade"), "abcdefghijmn");
  await press($("cascade"), "h-n");
  await expectSubgraphs($("cascade"), "abcd efgh ijmn");
  await press($("exposed"), "b", "e");
  await expect($("exposed")).toContainText("2 small cuts");
  await $("core").getByRole("slider").fill("3");
  await expect($("core")).toContainText("The 3-core has 8 vertices, and holds 2 subgraphs.");

  await attempt(page, "a-b", /^Not yet\. Fewer than three edges are left at a, b\./);
  await attempt(page, "c-f c-d", /^Not yet\. e, f, g, h still hold together/);
  await solve(page, "c-f c-d e-f", /^Solved/);
});

test("3: subgraphs and components", async ({ page, open }) => {
  const $ = await open("components");
  await press($("wheel-components"), "x-y");
  await press($("wheel-subgraphs"), "y-z");
  await expect($("wheel-components")).toContainText("4 components");
  await expect($("wheel-subgraphs")).toContainText("5 subgraphs");
  await button($("wheel-subgraphs"), "Undo").click();
  await expect.poll(() => $("wheel-components").evaluate((figure) => figure.graph().edges.length)).toBe(7);
  await button($("wheel-subgraphs"), "Reset").click();
  await expect($("wheel-components")).toContainText("1 component");
  await $("detours").check();
  await expect($("detour-components")).toContainText("10 components");
  await expectSubgraphs($("detour-subgraphs"), "14 2 3 a b c d e f g h i");

  await drag($("challenge"), "d", "f");
  await check(page, /^Not yet\. They have 2 edge-disjoint paths/);
  await drag($("challenge"), "d", "e");
  await check(page, /^Not yet\. Now they share a subgraph/);
  await press($("challenge"), "d-e");
  await check(page, /^Not yet\. They have 2 edge-disjoint paths/);
  await solve(page, drawing("d-f c-x x-e"), /^Solved\. They have 3/);
});

test("3: the paired figures share one history, even from before the engine came", async ({ page, open }) => {
  const release = await holdWasm(page);
  const $ = await open("components", { wait: false });
  const [left, right] = [$("wheel-components"), $("wheel-subgraphs")];
  const expectEdges = (count) =>
    expect
      .poll(() =>
        Promise.all([left, right].map((figure) => figure.evaluate((it) => it.graph().edges.length))),
      )
      .toEqual([count, count]);
  await expect(left.getByRole("progressbar")).toBeVisible();
  await press(left, "x-y");
  release();
  await allReady(page);
  await expectEdges(7);
  // A swipe across a–x and b–x.
  const [from, to] = [await pointOf(right, "a", "x", 0.8), await pointOf(right, "b", "x", 0.85)];
  await page.mouse.move(from.x - 20, from.y - 5);
  await page.mouse.down();
  await page.mouse.move(to.x + 12, to.y + 4, { steps: 4 });
  await page.mouse.up();
  await expectEdges(5);
  await button(left, "Reset").click();
  await expectEdges(8);
  for (const [figure, count] of [
    [right, 5],
    [left, 7],
    [right, 8],
  ]) {
    await button(figure, "Undo").click();
    await expectEdges(count);
  }
  for (const figure of [left, right]) await expect(button(figure, "Undo")).toBeDisabled();
  for (const count of [7, 5]) {
    await page.keyboard.press("Control+Shift+z");
    await expectEdges(count);
  }
});

test("4: the keys and a clicker drive the stepper in view, and no other", async ({ page, open }) => {
  const $ = await open("algorithm");
  const step = (id) => $(id).getByRole("slider", { name: "Step" });
  const expectAfter = async (key, id, value) => {
    await $(id).evaluate((figure) => figure.scrollIntoView());
    await page.keyboard.press(key);
    await expect(step(id), key).toHaveValue(String(value));
  };
  await expectAfter("PageDown", "first", 1);
  await expectAfter("ArrowRight", "first", 2);
  await button($("own"), "Step through").click();
  await button($("first"), "Next step").focus();
  await expectAfter("PageDown", "second", 1);
  await expectAfter("PageDown", "second", 2);
  await expectAfter("PageUp", "second", 1);
  await expectAfter("PageDown", "own", 1);
  await page.keyboard.press("p");
  await expect(button($("own"), "Pause")).toBeVisible();
  await page.keyboard.press("p");
  await expect(button(page, "Pause")).toHaveCount(0);

  await $("challenge").evaluate((figure) => figure.scrollIntoView({ block: "center" }));
  const before = await page.evaluate(() => scrollY);
  await page.keyboard.press("PageUp");
  await expect.poll(() => page.evaluate(() => scrollY)).toBeLessThan(before);
  await expect(step("first")).toHaveValue("2");
});

test("4: the algorithm and its list", async ({ page, open }) => {
  const $ = await open("algorithm");
  // As the text says, c and e have left L by the time that x comes off, and return.
  const skip = button($("second"), "Next step, skipping searches");
  await button($("second"), "Next cut").click();
  await skip.click();
  await expect($("second")).toContainText("U = {x}");
  await expect($("second").getByRole("definition").nth(1)).toHaveText("{h, x}");
  for (const _ of ["the call", "its return", "lines 9 and 10"]) await skip.click();
  await expect($("second").getByRole("definition").nth(1)).toHaveText("{c, e, h}");

  await attempt(page, "", /^Not yet\. L is empty/);
  await attempt(page, "a n", /^Not yet\..* on the side of x\./);
  await attempt(page, "a x e", /^Not yet\..* on the side of i, j, m, n\./);
  await attempt(page, "a x e n", /^Not yet\..* also hold without e\./);
  await solve(page, "d x i", /^Solved\. 3 vertices/);
});

test("5: deletions", async ({ page, open }) => {
  const $ = await open("deletions");
  await press($("ask"), "e-g");
  await expect($("ask")).toContainText("Are e and g still 3-edge-connected? Yes");
  await press($("ask"), "h-n");
  await expect($("ask")).toContainText("No: here is a cut of 2 edges");
  await $("update").getByRole("slider").fill("3");
  await button($("update"), "Next step, skipping searches").click();
  await expect($("update")).toContainText("U = {i, j, m, n}");

  await attempt(page, "f-g", /^Not yet\. The oracle said no/);
  await attempt(page, "g-h f-j", /^Not yet\..* 2 edges deleted/);
  await solve(page, "g-h f-j g-m", /^Solved/);
});

test("a challenge is marked even where the browser refuses storage", async ({ page, open }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied.", "SecurityError");
      },
    }),
  );
  const $ = await open("speed");
  await press($("challenge"), "f-g");
  await check(page, /^Solved/);
  await expect($("challenge-title")).toContainText("Solved");
});

test("6: why it is fast", async ({ page, open }) => {
  const $ = await open("speed");
  await press($("chain"), "b-c");
  await expect($("chain")).toContainText("U = {a, b}");
  await $("cluster").fill("16");
  // Each cluster has 120 edges, and five spanning forests hold at most 151.
  await expect($("sparse-says")).toHaveText(/keeps 1[0-5]\d of 241 edges/);
  await expect($("sparse")).toContainText("2 subgraphs at k = 2");

  await attempt(page, "", /^Not yet\. Cut exactly one/);
  await attempt(page, "i-j", /^Not yet\. Another edge costs more/);
  await solve(page, "f-g", /^Solved/);
});

test("5: what the reader does while the engine loads counts", async ({ page, open }) => {
  const release = await holdWasm(page);
  const $ = await open("deletions", { wait: false });
  await expect($("ask").getByRole("progressbar")).toBeVisible();
  await press($("ask"), "e-g", "h-n");
  await press($("challenge"), "g-h", "f-j", "g-m");
  await check(page, /^Loading the engine/);
  release();
  await expect($("verdict")).toHaveText(/^Solved/);
  await expect($("ask")).toContainText("Are h and n still 3-edge-connected? No");
});

base("6: one Try again brings back every figure", async ({ page }) => {
  (await holdWasm(page))(503);
  await page.goto(`${site.url}lessons/speed.html`);
  await expect(page.getByRole("alert")).toHaveCount(5);
  await button(page, "Race").click();
  await expect(page.locator("#race-says")).toContainText("Check your connection");
  await page.unroute("**/*.wasm");
  await button(page.locator("#chain"), "Try again").click();
  await expect(page.locator("#sparse-says")).toContainText("of 21 edges");
  for (const id of ["#dense", "#sparse"])
    await expect(page.locator(id)).toContainText("2 subgraphs at k = 2");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("6: the race bears out what the text says of the oracles", async ({ open }) => {
  const $ = await open("speed");
  for (const size of ["500", "2,000", "4,000"]) {
    await $("size").selectOption({ label: size });
    await $("start").click();
    await expect($("race-says")).toContainText(`Finished ${size} deletions`, { timeout: 40_000 });
  }
  const cells = await $("results").getByRole("cell").allTextContents();
  const work = cells.map((cell) => Number(cell.replaceAll(",", "")));
  const [small, medium, large] = [0, 4, 8].map((i) => {
    const [flow, witness, sparsifier, hdt] = work.slice(i);
    return { flow, witness, sparsifier, hdt };
  });
  expect(large.flow / medium.flow).toBeCloseTo(2, 1);
  for (const oracle of ["witness", "sparsifier", "hdt"])
    expect(large[oracle] / medium[oracle]).toBeLessThan(1.35);
  for (const row of [small, medium, large]) {
    expect(row.witness).toBe(Math.min(...Object.values(row)));
    expect(row.sparsifier).toBeLessThan(row.flow);
  }
  expect(small.hdt).toBeGreaterThan(small.flow);
  expect(medium.hdt).toBeLessThan(medium.flow);
});

test("7: repair", async ({ page, open }) => {
  const $ = await open("repair");
  await button($("weak"), "Weak cuts").click();
  await expect($("weak")).toContainText("Weak cut 1 of 3: losing c–e cuts off 3 vertices.");
  await expect($("supply")).toContainText(
    "losing c–y cuts off 1 vertex from every source, with a demand of 900.",
  );
  await button($("supply"), "Next failure").click();
  await expect($("supply")).toContainText(
    "losing c–e cuts off 3 vertices from every source, with a demand of 150.",
  );
  await $("failing").selectOption("one vertex");
  await expect($("variants")).toContainText("losing vertex a ");
  await button($("variants"), "Next failure").click();
  await expect($("variants")).toContainText(
    "losing vertex c cuts off 4 vertices from every source, with a demand of 1,050.",
  );
  await $("failing").selectOption("one edge");
  await $("second-source").check();
  await expect($("variants")).toContainText("Failure 1 of 2: losing c–y");
  await drawing("a-b e-f")($("tree"));
  await expect($("tree")).toContainText("1 bridge: c–d.");
  await button($("tree"), "Reset").click();
  await drawing("a-e b-f")($("tree"));
  await expect($("tree")).toContainText("No bridge is left");
  await button($("mend"), "Repair").click();
  await expect($("mend")).toContainText(/2 new edges.* lack 3 in all/);

  await attempt(page, "a-b", /^Not yet\. Only add edges/);
  await button($("challenge"), "Undo").click();
  await drawing("x-y y-z")($("challenge"));
  await check(page, /^Not yet\. The marked cut still has only 1 edge/);
  await expect($("challenge")).toHaveAttribute("highlight", "c-e");
  await drawing("d-f d-e")($("challenge"));
  await check(page, /^Not yet\..* you added 4 edges/);
  await solve(page, drawing("a-x c-y y-z"), /^Solved\. 3 edges is the minimum/);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 700 } });

  test("a challenge can be solved by touch", async ({ page, open }) => {
    await open("deletions");
    await attempt(page, "g-h f-j g-m", /^Solved/);
  });

  for (const [i, name] of ["index", ...LESSONS].entries()) {
    test(`${name} fits the screen, passes axe in light and dark, and leads on`, async ({ page, open }) => {
      await open(name);
      if (i > 0) await check(page, /^Not yet/);
      await page
        .locator("main > section details")
        .evaluateAll((all) => all.map((part) => part.toggleAttribute("open")));
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      await expectAccessible(page);
      await page.emulateMedia({ colorScheme: "dark" });
      await expectAccessible(page, { only: ["color-contrast"] });
      const onward = await page
        .locator(".contents a, [rel=next]")
        .evaluateAll((all) => all.map(({ href }) => href));
      const expected = i === 0 ? LESSONS : LESSONS.slice(i, i + 1);
      expect(onward).toEqual(expected.map((next) => `${site.url}lessons/${next}.html`));
    });
  }
});
