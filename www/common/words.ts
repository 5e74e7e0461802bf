// Phrases that the app, the figure, the stepper and the lessons share.

const numbers = new Intl.NumberFormat("en");

export const number = (value: number) => numbers.format(value);

const threeDigits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

/** A demand or a cost, to three digits or to a whole number. Only 0 is written as "0". */
export const amount = (value: number) =>
  value < 100 ? threeDigits.format(value) : number(Math.round(value));

/** "350 m", "1.25 km". */
export const distanceText = (metres: number) =>
  Math.round(metres) < 1000 ? `${amount(metres)} m` : `${amount(metres / 1000)} km`;

/** "1 edge", "3 edges". */
export const count = (n: number, one: string, many = `${one}s`) => `${number(n)} ${n === 1 ? one : many}`;

export const vertexCount = (n: number) => count(n, "vertex", "vertices");

/** "a, b, c", with the tail of a long list replaced by its length. */
export function list(items: readonly unknown[], most = 8): string {
  if (items.length <= most) return items.join(", ");
  return `${items.slice(0, most - 1).join(", ")} and ${items.length - most + 1} more`;
}

/** An edge inside a sentence, by the names of its ends. */
export const pairName = (ends: readonly string[]) => ends.join("–");

export const disjointPaths = (k: number) => (k === 1 ? "a path" : `${k} paths that share no edge`);
