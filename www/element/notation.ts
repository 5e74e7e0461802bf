// The notation of the attributes that name vertices and edges, read and written.

import { KecsError } from "kecs";
import type { NamedGraph } from "../model/graph.js";
import type { Point } from "../view/types.js";

export type Edge = [string, string];

/** Names joined by hyphens: one vertex, or a walk along edges. */
export type Chain = string[];

export const joins = (edge: Edge | undefined, u: string, v: string) =>
  edge !== undefined && ((edge[0] === u && edge[1] === v) || (edge[0] === v && edge[1] === u));

// "<", ">" and the long dashes are reserved so that "a->b" and "a–b" fail instead of naming odd vertices.
const BARE = /[^\s'",;:<>–—-][^\s,;:<>–—-]*/y;
const WHOLLY_BARE = new RegExp(`^${BARE.source}$`);
const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;
const SEPARATOR = /[\s,]+/y;
const QUOTE_HINT = "A name with spaces or punctuation goes in quotes, as in 'New York'-'Saint-Denis'.";

class Scanner {
  #at = 0;

  constructor(
    readonly attribute: string,
    readonly text: string,
    /** Ends any error that has no hint of its own. */
    readonly hint = "",
  ) {}

  get done(): boolean {
    return this.#at === this.text.length;
  }

  /** Consumes a match of a sticky pattern, if one starts here. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.text)?.[0];
    this.#at += match?.length ?? 0;
    return match;
  }

  name(): string {
    const quote = this.text[this.#at];
    if (quote !== "'" && quote !== '"') return this.take(BARE) ?? this.fail("a vertex name", QUOTE_HINT);
    let end = this.text.indexOf(quote, this.#at + 1);
    while (end >= 0 && this.text[end + 1] === quote) end = this.text.indexOf(quote, end + 2);
    if (end < 0) this.fail(`a closing ${quote} for the name`);
    const name = this.text.slice(this.#at + 1, end).replaceAll(quote + quote, quote);
    this.#at = end + 1;
    return name;
  }

  number(): number {
    const value = Number(this.take(NUMBER));
    return Number.isFinite(value) ? value : this.fail("a finite number");
  }

  fail(expected: string, hint = this.hint): never {
    const rest = this.text.slice(this.#at, this.#at + 20);
    const place = this.done ? "at its end" : `at character ${this.#at + 1} (“${rest}”)`;
    const message = `The ${this.attribute} attribute needs ${expected} ${place}. ${hint}`;
    throw new KecsError("INVALID_OPTION", message.trimEnd());
  }
}

/** Reads chains such as `a-b-c d`, up to a semicolon or the end. */
function readChains(scanner: Scanner): Chain[] {
  const chains: Chain[] = [];
  scanner.take(SEPARATOR);
  while (!scanner.done && scanner.take(/(?=;)/y) === undefined) {
    const chain = [scanner.name()];
    while (scanner.take(/\s*-\s*/y)) chain.push(scanner.name());
    chains.push(chain);
    scanner.take(/[\s,]+|(?=;)|$/y) ?? scanner.fail("a hyphen or a space", QUOTE_HINT);
  }
  return chains;
}

/** Reads `a-b-c d; e-f` as the chains of each part between semicolons. */
export function parseParts(attribute: string, text: string): Chain[][] {
  const scanner = new Scanner(attribute, text);
  const parts = [readChains(scanner)];
  while (scanner.take(/;/y)) parts.push(readChains(scanner));
  return parts;
}

export const edgesOf = (chains: readonly Chain[]): Edge[] =>
  chains.flatMap((chain) => chain.slice(1).map((name, i): Edge => [chain[i], name]));

/** Reads `a-b-c d`: two edges, and a vertex on its own. */
export function parseEdges(attribute: string, text: string): NamedGraph {
  const chains = parseParts(attribute, text).flat();
  return { nodes: [...new Set(chains.flat())], edges: edgesOf(chains) };
}

/** Reads `a:… b:…`, with `readValue` for what follows each colon. */
function parseEntries<T>(scanner: Scanner, readValue: () => T): Map<string, T> {
  const entries = new Map<string, T>();
  scanner.take(SEPARATOR);
  while (!scanner.done) {
    const name = scanner.name();
    scanner.take(/\s*:\s*/y) ?? scanner.fail("a colon");
    entries.set(name, readValue());
    scanner.take(/[\s,;]+|$/y) ?? scanner.fail("a space");
  }
  return entries;
}

/** Reads `a:0,0 b:100,-40`. */
export function parsePositions(text: string): Map<string, Point> {
  const scanner = new Scanner("positions", text, "Write positions as in a:0,0 b:100,40.");
  return parseEntries(scanner, () => {
    const x = scanner.number();
    scanner.take(/\s*,\s*/y) ?? scanner.fail("a comma");
    return { x, y: scanner.number() };
  });
}

/** Reads `a:30 b:2.5`. */
export function parseDemand(text: string): Map<string, number> {
  const scanner = new Scanner("demand", text, "Write demand as in a:30 b:2.5.");
  return parseEntries(scanner, () =>
    scanner.take(/(?!-)/y) === undefined ? scanner.fail("a number of at least 0") : scanner.number(),
  );
}

/** Reads `a:2 d:1`. The attribute counts colours from 1, as the theme's properties do, and the result from 0. */
export function parseColours(text: string): Map<string, number> {
  const scanner = new Scanner("colors", text, "Write colors as in a:2 d:1.");
  return parseEntries(
    scanner,
    () => Number(scanner.take(/[1-8](?!\d)/y) ?? scanner.fail("a number from 1 to 8")) - 1,
  );
}

/** Reads `a b 'New York'`. */
export function parseNames(attribute: string, text: string): string[] {
  const scanner = new Scanner(attribute, text, QUOTE_HINT);
  const names: string[] = [];
  scanner.take(SEPARATOR);
  while (!scanner.done) {
    names.push(scanner.name());
    scanner.take(/[\s,]+|$/y) ?? scanner.fail("a space");
  }
  return names;
}

/** Reads `3 1 2`. */
export function parseWeights(text: string): number[] {
  const scanner = new Scanner("weights", text);
  const weights: number[] = [];
  scanner.take(SEPARATOR);
  while (!scanner.done) {
    const weight = Number(scanner.take(/\d+(?![^\s,])/y));
    weights.push(weight < 2 ** 31 ? weight : scanner.fail("a whole number below 2³¹"));
    scanner.take(SEPARATOR);
  }
  return weights;
}

export const formatName = (name: string) =>
  WHOLLY_BARE.test(name) ? name : `'${name.replaceAll("'", "''")}'`;

/** The inverse of `parseEdges`, but for the order of the vertices. */
export function formatEdges({ nodes, edges }: NamedGraph): string {
  const joined = new Set(edges.flat());
  const chains = [...edges, ...nodes.filter((name) => !joined.has(name)).map((name) => [name])];
  return chains.map((chain) => chain.map(formatName).join("-")).join(" ");
}

/** Writes `a:… b:…`. */
export const formatEntries = (entries: Iterable<readonly [string, string | number]>) =>
  Array.from(entries, ([name, value]) => `${formatName(name)}:${value}`).join(" ");

/** The inverse of `parsePositions`. */
export const formatPositions = (positions: Iterable<[string, Point]>) =>
  formatEntries(Array.from(positions, ([name, { x, y }]) => [name, `${x},${y}`] as const));
