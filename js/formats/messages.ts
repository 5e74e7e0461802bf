import { KecsError } from "../error.js";

/** A count for people: 5366, but 19,008. */
export function digits(count: number): string {
  // Not toLocaleString, whose first call takes longer than reading most files.
  return count < 10_000 ? String(count) : String(count).replace(/(?<!\.\d*)\B(?=(?:\d{3})+(?!\d))/g, ",");
}

/** "1 edge", "2 edges". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${digits(count)} ${count === 1 ? one : many}`;
}

/** "1 vertex", "2 vertices". */
export function vertices(count: number): string {
  return plural(count, "vertex", "vertices");
}

/** A value from a file or a caller, quoted and cut short enough for a message. */
export function quote(value: unknown): string {
  const text = String(value);
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}…` : text);
}

/** Some values, quoted: "a", "b" and 3 more. */
export function listOf(values: readonly unknown[], most = 8): string {
  const more = values.length > most ? ` and ${digits(values.length - most)} more` : "";
  return values.slice(0, most).map(quote).join(", ") + more;
}

/** The error for a broken or ambiguous file. Line 0 stands for a fault that has no line. */
export function invalid(line: number, cause: string): KecsError {
  if (line === 0) return new KecsError("INVALID_FILE", cause[0].toUpperCase() + cause.slice(1));
  return new KecsError("INVALID_FILE", `Line ${line}: ${cause}`, { line });
}

/** The error for a bad option. */
export function badOption(name: string, expected: string, value: unknown): KecsError {
  return new KecsError("INVALID_OPTION", `The ${name} option must be ${expected}, not ${quote(value)}.`);
}
