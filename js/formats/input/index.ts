import { KecsError } from "../../error.js";
import { checkLimit } from "../limits.js";
import { load } from "../load.js";
import { invalid } from "../messages.js";
import { lineFinder, unifyLineEnds } from "../text.js";
import { type Decoded, decode } from "./decode.js";
import { refuseForeignBytes } from "./foreign.js";
import type { Sheet } from "./xlsx.js";

/** What a file holds, unpacked and decoded. */
export type Input = Decoded | { sheets: Sheet[] };

export async function openInput(data: unknown, encoding: string | undefined): Promise<Input> {
  if (typeof data === "string") {
    checkLimit("bytes", data.length);
    return tidy({ text: data });
  }
  const bytes = await unpack(toBytes(data));
  if (!hasMark(bytes, "PK\x03\x04")) return tidy(decode(bytes, encoding));
  return { sheets: (await load(import("./xlsx.js"))).readSheets(bytes) };
}

/** Removes byte-order marks, an end-of-file mark and a Markdown fence. Refuses text that has a zero byte. */
function tidy(decoded: Decoded): Decoded {
  let text = decoded.text.replace(/^\ufeff+/, "");
  if (text.endsWith("\x1a")) text = text.slice(0, -1); // the end-of-file mark of DOS
  text = withoutFence(text);
  if (text.includes("\0")) {
    const before = unifyLineEnds(text.slice(0, text.indexOf("\0")));
    throw invalid(lineFinder(before)(before.length), "a zero byte. The file is damaged, or is not text.");
  }
  return { ...decoded, text };
}

/** Text pasted from a README or a chat often comes in its Markdown fence. Its lines keep their numbers. */
function withoutFence(text: string): string {
  const [opening, space] = /^(\s*)```\w*(?=[\r\n])/.exec(text) ?? [];
  if (opening === undefined || !text.trimEnd().endsWith("```")) return text;
  return space + text.trimEnd().slice(opening.length, -3);
}

function toBytes(data: unknown): Uint8Array {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  // Not instanceof, which fails for a buffer from another frame.
  const kind = Object.prototype.toString.call(data).slice(8, -1);
  if (kind === "ArrayBuffer") return new Uint8Array(data as ArrayBuffer);
  throw new KecsError("INVALID_FILE", `Expected a file's content as a string or a Uint8Array, got ${kind}.`);
}

async function unpack(file: Uint8Array): Promise<Uint8Array> {
  checkLimit("bytes", file.length);
  const bytes = hasMark(file, "\x1f\x8b") ? (await load(import("./gunzip.js"))).gunzip(file) : file;
  refuseForeignBytes(bytes);
  return bytes;
}

function hasMark(bytes: Uint8Array, mark: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, mark.length)) === mark;
}
