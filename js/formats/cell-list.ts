import { textOf } from "./attributes.js";
import type { AttributeValue } from "./types.js";

/** The values that a cell lists, parted by commas, semicolons or bars. They may be in JSON's or Python's brackets. */
export function valuesIn(cell: AttributeValue | undefined): string[] {
  const text = textOf(cell).trim();
  const items = text.replace(/^\[(.*)\]$/s, "$1").match(/(?:"[^"]*"|\B'[^']*'\B|[^,;|])+/g) ?? [];
  return items
    .map((item) => item.trim().replace(/^(["'])(.*)\1$/s, "$2"))
    .filter((item) => item && item !== "null");
}
