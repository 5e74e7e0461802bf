import type { Notice } from "../error.js";
import { AttributeTable, edgeIdRank } from "./attributes.js";
import { Direction } from "./direction.js";
import { isLatitude, isLongitude } from "./geography.js";
import { checkLimit, limits } from "./limits.js";
import { invalid, quote, vertices } from "./messages.js";
import { Names } from "./names.js";
import { type Finding, toNotice, unsettled, type Warn } from "./notices.js";
import { neededAttributes } from "./options.js";
import { Places } from "./places.js";
import { STORED } from "./supply.js";
import { squash, toNumber } from "./text.js";
import type { Format, ReadOptions } from "./types.js";

/**
 * Makes a warning about something that happened `count` times. Its text lacks the full stop, for the line to follow.
 */
export type Tally = (count: number) => Finding;

const redeclared: Tally = (count) => [
  "VERTICES_MERGED",
  `Merged ${vertices(count)} with an earlier one of the same id`,
];

/** Collects what a reader finds, and checks it against the limits. `resultOf` makes the result of it. */
export class GraphBuilder {
  /** The line being read, for errors and warnings. */
  line = 0;
  /** The direction of the edges that state none of their own. It may be set after they are read. */
  direction: Direction = Direction.unstated;
  /** Whether the file shows that it writes decimal commas. */
  decimalComma = false;
  /** Whether the ends have titles such as bus0 and bus1, which tell no direction. */
  endsUnordered = false;
  /** What u→v and v→u must agree in to be one edge, unless `pairBy` says otherwise. */
  pairKeys?: (e: number) => string;
  /** On a map of lines, the name of the vertex at a point. */
  vertexAt?: (point: [x: number, y: number, z?: number]) => string | undefined;
  edgeCount = 0;
  /** The k that the file was written for. */
  k?: number;
  /** The id that the format gives each edge, if it gives any. */
  readonly ids: (string | undefined)[] = [];
  /** The edges that count only if the `where` option names their status. */
  readonly outOfService = new Set<number>();
  readonly sources = new Set<number>();
  readonly demand = new Map<number, number>();
  readonly labels = new Map<number, string>();
  readonly notices: Notice[] = [];
  readonly names = new Names();
  readonly places = new Places();
  readonly nodeData: AttributeTable;
  readonly edgeData: AttributeTable;
  /** Other names that the options may use for an edge attribute, such as its column's number. */
  readonly aliases = new Map<string, string>();

  #ends = new Uint32Array(128);
  #directions = new Uint8Array(64);
  /** Each edge's line, for errors about its weight. Kept only when weights are read. */
  readonly #lines?: number[];
  #numbered?: { count: number; name: (v: number) => string };
  readonly #undeclared = new Map<number, number>();
  readonly #tallies = new Map<Tally, { count: number; line: number }>();
  #reported = 0;

  constructor(
    public format: Format,
    readonly options: ReadOptions,
  ) {
    const all = options.attributes === true;
    const needed = neededAttributes(options);
    const isNeeded = (name: string) =>
      needed.some((other) => squash(this.aliases.get(other) ?? other) === squash(name));
    // All the vertices' attributes are kept if any is asked for, so that an error can list them.
    const ofVertices =
      all || options.demand !== undefined || options.sources?.some((s) => typeof s !== "string");
    const isAlwaysRead = (name: string) =>
      isLongitude(name) || isLatitude(name) || Object.values(STORED).includes(name);
    this.nodeData = new AttributeTable((name) => ofVertices || isAlwaysRead(name));
    this.edgeData = new AttributeTable((name) => all || isNeeded(name) || edgeIdRank(name) >= 0);
    if (options.weight !== undefined) this.#lines = [];
  }

  /** Moves on to `line`, which is `fraction` of the way through the file. */
  advance(line: number, fraction: number): void {
    this.line = line;
    if (fraction < this.#reported + 0.01 || fraction >= 1) return;
    this.#reported = fraction;
    this.options.onProgress?.(fraction);
  }

  fail(cause: string): never {
    throw invalid(Math.max(this.line, 1), cause);
  }

  /** As `fail`, for a file that an option would make readable. */
  refuse(...finding: Finding): never {
    throw unsettled(Math.max(this.line, 1), ...finding);
  }

  /** Edge `e` as a message names it, and its line if that is known. */
  locateEdge(e: number): { subject: string; line: number } {
    const { name } = this.vertices();
    const [u, v] = Array.from(this.#ends.subarray(2 * e, 2 * e + 2), (end) => quote(name(end)));
    return { subject: `the edge between ${u} and ${v}`, line: this.#lines?.[e] ?? 0 };
  }

  readonly warn: Warn = (...finding) => void this.notices.push(toNotice(...finding));

  /** Counts one more case for a warning, which will also give the line of the first. */
  tally(kind: Tally): void {
    const tally = this.#tallies.get(kind);
    if (tally) tally.count++;
    else this.#tallies.set(kind, { count: 1, line: this.line });
  }

  /** The index of the vertex whose name is `text`, or that range of it. The vertex is created if it is new. */
  vertex(text: string, start = 0, end = text.length): number {
    const v = this.names.add(text, start, end);
    if (v >= limits.vertices) checkLimit("vertices", v + 1, this.line);
    return v;
  }

  /** As `vertex`, for the vertex list of a format that has one. */
  declare(name: string): number {
    const known = this.names.size;
    const v = this.vertex(name);
    if (v < known && !this.#undeclared.delete(v)) this.tally(redeclared);
    return v;
  }

  /** As `vertex`, for an edge's end. A new name is remembered for `checkDeclared`, until `declare` meets it. */
  refer(name: string): number {
    const known = this.names.size;
    const v = this.vertex(name);
    if (v === known) this.#undeclared.set(v, this.line);
    return v;
  }

  /**
   * For formats whose vertices are 1..count. The names are made last, so a broken file with a huge count takes
   * no memory.
   */
  number(count: number, name = (v: number) => String(v + 1)): void {
    checkLimit("vertices", count, this.line);
    this.#numbered = { count, name };
  }

  /** As `number`, for a matrix whose rows and columns are different vertices. */
  numberSides(rows: number, columns: number): void {
    this.number(rows + columns, (v) => (v < rows ? `r${v + 1}` : `c${v - rows + 1}`));
  }

  /** Puts numbered vertices into `names`, so that they can be found there. */
  nameVertices(): void {
    const { count = 0, name = String } = this.#numbered ?? {};
    for (let v = 0; v < count; v++) this.names.add(name(v));
    this.#numbered = undefined;
  }

  /** Adds an edge, and returns its index. */
  edge(u: number, v: number, direction: Direction = Direction.unstated): number {
    const e = this.edgeCount++;
    if (e >= limits.edges) checkLimit("edges", this.edgeCount, this.line);
    if (e === this.#directions.length) {
      // Pages that nothing is written to take no memory, so large steps cost less than many copies.
      const room = Math.min(4 * e, limits.edges);
      this.#ends = grown(this.#ends, new Uint32Array(2 * room));
      this.#directions = grown(this.#directions, new Uint8Array(room));
    }
    this.#ends[2 * e] = u;
    this.#ends[2 * e + 1] = v;
    this.#directions[e] = direction;
    this.#lines?.push(this.line);
    return e;
  }

  /** Replaces the ends of the last edges: u0 v0 u1 v1 … */
  setLastEnds(ends: ArrayLike<number>): void {
    this.#ends.set(ends, 2 * this.edgeCount - ends.length);
  }

  /** Records an edge's unnamed value, such as the third field of its line, as the attribute `weight`. */
  weigh(e: number, value: string | undefined): void {
    this.edgeData.set(e, "weight", value, "guess");
  }

  /** For the formats in which an edge without a weight has the weight 1. */
  weighOneByDefault(): void {
    const column = this.edgeData.column("weight", "guess");
    if (column.fallback === undefined) Object.assign(column, { fallback: 1, implied: true });
  }

  /** Adds the edge that a number in an adjacency matrix stands for, if any. */
  matrixEntry(u: number, v: number, entry: string, direction?: Direction): void {
    const value = toNumber(entry);
    if (!value) return;
    this.weighOneByDefault();
    const e = this.edge(u, v, direction);
    if (value !== 1 || this.options.weight !== undefined) this.weigh(e, entry);
  }

  /** Records the k that the file was written for. Anything but a positive integer is ignored. */
  writtenFor(k: unknown): void {
    if (/^[1-9]\d*$/.test(String(k)) && Number.isSafeInteger(Number(k))) this.k = Number(k);
  }

  label(v: number, text: string | undefined): void {
    if (text) this.labels.set(v, text);
  }

  /** The number of vertices and the name of each, in a form that holds on to nothing else of the builder's. */
  vertices(): { count: number; name: (v: number) => string } {
    const { names } = this;
    return this.#numbered ?? { count: names.size, name: names.at.bind(names) };
  }

  /** The edges as u0 v0 u1 v1 …, and the direction of each. */
  listed(): { ends: Uint32Array; directions: Uint8Array } {
    const directions = this.#directions.subarray(0, this.edgeCount);
    if (this.direction) for (let e = 0; e < directions.length; e++) directions[e] ||= this.direction;
    return { ends: this.#ends.subarray(0, 2 * this.edgeCount), directions };
  }

  warnOfTallies(): void {
    for (const [kind, { count, line }] of this.#tallies) {
      const [code, found, ...advice] = kind(count);
      const place = line ? ` (${count > 1 ? "first on " : ""}line ${line})` : "";
      this.warn(code, `${found}${place}.`, ...advice);
    }
  }

  /** Warns of the ends that `refer` met and the file never declared, or refuses them. */
  checkDeclared(reaction: "warn" | "fail"): void {
    const { size } = this.#undeclared;
    if (size === 0 || size === this.names.size) return;
    const [[v, line]] = this.#undeclared;
    const name = quote(this.names.at(v));
    if (reaction === "fail") throw invalid(line, `an edge ends at ${name}, but no node has that id.`);
    this.warn(
      "VERTICES_ADDED",
      `Added ${vertices(size)} that only an edge names, such as ${name} (line ${line}).`,
    );
  }
}

function grown<T extends Uint8Array | Uint32Array>(old: T, larger: T): T {
  larger.set(old);
  return larger;
}
