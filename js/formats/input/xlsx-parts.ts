/** Reads the XML that the parts of a workbook are written in. */

import { SaxesParser } from "saxes";
import { checkLimit } from "../limits.js";

export type Attributes = Record<string, string | undefined>;

export const isTrue = (value?: string) => value === "1" || value === "true";

/** Goes through an XML part. `close` gets an element's text, if it holds no others. Names lack their prefix. */
export function walk(
  part: Uint8Array | undefined,
  open: (name: string, attributes: Attributes) => void,
  close?: (name: string, text: string) => void,
): void {
  if (!part) return;
  const parser = new SaxesParser();
  const local = (name: string) => name.slice(name.indexOf(":") + 1);
  let text = "";
  let depth = 0;
  const addText = (content: string) => {
    text += content;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", ({ name, attributes }) => {
    checkLimit("depth", ++depth);
    text = "";
    open(local(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    close?.(local(name), text);
  });
  const encoding = part[0] === 0xff ? "utf-16le" : part[0] === 0xfe ? "utf-16be" : "utf-8";
  parser.write(new TextDecoder(encoding).decode(part)).close();
}

/** Collects a string from its runs of text, without the phonetic guides that Japanese workbooks keep beside them. */
export class RichText {
  #text = "";
  #beforeGuide = "";

  open(name: string): void {
    if (name === "rPh") this.#beforeGuide = this.#text;
  }

  close(name: string, text: string): void {
    if (name === "t") this.#text += text;
    if (name === "rPh") this.#text = this.#beforeGuide;
  }

  take(): string {
    const text = this.#text;
    this.#text = "";
    return unescaped(text);
  }
}

/** A character that XML cannot hold is stored as _x000D_, say. */
export function unescaped(text: string): string {
  return text
    .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .trim();
}
