/** Tests values against conditions such as `{ status: 0, kv: [220, 380] }`. */

import { textOf } from "./attributes.js";
import { toNumber } from "./text.js";
import type { Conditions } from "./types.js";

/** A test for the value, or the values, that a condition allows. */
export function oneOf(allowed: Conditions[string]): (value: unknown) => boolean {
  const wanted = new Set([allowed].flat().map(plainValue));
  return (value) => wanted.has(plainValue(value));
}

/** A value in one spelling: 380.0 is 380, and True is true. */
export function plainValue(value: unknown): string {
  const text = textOf(value).trim();
  if (/^(?:true|false)$/i.test(text)) return text.toLowerCase();
  return /^-?\d+[.,]\d+$/.test(text) ? String(toNumber(text)) : text;
}
