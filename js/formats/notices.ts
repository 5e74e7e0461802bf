/** Warnings and errors as data, and the sentences that are made of them. */

import { type Fix, KecsError, type Notice, type NoticeCode } from "../error.js";
import { invalid } from "./messages.js";

/** A fix, with the library's sentence for it if the usual one would not do, or "" if another's covers it. */
export type Advice = Fix & { sentence?: string };

/** What a notice is made of: its code, what was found, and what would settle it. */
export type Finding = [code: NoticeCode, text: string, ...advice: Advice[]];

/** Where a reader sends its warnings. */
export type Warn = (...finding: Finding) => void;

/** `purpose` starts the sentence: "To count both", or "If it is a header". */
export function fix(purpose: string, option: string, value?: Fix["value"]): Fix {
  return { purpose, option, ...(value !== undefined && { value }) };
}

/** As `fix`, for a value that is only the likeliest of several. */
export function example(purpose: string, option: string, value: Fix["value"]): Fix {
  return { purpose, option, value, example: true };
}

export function toNotice(...[code, text, ...advice]: Finding): Notice {
  const message = [text, ...advice.map(sentenceOf)].filter(Boolean).join(" ");
  return { code, message, text, fixes: advice.map(({ sentence: _, ...rest }) => rest) };
}

function sentenceOf({ sentence, purpose, option, value, example }: Advice): string {
  const name = option === "format" ? "the format" : option;
  const setting = value === undefined ? name : `${name} to ${JSON.stringify(value)}`;
  return sentence ?? `${purpose}, set ${setting}${example ? ", say" : ""}.`;
}

/** As `invalid`, for a file that an option would make readable. The finding's text starts in lower case. */
export function unsettled(line: number, ...[code, cause, ...advice]: Finding): KecsError {
  const notice = toNotice(code, invalid(line, cause).message, ...advice);
  return new KecsError("INVALID_FILE", notice.message, { line: line || undefined, notice });
}

/** The error for a kind of file that kecs does not read. `text` names it, and says how to convert it. */
export function foreign(text: string): KecsError {
  return new KecsError("UNKNOWN_FORMAT", text, { notice: toNotice("FOREIGN_FORMAT", text) });
}
