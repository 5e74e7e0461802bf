import { createReadStream } from "node:fs";
import { readFile, stat, writeFile } from "node:fs/promises";
import { getSystemErrorMap } from "node:util";
import { KecsError } from "../error.js";
import { checkLimit, limits } from "../formats/limits.js";
import { inFlags } from "./advice.js";
import { printableLines } from "./terminal.js";

/** A failure that the message explains in full. */
export class Failure extends Error {}

/** A file's name in messages. */
export const nameOf = (file: string): string => (file === "-" ? "standard input" : file);

/** Runs `work`, and puts the file's name before any error that is about the file. */
export async function concerning<T>(file: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof KecsError && error.code === "INVALID_OPTION") throw error;
    const { errno = 0 } = error as NodeJS.ErrnoException;
    const cause = error instanceof KecsError ? inFlags(error) : getSystemErrorMap().get(errno)?.[1];
    throw cause ? new Failure(`${nameOf(file)}: ${cause}`) : error;
  }
}

/** The content of a file, a pipe or standard input. One that is too large is refused unread, if its size is known. */
export async function readBytes(file: string): Promise<Uint8Array> {
  const info = file === "-" ? undefined : await stat(file);
  if (info?.isDirectory()) throw new Failure(`${file}: is a folder, not a file`);
  if (info?.isFile()) {
    checkLimit("bytes", info.size);
    return readFile(file);
  }
  const chunks = [];
  let size = 0;
  for await (const chunk of info ? createReadStream(file) : process.stdin) {
    size += chunk.length;
    checkLimit("bytes", Math.min(size, limits.bytes + 1));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Writes to a file, or for "-" to standard output. */
export async function writeText(file: string, text: string): Promise<void> {
  if (file === "-") return print(text);
  return concerning(file, () => writeFile(file, text));
}

/** Writes to standard output, which may be a terminal, and waits until it has taken the text. */
export function print(text: string): Promise<void> {
  return new Promise((resolve, reject) =>
    process.stdout.write(printableLines(text), (error) => (error ? reject(error) : resolve())),
  );
}

/** Whether two paths lead to one file, by any links. */
export async function isSameFile(a: string, b: string | undefined): Promise<boolean> {
  if (a === "-" || b === "-" || b === undefined) return false;
  const [first, second] = await Promise.all(
    [a, b].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  return Boolean(first?.isFile() && first.dev === second?.dev && first.ino === second.ino);
}
