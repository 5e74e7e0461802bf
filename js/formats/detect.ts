import { KecsError } from "../error.js";
import { refuseForeignText } from "./input/foreign.js";
import { quote } from "./messages.js";
import { isGraph6 } from "./readers/graph6.js";
import { unifyLineEnds } from "./text.js";
import type { Format } from "./types.js";

/** The extensions of each format, besides its name. */
const EXTENSIONS: Record<Format, string[]> = {
  edgelist: ["edges", "el", "ncol", "snap", "konect"],
  csv: ["tsv", "tab"],
  adjlist: [],
  matrix: [],
  graphml: ["graphmlz"],
  gexf: [],
  gml: [],
  dot: ["gv"],
  pajek: ["net", "paj"],
  mtx: ["mm", "matrixmarket", "matrix-market"],
  metis: ["graph", "mgraph"],
  dimacs: ["col", "clq", "gr"],
  json: ["cyjs"],
  jsonl: ["ndjson", "jsonlines"],
  geojson: ["geojsonl", "geojsons"],
  xlsx: ["xlsm"],
  graph6: ["g6", "d6", "digraph6"],
  sparse6: ["s6"],
  dl: ["ucinet"],
  epanet: ["inp"],
  matpower: ["m"],
};
const FORMATS = Object.keys(EXTENSIONS) as Format[];

function lookUp(word: string): Format | undefined {
  const key = word.toLowerCase();
  return FORMATS.find((format) => format === key || EXTENSIONS[format].includes(key));
}

/** The format that the `format` option names. */
export function namedFormat(name: unknown): Format {
  const format = typeof name === "string" && lookUp(name);
  if (format) return format;
  throw new KecsError("UNKNOWN_FORMAT", `Unknown format ${quote(name)}. Use one of: ${FORMATS.join(", ")}.`);
}

/** Whether a format is text in rows and columns. */
export function isTableFormat(format: Format): boolean {
  return ["edgelist", "csv", "adjlist", "matrix"].includes(format);
}

/** The extension of a file's name, in lower case and before any ".gz". */
export function extensionOf(name = ""): string {
  return /\.(\w+)$/.exec(name.toLowerCase().replace(/\.gz$/, ""))?.[1] ?? "";
}

/**
 * The format that a file's content shows, or else its name. Plain tables and METIS are not recognised by content
 * here.
 */
export function detectFormat(text: string, name: string | undefined): Format | undefined {
  const extension = extensionOf(name);
  const named = lookUp(extension);
  const head = unifyLineEnds(text.slice(0, 65_536)).trimStart();
  const marked = byStart(head);
  // graph6 starts with "[" for 28 vertices, and with "{" for 60.
  if (marked === "json" && isGraph6(head)) return "graph6";
  if (marked) return marked === "json" && named === "jsonl" ? named : marked;
  // Other programs use the extensions of these two as well, so only the content counts. It may start far down.
  const isNetwork = named === "epanet" || named === "matpower";
  const searched = isNetwork ? text : head;
  if (/^[ \t]*\[(?:JUNCTIONS|RESERVOIRS|TANKS|PIPES)\][ \t]*(?:;|$)/im.test(searched)) return "epanet";
  if (/^[ \t]*(?:\w+\.)?(?:bus|branch)[ \t]*=[ \t.]*\[|^function \w*mpc *=/m.test(searched))
    return "matpower";
  if (!named && isGraph6(head)) return "graph6";
  if (named !== "csv" && /^[ \t]*\*vertices[ \t]+\d/im.test(head)) return "pajek";
  refuseForeignText(head, extension);
  return isNetwork ? undefined : named;
}

function byStart(head: string): Format | undefined {
  if (head.startsWith("Source,Target,Type")) return "csv"; // as `writeGraph` starts it
  if (/^%+ ?MatrixMarket/i.test(head)) return "mtx";
  if (/^<(?:\?xml|!--|!doctype|html|svg|(?:[\w.-]+:)?(?:graphml|gexf))/i.test(head)) {
    // The XML reader goes by the root element, so either answer leads to the right format.
    return "graphml";
  }
  if (/^dl[\s,:]+(?:n[rcm]?\s*=|n\s+\d+\s[\s\S]*data\s*:|format\s*=)/i.test(head)) return "dl";
  if (head.startsWith("\x1e{")) return "json";
  if (/^(?:\{\s*(?:["'}]|\w+\s*:)|\[\s*[[{\]"])/.test(head)) return "json";

  const code = head.replace(/^(?:\s|\/\*[\s\S]*?\*\/|(?:\/\/|#).*)+/, "");
  // JSON has no comments, but its reader's error is better than reading it as a table.
  if (/^[[\s]*\{\s*"[^"]*"\s*:|^\[\s*\[/.test(code)) return "json";
  const opening = code
    .slice(0, 4096)
    .replace(/"(?:[^"\\]|\\.)*"|\/\*[\s\S]*?\*\/|(?:\/\/|^#).*/gm, (part) =>
      part[0] === '"' ? " name " : " ",
    );
  if (/^(?:strict\s+)?(?:di)?graph(?![^\s{<])\s*(?:[^\s{]+\s*)?\{/i.test(opening)) return "dot";
  if (/^(?:\w+\s+(?:"[^"]*"|[\d.]+)\s+)*graph\s*\[/i.test(code)) return "gml";
  if (/^p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+/.test(head.replace(/^(?:\s|c(?!\S).*)+/, ""))) return "dimacs";
  return undefined;
}
