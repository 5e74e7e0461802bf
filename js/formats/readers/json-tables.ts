/** JSON objects whose keys are data: pandas' tables, and each vertex's neighbours under its name. */

import { Direction } from "../direction.js";
import { checkLimit } from "../limits.js";
import { endColumns } from "../table/column-names.js";
import { isWhole } from "../text.js";
import type { Items, Shape } from "./json-items.js";
import { type Fields, idOf, isObject, JsonFault, type Path } from "./json-syntax.js";

const NONE: Items = { values: [], path: () => [] };

/** The graph in an object that has no list of nodes or edges, if it holds one. */
export function ofNamedLists(root: Fields): Shape | undefined {
  const edges = recordsOf(root);
  return edges ? { nodes: NONE, edges, direction: Direction.unstated } : ofNeighbours(root);
}

/** The rows of a table in any of the forms of pandas' `to_json`, or of a dict of columns. */
function recordsOf(root: Fields): Items | undefined {
  const { columns, data } = root;
  if (Array.isArray(data) && (Array.isArray(columns) || data.every(isObject))) {
    const values = data.map((row) =>
      Array.isArray(row) && Array.isArray(columns)
        ? Object.fromEntries(row.map((cell, c) => [columns[c], cell]))
        : row,
    );
    return { values, path: (i) => ["data", i] };
  }
  const [keys, lists] = [Object.keys(root), Object.values(root)];
  if (lists.length === 0 || !(lists.every(isObject) || lists.every(Array.isArray))) return undefined;
  const inner = [...new Set(lists.flatMap(Object.keys))];
  const isList = Array.isArray(lists[0]);
  const isRagged = lists.some((list) => Object.keys(list).length < inner.length);
  const titled = endColumns(keys);

  // If the keys come again inside the lists, they are probably vertices, and this is no table.
  const recurs = (isList ? lists.flatMap(Object.values) : inner).some((name) =>
    Object.hasOwn(root, String(idOf(name))),
  );
  if (inner.length === 0 || (recurs && (isRagged || !titled?.sure))) return undefined;
  if (!titled) {
    const hasRows =
      !isList && (endColumns(inner) || (!isRagged && keys.every(isWhole) && !inner.every(isWhole)));
    if (hasRows) return { values: lists, path: (i) => [keys[i]] };
    if (isRagged || keys.length < 2 || (isList ? inner.length <= keys.length : !inner.every(isWhole)))
      return undefined;
  }
  checkLimit("cells", keys.length * inner.length);
  const values = inner.map((row) => Object.fromEntries(keys.map((key) => [key, (root[key] as Fields)[row]])));
  return { values, path: (i) => [keys[0], isList ? i : inner[i]] };
}

/** `{ a: ["b"] }`, `{ a: { b: 2 } }` or `{ a: { b: { weight: 2 } } }`. */
function ofNeighbours(root: Fields): Shape | undefined {
  const names = Object.keys(root);
  if (names.length === 0 || !Object.values(root).every((list) => Array.isArray(list) || isObject(list)))
    return undefined;
  const values: Fields[] = [];
  const paths: Path[] = [];
  for (const source of names) {
    const list = root[source] as Fields | unknown[];
    for (const [step, item] of Array.isArray(list) ? list.entries() : Object.entries(list)) {
      const edges = Array.isArray(list) ? [listed(item, root)] : keyed(step as string, item);
      if (!edges) throw new JsonFault([source, step], "is neither a weight nor an edge's attributes.");
      for (const edge of edges) {
        values.push({ ...edge, source });
        paths.push([source, step]);
      }
    }
  }
  const nodes = { values: names, path: (i: number) => [names[i]] };
  return { nodes, edges: { values, path: (e) => paths[e] }, direction: Direction.unstated, open: true };
}

/** A neighbour in a list: its name, or its name and a weight. */
function listed(item: unknown, root: Fields): Fields {
  const isPair = Array.isArray(item) && item.length === 2 && !Object.hasOwn(root, String(idOf(item)));
  if (isPair && typeof item[1] === "number") return { target: item[0], weight: item[1] };
  if (!isObject(item)) return { target: item };
  const { id, ...fields } = item;
  return { target: id, ...fields };
}

/** The edges to a neighbour that is a key. As in a matrix, the weight 0 is no edge. */
function keyed(target: string, item: unknown): Fields[] | undefined {
  if (item === null || item === 0 || item === false) return [];
  if (typeof item === "number") return [{ target, weight: item }];
  if (!isObject(item)) return item === true ? [{ target }] : undefined;
  // NetworkX puts the edges of a multigraph under their keys.
  const parallel = Object.values(item);
  const isMultiple = parallel.length > 0 && parallel.every(isObject) && Object.keys(item).every(isWhole);
  return (isMultiple ? parallel : [item]).map((fields) => ({ ...fields, target }));
}
