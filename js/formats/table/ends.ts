/**
 * Finds the two columns that hold an edge's ends, by the evidence of a table's first rows: the ends draw on one
 * set of values, an id never repeats, and titles come in pairs.
 */

import { isLatitude } from "../geography.js";
import { quote } from "../messages.js";
import { example, type Finding, fix } from "../notices.js";
import { isNumber, squash, toNumber } from "../text.js";
import {
  isEdgeDetail,
  isIdTitle,
  isVertexDetail,
  isVertexKey,
  MAX_COLUMNS,
  partnerOf,
  shareAWord,
  type TitlePair,
  titlePairs,
} from "./column-names.js";

export type Ends = [source: number, target: number];

/** What a table seems to be. */
export type Verdict =
  | {
      kind: "edges";
      ends: Ends;
      /** Whether titles or values point to these ends. If not, they were chosen only for want of other columns. */
      evident: boolean;
      /** Whether the titles can hardly be those of anything else. */
      sure?: boolean;
      /** Whether the choice calls for a warning. */
      guessed?: boolean;
      /** Whether the titles tell no direction. */
      unordered?: boolean;
    }
  | { kind: "vertices" | "unclear"; ends?: Ends; problem: Finding };

/** What the first rows show of one column. */
interface Profile {
  index: number;
  title: string;
  cells: string[];
  values: Set<string>;
  numeric: boolean;
  /** Fractions, dates, truth values, or a title such as "weight": a fact about an edge, not a name. */
  measure: boolean;
  neverRepeats: boolean;
  /** Whether it goes up by one from row to row. */
  counts: boolean;
}

/** Two columns that could be the ends. */
interface Candidate {
  a: Profile;
  b: Profile;
  titled?: TitlePair;
  /** The number of values that are in both columns, and in either. */
  shared: number;
  union: number;
  /** Whether all that they share is numbers. */
  numeric: boolean;
  measure: boolean;
  score: number;
}

/** How many times the best pair's score must be that of the next. */
const MARGIN = 3;

/** A truth value, a date or a time. */
const FACT = /^(?:true|false|\d{4}-\d\d-\d\d.*|\d\d?:\d\d(?::\d\d)?)$/i;

/** The verdict on a table with a header. */
export function judgeColumns(titles: string[], rows: string[][]): Verdict {
  const pairs = titlePairs(titles);
  const sure = pairs.find((pair) => pair.sure);
  // In a wide table, columns "from" and "to" that hold dates or times are a period, not an edge's ends.
  if (sure && !(titles.length > 3 && rows.length > 0 && rows.every((row) => FACT.test(row[sure.source]))))
    return { kind: "edges", ends: [sure.source, sure.target], evident: true, sure: true };

  // A column without a title numbers the rows, or is empty.
  const columns = titles
    .slice(0, MAX_COLUMNS)
    .map((title, index) => profile(index, title, rows))
    .filter(({ title }) => title !== "");
  let ranked = rank(columns, pairs);
  // Titles such as from_stop and to_stop outweigh any likeness of other columns, unless theirs may hold mere amounts.
  if (
    ranked.some(
      ({ titled, a, b, measure }) =>
        titled?.directed && !measure && (isIdTitle(a.title) || !(a.numeric && b.numeric)),
    )
  )
    ranked = ranked.filter(({ titled }) => titled);
  if (ranked.length === 0 || (isGazetteer(columns) && !ranked.some(({ titled }) => titled)))
    return judgeWithoutOverlap(columns);

  // Given both from_city/to_city and from_station/to_station, choose the pair with more distinct values.
  const best = ranked
    .filter((other) => other === ranked[0] || (other.titled && !other.measure && describes(ranked[0], other)))
    .reduce((p, q) => (q.union > p.union || (q.union === p.union && q.a.index < p.a.index) ? q : p));
  const rivals = ranked.filter((other) => other !== best && !describes(other, best));
  // Columns of numbers can share values by chance. So a rival that shares names counts as close, whatever its score.
  const close = rivals.filter(
    ({ score, numeric, measure, shared, union }) =>
      MARGIN * score > ranked[0].score || (best.numeric && !numeric && !measure && 2 * shared > union),
  );
  if (close.length > 0) return unclear([best, ...close].map(({ a, b }) => [a, b]));
  return {
    kind: "edges",
    ends: [best.a.index, best.b.index],
    evident: true,
    guessed: columns.length > 2 && (!best.titled || (best.shared === 0 && rows.length > 1)),
    unordered: best.titled?.counted,
  };
}

/**
 * In a table without a header, two columns that are likelier ends than the first two, which begin at `start`. They
 * are `sure` if the first two can hardly be the ends: one is an id, or together they name the same few things.
 */
export function laterEnds(
  rows: string[][],
  start: number,
  width: number,
): { ends: Ends; sure: boolean } | undefined {
  if (rows.length < 4 || width < start + 3) return undefined;
  const columns = Array.from({ length: Math.min(width - start, 30) }, (_, i) => profile(start + i, "", rows));
  const [id, next, third] = columns;
  const ranked = rank(columns.slice(1), []);
  const best = ranked.find(({ shared, union }) => 2 * shared >= union);
  const { a, b, numeric, shared = 0, union = 0 } = best ?? ranked[0] ?? { a: next, b: third };
  const isId = id.neverRepeats && best !== undefined && (a === next || !numeric);
  // In a weighted tree, "child parent weight", the first column never repeats either. So if it shares values with
  // the second, ask for much more evidence.
  const isCounted = id.counts && rows.length >= 100 && 10 * union > rows.length && 4 * shared > 3 * union;
  if (sharedValues(id, next) > 0 ? !(isId && isCounted) : !union && !(id.neverRepeats && sharedValues(a, b)))
    return undefined;
  const isGroup = a !== next && (best !== undefined || !numeric) && 2 * countPairs(id, next) <= rows.length;
  return { ends: [a.index, b.index], sure: isId || isGroup };
}

/** How many different pairs of values two columns make. */
const countPairs = (a: Profile, b: Profile) =>
  new Set(a.cells.map((cell, i) => `${cell} ${b.cells[i]}`)).size;

/**
 * Whether a column holds facts about edges, not names: it has a title such as "weight", or fractions, dates or truth
 * values.
 */
export function isMeasure(title: string, values: string[]): boolean {
  if (isEdgeDetail(title)) return true;
  return values.every(isNumber)
    ? !values.map(toNumber).every(Number.isInteger)
    : values.every((value) => FACT.test(value));
}

function profile(index: number, title: string, rows: string[][]): Profile {
  const cells = rows.map((row) => row[index] ?? "");
  const given = cells.filter(Boolean);
  const values = new Set(given);
  const numeric = given.length > 0 && given.every(isNumber);
  return {
    index,
    title,
    cells,
    values,
    numeric,
    measure: isMeasure(title, given),
    neverRepeats: values.size === rows.length,
    counts: rows.length > 2 && cells.every((cell, i) => cell === String(Number(cells[0]) + i)),
  };
}

/** The pairs of columns for which there is evidence, the best first. */
function rank(columns: Profile[], pairs: TitlePair[]): Candidate[] {
  const titled = new Map(pairs.map((pair) => [`${pair.source} ${pair.target}`, pair]));
  const found = [];
  for (const [i, a] of columns.entries()) {
    for (const b of columns.slice(i + 1)) {
      const backward = titled.get(`${b.index} ${a.index}`);
      found.push(backward ? candidate(b, a, backward) : candidate(a, b, titled.get(`${a.index} ${b.index}`)));
    }
  }
  return found.filter((pair) => pair !== undefined).sort((p, q) => q.score - p.score);
}

function candidate(a: Profile, b: Profile, titled?: TitlePair): Candidate | undefined {
  const measure = a.measure || b.measure || isEdgeDetail(titled?.stem ?? "");
  if (measure && !titled) return undefined;
  const shared = sharedValues(a, b);
  if (shared === 0 && (!titled || measure)) return undefined;
  const union = a.values.size + b.values.size - shared;
  const rows = a.cells.filter((cell, i) => cell && b.cells[i]).length;
  const loops = a.cells.filter((cell, i) => cell && cell === b.cells[i]).length;
  const numeric = [...a.values].every((value) => !b.values.has(value) || isNumber(value));

  if (2 * loops > rows && rows > 1) return undefined;
  if (!titled) {
    if (rows === 0 || 5 * loops > rows || 5 * shared < Math.min(a.values.size, b.values.size))
      return undefined;
    // Any two columns of small numbers share some. Ends share most, and make many different edges.
    if (numeric && (a.counts || b.counts || 3 * shared < union || 2 * countPairs(a, b) < rows))
      return undefined;
  }
  // The score starts from the values in common. It rises if the titles pair or are alike, if the values are words,
  // and if the columns are neighbours. It falls for measures and ids, and where many rows would be loops.
  const factors = [
    (shared * shared) / (union || 1) + (titled ? 0.5 : 0),
    titled ? 8 : shareAWord(a.title, b.title) ? 3 : 1,
    numeric ? 1 : 4,
    measure ? 1 / 50 : 1,
    Math.abs(a.index - b.index) === 1 ? 2 : 1,
    !titled && numeric && (a.neverRepeats || b.neverRepeats) ? 1 / 4 : 1,
    (1 - loops / (rows + 1)) ** 4,
  ];
  return {
    a,
    b,
    titled,
    shared,
    union,
    numeric,
    measure,
    score: factors.reduce((product, factor) => product * factor),
  };
}

function sharedValues(a: Profile, b: Profile): number {
  let shared = 0;
  for (const value of a.values) if (b.values.has(value)) shared++;
  return shared;
}

/** Whether `details` only describe the vertices that `ends` name, as from_name does for from_id. */
function describes(details: Candidate, ends: Candidate): boolean {
  if (ends.shared === 0 || details.a === ends.a || details.b === ends.b) return false;
  const known = new Map<string, string>();
  let conflicts = 0;
  for (const side of ["a", "b"] as const) {
    for (const [i, name] of ends[side].cells.entries()) {
      const detail = details[side].cells[i];
      if (!known.has(name)) known.set(name, detail);
      else if (known.get(name) !== detail) conflicts++;
    }
  }
  return 20 * conflicts < 2 * ends.a.cells.length - known.size;
}

/** Whether the table lists places: its first column never repeats, and it has a latitude or a y. */
function isGazetteer(columns: Profile[]): boolean {
  const isPlaced = columns.some(({ title }) => isLatitude(title) || squash(title) === "y");
  return isPlaced && columns.length > 2 && columns[0].neverRepeats;
}

/** No two columns share their values, as in a table of vertices, or of users and the films that they saw. */
function judgeWithoutOverlap(columns: Profile[]): Verdict {
  const [first, second] = columns;
  const named = columns.filter(
    ({ measure, cells, values }) => !measure && (values.size > 0 || !cells.length),
  );
  const varied = named.filter(({ values }) => values.size > 1);
  const pair =
    columns.length === 2 && sharedValues(first, second) > 0 ? columns : named.length > 2 ? varied : named;
  const [a, b] = pair;
  const linked = pair.length === 2 && 2 * sharedValues(a, b) >= Math.min(a.values.size, b.values.size);

  const lone = columns.find(({ title }) => partnerOf(title));
  // Gephi's tables of vertices may repeat an id, once for each time.
  const keyed = second && (first.neverRepeats || squash(first.title + second.title) === "idlabel");
  const described = !b || isVertexDetail(b.title) || (!linked && columns.length > 2);
  if (isGazetteer(columns) || (keyed && !lone && isVertexKey(first.title) && described)) {
    const problem: Finding = [
      "TABLE_OF_VERTICES",
      `the columns ${quote(first.title)} and ${quote(second.title)} look like a table of vertices, not of edges.`,
      {
        ...fix("To use it beside a table of edges", "nodes"),
        sentence: "Open the table of edges, and set nodes to this one.",
      },
      { ...fix("If these are edges", "columns"), sentence: "If these are edges, set columns to their ends." },
    ];
    return { kind: "vertices", problem };
  }
  if (
    pair.length < 2 ||
    (lone &&
      !linked &&
      pair.length === 2 &&
      (a.numeric !== b.numeric || (keyed && isVertexKey(first.title) && columns.length > 2)))
  ) {
    const missing = lone
      ? `: ${quote(lone.title)} has no ${quote(partnerOf(lone.title))} column beside it`
      : "";
    const problem: Finding = [
      "COLUMNS_UNCLEAR",
      `the header has no two columns of vertices${missing}.`,
      { ...fix("If it does", "columns"), sentence: "If it does, set columns to their names." },
    ];
    return named.length > 2 ? unclear([named]) : { kind: "unclear", problem };
  }
  if (pair.length > 2) return unclear(pair.slice(1).map((next, i) => [pair[i], next]));
  // Any wide table has two columns of names somewhere. If they share few values, accept them only as the first two.
  const isFirst = columns.every((c) => c === a || c.index >= b.index || isEdgeDetail(c.title));
  if (!isFirst && !linked) return unclear([pair]);
  return { kind: "edges", ends: [a.index, b.index], evident: false, guessed: columns.length > 2 };
}

function unclear(likely: Profile[][]): Verdict {
  const [[a, b]] = likely;
  const choices = likely.slice(0, 3).map(([p, q]) => `${quote(p.title)} and ${quote(q.title)}`);
  const problem: Finding = [
    "COLUMNS_UNCLEAR",
    `it is not clear which columns hold the ends of the edges: perhaps ${choices.join(", or ")}.`,
    example("To choose", "columns", [a.title, b.title]),
  ];
  return { kind: "unclear", ends: [a.index, b.index], problem };
}

/** The warning that a verdict of `guessed` ends calls for. */
export function guessWarning(titles: string[], ends: Ends): Finding {
  const [source, target] = ends.map((end) => quote(titles[end]));
  return [
    "COLUMNS_GUESSED",
    `Took the columns ${source} and ${target} for the ends of the edges.`,
    fix("To choose others", "columns"),
  ];
}
