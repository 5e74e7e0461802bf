import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { runs } from "../../../js/test/graphs.js";
import { cutEdges, withEdges, withoutEdges } from "../../model/edits.js";
import { assertSame } from "../test/same.js";
import { fromFragment, toFragment } from "./link.js";
import { fromRecords, isListable, toBody, toHead } from "./record.js";

const text = fc.string({ unit: "binary", maxLength: 8 });

const optional = (value) => fc.option(value, { nil: undefined });

const value = fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(undefined));
const attributes = (rows) =>
  optional(
    fc.array(
      fc.record(
        {
          name: text,
          type: fc.constant("string"),
          values: fc.array(value, { minLength: rows, maxLength: rows }),
        },
        { noNullPrototype: true },
      ),
      { maxLength: 2 },
    ),
  );

/** A graph as it should come back, some of whose edges have been cut. */
const contents = fc
  .tuple(fc.uniqueArray(text, { minLength: 1, maxLength: 12 }), fc.nat(10))
  .chain(([names, edgeCount]) => {
    const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
    const content = fc.record(
      {
        title: text,
        k: fc.integer({ min: 1, max: 2 ** 40 }),
        credit: optional(text),
        names: fc.constant(names),
        captions: optional(list(text, names.length)),
        positions: list(fc.double({ min: -1e12, max: 1e12, noNaN: true }), 2 * names.length).map((xy) =>
          Float64Array.from(xy),
        ),
        edges: list(fc.nat(names.length - 1), 2 * edgeCount).map((ends) => Int32Array.from(ends)),
        weights: optional(list(fc.nat(), edgeCount).map((weights) => Uint32Array.from(weights))),
        vertexAttributes: attributes(names.length),
        edgeAttributes: attributes(edgeCount),
        edgeIds: optional(list(text, edgeCount)),
        sources: optional(list(fc.nat(1), names.length - 1).map((marks) => Uint8Array.of(1, ...marks))),
        demand: optional(list(fc.nat(), names.length).map((all) => Float64Array.from(all, (x) => x / 8))),
        candidates: optional(
          fc
            .tuple(list(fc.nat(names.length - 1), 4), attributes(2))
            .map(([ends, columns]) => ({ ends: Int32Array.from(ends), attributes: columns })),
        ),
        taken: optional(text.map((weight) => ({ weight }))),
        plan: optional(fc.nat().map((within) => ({ from: "distance", within }))),
        listing: optional(text),
      },
      { noNullPrototype: true },
    );
    return fc
      .tuple(content, fc.subarray([...Array(edgeCount).keys()]))
      .map(([graph, cut]) => cutEdges(graph, cut));
  });

/** The same graph after an edge has been added and deleted, which leaves a gap that is not stored. */
const withGap = (content) => withoutEdges(withEdges(content, [0, 0]), [content.edges.length / 2]);

/** A good record with one field, or one item of a field, replaced by anything. */
const damaged = fc
  .tuple(contents, fc.nat(), fc.option(fc.nat(30)), fc.anything())
  .map(([content, choice, index, junk]) => {
    const stored = Object.entries({ ...toHead(content, "", "", 0), ...toBody(content) });
    const record = Object.fromEntries(
      stored.map(([field, item]) => [field, ArrayBuffer.isView(item) ? [...item] : item]),
    );
    const [field] = stored[choice % stored.length];
    if (index === null || !Array.isArray(record[field])) return { ...record, [field]: junk };
    return { ...record, [field]: Object.assign([...record[field]], { [index]: junk }) };
  });

/** Either a refusal in words of our own, or a graph that the app can rely on. */
async function assertSoundOrRefused(read) {
  const [{ value: content, reason }] = await Promise.allSettled([Promise.resolve().then(read)]);
  if (reason) return assert.match(reason.message, /^(its?|item \d+ of its|two of its) /);
  const {
    title,
    k,
    names,
    captions = names,
    positions,
    uncut: edges = content.edges,
    weights,
    vertexAttributes = [],
  } = content;
  assert.ok(!weights || weights.length === edges.length / 2);
  assert.ok(vertexAttributes.every(({ values }) => values.length <= names.length));
  assert.ok([title, ...names, ...captions].every((item) => typeof item === "string"));
  for (const values of [content.sources, content.demand])
    assert.ok(!values || (values.length === names.length && values.every((x) => x >= 0 && x < Infinity)));
  assert.ok(content.candidates?.ends.every((end) => names[end] !== undefined) ?? true);
  assert.ok(Number.isInteger(k) && k >= 1);
  assert.equal(new Set(names).size, captions.length);
  assert.ok(edges.length % 2 === 0 && edges.every((end) => names[end] !== undefined));
  assert.ok([0, 2 * names.length].includes(positions.length) && positions.every(Number.isFinite));
}

test("a link gives back its graph, with positions true to a ten-thousandth of the drawing", () =>
  fc.assert(
    fc.asyncProperty(contents, async (content) => {
      const { positions, ...rest } = await fromFragment(
        new URL(await toFragment(withGap(content)), "http://localhost").hash,
      );
      assertSame({ ...rest, positions: content.positions }, content);
      const span = Math.max(...content.positions) - Math.min(...content.positions) || 1;
      const exact = (at, i) => Math.abs(at - content.positions[i]) <= Math.max(1e-4, span / 1e4);
      assert.ok(positions.length === content.positions.length && positions.every(exact));
    }),
    runs(100, 0.2),
  ));

test("a link with characters changed or cut is sound or refused", () =>
  fc.assert(
    fc.asyncProperty(contents, fc.nat(), fc.nat(20), text, async (content, place, dropped, junk) => {
      const link = await toFragment(content);
      const at = place % link.length;
      await assertSoundOrRefused(() => fromFragment(link.slice(0, at) + junk + link.slice(at + dropped)));
    }),
    runs(200, 0.2),
  ));

test("a well packed link with anything inside is sound or refused", () =>
  fc.assert(
    fc.asyncProperty(fc.oneof(damaged, fc.jsonValue()), fc.constantFrom(1, 2, 3, 3), (value, version) =>
      assertSoundOrRefused(() =>
        fromFragment(`#g=${version}.${deflateSync(JSON.stringify(value)).toString("base64url")}`),
      ),
    ),
    runs(300, 0.2),
  ));

test("saved work gives back its graph exactly", () => {
  fc.assert(
    fc.property(contents, (content) => {
      const [head, body] = structuredClone([toHead(content, "id", "revision", 0), toBody(withGap(content))]);
      assert.ok(isListable(head));
      assertSame(fromRecords(head, body), content);
    }),
    runs(100, 0.2),
  );
});

test("damaged saved work is sound or refused", () =>
  fc.assert(
    fc.asyncProperty(fc.oneof(damaged, fc.anything()), (value) =>
      assertSoundOrRefused(() => fromRecords(value, value)),
    ),
    runs(300, 0.2),
  ));
