/** Finds the line of a fault in JSON, which JSON.parse does not tell. Loaded only once there is one. */

import { printParseErrorCode, visit } from "jsonc-parser";
import type { KecsError } from "../../error.js";
import { checkLimit } from "../limits.js";
import { invalid, quote } from "../messages.js";
import type { JsonFault, Path } from "./json-syntax.js";

/** Throws the error for text that JSON.parse refused. */
export function failOnSyntax(text: string): never {
  // This parser recurses, and it may see a broken text's strings differently from the first depth check.
  let depth = 0;
  const enter = (_offset: number, _length: number, line: number) => checkLimit("depth", ++depth, line + 1);
  const leave = () => void depth--;
  visit(
    withoutNaN(text),
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onError(code, offset, length, line) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        const where =
          offset < text.length
            ? `at ${quote(text.slice(offset, offset + length))}`
            : "at the end of the file";
        throw invalid(line + 1, `the JSON is not valid: ${cause} ${where}.`);
      },
    },
    { disallowComments: true },
  );
  throw invalid(1, "the JSON is not valid.");
}

/** The error for a fault in valid JSON. */
export function errorAt(text: string, fault: JsonFault): KecsError {
  const { path } = fault;
  let found = 0;
  const check = (line: number, here: Path) => {
    if (here.length === path.length && here.every((step, i) => step === path[i])) found = line;
  };
  visit(withoutNaN(text), {
    onObjectBegin: (_offset, _length, line, _column, here) => check(line, here()),
    onArrayBegin: (_offset, _length, line, _column, here) => check(line, here()),
    onLiteralValue: (_value, _offset, _length, line, _column, here) => check(line, here()),
  });
  const place = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
  return fault.at(found + 1, place.replace(/^\./, "") || "the JSON");
}

/** The text with a number of the same length for each NaN and Infinity, which we accept. */
function withoutNaN(text: string): string {
  return text.replace(/(?<=[\s:,[-])(?:NaN|Infinity)(?=[\s,\]}])/g, (word) => "1".repeat(word.length));
}
