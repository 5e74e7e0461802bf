/** Finds the tables in a MATLAB file, such as `mpc.bus = [ … ];`. Nothing is evaluated. */

import type { GraphBuilder } from "../builder.js";
import { quote } from "../messages.js";
import { readLines } from "./numbered.js";

export interface MatlabRow {
  cells: string[];
  line: number;
}

export interface Script {
  /** Each table by its name without the variable that holds it: "bus" for `mpc.bus`. */
  tables: Map<string, MatlabRow[]>;
  /** The line of each statement that does more than give a name to a number, a string or a table. */
  statements: number[];
}

/** A comment, "..." and the rest of its line, a string, a mark, or a word. A quote after a value transposes it. */
const TOKEN = /[%#].*|\.\.\..*|(?<![\w)\]}.'])'[^']*(?:''[^']*)*'|"[^"]*"|[[\]{};=]|[^\s,;=%#[\]{}]+/g;

export function parseScript(text: string, graph: GraphBuilder): Script {
  const script: Script = { tables: new Map(), statements: [] };
  /** The statement so far, in which a table is only its two brackets. */
  let words: string[] = [];
  let start = 0;
  let table: MatlabRow[] | undefined;
  let row: string[] = [];
  let depth = 0;

  const endRow = () => {
    if (row.length > 0) table?.push({ cells: row, line: graph.line });
    row = [];
  };
  const endStatement = () => {
    if (words.length > 0 && !isPlain(words)) script.statements.push(start);
    words = [];
  };
  const open = (bracket: string) => {
    if (depth++ > 0) return void row.push(bracket);
    table = words.length === 2 && words[1] === "=" ? [] : undefined;
    if (table) script.tables.set(words[0].replace(/^\w+\./, ""), table);
    words.push(bracket);
  };
  const take = (token: string) => {
    if (words.length === 0) start = graph.line;
    if (token === ";") return depth > 0 ? endRow() : endStatement();
    if (token === "[" || token === "{") return open(token);
    if ((token === "]" || token === "}") && depth > 0 && --depth === 0) endRow();
    (depth > 0 ? row : words).push(token);
  };

  let comments = 0;
  readLines(text, graph, (line) => {
    if (line === "%{") comments++;
    if (comments > 0) {
      if (line === "%}") comments--;
      return;
    }
    for (const [token] of line.matchAll(TOKEN)) {
      if (token[0] === "%" || token[0] === "#") break;
      const dots = /^["']/.test(token) ? -1 : token.indexOf("...");
      if (dots !== 0) take(dots < 0 ? token : token.slice(0, dots));
      if (dots >= 0) return; // the line goes on in the next
    }
    take(";");
  });
  if (depth > 0) {
    graph.line = start;
    graph.fail(`the bracket after ${quote(words[0])} is never closed. The file may be cut short.`);
  }
  endStatement();
  return script;
}

function isPlain([first, second, ...value]: string[]): boolean {
  if (/^(?:function|end|endfunction|return)$/.test(first)) return true;
  const isLiteral = value.length === 1 || /^(?:\[\]|\{\})$/.test(value.join(""));
  return second === "=" && /^[\w.]+$/.test(first) && isLiteral;
}
