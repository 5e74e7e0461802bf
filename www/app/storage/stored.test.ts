import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync, inflateSync } from "node:zlib";
import { assertSame } from "../test/same.js";
import { fromFragment, linkIn, toFragment } from "./link.js";
import { fromRecords, toBody, toHead } from "./record.js";

const content = {
  title: "Café",
  k: 2,
  credit: "Ours",
  names: ["a", "b", "c"],
  captions: ["A", "B", "C"],
  edges: Int32Array.of(0, 1, 1, 0, 2, 2),
  positions: Float64Array.of(0, 0, 80, 0.5, -40, 70),
};

// Version 1 of each format is in people's hands. These fixtures must never change.
const link =
  "#g=1.eJyrVirJLMlJVbJSck5MO7xSSUcpW8nKSEcpuSg1JbMEKOxfWlQMFM1LzE0tVrKKVkoEcpKAOFkpFkgkFpRk5ueBJRyBgk5A7AySSE1JBys30DEEQgMdIx0joGhBfnEmTL0BUNQCSOiZ6uiaGOiYG8TWAgBNOyb-";
const head = {
  version: 1,
  id: "x",
  revision: "r",
  savedAt: 1e12,
  title: "Café",
  k: 2,
  credit: "Ours",
  vertexCount: 3,
  edgeCount: 3,
};
const body = {
  names: ["a", "b", "c"],
  captions: ["A", "B", "C"],
  edges: Int32Array.of(0, 1, 1, 0, 2, 2),
  positions: Float64Array.of(0, 0, 80, 0.5, -40, 70),
};

// So is version 2.
const link2 =
  "#g=2.eJxtUNttwzAM3IXfbCE7Th34L80AHSDwh2KzClFFNmQqfQQZqHN0sVIKivajEEiQd4fjQRcQFk_Qwc4-f30Cwgt0NcIQaWRR-CnFRdFgT7RAtwery0FrgF6bnYWnUIitgo9au0zM08I_jEGDG233a7xrDLZGeUeTi3Y-8gCdxEQINDq6qSt9BmusVfdK7I6S8XXGqqZtNquHps23k8bbVzqdKQq9bUUiH5IUl0sJrPE_pkAaSt7nvHEQchQVOFufirLCkLzHVX_tbyH-9_FcfHjU2fwaLqoN7q8f6MeBml2_AajhaZE";
const fields2 = {
  ...body,
  geographic: true,
  weights: Uint32Array.of(5, 0, 2147483647),
  cut: Int32Array.of(1),
  vertexAttributes: [{ name: "zone", type: "integer", values: [1, undefined, 3] }],
  edgeAttributes: [{ name: "line", id: "0", type: "string", values: ["red"] }],
};
const [head2, body2] = [
  { ...head, version: 2, edgeCount: 2 },
  { ...fields2, original: body },
];

const { cut: _, ...parts } = fields2;
const content2 = { ...content, ...parts, edges: Int32Array.of(0, 1, -1, -1, 2, 2), uncut: body.edges };

// And so is version 3.
const link3 =
  "#g=3.eJxtUktu2zAQvYox3bIBJctVoJ1jFEUWQQsUTReJF7Q4lolIpMqP09TwgXqOXqwzVGIHQUCQ4Hz45s0bHiCa2CM0sFLbf39BwAM0pYDWozaR3F-TD-S1asAAzR0oMja0W1jTocZonM2BJTmvaK84MLpgXiJSSHFJx8VCfKykqCXFO3SdV-POtNBEn1AA6g6n7IKWFKUoKe8RTbeL7F-wr6jq6nL-qaq5diJ6dwXd9ugj_l7G6M0mxYxyyISJ_h9nkUjFp5EtYyN26MmxV33KmYWwqe_FfH1cTyTex-lNxjGa7vIMGCjXdq_xgISDDBaS3-MTWc8dtiRkA5-_ff_SlHUtGYXrXev8bCzIZumCS77NUCyAxkFZnXUpSUB5IWWRhbfaaJVJHgCtnqTjF2bCawsGU-8207oQzz3YNGzeaEKlqIUjpagHtFxiGgRl3_yEl7H8sPxDeK4nmpACyzT1cJZ_sm8Zn5xzIOSxVxm48y6NZ4G33g3ZygwfTdwZSisWUooTh0pMHZwawV9J9Su6E_mt6gOJPXoXsY239DVMVpNnQGUZmCfWwIfZoIy9t8vZ1Wxxb-H4H92I8bo";
const study = {
  surveyed: true,
  crs: "EPSG:27700",
  edgeIds: ["p1", ""],
  demand: Float64Array.of(0, 2.5, 1e-3),
  candidates: {
    ends: Int32Array.of(0, 2),
    ids: ["c1"],
    attributes: [{ name: "cost", type: "number", values: [12.5] }],
  },
  taken: { weight: "MW", weightUnit: 0.5, demand: "use", source: "zone", sourceValue: "3" },
  plan: {
    group: "line",
    from: "list",
    within: 1500,
    weight: 4,
    cost: "cost",
    equalCosts: false,
    protectVertices: true,
  },
  listing: "# main\nA B 5\n",
};
const [head3, body3] = [
  { ...head2, version: 3 },
  { ...body2, ...study, sources: Int32Array.of(2) },
];
const content3 = { ...content2, ...study, sources: Uint8Array.of(0, 0, 1) };

test("version 1 of a link and of saved work is read whole", async () => {
  assertSame(await fromFragment(link), content);
  assertSame(fromRecords(head, body), content);
  // Version 1 had no such field, and ignored it.
  assertSame(fromRecords(head, { ...body, weights: "none" }), content);
  // Changing k or the title writes a new head over the old body.
  assertSame(fromRecords({ ...head, version: 2 }, body), content);
});

test("version 2 of a link and of saved work is read whole", async () => {
  const work = { ...content2, original: body };
  assertSame(await fromFragment(link2), content2);
  assertSame(fromRecords(head2, body2), work);
  assertSame(fromRecords(head2, { ...body2, demand: "none" }), work);
  assertSame(fromRecords(head3, body2), work);
});

test("version 3 of a link and of saved work is read, and is what is written", async () => {
  const work = { ...content3, original: body };
  assertSame(await fromFragment(link3), content3);
  assertSame(fromRecords(head3, body3), work);
  const unpacked = (fragment) =>
    JSON.parse(inflateSync(Buffer.from(fragment.replace("#g=3.", ""), "base64url")));
  assert.deepEqual(unpacked(await toFragment(work)), unpacked(link3));
  assertSame(toHead(work, "x", "r", 1e12), head3);
  assertSame(toBody(work), body3);
});

test("a later version is refused as such", async () => {
  await assert.rejects(fromFragment(link.replace("=1.", "=4.")), /format 4, from a newer version/);
  assert.throws(() => fromRecords({ ...head, version: 4 }, body), /format 4, from a newer version/);
});

test("a pasted text is a link only if that is all it is", () => {
  assert.equal(linkIn(` https://example.org/kecs/?from=mail${link2}\n`), link2);
  assert.equal(linkIn(link), link);
  assert.equal(linkIn(`${link}\na b`), undefined);
});

test("a link that is too long, or unpacks to too much, is refused", async () => {
  await assert.rejects(fromFragment(link.padEnd(64_001, "A")), /longer than the limit of 64,000/);
  const bomb = deflateSync(Buffer.alloc(40_000_000, " ")).toString("base64url");
  await assert.rejects(fromFragment(`#g=1.${bomb}`), /unpacks to more than the limit of 2,000,000/);
});

test("no link is made that could not be opened", async () => {
  assert.equal(await toFragment({ ...content, title: "x".repeat(2_000_000) }), undefined);
  const nearLimit = { ...content, title: "x".repeat(1_999_000) };
  assertSame(await fromFragment(await toFragment(nearLimit)), nearLimit);
});
