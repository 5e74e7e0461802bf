import { type Column, edgeIdRank } from "../attributes.js";
import type { GraphBuilder, Tally } from "../builder.js";
import { unguardFormula } from "../formula.js";
import { isLatitude, isLongitude } from "../geography.js";
import { checkLimit } from "../limits.js";
import { listOf, plural, quote } from "../messages.js";
import { example } from "../notices.js";
import { neededAttributes } from "../options.js";
import { WEIGHT_NAMES } from "../select.js";
import { squash } from "../text.js";
import { isEdgeDetail, isIdTitle, partnerOf } from "./column-names.js";
import type { Columns } from "./columns.js";
import type { Cursor } from "./cursor.js";
import { readDict } from "./python.js";
import { attributeNames, isNumeric, type Row, valuesIn } from "./rows.js";

const BRACE = 123;

/**
 * Reads the cells of a row other than its ends. Those that were asked for become attributes, and the rest a
 * warning.
 */
export class EdgeValues {
  /** Each column's attribute, or null for a column that is not one, such as an end. */
  readonly #columns: (Column | null)[] = [];
  readonly #names: string[];
  readonly #ignored = new Set<string>();
  readonly #readsDicts: boolean;
  readonly #readsType: boolean;
  readonly #titled: boolean;
  /** The column that is likeliest to hold weights. */
  #likelyWeight?: string;
  #example = "";
  /** The column of the edges' ids, or -1. */
  readonly #id: number;

  /** `details` are the columns that describe the ends. */
  constructor(
    { source, target, titles, commented = titles }: Columns,
    sample: Row[],
    details: number[],
    readonly graph: GraphBuilder,
  ) {
    this.#titled = commented !== undefined;
    this.#readsDicts = graph.options.attributes === true || neededAttributes(graph.options).length > 0;
    this.#readsType = neededAttributes(graph.options).some((name) => squash(name) === "type");
    const width = Math.max(target + 2, commented?.length ?? 0, ...sample.map(({ cells }) => cells.length));
    checkLimit("attributes", width - 2);
    const given = Array.from({ length: width }, (_, c) =>
      commented?.[c] ? unguardFormula(commented[c]) : "",
    );
    const afterEnds = Math.max(source, target) + 1;
    if (!given[afterEnds] && !given.includes("weight") && isNumeric(sample, afterEnds))
      given[afterEnds] = "weight";
    this.#names = attributeNames(given);

    for (const c of [source, target, ...details]) if (c >= 0) this.#columns[c] = null;
    if (titles?.[0] === "") this.#columns[0] = null; // row numbers
    // An option may name a column by its number, unless that is another column's title.
    const taken = new Set(given);
    for (const [c, name] of this.#names.entries()) {
      if (!taken.has(String(c + 1))) graph.aliases.set(String(c + 1), name);
    }
    if (!this.#titled && !given[afterEnds] && graph.options.weight === "weight" && !hasDicts(sample))
      graph.aliases.set("weight", this.#names[afterEnds] ?? "weight");
    const others = [...this.#names.keys()].filter((c) => this.#columns[c] !== null);
    this.#id = idColumn(given, others, Math.min(source, target), sample);
    const numeric = others.filter((c) => c !== this.#id && isNumeric(sample, c));
    // Ids are numbers too. Their title tells them, or that they count the rows.
    const isAmount = (c: number) =>
      ![isIdTitle, isLatitude, isLongitude].some((is) => is(this.#names[c])) &&
      !(
        sample.length > 2 &&
        sample.every(({ cells }, i) => Number(cells[c]) === Number(sample[0].cells[c]) + i) &&
        Number(sample[0].cells[c]) <= 1
      );
    const likely =
      numeric.find((c) => WEIGHT_NAMES.includes(squash(this.#names[c]))) ?? numeric.find(isAmount);
    this.#likelyWeight = this.#names[likely ?? -1];
  }

  /** `type` is the column that gave the edge's direction, or -1. */
  read(e: number, row: Cursor, type: number, spaced: boolean): void {
    let ignored = false;
    if (this.#id >= 0) this.graph.ids[e] = type < 0 ? row.at(this.#id) : unguardFormula(row.at(this.#id));
    for (let c = 0; c < row.length; c++) {
      if (this.#columns[c] === null || !row.has(c) || (c === type && !this.#readsType)) continue;
      if (spaced && row.initial(c) === BRACE) {
        this.#readDict(e, row.at(c));
        ignored ||= !this.#readsDicts;
        continue;
      }
      this.#columns[c] ??= this.graph.edgeData.column(this.#names[c] ?? `column ${c + 1}`, "guess");
      const column = this.#columns[c] as Column;
      if (column.values) {
        column.values[e] = type < 0 ? row.at(c) : unguardFormula(row.at(c));
        column.count++;
      } else if (c !== this.#id) {
        ignored = true;
        this.#example ||= row.at(c);
        if (this.#titled) this.#ignored.add(column.name);
      }
    }
    // The warning is meant to point out weights, so it is not needed once they have been chosen.
    if (ignored && this.graph.options.weight === undefined) this.graph.tally(this.#warning);
  }

  #readDict(e: number, dict: string): void {
    if (this.#readsDicts) for (const [name, value] of readDict(dict)) this.graph.edgeData.set(e, name, value);
    else if (dict.includes("'weight'")) this.#likelyWeight ??= "weight";
    this.#example ||= dict;
  }

  readonly #warning: Tally = (count) => {
    const what =
      this.#ignored.size > 0 ? `in ${listOf([...this.#ignored], 5)}` : `such as ${quote(this.#example)}`;
    const found = `Ignored the weights or other values of ${plural(count, "edge")}, ${what}`;
    if (this.#likelyWeight === undefined) return ["PART_IGNORED", found];
    return ["WEIGHTS_IGNORED", found, example("To use weights", "weight", this.#likelyWeight)];
  };
}

/**
 * The column, among `others`, that names each edge. Unless its title leaves no doubt, it must never repeat, hold no
 * fractions, and either have the title of an id or come first.
 */
function idColumn(titles: string[], others: number[], firstEnd: number, sample: Row[]): number {
  const [sure] = others
    .filter((c) => edgeIdRank(titles[c]) >= 0)
    .sort((a, b) => edgeIdRank(titles[a]) - edgeIdRank(titles[b]));
  const isUnique = (c: number) =>
    new Set(valuesIn(sample, c).filter((id) => !/^-?\d+[.,]\d+$/.test(id))).size === sample.length;
  const titled = others.filter((c) => isIdTitle(titles[c]) && !partnerOf(titles[c]));
  const first =
    firstEnd > 0 && sample.length > 1 && !titles[0].split(/[^\p{L}]+/u).some(isEdgeDetail) ? [0] : [];
  return sure ?? [...titled, ...first].find(isUnique) ?? -1;
}

function hasDicts(sample: Row[]): boolean {
  return sample.some(({ cells }) => cells.at(-1)?.startsWith("{"));
}
