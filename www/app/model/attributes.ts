// Weights, demand and sources, taken from a graph's attributes. Taking others never loses the ones in use.
import type { Attribute, AttributeValue } from "kecs/formats";
import { number } from "../../common/words.js";
import { withSources } from "../../model/edits.js";
import { captionOf, edgeNumbers, endsOf, type Graph, MAX_WEIGHT, weightOf } from "../../model/graph.js";
import { edgeName } from "./words.js";

export const isNumeric = ({ type }: Attribute) => type === "integer" || type === "number";

export const attributeNamed = (attributes: Attribute[] | undefined, name: string | undefined) =>
  attributes?.find((attribute) => attribute.name === name);

/** The values that occur in an attribute, as text, the rarest first. */
export function valuesOf({ values }: Attribute): { value: string; count: number }[] {
  const counts = new Map<string, number>();
  for (const value of values) {
    if (value !== undefined) counts.set(String(value), (counts.get(String(value)) ?? 0) + 1);
  }
  return [...counts].map(([value, count]) => ({ value, count })).sort((a, b) => a.count - b.count);
}

/** Adds an attribute, with a number after its name if another has that name. */
function withAttribute(attributes: Attribute[] | undefined, attribute: Attribute): Attribute[] {
  let { name } = attribute;
  for (let n = 2; attributeNamed(attributes, name); n++) name = `${attribute.name} ${n}`;
  return [...(attributes ?? []), { ...attribute, name }];
}

/** Our columns and then the file's, less any that only repeats one of ours. */
export function withColumnsFirst(ours: Attribute[], given: Attribute[] = []): Attribute[] {
  const repeats = ({ name, values }: Attribute) =>
    attributeNamed(ours, name)?.values.every((value, row) => value === values[row]);
  return given.filter((column) => !repeats(column)).reduce(withAttribute, ours);
}

/** Throws if a typed number cannot be a weight. */
export function checkWeight(weight: number): void {
  if (!Number.isInteger(weight) || weight < 0 || weight > MAX_WEIGHT)
    throw new Error(`A weight is a whole number from 0 to ${number(MAX_WEIGHT)}.`);
}

/** A value as a weight: divided by the unit and rounded down, though 0.3 / 0.1 falls just short of 3. */
export const toWeight = (value: AttributeValue | undefined, unit = 1) =>
  Math.floor((Number(value) / unit) * (1 + 4 * Number.EPSILON));

/**
 * The graph with the weights in an attribute, or without weights. An edge that has no value, such as one added later,
 * keeps its weight. Throws if a value cannot be a weight.
 */
export function withWeightsFrom<G extends Graph>(graph: G, name: string | undefined, unit = 1): G {
  if (!(unit > 0 && unit < Infinity)) throw new Error("The unit must be a number above 0.");
  const { weights: former, taken } = graph;
  const exists = (edge: number) => endsOf(graph, edge)[0] >= 0;
  const values = attributeNamed(graph.edgeAttributes, name)?.values;
  const weigh = (edge: number) => {
    if (values?.[edge] === undefined || !exists(edge)) return weightOf(graph, edge);
    const weight = toWeight(values[edge], unit);
    if (weight >= 0 && weight <= MAX_WEIGHT) return weight;
    const cause =
      weight > 0 ? `comes to more than ${number(MAX_WEIGHT)}. Choose a larger unit` : "cannot be a weight";
    throw new Error(`${edgeName(graph, edge)} has ${values[edge]} in “${name}”, which ${cause}.`);
  };
  const holds = (column: Attribute) =>
    former?.every(
      (weight, edge) => !exists(edge) || toWeight(column.values[edge], taken?.weightUnit) === weight,
    );
  return {
    ...graph,
    weights: values && Uint32Array.from(edgeNumbers(graph), weigh),
    taken: { ...taken, weight: name, weightUnit: values && unit !== 1 ? unit : undefined },
    edgeAttributes:
      former && !graph.edgeAttributes?.some(holds)
        ? withAttribute(graph.edgeAttributes, {
            name: "earlier weight",
            type: "integer",
            values: [...former],
          })
        : graph.edgeAttributes,
  };
}

/** The graph with the demand in an attribute, or without demand. A blank or a negative value counts as 0. */
export function withDemandFrom<G extends Graph>(graph: G, name: string | undefined): G {
  const { demand: former, vertexAttributes } = graph;
  const demandIn = ({ values }: Attribute) =>
    Float64Array.from(graph.names, (_, v) => Math.max(0, Number(values[v] ?? 0)));
  const column = attributeNamed(vertexAttributes, name);
  const demand = column && demandIn(column);
  const bad = demand?.findIndex((amount) => !Number.isFinite(amount)) ?? -1;
  if (bad >= 0)
    throw new Error(
      `${captionOf(graph, bad)} has ${column?.values[bad]} in “${name}”, which cannot be a demand.`,
    );
  const holds = (other: Attribute) =>
    isNumeric(other) && demandIn(other).every((amount, v) => amount === former?.[v]);
  return {
    ...graph,
    demand,
    taken: { ...graph.taken, demand: name },
    vertexAttributes:
      former && !vertexAttributes?.some(holds)
        ? withAttribute(vertexAttributes, { name: "earlier demand", type: "number", values: [...former] })
        : vertexAttributes,
  };
}

/** The graph whose sources are the vertices that have a value in an attribute, or without sources. */
export function withSourcesFrom<G extends Graph>(graph: G, name?: string, value?: string): G {
  const { sources: former, vertexAttributes, taken } = graph;
  const marked = (source?: string, wanted?: string) => {
    const values = attributeNamed(vertexAttributes, source)?.values;
    return (
      values &&
      Uint8Array.from(graph.names, (_, v) => Number(values[v] !== undefined && String(values[v]) === wanted))
    );
  };
  const isHeld = marked(taken?.source, taken?.sourceValue)?.every((mark, v) => mark === former?.[v]);
  const earlier = (sources: Uint8Array): Attribute => ({
    name: "earlier source",
    type: "boolean",
    values: Array.from(sources, (mark) => (mark ? true : undefined)),
  });
  return {
    ...withSources(graph, marked(name, value)),
    taken: { ...taken, source: name, sourceValue: value },
    vertexAttributes: former && !isHeld ? withAttribute(vertexAttributes, earlier(former)) : vertexAttributes,
  };
}
