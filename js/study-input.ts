// Checks the sources, demand, scenarios and candidates that callers give, and flattens them for the engine.
import { checkOptions, invalidOption, isIterable, reading, show, typeName } from "./check.js";
import { KecsError } from "./error.js";
import { edgeIds } from "./input.js";
import { IntList } from "./int-list.js";
import { formatCount, maxCandidates, maxScenarios, maxSize } from "./limits.js";
import type { FailureOptions, RepairOptions, Scenario, Supply } from "./study-types.js";
import type { Id } from "./types.js";
import type { Vertices } from "./vertices.js";
import { badWeight, isWeight } from "./weights.js";

const isAmount = (value: unknown): value is number => Number.isFinite(value) && (value as number) >= 0;
const AMOUNT = "a finite number of at least 0";

/** Runs `read`, and says in any error of ours which part of the options it came from. */
function about<T>(part: () => string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof KecsError ? new KecsError(error.code, `${part()}: ${error.message}`) : error;
  }
}

function checkLength(name: string, length: number, most = maxSize): void {
  if (length > most)
    throw new KecsError("LIMIT_EXCEEDED", `there are more than ${formatCount(most)} ${name}`);
}

/** The engine's numbers for the option `name`, which is a list of vertices or absent. */
export function vertexNumbers(name: string, given: unknown, vertices: Vertices): Int32Array {
  const numbers = new IntList();
  if (given === undefined) return numbers.values();
  if (!isIterable(given)) throw invalidOption(name, "a list of vertices", given);
  const read = () => {
    for (const id of given) {
      checkLength("of them", numbers.length + 1);
      numbers.push(vertices.numberOf(id as Id));
    }
  };
  reading(name, () => about(() => name, read));
  return numbers.values();
}

export function supplyByNumber(options: Supply | undefined, vertices: Vertices) {
  const { sources, demand } = checkOptions(options);
  return {
    demand: demand === undefined ? undefined : demandByNumber(demand, vertices),
    sources: vertexNumbers("sources", sources, vertices),
  };
}

function demandByNumber(given: NonNullable<Supply["demand"]>, vertices: Vertices): Float64Array {
  const demand = new Float64Array(vertices.numbersUsed);
  const set = (value: unknown, id: Id) => {
    if (!isAmount(value)) throw invalidOption(`the demand of ${show(id)}`, AMOUNT, value);
    demand[
      vertices.find(id) ??
        about(
          () => "demand",
          () => vertices.numberOf(id),
        )
    ] = value;
  };
  if (typeName(given) === "Map") {
    (given as ReadonlyMap<Id, number>).forEach(set);
    return demand;
  }
  const [list, ids] = [given as ArrayLike<number>, vertices.ids()];
  if (typeof list !== "object" || list?.length !== ids.length) {
    throw invalidOption("demand", `a Map, or ${ids.length} numbers by vertex index`, given);
  }
  for (let index = 0; index < ids.length; index++) set(list[index], ids[index]);
  return demand;
}

/** In the order of Go's FailureKind. */
const KINDS: unknown[] = ["edge", "edgePair", "vertex"];

/** The option `of`, as a kind of failure and any scenarios. */
export function failureKind(of: FailureOptions["of"] = "edge", vertices: Vertices) {
  if (KINDS.includes(of)) return { kind: KINDS.indexOf(of) };
  if (!isIterable(of)) throw invalidOption("of", '"edge", "edgePair", "vertex" or a list of scenarios', of);
  const scenarios: { edges: number[]; vertices: number[] }[] = [];
  let size = 0;
  const read = () => {
    for (const scenario of of as Iterable<Scenario>) {
      checkLength("scenarios", scenarios.length + 1, maxScenarios);
      if (typeName(scenario) !== "Object" || isIterable(scenario)) {
        throw invalidOption("it", "an object such as { edges, vertices }", scenario);
      }
      const edges = [...edgeIds(scenario.edges ?? [])];
      const failed = [...vertexNumbers("vertices", scenario.vertices, vertices)];
      size += edges.length + failed.length;
      checkLength("edges and vertices in all the scenarios", size);
      scenarios.push({ edges, vertices: failed });
    }
  };
  reading("the scenarios", () => about(() => `scenario ${scenarios.length}`, read));
  return { kind: KINDS.length, scenarios };
}

export function candidatesByNumber(options: RepairOptions, vertices: Vertices) {
  const { candidates, costs, weights, vertices: protectVertices = false } = checkOptions(options);
  if (typeof protectVertices !== "boolean") throw invalidOption("vertices", "true or false", protectVertices);
  if (!isIterable(candidates)) throw invalidOption("candidates", "a list of [u, v] pairs", candidates);
  if (Array.isArray(candidates)) checkLength("candidates", candidates.length, maxCandidates);
  const list = new IntList();
  const read = () => {
    for (const pair of candidates) {
      if (!Array.isArray(pair) || pair.length !== 2) throw invalidOption("it", "a pair [u, v]", pair);
      checkLength("candidates", list.length / 2 + 1, maxCandidates);
      for (const end of pair) list.push(vertices.numberOf(end));
    }
  };
  reading("the candidates", () => about(() => `candidate ${list.length >> 1}`, read));

  const ends = list.values();
  const endsOf = (i: number) => [vertices.idOf(ends[2 * i]), vertices.idOf(ends[2 * i + 1])] as const;
  const oneEach = (name: string, given: ArrayLike<number> | undefined) => {
    if (typeof given === "object" && given?.length === ends.length / 2) return given;
    throw invalidOption(name, `${ends.length / 2} numbers, one for each candidate`, given);
  };
  return {
    candidates: ends,
    costs: Float64Array.from(oneEach("costs", costs), (cost, i) => {
      if (isAmount(cost)) return cost;
      throw invalidOption(
        `the cost of candidate ${i}, between ${endsOf(i).map(show).join(" and ")},`,
        AMOUNT,
        cost,
      );
    }),
    weights:
      weights === undefined
        ? undefined
        : Int32Array.from(oneEach("weights", weights), (weight, i) => {
            if (isWeight(weight)) return weight;
            throw badWeight(`candidate ${i}`, ...endsOf(i), weight);
          }),
    vertices: protectVertices,
  };
}
