import assert from "node:assert/strict";
import { test } from "node:test";
import { readGraph } from "../../js/formats/index.js";
import { heightOf, paintBorders, scaleOf } from "./map.js";
import { drawing, frameOf, recorder, viewport } from "./test/frames.js";

test("borders are projected as the readers project places", async () => {
  const line = {
    type: "LineString",
    coordinates: [
      [10, 60],
      [36, -1],
    ],
  };
  const { positions } = await readGraph(
    JSON.stringify({ type: "FeatureCollection", features: [{ type: "Feature", geometry: line }] }),
    { name: "a.geojson" },
  );
  assert.deepEqual(
    [...positions.values()].map(({ y }) => y.toFixed(9)),
    [60, -1].map((north) => heightOf(north).toFixed(9)),
  );
});

test("the scale bar is true at the latitude in view", () => {
  const at = (latitude, k) => scaleOf({ viewport, transform: { k, x: 0, y: 300 - k * heightOf(latitude) } });
  // A degree of longitude is 111.2 km on the equator, and half that at 60°.
  const bars = [at(0, 100), at(60, 100), at(-60, 20_000)];
  assert.deepEqual(
    bars.map(({ text, pixels }) => [text, Math.round(pixels)]),
    [
      ["100 km", 90],
      ["50 km", 90],
      ["200 m", 72],
    ],
  );
});

test("borders show only on a map, skip the jump at 180°, and go when they would mislead", () => {
  const strokes = (k, geographic) => {
    const [pen, frame] = [
      recorder(),
      frameOf(drawing({ a: [0, 0] }, "", { geographic }), { k, x: 400, y: 300 }),
    ];
    const borders = [
      {
        error: 0.1,
        lines: [
          [0, 0, 1, 1],
          [179, 9, -179, 9],
        ],
      },
    ];
    paintBorders(pen, { ...frame, theme: { ...frame.theme, borders } });
    return pen.strokes.length;
  };
  assert.deepEqual([strokes(2, true), strokes(2, false), strokes(1000, true)], [1, 0, 0]);
});
