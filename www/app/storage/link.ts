// A graph in the fragment of a URL: "#g=", the version, ".", then base64url of zlib-compressed JSON.

import { number } from "../../common/words.js";
import { edgeCount, isDrawn } from "../../model/graph.js";
import { boxOf } from "../../view/measure.js";
import { type Content, canDraw } from "../model/doc.js";
import { checkContent, checkVersion, migrate, toFields, VERSION } from "./content.js";

const PREFIX = "#g=";
/** Characters. Every current browser takes an address of this length. */
export const MAX_LINK = 64_000;
/** Bytes of JSON. */
export const MAX_UNPACKED = 2_000_000;

export const isLink = (fragment: string) => fragment.startsWith(PREFIX);

/** The fragment of a text that is one shared link, from this site or any other copy of it. */
export const linkIn = (text: string) => /^\s*(?:https?:\/\/[^\s#]+)?(#g=\d+\.\S*)\s*$/.exec(text)?.[1];

/** The fragment for a graph, or undefined if it is too large for one. */
export async function toFragment(content: Content): Promise<string | undefined> {
  if (!isDrawn(content) || !canDraw(content.names.length, edgeCount(content))) return undefined;
  const { title, k, credit, plan, listing } = content;
  const fields = {
    title,
    k,
    credit,
    plan,
    listing,
    ...toFields(content),
    positions: rounded(content.positions),
  };
  const plain = (_: string, value: unknown) =>
    ArrayBuffer.isView(value) ? [...(value as Int32Array)] : value;
  const json = new Blob([JSON.stringify(fields, plain)]);
  if (json.size > MAX_UNPACKED) return undefined;
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  if (packed.byteLength > MAX_LINK) return undefined;
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  const fragment = `${PREFIX}${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  return fragment.length <= MAX_LINK ? fragment : undefined;
}

/** Throws an error that says what is wrong with the link. */
export async function fromFragment(fragment: string): Promise<Content> {
  if (fragment.length > MAX_LINK)
    throw new Error(`it is longer than the limit of ${number(MAX_LINK)} characters`);
  const [, version, payload] = /^#g=(\d+)\.(.*)$/s.exec(fragment) ?? [];
  checkVersion(Number(version));
  let value: unknown;
  try {
    const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
    value = JSON.parse(await unpack(Uint8Array.from(binary, (character) => character.charCodeAt(0))));
  } catch (error) {
    if (error instanceof RangeError) throw error;
    throw new Error("it is damaged or was cut short; ask for the whole link", { cause: error });
  }
  const content = checkContent(migrate(Number(version), value));
  if (!isDrawn(content)) throw new Error("its positions are missing");
  return content;
}

async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  // Fed a little at a time, since each piece is inflated whole before its size can be checked.
  const pieces = new ReadableStream<BufferSource>({
    start(controller) {
      for (let at = 0; at < packed.length; at += 512) controller.enqueue(packed.subarray(at, at + 512));
      controller.close();
    },
  });
  let size = 0;
  const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks: BlobPart[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_UNPACKED) {
      await reader.cancel();
      throw new RangeError(`it unpacks to more than the limit of ${number(MAX_UNPACKED)} bytes`);
    }
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}

/** To a ten-thousandth of the drawing's size or finer, which keeps the link short. */
function rounded(positions: Float64Array): number[] {
  const { left, top, right, bottom } = boxOf(positions);
  const span = Math.max(right - left, bottom - top) || 1;
  const digits = Math.min(100, Math.max(0, 4 - Math.floor(Math.log10(span))));
  return Array.from(positions, (at) => Number(at.toFixed(digits)));
}
