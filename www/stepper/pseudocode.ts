/**
 * The paper's Algorithms 1 and 2 in plain words, under the paper's line numbers. Its lines 11 and 12 only end
 * the `if` and the `while`.
 */
export const PSEUDOCODE = {
  update: { number: "", depth: 0, text: "Update(H, x–y)" },
  delete: { number: "1", depth: 0, text: "delete x–y from H" },
  call: { number: "2", depth: 0, text: "return Main(H, {x, y})" },
  main: { number: "", depth: 0, text: "Main(G, L)" },
  begin: { number: "1", depth: 0, text: "S ← ∅, the subgraphs found" },
  loop: { number: "2", depth: 0, text: "while L has two or more vertices" },
  pair: { number: "3", depth: 1, text: "take u, v from L; ask the oracle" },
  connected: { number: "4", depth: 1, text: "if u and v are k-edge-connected" },
  drop: { number: "5", depth: 2, text: "drop v from L" },
  separated: { number: "6", depth: 1, text: "else" },
  search: { number: "7", depth: 2, text: "search from u and v in lock step;\nU ← the first to finish" },
  recurse: { number: "8", depth: 2, text: "S gains Main(G[U], U)" },
  remove: { number: "9", depth: 2, text: "remove U from G" },
  relist: { number: "10", depth: 2, text: "L loses U, gains its neighbours" },
  rest: { number: "13", depth: 0, text: "S gains what is left of G" },
  finish: { number: "14", depth: 0, text: "return S" },
} as const;

export type Line = keyof typeof PSEUDOCODE;

const LINES = Object.keys(PSEUDOCODE) as Line[];

/** Algorithm 1 is Main alone; Algorithm 2 is Update, which calls it. */
export const linesOf = (algorithm: 1 | 2) => LINES.slice(algorithm === 1 ? LINES.indexOf("main") : 0);
