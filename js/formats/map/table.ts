/** Tables in which a column holds each line as well-known text. */

import type { GraphBuilder, Tally } from "../builder.js";
import { plural, quote } from "../messages.js";
import { judgeColumns } from "../table/ends.js";
import { attributeNames, isNumeric, type Row, type Table } from "../table/rows.js";
import type { LineFeature } from "./feature.js";
import { readMap, spaceOf } from "./index.js";
import { findNamedEnds } from "./named-ends.js";
import { fromWkt, isWkt } from "./wkt.js";

const noLine: Tally = (count) => ["ROWS_SKIPPED", `Skipped ${plural(count, "row")} without a line`];

/**
 * Reads the table as a map, and returns true. If other columns name the ends, it is a table of edges like any other:
 * then this returns false, and has read nothing.
 */
export function readLineTable(table: Table, sample: Row[], graph: GraphBuilder): boolean {
  const first = sample.findIndex(({ cells }) => cells.some(isWkt));
  const column = sample[first].cells.findIndex(isWkt);
  const header = sample.slice(0, first).findLast(({ cells }) => cells[column]);
  const titles = attributeNames(sample[first].cells.map((_, c) => header?.cells[c] ?? ""));
  const body = sample.filter(({ line }) => line > (header?.line ?? 0));
  let crs: string | undefined;
  const featureOf = ({ cells, line }: Row): LineFeature => {
    const { lines = [], srid } = fromWkt(cells[column] ?? "") ?? {};
    if (srid) crs = `EPSG:${srid}`;
    const given = titles.flatMap((title, c) => (c !== column && cells[c] ? [[title, cells[c]]] : []));
    const fail = (cause: string) => {
      graph.line = line;
      return graph.fail(`this row ${cause}`);
    };
    return { lines, properties: Object.fromEntries(given), untyped: true, fail };
  };

  const { columns, ends, snap } = graph.options;
  const byGeometry = ends ? ends === "geometry" : snap !== undefined;
  if (columns || (!byGeometry && namesEnds(titles, body, body.map(featureOf), graph))) return false;

  const features: LineFeature[] = [];
  table.scan((cells, line, fraction) => {
    if (line <= (header?.line ?? 0)) return;
    graph.advance(line, fraction);
    const feature = featureOf({ cells, line });
    if (feature.lines.length > 0) features.push(feature);
    else if (isWkt(cells[column]) && !/EMPTY$/i.test(cells[column]))
      graph.fail(`${quote(cells[column])} is no whole line. In CSV, a line needs double quotes around it.`);
    else graph.tally(noLine);
  });
  graph.line = 0;
  readMap(features, [], crs, graph);
  return true;
}

function namesEnds(titles: string[], body: Row[], features: LineFeature[], graph: GraphBuilder): boolean {
  const named = findNamedEnds(features, spaceOf(features, undefined, graph));
  graph.places.clear();
  if (named) return named.verdict !== "doubtful";
  const verdict = judgeColumns(
    titles,
    body.map(({ cells }) => cells),
  );
  if (verdict.kind !== "edges" || !verdict.evident) return false;
  return verdict.sure === true || !verdict.ends.some((end) => isNumeric(body, end));
}
