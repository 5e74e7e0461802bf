// Carries a method's arguments to the worker, where the method checks them just as it does in "kecs".
// Structured cloning cannot carry an iterator, a function or a symbol, so this file stands in for those.
import { isIterable, reading, typeName } from "../check.js";
import { maxSize } from "../limits.js";
import type { Progress } from "../operations.js";

type Holder = Record<string | number, unknown>;

export interface PackedArguments {
  args: unknown[];
  /**
   * The places in `args` where a function or a symbol was. Cloning keeps identity, so `holder` still points into
   * `args`.
   */
  gaps: { holder: Holder; key: string | number; symbol?: string }[];
}

/** The deepest argument is options that hold a list of scenarios, each with a list of edges. Nothing deeper is read. */
const maxDepth = 4;

/** The options that take any iterable, as an argument does. */
const lists = new Set<unknown>(["sources", "of", "edges", "vertices", "candidates"]);

/** Copies the arguments as they are now, and picks out the `onProgress` among their options. */
export function pack(given: unknown[]): PackedArguments & { onProgress: Progress } {
  const gaps: PackedArguments["gaps"] = [];
  let onProgress: Progress;

  function put(holder: object, key: string | number, value: unknown, depth: number): void {
    if (typeof value === "function" && key === "onProgress") onProgress = value as Progress;
    const isGap = typeof value === "function" || typeof value === "symbol";
    const symbol = typeof value === "symbol" ? (value.description ?? "") : undefined;
    if (isGap) gaps.push({ holder: holder as Holder, key, symbol });
    (holder as Holder)[key] = isGap ? undefined : copy(value, depth, depth === 0 || lists.has(key));
  }

  function copy(value: unknown, depth: number, mayIterate = false): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (depth >= maxDepth) return {};
    if (ArrayBuffer.isView(value) && isIterable(value)) return (value as Int32Array).slice();
    if (!Array.isArray(value) && typeName(value) === "Map") {
      const entries = [...(value as Map<unknown, unknown>)];
      return new Map(entries.map(([key, item]) => [copy(key, maxDepth), copy(item, depth + 1)]));
    }
    if (Array.isArray(value) || (mayIterate && isIterable(value))) {
      const items: unknown[] = [];
      for (const item of value) {
        put(items, items.length, item, depth + 1);
        if (items.length > maxSize) break; // enough for the method to refuse
      }
      return items;
    }
    const fields = {};
    for (const key in value) put(fields, key, (value as Holder)[key], depth + 1);
    return fields;
  }

  const args: unknown[] = [];
  reading("the arguments", () => {
    for (const value of given) put(args, args.length, value, 0);
  });
  return { args, gaps, onProgress };
}

/** The arguments, with `onProgress` in place of every function. */
export function unpack({ args, gaps }: PackedArguments, onProgress: Progress): unknown[] {
  for (const { holder, key, symbol } of gaps)
    holder[key] = symbol === undefined ? onProgress : Symbol(symbol);
  return args;
}
