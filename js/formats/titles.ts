/** Finds an attribute by the title that a user gave, and says so when there is none. */

import { listOf, quote } from "./messages.js";
import { findTitle } from "./text.js";
import type { Attribute } from "./types.js";

export const titlesOf = (attributes: readonly Attribute[]): string[] => attributes.map(({ name }) => name);

export const attributeTitled = (attributes: readonly Attribute[], title: string): Attribute | undefined =>
  attributes[findTitle(titlesOf(attributes), title)];

/** The message for a title that gives no values. `owner` is what the attributes describe, such as "edge". */
export function noValueFor(owner: string, attributes: readonly Attribute[], title: string): string {
  const others = attributes.length > 0 ? listOf(titlesOf(attributes), 30) : "no attributes";
  return `No ${owner} has a value for ${quote(title)}. They have ${others}.`;
}
