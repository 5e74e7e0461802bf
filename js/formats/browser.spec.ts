import { cpSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { serve, strictPolicy } from "../../scripts/serve.js";
import { root, tempFolder } from "../../test/install.js";
import { workbook } from "./test/workbook.js";

const job = `
  import { readGraph, writeGraph } from "./dist/formats.js";
  export async function job() {
    const read = async (data) => readGraph(data).then(({ edges }) => edges.join(" "), ({ code }) => code);
    const results = [await read(await (await fetch("packed.bin")).arrayBuffer())];
    results.push(await read(await (await fetch("book.bin")).arrayBuffer()));
    for (const format of ["csv", "json", "graphml", "gexf", "dot"]) {
      results.push(await read(await writeGraph({ nodes: [], edges: [["a", "€"]] }, { format })));
    }
    results.push(await read('graph [ edge [ source "a" target "&euro;" ] ]'), await read('{"edges": ]'));
    return results;
  }`;

test("every reader works in a page and in a worker, under a strict policy, and loads on demand", async ({
  page,
}) => {
  const folder = tempFolder({
    "index.html": "<!doctype html><title>formats</title>",
    "job.js": job,
    "worker.js":
      'import { job } from "./job.js"; job().then(postMessage, (error) => postMessage(String(error)));',
    "book.bin": await workbook({ Edges: [["a", "€"]] }),
    "packed.bin": Buffer.concat([gzipSync("a "), gzipSync(Buffer.of(0x80))]),
  });
  cpSync(join(root, "dist"), join(folder, "dist"), { recursive: true });
  const server = await serve(folder, { headers: { "Content-Security-Policy": strictPolicy } });
  try {
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    const libraries = () => requests.filter((url) => /\/(xml|dot|gml|gunzip|json|xlsx)-|\.wasm/.test(url));
    await page.goto(server.url);
    await page.evaluate('import("/dist/formats.js").then(({ readGraph }) => readGraph("a b"))');
    expect(libraries()).toEqual([]);

    const expected = [...Array(8).fill("a,€"), "INVALID_FILE"];
    expect(await page.evaluate('import("/job.js").then(({ job }) => job())')).toEqual(expected);
    expect(libraries()).toHaveLength(7);
    const inWorker =
      'new Promise((done) => { new Worker("worker.js", { type: "module" }).onmessage = (e) => done(e.data); })';
    expect(await page.evaluate(inWorker)).toEqual(expected);
  } finally {
    await server.close();
  }
});
