// HTML ignores an attribute that it does not know, so a misspelt one would give a wrong figure in silence.

/** Names that other tools use, and ours for the same thing. */
const SYNONYMS = new Map(
  Object.entries({
    edges: ["links", "graph", "nodes", "vertices"],
    src: ["url", "href", "file", "data"],
    weights: ["capacity", "capacities"],
    positions: ["pos", "layout", "coordinates"],
    controls: ["buttons", "toolbar"],
  }).flatMap(([ours, theirs]) => theirs.map((name) => [name, ours])),
);

/** Whether two words are alike but for a final s and one letter that is added, lost, changed or swapped with the next. */
function alike(...words: [string, string]): boolean {
  let [a, b] = words.map((word) => word.replace(/s$/, ""));
  if (a.length < 3 || b.length < 3) return false;
  while (a && a[0] === b[0]) [a, b] = [a.slice(1), b.slice(1)];
  while (a && a.at(-1) === b.at(-1)) [a, b] = [a.slice(0, -1), b.slice(0, -1)];
  return (a.length <= 1 && b.length <= 1) || (a.length === 2 && b === a[1] + a[0]);
}

/** A sentence for each of the `given` attributes that seems meant for one of the `known`. Any other is the page's own. */
export function misspellings(given: readonly string[], known: readonly string[]): string[] {
  return given.flatMap((name) => {
    if (known.includes(name)) return [];
    if (name === "height") return "A figure has no height attribute. Set --kecs-height in its style.";
    const meant = SYNONYMS.get(name) ?? known.find((other) => alike(name, other));
    if (!meant || given.includes(meant)) return [];
    return `A figure has no ${name} attribute. Did you mean ${meant}?`;
  });
}
