/** Finds the edges and the nodes among lists with names of the file's own, such as "buses" and "lines". */

import { textOf } from "../attributes.js";
import { Direction } from "../direction.js";
import { endColumns } from "../table/column-names.js";
import type { Items, Shape } from "./json-items.js";
import { endOf, type Fields, isObject, type Path } from "./json-syntax.js";

const EDGE_WORD = /(?:edge|link|connection|line|branch|arc|span|relation(?:ship)?|pipe|segment|cable)e?s?$/i;

/** How far inside the file, and through how many values, lists are looked for. */
const [DEPTH, BREADTH] = [3, 200];

interface List extends Items {
  name: string;
}

/** The edges are the list whose items have two ends. The nodes are the list that has the most of those ends. */
export function ofOwnLists(root: Fields): Shape | undefined {
  const lists = listsIn(root, []);
  const linking = lists.filter(
    (list) => !/^(?:nodes|vertices)$/.test(list.name) && endKeys(list) !== undefined,
  );
  const merit = ({ name, values }: List) => Number(EDGE_WORD.test(name)) + 1 - 1 / values.length;
  const [edges, ...rivals] = linking.sort((a, b) => merit(b) - merit(a));
  if (!edges) return undefined;

  const keys = endKeys(edges) ?? [];
  const ends = new Set(
    edges.values.flatMap((edge) => keys.map((key) => textOf(endOf((edge as Fields | null)?.[key])))),
  );
  let nodes: Items = { values: [], path: () => [] };
  let most = ends.size / 2;
  for (const { values, path } of lists.filter(
    (list) => !linking.includes(list) && list.values.every(isObject),
  )) {
    const records = values as Fields[];
    for (const key of Object.keys(records[0]).slice(0, BREADTH)) {
      const ids = records.map((record) => endOf(record[key]));
      const matches = new Set(ids.map(textOf).filter((id) => ends.has(id))).size;
      if (matches <= most || ids.includes(undefined) || new Set(ids).size < ids.length) continue;
      most = matches;
      nodes = { values: records.map(({ [key]: id, ...rest }) => ({ ...rest, id })), path };
    }
  }
  const placeOf = (list: List) => list.path(0).slice(0, -1).join(".");
  const taken = { name: edges.name, place: placeOf(edges), others: rivals.map(placeOf) };
  return {
    nodes,
    edges,
    direction: root.directed === false ? Direction.undirected : Direction.unstated,
    taken,
  };
}

/** The keys of the ends in a list's first item, or the places of a pair in a list that is named as edges are. */
function endKeys({ name, values: [first] }: List): string[] | undefined {
  if (Array.isArray(first)) return EDGE_WORD.test(name) && !Array.isArray(first[0]) ? ["0", "1"] : undefined;
  const keys = isObject(first) ? Object.keys(first) : [];
  const pair = endColumns(keys);
  return pair && [keys[pair.source], keys[pair.target]];
}

function listsIn(parent: Fields, at: Path): List[] {
  return Object.entries(parent)
    .slice(0, BREADTH)
    .flatMap(([name, value]): List[] => {
      const path = [...at, name];
      const inside = (child: unknown, ...steps: Path) =>
        isObject(child) && at.length < DEPTH ? listsIn(child, [...path, ...steps]) : [];
      if (Array.isArray(value) && value.length > 0)
        return [
          { name, values: value, path: (i) => [...path, i] },
          ...(value.length === 1 ? inside(value[0], 0) : []),
        ];
      // Records may be kept under their ids.
      const ids =
        isObject(value) && EDGE_WORD.test(name) && Object.values(value).every(isObject)
          ? Object.keys(value)
          : [];
      if (ids.length === 0) return inside(value);
      return [
        {
          name,
          values: ids.map((id) => ({ id, ...(value as Record<string, Fields>)[id] })),
          path: (i) => [...path, ids[i]],
        },
      ];
    });
}
