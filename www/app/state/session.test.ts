import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep, setImmediate as turn } from "node:timers/promises";
import fc from "fast-check";
import { labelsOf, subgraphs } from "../../../js/test/brute.js";
import { withoutEdges } from "../../model/edits.js";
import { byName, hasEdge } from "../../model/graph.js";
import { History } from "../../model/history.js";
import { partitionOf } from "../../model/partition.js";
import { retyped } from "../model/retyped.js";
import { effectText } from "../model/words.js";
import { Session } from "./session.js";

const start = {
  id: "test",
  title: "",
  k: 2,
  names: ["a", "b", "c", "d"],
  positions: new Float64Array(8),
  edges: Int32Array.of(0, 1, 1, 2, 2, 3, 3, 0, 0, 2),
};

const edgesOf = (doc) =>
  Array.from({ length: doc.edges.length / 2 }, (_, e) => e).filter((e) => hasEdge(doc, e));
const bruteLabels = (doc) => labelsOf(doc.names, subgraphs(doc.names, byName(doc).edges, doc.k));

const moves = {
  cut: ({ editor }, doc, x) => editor.cut(edgesOf(doc).filter((e) => e % 5 === x % 5)),
  addEdge: ({ editor }, { names }, x, y) => editor.addEdge(x % names.length, y % names.length),
  addVertex: ({ editor }, { names }, x) =>
    names.length < 7 && editor.addVertex({ x, y: 0 }, x % names.length),
  deleteVertex: ({ editor }, { names }, x) => names.length > 1 && editor.deleteVertices([x % names.length]),
  retype: ({ graph }, doc, x) => {
    const { nodes, edges } = byName(doc);
    const typed = { nodes, edges: [[nodes[x % nodes.length], nodes[0]], ...edges.slice(1)] };
    graph.edit(retyped(doc, typed), { label: "Typed" });
    const sorted = (pairs) => pairs.map((pair) => pair.toSorted().join()).sort();
    assert.deepEqual(sorted(byName(graph.doc.value).edges), sorted(typed.edges));
  },
  restore: ({ editor }, doc, x) => editor.restore(x % 2 ? [x % (doc.edges.length / 2)] : undefined),
  setK: ({ graph }, _, x) => graph.setK(1 + (x % 3)),
  open: (_, doc, x, _y, session) => session.open({ ...doc, id: `${doc.id}+`, k: 1 + (x % 3) }, "Opened"),
  undo: (_work, _doc, _x, _y, session) => session.undo(),
  redo: (_work, _doc, _x, _y, session) => session.redo(),
};

async function settled(session) {
  do await turn();
  while (session.work.busy);
  return session.work;
}

test("whatever is done, however fast, what is shown is what brute force finds", () => {
  const move = fc.tuple(
    fc.constantFrom(...Object.keys(moves), "addEdge", "addEdge"),
    fc.nat(99),
    fc.nat(99),
    fc.boolean(),
  );
  return fc.assert(
    fc.asyncProperty(fc.array(move, { minLength: 10, maxLength: 30 }), async (sequence) => {
      const session = new Session(start);
      session.work.inspector.toggleCritical();
      const check = async () => {
        const { graph, inspector } = await settled(session);
        const { doc, partition } = graph.shown.value;
        assert.equal(doc, session.doc.value);
        assert.deepEqual([...partition.labels], bruteLabels(doc));
        const splits = (e) => String(bruteLabels(withoutEdges(doc, [e]))) !== String(partition.labels);
        assert.deepEqual(
          inspector.critical.answer.value.toSorted((a, b) => a - b),
          edgesOf(doc).filter(splits),
        );
      };
      for (const [name, x, y, wait] of sequence) {
        moves[name](session.work, session.doc.value, x, y, session);
        if (wait) await check();
      }
      await check();
      assert.deepEqual([...session.feedback.notices.value], []);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test("edits show before the engine arrives, and get their subgraphs when it does", async () => {
  let arrive = () => {};
  const held = new Promise((resolve) => {
    arrive = resolve;
  });
  const session = new Session(start, { ready: () => held });
  const { graph, editor } = session.work;
  editor.cut([0]);
  graph.setK(1);
  session.undo();
  await turn();
  assert.deepEqual([graph.shown.value.doc, graph.partition.value], [session.doc.value, undefined]);
  arrive();
  await settled(session);
  assert.deepEqual([...graph.partition.value.labels], [0, 1, 0, 0]);
});

test("work on a graph that has been closed cannot reach the next one", async () => {
  const session = new Session(start);
  const first = await settled(session);
  first.inspector.select(0, 2);
  session.open({ ...start, id: "next" }, "Opened");
  first.editor.cut([0]);
  const { inspector } = await settled(session);
  assert.deepEqual([session.doc.value.edges, inspector.selection.value.vertices], [start.edges, []]);
});

test("an answer is gone the moment that its graph changes", async () => {
  const session = new Session(start);
  const { inspector, graph } = session.work;
  inspector.toggleCritical();
  while (!graph.levels.latest.value || graph.busy) await sleep(5);
  assert.deepEqual(inspector.critical.answer.value.toSorted(), [0, 1, 2, 3]);
  graph.setK(1);
  assert.equal(inspector.critical.answer.value, undefined);
});

test("the only subgraph on show is the rest of it once its first vertex is cut off", async () => {
  const session = new Session({ ...start, edges: Int32Array.of(0, 1, 1, 2, 2, 3, 3, 0, 1, 3) });
  const { lens, editor } = await settled(session);
  lens.kept.value = [0, 1, 2, 3];
  editor.cut([0]);
  await settled(session);
  assert.deepEqual([...lens.hidden.value], [1, 0, 0, 0]);
});

const undoAll = (history) => {
  let steps = 0;
  while (history.undo()) steps++;
  return steps;
};

test("the history keeps 1,000 steps, fewer of a large graph, and always the last", () => {
  for (const [megabytes, pushes, steps] of [
    [0, 1200, 1000],
    [60, 10, 3],
    [300, 3, 1],
  ]) {
    const history = new History(start);
    for (let i = 0; i < pushes; i++)
      history.push({ ...start, edges: { byteLength: megabytes * 2 ** 20 } }, { label: "" });
    assert.equal(undoAll(history), steps);
  }
});

test("typing goes by the labels, and a new label never takes another vertex's name", () => {
  const labelled = { ...start, captions: ["Ann", "Bob", "Cy", "Dee"] };
  const graph = retyped(labelled, {
    nodes: ["Cy", "a", "Ann"],
    edges: [
      ["Cy", "a"],
      ["Cy", "Ann"],
    ],
  });
  assert.deepEqual(graph.captions, ["Ann", "Cy", "a"]);
  assert.deepEqual(byName(graph).edges, [
    ["a", "c"],
    ["c", "a_"],
  ]);
});

/** Opens the edge list, and returns a function that types a text and gives the text that is then shown. */
async function typist(session) {
  const { tab, edgeText } = session.work;
  tab.value = "text";
  while (edgeText.text.value === undefined) await sleep(5);
  return async (text) => {
    edgeText.type(text);
    while (edgeText.pending.value) await sleep(20);
    return edgeText.text.value;
  };
}

test("a list typed by names keeps its vertices once their labels have become distinct", async () => {
  const session = new Session({ ...start, captions: ["Ann", "Ann", "Bob", "Cy"] });
  const type = await typist(session);
  assert.match(session.work.edgeText.text.value, /^a b\n/);
  for (const text of ["b c\nc d\n", "b c\nc d\nd b\n"]) assert.equal(await type(text), text);
  assert.deepEqual(session.doc.value.names, ["b", "c", "d"]);
  assert.deepEqual(session.doc.value.captions, ["Ann", "Bob", "Cy"]);
});

test("a name that is mistyped for a while comes back with all its data", async () => {
  const column = (...values) => [{ name: "note", type: "string", values }];
  const first = {
    ...start,
    names: ["ann", "bob", "cy"],
    positions: Float64Array.of(0, 0, 80, 0, 40, 70),
    edges: Int32Array.of(0, 1, 1, 2),
    edgeIds: ["p1", "p2"],
    edgeAttributes: column("old", "new"),
    vertexAttributes: column("x", "y", "z"),
    sources: Uint8Array.of(1, 0, 0),
  };
  const session = new Session(first);
  const type = await typist(session);
  await type("an bob\nbob cy\n");
  assert.deepEqual(session.doc.value.names, ["bob", "cy", "an"]);
  session.work.graph.setK(1);
  await type("ann bob\nbob cy\n");
  for (const field of [
    "names",
    "positions",
    "edges",
    "edgeIds",
    "edgeAttributes",
    "vertexAttributes",
    "sources",
  ])
    assert.deepEqual(session.doc.value[field], first[field], field);
});

test("comments and bad lines stay where they are when the drawing is edited", async () => {
  const session = new Session(start);
  const { editor, edgeText } = session.work;
  await (await typist(session))('# ring\na b\n"oops\nb c\n\n# chord\na c\n');
  await settled(session);
  editor.rename(1, "x");
  editor.cut([4]);
  assert.equal(edgeText.text.value, '# ring\na x\n"oops\nx c\n\n# chord\n');
});

test("the status counts every subgraph that took part in a merge", () => {
  const partition = (...labels) => partitionOf({ edges: [] }, Uint32Array.from(labels));
  const apart = partition(0, 1, 2, 3, 4);
  assert.equal(effectText(apart, partition(0, 0, 0, 3, 4)), "3 subgraphs merged");
  assert.equal(effectText(apart, partition(0, 0, 2, 2, 4)), "4 subgraphs merged");
});
