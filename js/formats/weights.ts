/** Turns an attribute's values into numbers, and into whole weights. */

import { textOf } from "./attributes.js";
import { digits, plural, quote } from "./messages.js";
import { type Advice, fix, type Warn } from "./notices.js";
import { isNumber } from "./text.js";

export const MAX_WEIGHT = 2 ** 31 - 1;

/** Where the values come from, and where to say what is wrong with them. */
interface NumberSource {
  /** Whether the file shows that a comma is its decimal mark, as semicolons between cells do. */
  decimalComma: boolean;
  /** Refuses the value at `index`. `cause` follows the value in a sentence: "which is negative." */
  fail(index: number, cause: string): never;
  warn?: Warn;
}

interface WeightSource {
  name: string;
  decimalComma: boolean;
  /** Refuses the value at `index`. `cause` completes the sentence "the edge between u and v …". */
  fail(index: number, cause: string, advice?: Advice): never;
  warn: Warn;
}

/** Digits in groups of three, as in 1,234,567.5, where the other mark is the decimal one. */
const GROUPED = { ",": /^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/, ".": /^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?$/ };
const SPACED = /^[1-9]\d{0,2}(?:[\s'’]\d{3})+(?:[.,]\d*)?$/;
/** 1,234 and 1.234 are each either a little over one or over a thousand. */
const EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** The number that each value stands for, or NaN. Together, the values show which mark is the decimal one. */
export function toNumbers(values: unknown[], source: NumberSource): Float64Array {
  const thousands = thousandsMark(values, source);
  return Float64Array.from(values, (value) =>
    typeof value === "number" ? value : parse(textOf(value).trim(), thousands),
  );
}

/** Divides each value by `unit` and rounds it down. */
export function toWeights(values: unknown[], unit: number, source: WeightSource): Uint32Array {
  const fail = (i: number, cause: string, advice?: Advice) =>
    source.fail(i, `has the weight ${quote(textOf(values[i]))}, ${cause}`, advice);
  const numbers = toNumbers(values, { ...source, fail });
  const weights = new Uint32Array(values.length);
  const rounded = { count: 0, toZero: 0, example: "", least: Infinity };
  let zeros = 0;
  for (let i = 0; i < values.length; i++) {
    const number = numbers[i];
    const quotient = number / unit;
    // 0.3 / 0.1 falls just short of 3.
    const isWhole = Math.abs(quotient - Math.round(quotient)) <= 4 * Number.EPSILON * quotient;
    const weight = isWhole ? Math.round(quotient) : Math.floor(quotient);
    if (!(weight >= 0 && weight <= MAX_WEIGHT)) {
      if (textOf(values[i]).trim() === "")
        source.fail(i, `has no ${quote(source.name)}. Every edge needs a weight.`);
      if (!(number >= 0)) fail(i, number < 0 ? "which is negative." : "which is not a number.");
      fail(
        i,
        `which comes to more than ${digits(MAX_WEIGHT)}.`,
        fix("To count in larger steps", "weightUnit"),
      );
    }
    weights[i] = weight;
    zeros += Number(number === 0);
    if (isWhole) continue;
    rounded.count++;
    rounded.toZero += Number(weight === 0);
    rounded.example ||= `${textOf(values[i])} to ${weight}`;
    rounded.least = Math.min(rounded.least, number);
  }
  if (rounded.count > 0) {
    const lost = rounded.toZero > 0 ? ` That leaves ${digits(rounded.toZero)} at 0, joining nothing.` : "";
    // A tenth of the unit, or as much less as it takes for no weight to be lost.
    const finer = Math.min(
      Number((unit / 10).toPrecision(12)),
      Number(`1e${Math.floor(Math.log10(rounded.least))}`),
    );
    source.warn(
      lost ? "ZERO_WEIGHTS" : "WEIGHTS_ROUNDED",
      `Rounded ${plural(rounded.count, "weight")} down${unit === 1 ? "" : ` in units of ${unit}`}, such as ${rounded.example}.${lost}`,
      fix("For finer steps", "weightUnit", finer),
    );
  }
  if (zeros > 0) {
    source.warn(
      "ZERO_WEIGHTS",
      `${plural(zeros, "edge")} of weight 0 ${zeros === 1 ? "counts" : "count"} for nothing, as if not there. ` +
        `If 0 in ${quote(source.name)} stands for unknown or unlimited, put a number in its place.`,
    );
  }
  return weights;
}

function parse(text: string, thousands: "," | "." | undefined): number {
  let plain = text;
  if (thousands && GROUPED[thousands].test(text)) plain = text.replaceAll(thousands, "");
  else if (SPACED.test(text)) plain = text.replace(/[\s'’]/g, "");
  return isNumber(plain) ? Number(plain.replace(",", ".")) : Number.NaN;
}

/** The mark that groups digits. A value that can be read only one way settles it for the others. */
function thousandsMark(values: unknown[], source: NumberSource): "," | "." | undefined {
  const marks = new Set<"," | ".">();
  const open = { ",": -1, ".": -1 };
  values.forEach((value, i) => {
    if (typeof value !== "string" || !/[.,]/.test(value)) return;
    const text = value.trim();
    const mark = text.includes(",") ? "," : ".";
    if (EITHER.test(text)) open[mark] = open[mark] < 0 ? i : open[mark];
    else if (GROUPED[","].test(text)) marks.add(",");
    else if (GROUPED["."].test(text)) marks.add(".");
    else marks.add(mark === "," ? "." : ",");
  });
  if (marks.size === 1) return [...marks][0];
  if (open[","] >= 0 && (!source.decimalComma || open["."] >= 0)) {
    source.fail(
      open[","],
      "whose comma could mark decimals or thousands. Write decimals with a point, and thousands without a mark.",
    );
  }
  if (open["."] >= 0 && source.decimalComma) {
    source.warn?.(
      "WEIGHTS_DOUBTFUL",
      `Read the point in ${quote(values[open["."]])} as decimal. If it marks thousands, remove it.`,
    );
  }
  return undefined;
}
