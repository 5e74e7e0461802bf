/** Reads the files that the options name, and reports what reading them warns of. */

import { gunzipSync } from "node:zlib";
import { type IndexedGraphFile, KecsError } from "../formats/index.js";
import { limits } from "../formats/limits.js";
import { readLazily } from "../formats/read.js";
import { inFlags } from "./advice.js";
import { findDeletions } from "./deletions.js";
import { checkUnit } from "./distance.js";
import { concerning, Failure, nameOf, readBytes } from "./files.js";
import type { Options } from "./options.js";
import { progress, warn } from "./terminal.js";

export async function readInput(given: Options): Promise<IndexedGraphFile> {
  const { file, reading, nodes, outputs, failTogether } = given;
  const attributes = outputs.length > 0 || failTogether !== undefined || reading.setAside !== undefined;
  const table = nodes && { ...nodes, data: await concerning(nodes.file, () => readBytes(nodes.file)) };
  const options = { ...reading, name: file, nodes: table, attributes };
  const graph = await concerning(file, async () => {
    try {
      return await readLazily(unpacked(await readBytes(file)), {
        ...options,
        onProgress: progress("Reading"),
      });
    } catch (error) {
      if (!nodes || !(error instanceof KecsError) || error.notice?.code !== "BAD_VERTEX_TABLE") throw error;
      throw new Failure(`${nameOf(nodes.file)}: ${inFlags(error.cause as KecsError)}`);
    }
  });
  checkUnit("--snap", given.snap, graph);
  if (graph.edges.length > MANY_ENDS) promptCollection();
  graph.warnings = graph.notices?.map(inFlags) ?? [];
  for (const warning of graph.warnings) warn(nameOf(file), warning);
  return given.supply ? graph : Object.assign(graph, { sources: undefined, demand: undefined });
}

const MANY_ENDS = 500_000;

/**
 * The file's bytes and text are garbage by now, but would outlast the engine's start and add to the peak. A large
 * buffer makes the collector run. It is never touched, so it takes no memory itself.
 */
const promptCollection = (): unknown => new ArrayBuffer(128 << 20);

/**
 * Node unpacks gzip several times as fast as the library's reader does. It is trusted only with a file that unpacks to
 * the modest size stated at its end. Anything else is left packed, for the library to measure or to refuse.
 */
function unpacked(bytes: Uint8Array): Uint8Array {
  if (bytes.length < 100_000 || bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const size = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
  if (size > Math.min(limits.bytes, 50 * bytes.length)) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: size, chunkSize: Math.max(64, size + 1) });
  } catch {
    return bytes;
  }
}

/** The ids of the edges that `--delete` lists. */
export async function readDeletions(
  { deleteFile, reading }: Options,
  graph: IndexedGraphFile,
): Promise<number[]> {
  if (deleteFile === undefined) return [];
  const options = { name: deleteFile, duplicates: reading.duplicates };
  const { ids, warnings } = await concerning(deleteFile, async () =>
    findDeletions(await readBytes(deleteFile), options, graph),
  );
  for (const warning of warnings) warn(nameOf(deleteFile), warning);
  return ids;
}
