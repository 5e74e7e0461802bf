import assert from "node:assert/strict";
import { test } from "node:test";
import { tempFolder } from "../../test/install.js";
import { commandIn } from "./test/command.js";

/** Three sides of a square of 1,000 units, with a gap of 3 units before the last. */
const coordinates = [
  [
    [5000, 5000],
    [6000, 5000],
  ],
  [
    [6000, 5000],
    [6000, 6000],
  ],
  [
    [5997, 6000],
    [5000, 6000],
  ],
];

function commandOn(name) {
  const crs = name && { type: "name", properties: { name } };
  const map = JSON.stringify({ type: "MultiLineString", coordinates, crs });
  return commandIn(tempFolder({ "map.geojson": map }));
}

/** The repair closes the square with its fourth side. */
async function assertClosed({ json }, flags) {
  const { vertexCount, repair } = await json(`map.geojson ${flags}`);
  assert.deepEqual([vertexCount, repair.links.length, repair.cost], [4, 1, 1000]);
}

// The units are those of the EPSG registry.
for (const crs of [
  "EPSG:27700",
  "urn:ogc:def:crs:EPSG::32633",
  "http://www.opengis.net/def/crs/EPSG/0/2154",
]) {
  test(`${crs} is in metres, so a distance may have a unit`, () =>
    assertClosed(commandOn(crs), "--snap 5m --within 1.1km"));
}

for (const [crs, unit, message] of [
  ["urn:ogc:def:crs:EPSG::2263", "feet", /unit of ".*2263" is not known/],
  ["EPSG:32664", "feet, though its code is near those of UTM", /unit of "EPSG:32664" is not known/],
  ["EPSG:3857", "a unit that shrinks with the latitude", /unit of "EPSG:3857" is not known/],
  ["LOCAL:27700", "an unknown unit", /unit of "LOCAL:27700" is not known/],
  [undefined, "an unknown unit", /not on a map/],
]) {
  test(`${crs ?? "a plane without a crs"} is in ${unit}, so distances are plain numbers`, async () => {
    const command = commandOn(crs);
    for (const [flag, distance] of [
      ["--within", "1.1km"],
      ["--snap", "5m"],
    ]) {
      const { status, stdout, stderr } = await command.kecs(["map.geojson", flag, distance]);
      assert.deepEqual([status, stdout], [1, ""]);
      assert.match(stderr, message);
      assert.match(stderr, new RegExp(`${flag} needs a plain number`));
    }
    await assertClosed(command, "--snap 5 --within 1100");
    const { stdout, stderr } = await command.kecs("map.geojson --snap 5 --within 1100");
    assert.match(stdout, /a length of 1000\b/);
    assert.doesNotMatch(stdout + stderr, /\d k?m\b|metre/);
  });
}
