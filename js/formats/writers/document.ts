import { badGraph, type Indexed } from "../indexed.js";
import { quote } from "../messages.js";
import type { Attribute, Position } from "../types.js";

/** All that a writer is given, checked, and by vertex index. */
export interface Document extends Indexed {
  labels?: (string | undefined)[];
  positions?: (Position | undefined)[];
  subgraphs?: ArrayLike<number>;
  strengths?: ArrayLike<number>;
  k?: number;
  geographic?: boolean;
  crs?: string;
  /** True for each source. */
  sources?: (true | undefined)[];
  demand?: (number | undefined)[];
  edgeIds?: readonly string[];
  weights?: ArrayLike<number>;
  nodeAttributes: readonly Attribute[];
  edgeAttributes: readonly Attribute[];
  isolated: boolean;
}

/** A zero, or half of a surrogate pair: no text file holds these. */
export const NOT_TEXT = /[\0\p{Cs}]/u;

/** Refuses text that `format` has no way to hold, since changing it could merge two vertices. */
export function checkText(text: string, forbidden: RegExp, format: string): void {
  const code = forbidden.exec(text)?.[0].charCodeAt(0);
  if (code === undefined) return;
  const character = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  throw badGraph(`${format} cannot hold the character ${character} in ${quote(text)}. Write JSON instead.`);
}
