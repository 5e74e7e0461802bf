/** The words that people put in a table's header. */

import { squash } from "../text.js";

/** Two columns whose titles belong together as an edge's ends do. */
export interface TitlePair {
  source: number;
  target: number;
  /** Whether the titles, such as "from" and "to", can hardly be anything else. */
  sure: boolean;
  /** What the two have in common: "bus" in bus0 and bus1. */
  stem: string;
  /** Whether they are merely numbered or lettered, as bus0 and bus1 are, and so imply no direction. */
  counted: boolean;
  /** Whether they have the words of a sure pair, as from_stop and to_stop do. */
  directed: boolean;
}

const pairs = (list: string) => list.split(" ").map((pair) => pair.split("/"));
const oneOf = (list: string) => new RegExp(`^(?:${list.trim().split(/\s+/).join("|")})$`);

const SURE_PAIRS = pairs(
  "source/target src/dst from/to source/destination origin/destination src/dest src/tgt src/trg src/target " +
    "source/dest source/dst origin/dest origin/target startid/endid sender/receiver sender/recipient " +
    "quelle/ziel von/nach source/cible origen/destino origem/destino",
);
const LIKELY_PAIRS = pairs(
  "start/end source/sink tail/head parent/child ego/alter subject/object follower/followee caller/callee " +
    "citing/cited init/term upstream/downstream left/right u/v i/j f/t",
);
const COUNTING_PAIRS = pairs("0/1 1/2 a/b");

const NOUN =
  "(?:node|vertex|vertice|v|n|id|name|end|endpoint|point|item|entity|person|people|user|member|friend|actor|" +
  "author|coauthor|character|player|team|employee|manager|student|teacher|customer|product|movie|film|paper|" +
  "page|gene|protein|interactor|city|country|airport|station|stop|host|router|word|company|group|neighbou?r|" +
  "contact|partner|follows|follower|knows|col|column|var)s?(?:id|name)?";
const IS_NOUN = new RegExp(`^${NOUN}$`);

const EDGE_DETAIL = oneOf(`weights? w value count cost length distance capacity strength score rating sign
  time since timestamp date year type kind relation relationship interaction predicate label edge edgeid index`);
const VERTEX_KEY = oneOf("id key (?:node|vertex)(?:id|name)? name label");
const VERTEX_DETAIL =
  oneOf(`label name title group class category type community cluster subgraph colou?r size
  degree x y lat latitude lon lng longitude age gender sex description`);

const isNoun = (cell: string) => cell.length > 1 && IS_NOUN.test(squash(cell));
export const isEdgeDetail = (cell: string) => EDGE_DETAIL.test(squash(cell));
export const isVertexKey = (cell: string) => VERTEX_KEY.test(squash(cell));
/**
 * Whether a title such as "line_id", "OBJECTID" or "Pipe No" says that its column names things, and measures nothing.
 */
export const isIdTitle = (cell: string) =>
  wordsOf(cell).some((word) => /id$/.test(word) && !/(?:aid|bid|grid|lid|uid|pid)$/.test(word)) ||
  /^(?:[gu]?uid|no|nr|number|key|code|ref|name|index|idx)$/.test(wordsOf(cell).at(-1) ?? "");
export const isVertexDetail = (cell: string) => VERTEX_DETAIL.test(squash(cell));

/** Whether a row has words that are far likelier to be titles than names: two such as "user", or "id" and "label". */
export const hasTitleWords = (cells: string[]) =>
  cells.filter(isNoun).length > 1 || (isVertexKey(cells[0]) && isVertexDetail(cells[1] ?? ""));

/** How many columns are searched for an edge's ends. */
export const MAX_COLUMNS = 200;

/** All the pairs of titles in a row, any sure one first. */
export function titlePairs(cells: string[]): TitlePair[] {
  const titles = cells.slice(0, MAX_COLUMNS).map((cell) => cell.slice(0, 100));
  const names = titles.map(squash);
  const found: TitlePair[] = [];
  const bare = names.map((name) => name.replace(/^(?:node|id)(?=...)|(?:node|vertex)?(?:id|name)?$/g, ""));
  for (const list of [names, bare]) {
    for (const [from, to] of SURE_PAIRS) {
      const [source, target] = [list.indexOf(from), list.indexOf(to)];
      if (source >= 0 && target >= 0)
        found.push({ source, target, sure: true, stem: "", counted: false, directed: true });
    }
  }
  // The same words around both of a pair: "from_user" and "to_user", "Gene A" and "Gene B".
  const starts = titles.map(wordStarts);
  for (const pair of [...SURE_PAIRS, ...LIKELY_PAIRS, ...COUNTING_PAIRS]) {
    const [from, to] = pair;
    const counted = COUNTING_PAIRS.includes(pair);
    for (const [source, name] of names.entries()) {
      if (!name.includes(from)) continue;
      for (const at of new Set([...starts[source], name.length - from.length])) {
        if (at < 0 || !name.startsWith(from, at)) continue;
        const [before, after] = [name.slice(0, at), name.slice(at + from.length)];
        const target = names.indexOf(before + to + after);
        const stem = before + after;
        const inNumber = /\d/.test(from) && (/\d$/.test(before) || /^\d/.test(after));
        if (target >= 0 && !inNumber && (stem !== "" || !/\d/.test(from)))
          found.push({ source, target, sure: false, stem, counted, directed: SURE_PAIRS.includes(pair) });
      }
    }
  }
  return found;
}

/** The words of "FromBus_2", squashed. */
function wordsOf(title: string): string[] {
  return (title.slice(0, 100).match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\d+|\p{L}+/gu) ?? []).map(squash);
}

/** Whether two titles name one kind of thing, as "stop" and "next_stop" do. */
export function shareAWord(a: string, b: string): boolean {
  const words = wordsOf(a).filter((word) => word.length > 2);
  return wordsOf(b).some((word) => words.includes(word));
}

/** Where each word of a title starts, once the title is squashed. */
function wordStarts(title: string): number[] {
  const starts = [0];
  for (const word of wordsOf(title)) starts.push(starts[starts.length - 1] + word.length);
  return starts;
}

/** The pair that marks a row as a header. Short names such as a1 and a2 are more likely vertices. */
export function endColumns(cells: string[]): TitlePair | undefined {
  return titlePairs(cells).find(
    ({ sure, stem, counted }) =>
      sure || (stem === "" && !counted) || /\p{L}{3}/u.test(stem) || IS_NOUN.test(stem),
  );
}

/** The title of the other end, if `title` is one such as "Source" or "To Bus" that comes in a pair. */
export function partnerOf(title: string): string | undefined {
  const [first, ...rest] = wordsOf(title);
  // "Source" alone is an end, but a "source code" or a "target price" need not be.
  const known = rest.length === 0 ? SURE_PAIRS : [["from", "to"]];
  const partner = known.find((pair) => pair.includes(first))?.find((other) => other !== first);
  return partner && [partner, ...rest].join(" ");
}
