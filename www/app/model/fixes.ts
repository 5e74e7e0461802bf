// The ways to settle a reader's warning or error, in the app's words.
import type { Fix } from "kecs/formats";
import type { Reading } from "./doc.js";

/** What the app calls the options whose own names would not do. */
const NAMES: Record<string, string> = {
  columns: "ends",
  ends: "ends from",
  geographic: "longitude and latitude",
  "nodes.key": "vertices' column",
  pairBy: "pair by",
  rings: "polygons as lines",
  snap: "join ends within",
  split: "split cells at",
  weightUnit: "unit",
  where: "keep only",
};

function valueText(value: unknown): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (Array.isArray(value)) return value.join(", ");
  if (typeof value !== "object") return String(value);
  return Object.entries(Object(value))
    .map(([name, values]) => `${name} ${valueText(values)}`)
    .join("; ");
}

/** "Duplicates: keep". */
export function fixLabel({ option, value }: Fix): string {
  const name = NAMES[option] ?? option.replace("nodes.", "vertices' ");
  return `${name[0].toUpperCase()}${name.slice(1)}${value === undefined ? "" : `: ${valueText(value)}`}`;
}

/** The change to a reading that applies a fix which has a value. */
export function fixed(reading: Reading, { option, value }: Fix): Partial<Reading> {
  const [name, part] = option.split(".");
  if (name === "nodes") return { vertexOptions: { ...reading.vertexOptions, [part]: value } };
  return { [name]: name === "where" ? { ...reading.where, ...Object(value) } : value };
}
