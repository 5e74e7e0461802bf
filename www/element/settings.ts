import { KecsError } from "kecs";
import type { NamedGraph } from "../model/graph.js";
import { type Chain, joins, parseEdges, parseParts } from "./notation.js";

const MODES = ["cut", "look", "pick", "edit"] as const;
const GROUPS = ["subgraphs", "components", "none"] as const;
const FAILURES = ["edges", "pairs", "vertices"] as const;
const CONTROLS = [
  "status",
  "k",
  "undo",
  "reset",
  "critical",
  "weak",
  "failures",
  "repair",
  "why",
  "steps",
] as const;

export type Control = (typeof CONTROLS)[number];

/** The attributes that say how a graph is shown. The reader's edits outlast a change to any of them. */
export const SETTING_ATTRIBUTES = [
  "k",
  "mode",
  "controls",
  "groups",
  "highlight",
  "failures",
  "steps",
  "label",
];

export interface Settings {
  k: number;
  mode: (typeof MODES)[number];
  controls: ReadonlySet<Control>;
  groups: (typeof GROUPS)[number];
  highlight: Chain[][];
  /** Present if the figure opens on its worst failures: what fails. */
  failures?: (typeof FAILURES)[number];
  /** Present if the figure opens in the stepper; `edge` asks for Algorithm 2. */
  steps?: { edge?: [string, string] };
  label: string;
}

/** The value, if it is one of the choices. The first choice is the default. */
export function oneOf<T extends string>(attribute: string, value: string | null, choices: readonly T[]): T {
  const choice = choices.find((choice) => choice === (value ?? choices[0]).trim().toLowerCase());
  if (choice) return choice;
  throw new KecsError(
    "INVALID_OPTION",
    `The ${attribute} attribute cannot be “${value}”. It takes: ${choices.join(", ")}.`,
  );
}

export function readK(element: Element): number {
  return Number(element.getAttribute("k") ?? 2);
}

function readSteps(text: string): Settings["steps"] {
  const { nodes, edges } = parseEdges("steps", text);
  if (nodes.length === 0) return {};
  if (edges.length === 1 && nodes.length <= 2) return { edge: edges[0] };
  throw new KecsError(
    "INVALID_OPTION",
    `The steps attribute is empty or one edge, such as a-b, not “${text}”.`,
  );
}

/** Throws a `KecsError` that names the attribute at fault. */
export function readSettings(element: Element): Settings {
  const k = readK(element);
  if (!Number.isSafeInteger(k) || k < 1) {
    const given = element.getAttribute("k");
    throw new KecsError("INVALID_K", `The k attribute must be a whole number of at least 1, not “${given}”.`);
  }
  const controls: string[] =
    (element.getAttribute("controls") ?? "status undo reset").match(/[^\s,]+/g) ?? [];
  const [failures, steps] = ["failures", "steps"].map((name) => element.getAttribute(name));
  if (failures !== null) controls.push("failures");
  return {
    k,
    mode: oneOf("mode", element.getAttribute("mode"), MODES),
    controls: new Set(controls.map((control) => oneOf("controls", control, CONTROLS))),
    groups: oneOf("groups", element.getAttribute("groups"), GROUPS),
    highlight: parseParts("highlight", element.getAttribute("highlight") ?? ""),
    failures: failures === null ? undefined : oneOf("failures", failures || null, FAILURES),
    steps: steps === null ? undefined : readSteps(steps),
    label: element.getAttribute("label") || "Graph",
  };
}

/** Returns the settings, unless their `steps` names an edge that the graph lacks. */
export function checkSteps(settings: Settings, { edges }: NamedGraph): Settings {
  const edge = settings.steps?.edge;
  if (!edge || edges.some((other) => joins(other, ...edge))) return settings;
  throw new KecsError(
    "UNKNOWN_EDGE",
    `The steps attribute names ${edge.join("-")}, which is not in the graph.`,
  );
}
