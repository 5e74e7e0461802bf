import { badOption, invalid, plural } from "../messages.js";
import { type Finding, fix } from "../notices.js";
import { lineFinder, unifyLineEnds } from "../text.js";

/** Text, and a warning if its encoding had to be guessed. */
export interface Decoded {
  text: string;
  warning?: Finding;
}

/** Decodes by the byte-order mark, else `encoding`, else what the file shows or declares, else as UTF-8. */
export function decode(bytes: Uint8Array, encoding: string | undefined): Decoded {
  const head = String.fromCharCode(...bytes.subarray(0, 256));
  if (encoding !== undefined && !isKnown(encoding)) {
    throw badOption("encoding", 'the name of an encoding, such as "windows-1250"', encoding);
  }
  const stated = byMark(head) ?? encoding ?? byZeroBytes(head) ?? byDeclaration(head);
  if (stated?.startsWith("utf-32")) return { text: decodeUtf32(bytes, stated === "utf-32le") };

  try {
    return { text: decodeAs(bytes, stated ?? "utf-8", true) };
  } catch {
    const lenient = unifyLineEnds(decodeAs(bytes, stated ?? "utf-8", false));
    const line = lineFinder(lenient)(lenient.indexOf("\ufffd"));
    if (stated) throw invalid(line, `the text is not valid ${stated}.`);
    // If most of the file is valid UTF-8, reading it as Windows-1252 would garble all of that.
    if (isMostlyUtf8(lenient))
      throw invalid(line, "a byte here is not UTF-8, though the rest of the file is.");
    const count = bytes.reduce((sum, byte) => sum + (byte >> 7), 0);
    return {
      text: decodeAs(bytes, "windows-1252", false),
      warning: [
        "ENCODING_GUESSED",
        `The file is not UTF-8 (line ${line}), so ${plural(count, "byte")} outside ASCII got their Windows-1252 meaning.`,
        {
          ...fix("If names look wrong", "encoding"),
          sentence: "If names look wrong, set the encoding or save the file as UTF-8.",
        },
      ],
    };
  }
}

function decodeAs(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which lacks €, Š and curly quotes.
  if (decoder.encoding === "windows-1252") return decoder.decode(bytes, { stream: true });
  return decoder.decode(bytes);
}

function isMostlyUtf8(decoded: string): boolean {
  let balance = 0;
  for (let i = 0; i < decoded.length; i++) {
    const code = decoded.charCodeAt(i);
    if (code >= 0x80) balance += code === 0xfffd ? -2 : 1;
  }
  return balance > 0;
}

function isKnown(encoding: string): boolean {
  try {
    return Boolean(new TextDecoder(encoding));
  } catch {
    return false;
  }
}

function byMark(head: string): string | undefined {
  if (head.startsWith("\xef\xbb\xbf")) return "utf-8";
  if (head.startsWith("\xff\xfe\0\0")) return "utf-32le";
  if (head.startsWith("\0\0\xfe\xff")) return "utf-32be";
  if (head.startsWith("\xff\xfe")) return "utf-16le";
  if (head.startsWith("\xfe\xff")) return "utf-16be";
  return undefined;
}

/** In UTF-16, the separators and line ends of any script have a zero byte, always on the same side. */
function byZeroBytes(head: string): string | undefined {
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === "\0") zeros[i % 2]++;
  if (Math.max(...zeros) < Math.max(2, head.length / 32)) return undefined;
  if (zeros[1] > 4 * zeros[0]) return "utf-16le";
  return zeros[0] > 4 * zeros[1] ? "utf-16be" : undefined;
}

/**
 * The encoding in an XML declaration. UTF and ASCII are ignored, since editors leave those in whatever they save
 * as.
 */
function byDeclaration(head: string): string | undefined {
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  return declared && !/utf|ascii/i.test(declared) && isKnown(declared) ? declared : undefined;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const parts = [];
  try {
    for (let start = 0; start < bytes.length; start += 4096) {
      const length = Math.ceil(Math.min(4096, bytes.length - start) / 4);
      const points = Array.from({ length }, (_, i) => view.getUint32(start + 4 * i, littleEndian));
      parts.push(String.fromCodePoint(...points));
    }
  } catch {
    throw invalid(1, "the file has the byte-order mark of UTF-32, but is not valid UTF-32.");
  }
  return parts.join("");
}
