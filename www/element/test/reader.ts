// Drives a figure as a reader does, by pointer or by touch.

import { expect } from "@playwright/test";
import { INSET } from "../../common/styles.js";
import { fitting } from "../../view/camera.js";
import { Scene } from "../../view/scene.js";
import { parsePositions } from "../notation.js";

/**
 * Runs in the page. Scrolls a figure's canvas into view, and returns its box once that is at rest. It is one function
 * because each call into the page costs more than all of this.
 */
async function canvasBox(figure) {
  const partsOf = (host) =>
    [...(host.shadowRoot?.querySelectorAll("*") ?? [])].flatMap((part) => [part, ...partsOf(part)]);
  const shown = (selector) =>
    partsOf(figure).find((part) => part.matches(selector) && part.checkVisibility());
  const measure = () => JSON.stringify(shown("canvas")?.getBoundingClientRect());
  // A figure that lacks the engine can be used before it is ready.
  if (!shown("progress, [role=alert]")) await figure.ready;
  for (;;) {
    shown("canvas")?.scrollIntoViewIfNeeded();
    const box = measure();
    // The view fits itself to its box one frame after it gets one.
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    if (box && box === measure()) return { box: JSON.parse(box), notation: figure.getAttribute("positions") };
  }
}

/** The screen point of a vertex, or of a place along the straight line to another, in a figure with positions. */
export async function pointOf(figure, u, v = u, along = 0.5) {
  const { box, notation } = await figure.evaluate(canvasBox);
  const places = parsePositions(notation);
  const positions = [...places.values()].flatMap(({ x, y }) => [x, y]);
  const fit = fitting(new Scene({ names: [...places.keys()], positions, edges: [] }), box, INSET);
  const at = (axis) =>
    box[axis] + fit[axis] + fit.k * ((1 - along) * places.get(u)[axis] + along * places.get(v)[axis]);
  return { x: at("x"), y: at("y") };
}

/** Clicks, or on a touch screen taps, each vertex "a" or edge "a-b". Edges are hit off centre, where none cross. */
export async function press(figure, ...targets) {
  const page = figure.page();
  const touch = await page.evaluate(() => navigator.maxTouchPoints > 0);
  for (const target of targets) {
    const [u, v = u] = target.split("-");
    const { x, y } = await pointOf(figure, u, v, 0.36);
    await (touch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
  }
}

export async function drag(figure, u, v) {
  const [from, to] = [await pointOf(figure, u), await pointOf(figure, v)];
  const { mouse } = figure.page();
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(to.x, to.y, { steps: 3 });
  await mouse.up();
}

export const button = (within, name) => within.getByRole("button", { name, exact: true });

/** Expects a partition such as "abc d", in any order. One letter is one vertex. */
export async function expectSubgraphs(figure, expected) {
  const tidy = (groups) => groups.map((group) => [...group].sort().join("")).sort();
  const read = () => figure.evaluate((element) => element.ready.then(() => element.subgraphs()));
  await expect.poll(async () => tidy(await read())).toEqual(tidy(expected.split(" ")));
}

/** The colour of the drawing at a point of the screen. */
export const colourAt = (figure, point) =>
  figure.locator("canvas").evaluate((canvas, { x, y }) => {
    const box = canvas.getBoundingClientRect();
    return [...canvas.getContext("2d").getImageData(x - box.x, y - box.y, 1, 1).data].join();
  }, point);

/** Keeps the wasm from the page until the returned function is called. Given a status, that call fails it instead. */
export async function holdWasm(page) {
  let release = (_status?: number) => {};
  const released = new Promise<number | undefined>((resolve) => {
    release = resolve;
  });
  await page.route("**/*.wasm", (route) =>
    released.then((status) => (status ? route.fulfill({ status }) : route.continue())),
  );
  return release;
}

/** Collects uncaught errors, Content-Security-Policy violations and failed requests. */
export function watchErrors(page) {
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => {
    if (message.type() === "error" && !message.location().url.endsWith("favicon.ico"))
      errors.push(message.text());
  });
  return errors;
}
