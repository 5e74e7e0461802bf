// Frames and pens for tests that have no browser.
import { Frame } from "../frame.js";
import { seededRandom } from "../layout/random.js";
import { range } from "../measure.js";
import { Scene } from "../scene.js";

export const viewport = { width: 800, height: 600, pixelRatio: 1 };
const theme = { font: "serif", colour: String };

/** By default, the picture's units are pixels. */
export const frameOf = (picture, transform = { k: 1, x: 0, y: 0 }, former = undefined) =>
  new Frame(new Scene(picture, former), transform, viewport, theme);

/** A picture from { a: [x, y], … } and "ab bc …". */
export function drawing(places, edges = "", more = {}) {
  const names = Object.keys(places);
  const ends = [...edges.replaceAll(" ", "")].map((name) => names.indexOf(name));
  return { names, positions: Object.values(places).flat(), edges: ends, ...more };
}

/** Vertices anywhere in the viewport, joined at random. */
export function scattered(seed, vertexCount, edgeCount) {
  const random = seededRandom();
  for (let i = 0; i < 1000 * seed; i++) random();
  return {
    names: range(vertexCount).map(String),
    positions: range(vertexCount).flatMap(() => [random() * viewport.width, random() * viewport.height]),
    edges: range(2 * edgeCount).map(() => Math.floor(random() * vertexCount)),
  };
}

/** Records the text that is written, and each path that is stroked or filled. A letter is 6 pixels wide. */
export function recorder() {
  let path = [];
  const ignore = () => {};
  const point = (x, y) => path.push([x, y]);
  const pen = {
    texts: [],
    strokes: [],
    fills: [],
    beginPath: () => {
      path = [];
    },
    moveTo: point,
    lineTo: point,
    quadraticCurveTo: (_x, _y, x, y) => point(x, y),
    arc: (x, y, radius) => path.push([x, y, radius]),
    stroke: () => pen.strokes.push({ path, colour: pen.strokeStyle }),
    fill: () => pen.fills.push({ path, colour: pen.fillStyle }),
    fillText: (text, x, y) => pen.texts.push({ text, x, y, colour: pen.fillStyle }),
    measureText: (text) => ({ width: 6 * text.length }),
    closePath: ignore,
    strokeText: ignore,
    setLineDash: ignore,
  };
  return pen;
}
