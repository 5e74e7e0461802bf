import type { GraphBuilder } from "../builder.js";
import { quote } from "../messages.js";
import { Names } from "../names.js";
import { fix } from "../notices.js";
import { isWhole } from "../text.js";
import { filled, type Row, type Table } from "./rows.js";

/**
 * Recognises a first row `n m`, `n n m`, `n` or `m`, as in programming contests. The rest of the file must agree
 * with it: there are m edges, and they use more than half of n vertices. Returns the vertices that it declares.
 */
export function findCountLine(table: Table, [row, ...sample]: Row[], graph: GraphBuilder) {
  const cells = row ? filled(row) : [];
  if (sample.length === 0 || cells.length > 3 || !cells.every(isWhole)) return undefined;
  const [n, m] = [Number(cells[0]), Number(cells[cells.length - 1])];
  const isPair = cells.length > 1;
  if (
    isPair ? m < sample.length || (cells.length === 3 && cells[0] !== cells[1]) : filled(sample[0]).length < 2
  )
    return undefined;

  const names = new Names();
  let edges = 0;
  table.walk((other) => {
    if (other.line <= row.line) return false;
    edges += Number(other.has(1));
    for (let c = 0; c < 2 && names.size <= n; c++)
      if (other.has(c)) names.add(other.texts[c], other.starts[c], other.ends[c]);
    return isPair && (edges > m || names.size > n);
  });
  if (isPair && (edges !== m || names.size > n)) return undefined;
  const all = names.all();
  const [named, first] = [!all.every(isWhole), Number(all.every((name) => Number(name) !== 0))];
  const fits =
    all.length <= n && 2 * all.length > n && (named || all.every((name) => Number(name) < first + n));
  if (!fits && (isPair || edges !== m)) return undefined;

  const read = `Read line ${row.line}, ${quote(cells.join(" "))}, as`;
  // So small a list fits by chance too often: "3 2, 1 2, 1 3" is a triangle.
  if (isPair && m < 4 && m < n && !named && cells.length === filled(sample[0]).length)
    return void graph.warn(
      "POSSIBLE_HEADER",
      `${read} an edge.`,
      fix("If it counts the vertices and edges", "header", true),
    );
  graph.warn("COUNTS_GUESSED", `${read} a count.`, fix("If it is part of the graph", "header", false));
  return { first, count: fits && !named ? n : 0 };
}
