// Saved work is two records, so that listing it or changing k does not touch a large graph.

import { edgeCount, sameGraph } from "../../model/graph.js";
import type { Content, Doc } from "../model/doc.js";
import { checkContent, checkGraph, migrate, toFields, VERSION } from "./content.js";

export interface Head {
  version: number;
  id: string;
  /** New with every save. If it is not the one that this tab last wrote or loaded, another tab has saved since. */
  revision: string;
  savedAt: number;
  title: string;
  /** From 2, for work that was saved while other work had the same title. */
  copy?: number;
  k: number;
  credit?: string;
  vertexCount: number;
  edgeCount: number;
}

export function toHead(content: Content, id: string, revision: string, savedAt: number): Head {
  const { title, k, credit, names } = content;
  return {
    version: VERSION,
    id,
    revision,
    savedAt,
    title,
    k,
    credit,
    vertexCount: names.length,
    edgeCount: edgeCount(content),
  };
}

/** What is saved of a piece of work. */
export type Work = Content & Pick<Doc, "original">;

/** The browser stores an array once, however often a record holds it, so the original costs only what differs. */
export const toBody = (work: Work) => ({
  ...toFields(work),
  plan: work.plan,
  listing: work.listing,
  original: work.original && toFields(work.original),
});

/** Whether two states have the same body, so that only the head needs saving. */
export const sameBody = (a: Work, b: Work) =>
  sameGraph(a, b) && a.plan === b.plan && a.listing === b.listing && a.original === b.original;

/** The number that tells work apart from all others of its title, or undefined for the first of them. */
export function nextCopy(title: string, others: Head[]): number | undefined {
  const copies = others.filter((other) => other.title === title).map(({ copy = 1 }) => copy);
  return copies.length > 0 ? 1 + copies.reduce((a, b) => Math.max(a, b)) : undefined;
}

export const savedName = ({ title, copy }: Pick<Head, "title" | "copy">) =>
  copy ? `${title} (copy ${copy})` : title;

/** Whether a record has what the list of saved work shows. */
export function isListable(value: unknown): value is Head {
  const head = Object(value);
  return (
    [head.id, head.title].every((text) => typeof text === "string") &&
    [head.vertexCount, head.edgeCount, head.copy ?? 0].every(Number.isInteger) &&
    typeof head.savedAt === "number" &&
    !Number.isNaN(new Date(head.savedAt).getTime())
  );
}

/** Throws an error that says what is wrong with the records. */
export function fromRecords(head: unknown, body: unknown): Work {
  if (head === undefined) throw new Error("it has been deleted");
  const { version, title, k, credit } = Object(head);
  const fields = migrate(version, { ...Object(body), title, k, credit });
  const { original } = fields;
  return {
    ...checkContent(fields),
    original: original === undefined ? undefined : checkGraph(Object(original)),
  };
}
