// Checks on the weights of edges.
import { show } from "./check.js";
import { KecsError } from "./error.js";
import type { Id } from "./types.js";

export const isWeight = (value: unknown): value is number =>
  typeof value === "number" && (value & 0x7fff_ffff) === value;

/** `edge` is the words that name the edge between `u` and `v`. */
export function badWeight(edge: string, u: Id, v: Id, weight: unknown): KecsError {
  const advice =
    typeof weight === "number" && weight % 1 > 0 ? ". Scale the weights and k, and round them" : "";
  return new KecsError(
    "INVALID_GRAPH",
    `the weight of ${edge}, between ${show(u)} and ${show(v)}, must be a whole number from 0 to 2,147,483,647, ` +
      `got ${show(weight)}${advice}`,
  );
}

/** A checked copy of the weights that were given for the graph's edges, if any were. */
export function copyWeights(
  given: unknown,
  { edges, ids }: { edges: ArrayLike<number>; ids?: Id[] },
): Int32Array | undefined {
  if (given === undefined || given === null) return undefined;
  const list = given as ArrayLike<unknown>;
  if (typeof given !== "object" || typeof list.length !== "number") {
    throw new KecsError("INVALID_GRAPH", `weights must be an array of numbers, got ${show(given)}`);
  }
  const weights = new Int32Array(edges.length / 2);
  if (list.length > weights.length) {
    throw new KecsError("INVALID_GRAPH", `there are ${list.length} weights for ${weights.length} edges`);
  }
  const end = (i: number) => ids?.[edges[i]] ?? edges[i];
  for (let edge = 0; edge < weights.length; edge++) {
    const weight = list[edge];
    if (!isWeight(weight)) throw badWeight(`edge ${edge}`, end(2 * edge), end(2 * edge + 1), weight);
    weights[edge] = weight;
  }
  return weights;
}

export const takesNoWeights = (call: string): KecsError =>
  new KecsError("INVALID_GRAPH", `${call} does not take weights. Leave them out, or use compute`);
