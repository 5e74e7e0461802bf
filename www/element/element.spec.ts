import { expect } from "@playwright/test";
import { embedCode } from "./markup.js";
import { expectSubgraphs } from "./test/reader.js";
import { test } from "./test/stage.js";

const triangle = '<kecs-graph k="2" edges="a-b b-c c-a"></kecs-graph>';

test("the methods edit the graph, and each change fires one event", async ({ show }) => {
  const figure = await show(triangle);
  const { events, split, graph } = await figure.evaluate(async (figure) => {
    const events = [];
    document.addEventListener("change", ({ detail: { action, vertices, subgraphs } }) =>
      events.push(`${action} ${vertices.join("")}: ${subgraphs.map((names) => names.join("")).join(" ")}`),
    );
    const { split } = figure.deleteEdge("b", "a");
    figure.addEdge("c", 7);
    figure.addEdge(7, "b");
    figure.k = 1;
    await figure.ready;
    figure.deleteEdge("a", "c");
    figure.reset();
    const graph = figure.graph();
    figure.setAttribute("edges", "x-y z");
    await figure.ready;
    return { events, split, graph };
  });
  expect(events).toEqual([
    "deleteEdge ab: a b c",
    "addEdge c7: a b c 7",
    "addEdge 7b: a bc7",
    "k : abc7",
    "deleteEdge ca: a bc7",
    "reset : abc",
    "load : xy z",
  ]);
  expect(new Set(split.flatMap(({ vertices }) => vertices)).size).toBe(2);
  for (const { vertices } of split) expect(["a", "b", "c"]).toContain(vertices.join());
  expect(graph).toEqual({
    nodes: ["a", "b", "c"],
    edges: [
      ["a", "b"],
      ["b", "c"],
      ["c", "a"],
    ],
  });
});

test("a bad or early call throws a KecsError and changes nothing", async ({ show }) => {
  const figure = await show('<kecs-graph edges="a-b-c-a d"></kecs-graph>');
  const errors = await figure.evaluate((figure) => {
    const early = document.body.appendChild(document.createElement("kecs-graph"));
    const calls = [
      () => figure.deleteEdge("a", "z"),
      () => figure.deleteEdge("a", "d"),
      () => figure.addEdge("a"),
      () => early.subgraphs(),
      () => document.createElement("kecs-graph").reset(),
    ];
    return calls.map((call) => {
      try {
        return call();
      } catch (error) {
        return `${error.name} ${error.code}`;
      }
    });
  });
  const codes = ["UNKNOWN_VERTEX", "UNKNOWN_EDGE", "UNKNOWN_VERTEX", "LOAD_FAILED", "DISPOSED"];
  expect(errors).toEqual(codes.map((code) => `KecsError ${code}`));
  await expectSubgraphs(figure.first(), "abc d");
});

test("a bad attribute shows its cause and rejects ready", async ({ show }) => {
  const many = Array.from({ length: 2001 }, (_, i) => i).join(" ");
  for (const [attributes, code, message] of [
    ['k="0"', "INVALID_K", "at least 1, not “0”"],
    ['k="1.5"', "INVALID_K", "not “1.5”"],
    ['k="two"', "INVALID_K", "not “two”"],
    ['edges="a-b c-"', "INVALID_OPTION", "edges attribute needs a vertex name"],
    ['mode="draw"', "INVALID_OPTION", "cannot be “draw”. It takes: cut, look, pick, edit"],
    ['controls="k zoom"', "INVALID_OPTION", "controls attribute cannot be “zoom”"],
    ['edges="a-b" positions="c:1,2"', "UNKNOWN_VERTEX", "places “c”"],
    ['edges="a-b" sources="c"', "UNKNOWN_VERTEX", "sources attribute names “c”"],
    ['edges="a-b" sources="a-b"', "INVALID_OPTION", "sources attribute needs a space"],
    ['edges="a-b" demand="a:-1"', "INVALID_OPTION", "at least 0"],
    ['edges="a-b" colors="a:9"', "INVALID_OPTION", "from 1 to 8"],
    ['failures="edge"', "INVALID_OPTION", "It takes: edges, pairs, vertices"],
    ['edges="a-b-c" steps="a-c"', "UNKNOWN_EDGE", "names a-c"],
    ['edges="a-b" src="mirrored.csv"', "INVALID_OPTION", "not both"],
    ['src="absent.csv"', "LOAD_FAILED", "“absent.csv”: the server answered 404"],
    ['src="broken.graphml"', "INVALID_FILE", "Line 1"],
    [`edges="${many}"`, "LIMIT_EXCEEDED", "at most 2,000 vertices"],
  ]) {
    const figure = await show(`<kecs-graph ${attributes}></kecs-graph>`);
    await expect(figure.getByRole("alert")).toContainText(message);
    expect(await figure.evaluate((figure) => figure.ready.catch((error) => error.code))).toBe(code);
  }
});

test("correcting an attribute brings the figure back with its edits", async ({ show }) => {
  const figure = await show(triangle);
  for (const [name, bad, good] of [
    ["mode", "fly", "look"],
    ["k", "-1", "2"],
  ]) {
    await figure.evaluate((figure) => {
      figure.reset();
      figure.deleteEdge("a", "b");
    });
    await figure.evaluate((figure, [name, value]) => figure.setAttribute(name, value), [name, bad]);
    await expect(figure.getByRole("alert")).toContainText(bad);
    await figure.evaluate((figure, [name, value]) => figure.setAttribute(name, value), [name, good]);
    await expectSubgraphs(figure, "a b c");
    await expect(figure.getByRole("status")).toContainText("3 subgraphs at k = 2");
  }
});

test("a k of undefined or null, as React sets it, is the default", async ({ show }) => {
  const figure = await show('<kecs-graph k="3" edges="a-b-c-a"></kecs-graph>');
  for (const k of [undefined, null]) {
    await figure.evaluate((figure) => figure.setAttribute("k", "3"));
    await expectSubgraphs(figure, "a b c");
    await figure.evaluate((figure, k) => Object.assign(figure, { k }).ready, k);
    await expectSubgraphs(figure, "abc");
  }
});

test("a misspelt attribute is pointed out, until it is corrected", async ({ show }) => {
  let figure = await show('<kecs-graph src="lines.csv" weight="capacity" k="4"></kecs-graph>');
  await expect(figure.getByRole("alert")).toContainText("no weight attribute. Did you mean weights?");
  await figure.evaluate((figure) => figure.setAttribute("weights", "capacity"));
  await expectSubgraphs(figure, "ab c");
  await expect(figure.getByRole("alert")).toHaveCount(0);

  figure = await show('<kecs-graph id="mine" class="wide" data-edge="x" role="figure"></kecs-graph>');
  await expect(figure.getByRole("alert")).toHaveCount(0);
  await figure.evaluate((figure) => figure.setAttribute("edge", "a-b"));
  await expect(figure.getByRole("alert")).toContainText("Did you mean edges?");
});

test("src reads a file, lists its warnings, and obeys duplicates", async ({ show }) => {
  const figure = await show('<kecs-graph src="mirrored.csv?v=2"></kecs-graph>');
  await expectSubgraphs(figure, "a bcd");
  await figure.getByText("Notes on the file").click();
  await expect(figure.getByRole("listitem").first()).toContainText("duplicates");
  await figure.evaluate((figure) => figure.setAttribute("duplicates", "keep"));
  await expectSubgraphs(figure, "abcd");
});

test("the last of several quick changes wins, and settles the promise taken before them", async ({
  page,
  show,
}) => {
  const figure = await show(triangle);
  await page.route("**/slow.csv", () => {});
  const requested = page.waitForRequest("**/slow.csv");
  const first = await figure.evaluateHandle((figure) => {
    figure.removeAttribute("edges");
    figure.setAttribute("src", "slow.csv");
    return { ready: figure.ready };
  });
  await requested;
  await figure.evaluate((figure) => figure.setAttribute("src", "mirrored.csv"));
  await first.evaluate(({ ready }) => ready);
  await expectSubgraphs(figure, "a bcd");
});

test("many figures share one download and stay independent", async ({ page, show }) => {
  const downloads = [];
  page.on("request", (request) => request.url().endsWith(".wasm") && downloads.push(request.url()));
  const figures = await show(`${triangle.repeat(11)}<kecs-graph k="0"></kecs-graph>`);
  await figures.nth(3).evaluate((figure) => figure.deleteEdge("a", "b"));
  const counts = await figures.evaluateAll((all) =>
    all.slice(0, 11).map((figure) => figure.subgraphs().length),
  );
  expect(counts).toEqual([1, 1, 1, 3, 1, 1, 1, 1, 1, 1, 1]);
  expect(downloads).toHaveLength(1);
});

test("a removed figure frees its decomposition, and keeps its edits for its return", async ({
  page,
  show,
}) => {
  const figure = await show(triangle);
  const log = await figure.evaluate(async (figure) => {
    const { compute } = await import(new URL("dist/index.js", location.href).href);
    const prototype = Object.getPrototypeOf(await compute([], 1));
    const { dispose } = prototype;
    const log = [];
    prototype.dispose = function () {
      log.push(`disposed ${this.edgeCount} edges`);
      dispose.call(this);
    };
    const pause = () => new Promise((resolve) => setTimeout(resolve));
    figure.deleteEdge("a", "b");
    document.body.append(figure);
    await pause();
    log.push("moved");
    figure.remove();
    await pause();
    log.push("removed");
    document.body.append(figure);
    return log;
  });
  expect(log).toEqual(["moved", "disposed 2 edges", "removed"]);
  await expectSubgraphs(figure, "a b c");
  await expect(page.locator("canvas")).toBeVisible();
});

test("nothing keeps a removed figure from being collected", async ({ page, show }) => {
  await show(`${triangle}<kecs-graph edges="a-b" steps></kecs-graph>`);
  const references = await page.evaluateHandle(() => {
    const figures = [...document.querySelectorAll("kecs-graph")];
    for (const figure of figures) figure.remove();
    return figures.map((figure) => new WeakRef(figure));
  });
  await expect
    .poll(async () => {
      await page.requestGC();
      return references.evaluate((all) => all.filter((reference) => reference.deref()).length);
    })
    .toBe(0);
});

test("a figure removed while loading rejects ready instead of hanging", async ({ page, show }) => {
  await show(triangle);
  const code = await page.evaluate(() => {
    const figure = document.body.appendChild(document.createElement("kecs-graph"));
    const { ready } = figure;
    figure.remove();
    return ready.catch((error) => error.code);
  });
  expect(code).toBe("DISPOSED");
});

test("loading a second copy of the script does no harm", async ({ page, show }) => {
  await show("");
  await page.evaluate(() => import(new URL("dist/element.js?again", location.href).href).then(() => {}));
  await expectSubgraphs(await show(triangle), "abc");
});

test("embed code carries any name, and names stay text", async ({ page, show }) => {
  const nodes = ["<img src=x onerror=alert(1)>", `it's "a-b"`, "&amp; two\r\nlines", "", "alone; 1,2"];
  const edges = [
    [nodes[0], nodes[1]],
    [nodes[1], nodes[2]],
    [nodes[2], nodes[3]],
  ];
  const positions = new Map(nodes.map((name, i) => [name, { x: -10 * i, y: i * i }]));
  const figure = await show(embedCode({ nodes, edges, positions, k: 1 }, "dist/element.js"));
  expect(await figure.evaluate((figure) => figure.graph())).toEqual({ nodes, edges });
  await figure.evaluate((figure, [u, v]) => figure.deleteEdge(u, v), edges[0]);
  await expect(figure.getByRole("status")).toContainText(`Cut ${nodes[0]}`);
  await expect(page.locator("img")).toHaveCount(0);
});
