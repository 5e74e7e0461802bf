import type { GraphBuilder } from "../builder.js";
import { unguardFormula } from "../formula.js";
import { isOnEarth } from "../geography.js";
import { fromWkt, isWkt } from "../map/wkt.js";
import { STORED } from "../supply.js";
import { squash, toNumber } from "../text.js";
import type { Cursor } from "./cursor.js";
import type { Row } from "./rows.js";

/** Reads what a row tells of its two ends: in columns such as "Source label", or by a line in well-known text. */
export class EndDetails {
  /** The columns that describe an end, and so are no attributes of the edge. */
  readonly columns: number[];
  readonly any: boolean;
  readonly #sides;
  readonly #course: number;
  readonly #placed = new Set<number>();

  constructor(
    titles: string[],
    sample: Row[],
    readonly graph: GraphBuilder,
  ) {
    const keys = titles.map(squash);
    this.#sides = ["source", "target"].map((end) => {
      const find = (detail: string) => keys.indexOf(end + squash(detail));
      const [label, x, y, subgraph, longitude, latitude] = [
        "label",
        "x",
        "y",
        "subgraph",
        "longitude",
        "latitude",
      ].map(find);
      return {
        label,
        x,
        y,
        subgraph,
        longitude,
        latitude,
        isSource: find(STORED.source),
        demand: find(STORED.demand),
      };
    });
    this.columns = this.#sides.flatMap(Object.values).filter((c) => c >= 0);
    const [{ x, longitude }] = this.#sides;
    this.#course =
      x < 0 && longitude < 0
        ? (sample.find(({ cells }) => cells.some(isWkt))?.cells.findIndex(isWkt) ?? -1)
        : -1;
    this.any = this.columns.length > 0 || this.#course >= 0;
    if (longitude >= 0) graph.places.degrees = true;
    const points = sample.flatMap(({ cells }) => fromWkt(cells[this.#course] ?? "")?.lines.flat() ?? []);
    if (points.length > 0) graph.places.degrees = points.every(([x, y]) => isOnEarth([x, y]));
  }

  /** `guarded` says that the row's text has the guard against formulas. */
  read(v: number, row: Cursor, side: number, guarded: boolean): void {
    const { graph } = this;
    const { label, x, y, longitude, latitude, isSource, demand } = this.#sides[side];
    const number = (c: number) => toNumber(row.at(c));
    graph.label(v, guarded ? unguardFormula(row.at(label)) : row.at(label));
    graph.nodeData.set(v, STORED.source, row.at(isSource) || undefined, "guess");
    graph.nodeData.set(v, STORED.demand, row.at(demand) || undefined, "guess");
    if (longitude >= 0) graph.places.set(v, number(longitude), number(latitude), true);
    else if (x >= 0) graph.places.set(v, number(x), number(y), false);
    else if (this.#course >= 0 && !this.#placed.has(v)) {
      const tip = fromWkt(row.at(this.#course))?.lines.at(-side)?.at(-side);
      if (tip && graph.places.set(v, tip[0], tip[1], true)) this.#placed.add(v);
    }
  }
}
