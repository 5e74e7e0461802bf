import { expect } from "@playwright/test";
import { button, drag, expectSubgraphs, press } from "../element/test/reader.js";
import { test } from "../element/test/stage.js";

/** A triangle, and d hanging by a bridge. */
const paddle = (attributes) =>
  `<kecs-graph edges="a-b-c-a c-d" positions="a:0,0 b:0,100 c:90,50 d:190,50" ${attributes}></kecs-graph>`;

const parts = (figure) => ({
  sentence: figure.locator(".sentence"),
  line: figure.locator("[aria-current=step]"),
  state: figure.locator("dl"),
  calls: figure.getByRole("list", { name: "Calls in progress" }).getByRole("listitem"),
  scrubber: figure.getByRole("slider", { name: "Step" }),
  next: button(figure, "Next step"),
});

test("steps through Algorithm 1, forward and back, showing the line, L, the answer and the searches", async ({
  show,
}) => {
  const figure = await show(paddle("steps"));
  const { sentence, line, state, calls, scrubber, next } = parts(figure);
  await expect(line).toHaveText("Main(G, L)");
  await expect(state).toContainText(/L\s*\{a, b, c, d\}/);
  await next.click();
  await expect(line).toContainText("ask the oracle");
  await expect(state).toContainText("u = b, v = a");
  await next.click();
  await expect(line).toHaveText("4 if u and v are 2-edge-connected");
  await expect(state).toContainText("yes, 2 paths");
  await next.click();
  await expect(line).toHaveText("5 drop v from L");
  await expect(state).toContainText("{b, c, d}");
  await button(figure, "Previous step").click();
  await expect(state).toContainText(/L\s*\{a, b, c, d\}/);

  await scrubber.fill("8");
  await expect(sentence).toHaveText("No: cutting just 1 edge (c–d) would separate d from c.");
  await next.click();
  await expect(sentence).toContainText("The search from d looks along d–c and leaves c out");
  await expect(state).toContainText("{d}, 1 look");
  await button(figure, "Next step, skipping searches").click();
  await expect(sentence).toContainText("U = {d}");
  await next.click();
  await expect(line).toHaveText("8 S gains Main(G[U], U)");
  await expect(calls).toHaveText(["Main on {a, b, c, d}", "↳ Main on {d}"]);
  await next.click();
  await expect(line).toHaveText([/^13 /, /^14 /]);
  await next.click();
  await expect(line).toHaveText([/^9 /, /^10 /]);
  await expect(sentence).toContainText("{d} comes off along c–d");
  await expect(calls).toHaveText(["Main on {a, b, c}"]);
  await scrubber.press("End");
  await expect(sentence).toContainText("2 maximal 2-edge-connected subgraphs");
  await expect(next).toBeDisabled();
});

test("plays only when asked, pauses, and stops at the end", async ({ page, show }) => {
  await page.clock.install();
  const figure = await show(paddle("steps"));
  const { sentence, scrubber } = parts(figure);
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 30_000));
  await expect(scrubber).toHaveValue("0");
  await button(figure, "Play").click();
  await page.clock.runFor(2000);
  await button(figure, "Pause").click();
  await page.clock.runFor(10_000);
  await expect(scrubber).toHaveValue("2");
  await button(figure, "Play").click();
  await page.clock.runFor(40_000);
  await expect(sentence).toContainText("the answer is 2");
  await expect(button(figure, "Play")).toBeVisible();
});

test("plays at the chosen speed", async ({ page, show }) => {
  await page.clock.install();
  const figure = await show(paddle("steps"));
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 30_000));
  await button(figure, "Play").click();
  await button(figure, "Speed 1×").click();
  await button(figure, "Speed 2×").click();
  // At 4×, a step lasts 0.4 s, and at 0.5× it lasts 3.2 s.
  await page.clock.runFor(1700);
  await expect(parts(figure).scrubber).toHaveValue("5");
  await button(figure, "Speed 4×").click();
  await page.clock.runFor(5000);
  await expect(parts(figure).scrubber).toHaveValue("6");
});

test("jumps from cut to cut, counting the questions, and recurses at once with L = U", async ({
  page,
  show,
}) => {
  const figure = await show('<kecs-graph edges="a-b-c-a c-d d-e-f-d f-g" steps></kecs-graph>');
  const { sentence, line, state } = parts(figure);
  await expect(state).toContainText(/Done\s*0 subgraphs\s*Asked\s*0 questions/);
  await button(figure, "Next cut").click();
  await expect(sentence).toContainText("No: cutting just 1 edge (c–d)");
  await expect(state).toContainText(/Asked\s*3 questions/);
  await button(figure, "Next step, skipping searches").click();
  await button(figure, "Next step").click();
  await expect(line).toHaveText(/^8 /);
  // Each search has asked about the other two vertices of its triangle, and one of them about g as well.
  await expect(state).toContainText(/L\s*\{a, b, c\}\s*Done\s*0 subgraphs\s*Asked\s*8 questions, 5 by/);
  await button(figure, "Next step").click();
  await expect(sentence).toContainText("are b and a joined");
  await button(figure, "Next cut").click();
  await expect(sentence).toContainText("(f–g)");
  await expect(button(figure, "Next cut")).toBeDisabled();
  await page.keyboard.press("Shift+ArrowLeft");
  await expect(sentence).toContainText("(c–d)");
});

test("the keys work on opening and after any click, and leave the slider for k alone", async ({
  page,
  show,
}) => {
  const figure = await show(paddle('controls="k steps"'));
  const { scrubber, next } = parts(figure);
  const expectAfter = async (key, step) => {
    await page.keyboard.press(key);
    await expect(scrubber, key).toHaveValue(String(step));
  };
  await page.evaluate(() => document.addEventListener("keydown", ({ key }) => (document.title = key)));
  await button(figure, "Step through").click();
  await expect(next).toBeEnabled();
  await expectAfter("ArrowRight", 1);
  await next.click();
  await expectAfter("ArrowRight", 3);
  await press(figure, "a");
  await expectAfter("ArrowLeft", 2);
  await figure.getByText("drop v from L").click();
  await expectAfter("PageDown", 3);
  await scrubber.focus();
  await expectAfter("ArrowRight", 4);
  await expectAfter("Home", 0);
  await expect(page, "the page around the figure heard none of them").toHaveTitle("Figures");
  await expectAfter("Shift+ArrowRight", 8);

  await button(figure, "Algorithm 2: delete").click();
  await press(figure, "a-b");
  await expect(next).toBeEnabled();
  await expectAfter("ArrowRight", 1);
  await figure.getByRole("slider", { name: "k" }).press("ArrowRight");
  await expect(figure).toHaveAttribute("k", "3");
});

test("plays Algorithm 2 for the edge that the reader chooses, on a graph that the reader drew", async ({
  show,
}) => {
  const figure = await show(paddle('mode="edit" controls="steps"'));
  const { sentence, line, state, scrubber, next } = parts(figure);
  await drag(figure, "d", "b");
  await button(figure, "Step through").click();
  await button(figure, "Algorithm 2: delete").click();
  await expect(sentence).toContainText("Choose the edge");
  await press(figure, "b-c");
  await next.click();
  await expect(line).toHaveText(["1 delete x–y from H", "2 return Main(H, {x, y})"]);
  await expect(state).toContainText("{b, c}");
  await scrubber.press("End");
  await expect(sentence).toContainText("is 1 maximal");

  await press(figure, "a-b");
  await expect(sentence).toContainText("a–b is about to be deleted");
  await scrubber.press("End");
  await expect(sentence).toContainText("is 2 maximal");
  await button(figure, "Step through").click();
  await expect(sentence).toHaveCount(0);
  await expectSubgraphs(figure, "abcd");
  await button(figure, "Step through").click();
  await expect(sentence).toContainText("Nothing is known yet");
});

test("follows k and the steps attribute", async ({ show }) => {
  const figure = await show(paddle('steps="d-c" controls="k"'));
  const { sentence, scrubber, next } = parts(figure);
  await next.click();
  await expect(sentence).toContainText("c–d lay between two subgraphs");
  await figure.getByRole("slider", { name: "k" }).fill("1");
  await expect(scrubber).toHaveValue("0");
  await next.click();
  await expect(sentence).toContainText("only they go on L");
});

test("says so when a graph is too large to trace", async ({ show }) => {
  const names = Array.from({ length: 201 }, (_, i) => i).join(" ");
  const figure = await show(`<kecs-graph edges="${names}" steps></kecs-graph>`);
  await expect(parts(figure).sentence).toContainText("200");
  await expect(button(figure, "Play")).toBeDisabled();
});

test("a file's labels name the vertices in every sentence", async ({ show }) => {
  const figure = await show(
    '<kecs-graph src="labelled.gml" steps="1-2" controls="status steps"></kecs-graph>',
  );
  await expect(parts(figure).sentence).toContainText("Oslo–Bergen is about to be deleted");
  await button(figure, "Step through").click();
  await figure.evaluate((figure) => figure.deleteEdge(1, 2));
  await expect(figure.getByRole("status")).toContainText("Cut Oslo–Bergen.");
});
