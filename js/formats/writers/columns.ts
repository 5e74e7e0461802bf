/** The attributes that a writer puts out: ours, such as `subgraph` and `weight`, and then the graph's. */

import { isLatitude, isLongitude, unproject } from "../geography.js";
import { STORED } from "../supply.js";
import { squash } from "../text.js";
import type { Attribute, AttributeValue } from "../types.js";
import type { Document } from "./document.js";

/** An attribute whose values may be in a typed array. */
export type Column = Omit<Attribute, "values"> & { values: ArrayLike<AttributeValue | undefined> };

export function wholeNumbers(name: string, values: ArrayLike<number | undefined> | undefined): Column[] {
  return values ? [{ name, type: "integer", values }] : [];
}

/** `reserved` are the names that the format uses itself. `extra` columns follow the subgraph and the strength. */
export function vertexColumns(
  document: Document,
  reserved: string[],
  extra = placeColumns(document),
): Column[] {
  const { subgraphs, strengths, nodeAttributes } = document;
  const own = [
    ...wholeNumbers("subgraph", subgraphs),
    ...wholeNumbers("strength", strengths),
    ...extra,
    ...supplyColumns(document),
  ];
  return joinColumns(own, nodeAttributes, reserved);
}

/** NetworkX passes attributes as keyword arguments, and fails on the names that its functions use themselves. */
export const NETWORKX = {
  node: /^(?:self|node_for_adding)$/,
  edge: /^(?:self|key|networkx_key|[uv]_for_edge)$/,
};

/** The names of the attributes that match, to be `reserved`. */
export function namesLike(attributes: readonly Attribute[], pattern: RegExp): string[] {
  return attributes.map(({ name }) => name).filter((name) => pattern.test(name));
}

export function supplyColumns({ sources, demand }: Document): Column[] {
  const columns: Column[] = [];
  if (sources) columns.push({ name: STORED.source, type: "boolean", values: sources });
  if (demand) columns.push({ name: STORED.demand, type: "number", values: demand });
  return columns;
}

/** The edges' ids are among the columns, unless an attribute holds them already. */
export function edgeColumns(
  { weights, edgeAttributes, edgeIds }: Document,
  reserved: string[],
  extra: Column[] = [],
): Column[] {
  const own = [...extra, ...wholeNumbers("weight", weights)];
  const holdsIds = (column: Column) => edgeIds?.every((id, e) => !id || id === textAt(column, e));
  if (edgeIds && !edgeAttributes.some(holdsIds))
    own.push({ name: "id", type: "string", values: edgeIds.map((id) => id || undefined) });
  return joinColumns(own, edgeAttributes, reserved);
}

/** Longitude and latitude, which a projected x and y would lose, unless attributes hold them. */
export function placeColumns({ positions, geographic, nodeAttributes }: Document): Column[] {
  const isHeld = [isLongitude, isLatitude].every((is) => nodeAttributes.some(({ name }) => is(name)));
  if (!positions || !geographic || isHeld) return [];
  const places = positions.map((position) => position && unproject(position));
  return ["longitude", "latitude"].map((name, i) => ({
    name,
    type: "number",
    values: places.map((p) => p?.[i]),
  }));
}

/**
 * Our columns, then the graph's attributes. An attribute whose name is taken is renamed to "original …". It is
 * dropped instead if it has the same values as our column, or is the `subgraph` of an earlier run.
 */
function joinColumns(own: Column[], given: readonly Attribute[], reserved: string[]): Column[] {
  const taken = new Set([...reserved, ...own.map(({ name }) => name)].map(squash));
  const names = new Set(given.map(({ name }) => name));
  const columns = [...own];
  for (const attribute of given) {
    const twin = own.find(({ name }) => name === squash(attribute.name));
    if (
      twin &&
      ((twin.name === attribute.name && twin.name === "subgraph") ||
        attribute.values.every((value, i) => value === twin.values[i]))
    )
      continue;
    if (!taken.has(squash(attribute.name))) {
      columns.push(attribute);
      continue;
    }
    let name = `original ${attribute.name}`;
    while (names.has(name)) name = `original ${name}`;
    names.add(name);
    columns.push({ name, type: attribute.type, values: attribute.values });
  }
  return columns;
}

/** A value in a format that holds only text, or `undefined`. */
export function textAt({ type, values }: Column, index: number): string | undefined {
  const value = values[index];
  if (value === undefined) return undefined;
  return type === "json" && String(value).startsWith('"') ? JSON.parse(String(value)) : String(value);
}

/** The values that a vertex or an edge has, each with its column. */
export function* valuesAt<C extends Column>(columns: C[], index: number): Generator<[C, string]> {
  for (const column of columns) {
    const text = textAt(column, index);
    if (text !== undefined) yield [column, text];
  }
}

/** A JSON object of `fields` and then the attributes of a vertex or an edge. */
export function jsonObject(fields: object, columns: Column[], index: number): string {
  let text = JSON.stringify(fields).slice(0, -1);
  for (const { name, type, values } of columns) {
    const value = values[index];
    if (value === undefined) continue;
    text += `,${JSON.stringify(name)}:${JSON.stringify(type === "json" ? JSON.parse(String(value)) : value)}`;
  }
  return `${text}}`;
}
