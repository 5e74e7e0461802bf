import { expect } from "@playwright/test";
import { expectAccessible } from "../../test/axe.js";
import { embedCode } from "./markup.js";
import { button, colourAt, drag, expectSubgraphs, pointOf, press } from "./test/reader.js";
import { test } from "./test/stage.js";

/** A square with a diagonal, and e hanging by a bridge. */
const kite = (attributes = "", children = "") =>
  `<kecs-graph edges="a-b-c-d-a-c c-e" positions="a:0,0 b:100,0 c:100,100 d:0,100 e:200,100" ${attributes}>${children}</kecs-graph>`;

test.use({ reducedMotion: "reduce" });

test("the mode says what the reader may do", async ({ page, show }) => {
  let figure = await show(kite('mode="look"'));
  await press(figure, "a-b", "c");
  await expectSubgraphs(figure, "abcd e");
  expect(await figure.evaluate((figure) => figure.picked)).toEqual([]);

  figure = await show(kite('mode="pick"'));
  await figure.evaluate((figure) => {
    figure.addEventListener("pick", ({ detail }) => {
      document.title += ` ${detail.vertices.join("")}`;
    });
  });
  await press(figure, "c", "a", "a-b", "e", "c");
  await expect(page).toHaveTitle("Figures c ca cae ae");
  await expectSubgraphs(figure, "abcd e");

  figure = await show(kite());
  await drag(figure, "e", "b");
  await press(figure, "a-b");
  await expectSubgraphs(figure, "acd b e");
  await expect(figure.getByRole("status")).toHaveText("3 subgraphs at k = 2 (2 alone) Cut a–b.");

  figure = await show(kite('mode="edit"'));
  await drag(figure, "e", "b");
  await expectSubgraphs(figure, "abcde");
  await press(figure, "d-a");
  await expectSubgraphs(figure, "abce d");
  await figure.locator("canvas").click({ position: { x: 60, y: 60 } });
  await expectSubgraphs(figure, "abce d f");
  await button(figure, "Reset").click();
  await expectSubgraphs(figure, "abcd e");
});

test("the keyboard alone cuts, draws, deletes a vertex and changes k", async ({ page, show }) => {
  const figure = await show(kite('mode="edit" controls="k reset"'));
  const type = async (keys) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  await pointOf(figure, "a");
  await type("Tab ArrowRight c ArrowDown ArrowRight Enter");
  await expectSubgraphs(figure, "abcde");
  await type("e Delete");
  await expectSubgraphs(figure, "abcd e");
  await type("ArrowLeft Delete Tab ArrowLeft");
  expect((await figure.evaluate((figure) => figure.ready.then(() => figure.graph()))).nodes).not.toContain(
    "c",
  );
  await expect(figure).toHaveAttribute("k", "1");
  await type("Tab Enter");
  await expectSubgraphs(figure, "abcde");
});

test("a cut edge stays as a ghost, which a click restores", async ({ show }) => {
  for (const mode of ["cut", "edit"]) {
    const figure = await show(kite(`mode="${mode}"`));
    await press(figure, "a-b");
    await expectSubgraphs(figure, "acd b e");
    await press(figure, "a-b");
    await expect(figure.getByRole("status")).toHaveText("2 subgraphs at k = 2 (1 alone) Restored a–b.");
  }
  const figure = await show(kite('mode="look"'));
  await figure.evaluate((figure) => figure.deleteEdge("a", "b"));
  await press(figure, "a-b");
  await expectSubgraphs(figure, "acd b e");
});

test("undo takes back a click, a whole swipe or a reset, by button, key or script", async ({
  page,
  show,
}) => {
  const figure = await show(kite("", '<input slot="caption" aria-label="Notes">'));
  const undo = button(figure, "Undo");
  await figure.evaluate((figure) =>
    figure.addEventListener("change", ({ detail }) => (document.title += ` ${detail.action}`)),
  );
  await expect(undo).toBeDisabled();
  await press(figure, "a-b");
  // From beside d–a to below c–d, past the corner d.
  const [from, to] = [await pointOf(figure, "a", "d", 0.7), await pointOf(figure, "d", "c", 0.3)];
  await page.mouse.move(from.x - 25, from.y - 25);
  await page.mouse.down();
  await page.mouse.move(to.x + 25, to.y + 25, { steps: 4 });
  await page.mouse.up();
  await expectSubgraphs(figure, "a b c d e");
  await button(figure, "Reset").click();
  await undo.click();
  await expectSubgraphs(figure, "a b c d e");
  await page.keyboard.press("Control+z");
  await figure.getByLabel("Notes").press("Control+z");
  await undo.focus();
  await expectSubgraphs(figure, "acd b e");
  expect(await figure.evaluate((figure) => [figure.undo(), figure.undo()])).toEqual([true, false]);
  await expect(undo).toBeDisabled();
  await page.keyboard.press("Control+Shift+z");
  await expectSubgraphs(figure, "acd b e");
  await expect(page).toHaveTitle("Figures deleteEdge deleteEdge deleteEdge reset undo undo undo redo");
});

test("a script picks vertices, and undo drops one that is gone", async ({ show }) => {
  const figure = await show(kite('mode="pick"'));
  const seen = await figure.evaluate((figure) => {
    figure.addEdge("e", 7);
    figure.picked = ["b", 7, "b"];
    const before = figure.picked;
    figure.undo();
    try {
      figure.picked = [7];
    } catch ({ code }) {
      return [before, code, figure.picked];
    }
  });
  expect(seen).toEqual([["b", "7"], "UNKNOWN_VERTEX", ["b"]]);
});

test("weights count, from the attribute, a file or the app's embed code", async ({ show }) => {
  const edges = [
    ["a", "b"],
    ["b", "c"],
    ["c", "a"],
    ["c", "d"],
  ];
  const graph = { nodes: [..."abcd"], edges, weights: [3, 2, 2, 3] };
  const markup = embedCode({ ...graph, k: 4 }, "unused.js");
  let figure = await show(markup.replace("status k", "why steps status k"));
  await expectSubgraphs(figure, "abc d");
  expect(await figure.evaluate((figure) => figure.graph())).toEqual(graph);
  await figure.evaluate((figure) => (figure.picked = ["a", "b"]));
  await expect(figure.getByRole("status")).toContainText(/2 paths that can carry \d \+ \d/);
  await button(figure, "Step through").click();
  await expect(figure).toContainText("it has weights");

  figure = await show('<kecs-graph src="lines.csv" weights="capacity" k="4"></kecs-graph>');
  await expectSubgraphs(figure, "ab c");
  for (const [weights, message] of [
    ["1 2", "has 2 numbers for 1 edge"],
    ["1.5", "needs a whole number"],
    ["4294967297", "needs a whole number"],
  ]) {
    figure = await show(`<kecs-graph edges="a-b" weights="${weights}"></kecs-graph>`);
    await expect(figure.getByRole("alert")).toContainText(message);
  }
});

test("the controls explain, mark critical edges, and show only when asked for", async ({ show }) => {
  const figure = await show(kite('mode="look" controls="why critical"'));
  await expect(figure.getByRole("button")).toHaveText(["Critical edges"]);
  await press(figure, "b", "d");
  await expect(figure.getByRole("status")).toHaveText(
    "b and d are together, joined by 2 paths that share no edge.",
  );
  await press(figure, "a", "e");
  await expect(figure.getByRole("status")).toHaveText("a and e are apart: cutting c–e separates them.");
  await press(figure, "a", "e");

  await figure.evaluate((figure) => figure.style.setProperty("--kecs-warning", "rgb(255, 0, 255)"));
  await button(figure, "Critical edges").click();
  const [side, diagonal] = [await pointOf(figure, "a", "b", 0.3), await pointOf(figure, "a", "c", 0.3)];
  await expect.poll(() => colourAt(figure, side)).toBe("255,0,255,255");
  expect(await colourAt(figure, diagonal)).not.toBe("255,0,255,255");
});

/** A square, with a triangle on one bridge and a leaf on another. */
const outskirts = (attributes) =>
  `<kecs-graph edges="a-b-c-d-a c-e-f-g-e d-x" ${attributes}
    positions="a:0,0 b:100,0 c:100,100 d:0,100 e:200,100 f:280,40 g:280,160 x:0,200"></kecs-graph>`;

test("weak cuts are shown one at a time, and follow edits and k", async ({ show }) => {
  const figure = await show(outskirts('controls="weak k"'));
  const status = figure.getByRole("status");
  await button(figure, "Weak cuts").click();
  await expect(status).toHaveText("Weak cut 1 of 2: losing c–e cuts off 3 vertices.");
  await button(figure, "Next cut").click();
  await expect(status).toHaveText("Weak cut 2 of 2: losing d–x cuts off 1 vertex.");
  await figure.evaluate((figure) => figure.addEdge("a", "x"));
  await expect(status).toHaveText("Weak cut 1 of 1: losing c–e cuts off 3 vertices.");
  await expect(button(figure, "Next cut")).toHaveCount(0);
  await figure.getByRole("slider").fill("1");
  await expect(status).toContainText("No weak cut");
});

test("a repair is proposed with its proof, and added singly or as one step", async ({ show }) => {
  let figure = await show(outskirts('k="3" controls="repair undo"'));
  const status = figure.getByRole("status");
  await button(figure, "Repair").click();
  // x lacks two edges, and a, b, f and g lack one each.
  await expect(status).toHaveText(/3 new edges would make it 3-edge-connected\..* lack 6 in all/);
  await button(figure, "Add all").click();
  await expectSubgraphs(figure, "abcdefgx");
  await expect(status).toContainText("Nothing to repair");
  await expect(button(figure, "Repair")).toBeFocused();
  await button(figure, "Undo").click();
  await expect(status).toContainText("3 new edges");

  const path = 'edges="a-b-c" positions="a:0,0 b:100,100 c:200,0" controls="repair"';
  for (const [mode, after] of [
    ["cut", "abc"],
    ["edit", "abc"],
    ["look", "a b c"],
  ]) {
    figure = await show(`<kecs-graph ${path} mode="${mode}"></kecs-graph>`);
    await button(figure, "Repair").click();
    await expect(button(figure, "Add all")).toHaveCount(mode === "look" ? 0 : 1);
    await press(figure, "a-c");
    await expectSubgraphs(figure, after);
  }
  for (const k of [20_000, 2 ** 40]) {
    await figure.evaluate((figure, k) => Object.assign(figure, { k }).ready, k);
    await expect(status).toContainText("too large to show");
  }
});

test("an overlay keeps its explanation while two vertices are picked", async ({ show }) => {
  const figure = await show(outskirts('mode="look" controls="weak repair why"'));
  const status = figure.getByRole("status");
  await press(figure, "a", "x");
  await button(figure, "Weak cuts").click();
  await expect(status).toHaveText(/^\s*Weak cut 1 of 2: .* a and x are apart/);
  await button(figure, "Repair").click();
  await expect(status).toHaveText(/^\s*1 new edge would .* a and x are apart/);
});

test("a weighted figure writes its weights, and is repaired with heavy edges", async ({ page, show }) => {
  await page.addInitScript(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.written = [];
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      window.written.push(text);
      fillText.call(this, text, ...place);
    };
  });
  const figure = await show(
    '<kecs-graph k="50" edges="a-b-c" weights="70 43" positions="a:0,0 b:100,100 c:200,0" controls="repair"></kecs-graph>',
  );
  await expect.poll(() => page.evaluate(() => window.written)).toEqual(expect.arrayContaining(["70", "43"]));
  await button(figure, "Repair").click();
  // c lacks 7, and so do a and b together.
  await expect(figure.getByRole("status")).toHaveText(/1 new edge, of weight 7 in all,.* lack 14 in all/);
  await button(figure, "Add all").click();
  expect(await figure.evaluate((figure) => figure.graph().weights)).toEqual([70, 43, 7]);
});

test("failures are ranked by the demand that loses every source, and follow edits", async ({ show }) => {
  let figure = await show(outskirts('sources="a" demand="e:1 f:1 g:1 x:10" failures'));
  const status = figure.getByRole("status");
  await expect(status).toContainText(
    "Failure 1 of 2: losing d–x cuts off 1 vertex from every source, with a demand of 10.",
  );
  await button(figure, "Next failure").click();
  await expect(status).toContainText("Failure 2 of 2: losing c–e cuts off 3 vertices");
  await figure.evaluate((figure) => figure.setAttribute("failures", "pairs"));
  await expect(status).toContainText("Pair 1 of 9: losing a–b and d–a cuts off 7 vertices");
  await figure.evaluate((figure) => figure.setAttribute("failures", "vertices"));
  await expect(status).toContainText("losing vertex a cuts off 7 vertices");
  await button(figure, "Worst failures").click();
  await press(figure, "c-e");
  await expect(status).toContainText("3 vertices reach no source, with a demand of 3.");

  figure = await show('<kecs-graph src="pipes.inp" failures></kecs-graph>');
  await expect(status).toContainText(
    "losing R–J1 cuts off 2 vertices from every source, with a demand of 12.",
  );
  await figure.evaluate((figure) => figure.setAttribute("sources", "R J2"));
  await expect(status).toContainText(
    "No single edge cuts off anything from every source. The network has 2 edges",
  );
});

test("embed code carries the sources, the demand and the colours", async ({ show }) => {
  const code = embedCode(
    {
      nodes: [..."abcd"],
      edges: [[..."ab"], [..."cd"]],
      k: 1,
      positions: new Map([..."abcd"].map((name, i) => [name, { x: 100 * i, y: 0 }])),
      sources: ["a"],
      demand: new Map([["d", 2.5]]),
      colours: new Map([
        ["a", 4],
        ["c", 0],
      ]),
    },
    "unused.js",
  );
  const figure = await show(code);
  await expect(figure.getByRole("status")).toContainText("2 vertices reach no source, with a demand of 2.5.");
  await figure.evaluate(({ style }) => {
    style.setProperty("--kecs-color-1", "rgb(1, 130, 3)");
    style.setProperty("--kecs-color-5", "rgb(200, 0, 200)");
  });
  for (const [name, colour] of [
    ["b", "200,0,200,255"],
    ["d", "1,130,3,255"],
  ]) {
    const { x, y } = await pointOf(figure, name);
    await expect.poll(() => colourAt(figure, { x: x - 7, y })).toBe(colour);
  }
});

test("groups can show components, and follows edits", async ({ show }) => {
  const figure = await show('<kecs-graph k="3" groups="components" edges="a-x-b a-y-b a-z-b"></kecs-graph>');
  await expect(figure.getByRole("status")).toContainText("4 components at k = 3");
  await expectSubgraphs(figure, "a b x y z");
  await figure.evaluate((figure) => figure.deleteEdge("a", "x"));
  await expect(figure.getByRole("status")).toContainText("5 components at k = 3");
});

test("custom properties set the height and the colours, also of a highlight", async ({ show }) => {
  const figure = await show(kite('highlight="a-b"'));
  await figure.evaluate(({ parentElement: { style } }) => {
    style.setProperty("--kecs-height", "300px");
    style.setProperty("--kecs-color-1", "rgb(1, 130, 3)");
    style.setProperty("--kecs-text", "rgb(90, 0, 90)");
  });
  await expect(figure.locator("canvas")).toHaveCSS("height", "300px");
  const [d, edge] = [await pointOf(figure, "d"), await pointOf(figure, "a", "b")];
  await expect.poll(() => colourAt(figure, { x: d.x - 9, y: d.y })).toBe("1,130,3,255");
  await expect.poll(() => colourAt(figure, edge)).toBe("90,0,90,255");
});

test("without light-dark(), vertices keep their hue and follow the colour scheme", async ({ page, show }) => {
  await page.route("**/*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replaceAll("light-dark(", "unknown(") });
  });
  const figure = await show(kite());
  const { x, y } = await pointOf(figure, "d");
  const redAndBlue = async () => {
    const [red, , blue] = (await colourAt(figure, { x: x - 9, y })).split(",").map(Number);
    return [red > 100, blue > red + 100];
  };
  await expect.poll(redAndBlue).toEqual([false, true]);
  await page.evaluate(() => document.documentElement.style.setProperty("color-scheme", "dark"));
  await expect.poll(redAndBlue).toEqual([true, true]);
});

test("a caption shows, even one added later, and a fallback does not", async ({ show }) => {
  const figure = await show(kite('controls=""', "<p>Fallback</p>"));
  await figure.evaluate((figure) => figure.insertAdjacentHTML("beforeend", '<p slot="caption">A kite</p>'));
  await expect(figure.getByText("A kite")).toBeVisible();
  await expect(figure.getByText("Fallback")).toBeHidden();
});

test("the wheel scrolls the page", async ({ page, show }) => {
  const figures = await show(kite('mode="edit"').repeat(5));
  const { x, y } = await pointOf(figures.first(), "a");
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 600 } });

  test("a swipe up across edges scrolls the page and cuts nothing, and a tap cuts", async ({
    page,
    show,
  }) => {
    const figure = (await show(kite().repeat(5))).first();
    await press(figure, "c-e");
    await expect(figure.getByRole("status")).toContainText("Cut c–e");
    const { x, y } = await pointOf(figure, "d", "c");
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x, y: y + 20 });
    for (let up = 0; up <= 180; up += 30) await touch("touchMove", { x, y: y - up });
    await touch("touchEnd");
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    await expectSubgraphs(figure, "abcd e");
  });
});

test("axe finds no violation in any control or in an error", async ({ page, show }) => {
  const controls = 'controls="status k undo reset critical weak failures repair why steps"';
  await show(
    `${kite(controls)}<kecs-graph src="mirrored.csv"></kecs-graph><kecs-graph src="absent"></kecs-graph>`,
  );
  for (const scheme of ["light", "dark"]) {
    await page.evaluate(
      (scheme) => document.documentElement.style.setProperty("color-scheme", scheme),
      scheme,
    );
    await expectAccessible(page, { within: "kecs-graph" });
  }
});
