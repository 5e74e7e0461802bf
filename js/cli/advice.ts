/** Words the library's notices for the command: each fix names a flag in place of an option. */

import type { Fix, KecsError, Notice } from "../error.js";

/** The flags that are not their option's name with hyphens. */
const FLAGS: Record<string, string> = { sources: "source", "nodes.encoding": "encoding" };

/** A warning or an error as the command says it. */
export function inFlags(problem: Pick<Notice, "text" | "fixes"> | KecsError): string {
  if (!("fixes" in problem)) return problem.notice ? inFlags(problem.notice) : problem.message;
  const advice = problem.fixes.map(
    (fix) => `${fix.purpose}, use ${flagsOf(fix)}${fix.example ? ", say" : ""}.`,
  );
  return [problem.text, ...advice].join(" ");
}

/** `--weight Km` for the option `weight` and the value "Km". */
function flagsOf({ option, value }: Fix): string {
  const flag = FLAGS[option] ?? option.replace(/\.|(?=[A-Z])/g, "-").toLowerCase();
  if (value === undefined || typeof value === "boolean") return `--${value === false ? "no-" : ""}${flag}`;
  const words =
    typeof value === "object" && !Array.isArray(value)
      ? Object.entries(value).flatMap(([name, allowed]) => allowed.map((one) => `${name}=${one}`))
      : [String(value)];
  return words.map((word) => `--${flag} ${shellWord(word)}`).join(" ");
}

function shellWord(text: string): string {
  if (text === "\n") return "$'\\n'";
  return /^[\p{L}\w.,:=+-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
