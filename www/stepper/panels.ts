// The pseudocode, and the values of its variables.

import { html, nothing } from "lit";
import { count, list } from "../common/words.js";
import type { Call } from "./calls.js";
import type { Moment, Run } from "./moment.js";
import { linesAt } from "./narrate.js";
import { linesOf, PSEUDOCODE } from "./pseudocode.js";

const set = (names: readonly unknown[]) => `{${list(names, 12)}}`;

export function pseudocodePanel(algorithm: 1 | 2, k: number, run?: Run, moment?: Moment) {
  const lit = run && moment ? linesAt(run, moment) : [];
  return html`<ol aria-label="Pseudocode">
    ${linesOf(algorithm).map((line) => {
      const { number, depth, text } = PSEUDOCODE[line];
      return html`<li class=${number ? "" : "head"} aria-current=${lit.includes(line) ? "step" : nothing}><small>${number}</small> <span
        data-depth=${depth}>${text.replace("k-edge", `${k}-edge`)}</span></li>`;
    })}
  </ol>`;
}

function answerText({ question }: Moment): string {
  const answer = question?.answer;
  if (!answer) return "…";
  return answer.kind === "connected"
    ? `yes, ${count(answer.paths.length, "path")}`
    : `no, a cut of ${count(answer.cut.length, "edge")}`;
}

function askedText({ asked: { pairs, searches } }: Moment): string {
  const total = count(pairs + searches, "question");
  return searches === 0 ? total : `${total}, ${searches} by searches`;
}

/** One line for each call, indented by its depth. All but the last wait at line 8. */
const callList = (calls: readonly Call[]) =>
  html`<ul aria-label="Calls in progress">${calls.map(
    ({ G }, depth) =>
      html`<li aria-current=${depth === calls.length - 1 || nothing}>${depth > 0 ? `${"  ".repeat(depth - 1)}↳ ` : ""}Main on {${list(G, 5)}}</li>`,
  )}</ul>`;

export function statePanel(moment?: Moment) {
  if (!moment) return html`<dl></dl>`;
  const { step, question } = moment;
  const row = (term: string, value: unknown) => html`<dt>${term}</dt><dd>${value}</dd>`;
  const searching = step.kind === "search" || step.kind === "found";
  return html`<dl>
    ${row("Calls", step.calls.length > 0 ? callList(step.calls) : "none")}
    ${row("L", set(step.calls.at(-1)?.L ?? []))}
    ${row("Done", count(step.finished, "subgraph"))}
    ${row("Asked", askedText(moment))}
    ${question ? row("Pair", html`<b class="u">u</b> = ${question.u}, <b class="v">v</b> = ${question.v}`) : nothing}
    ${question ? row("Oracle", answerText(moment)) : nothing}
    ${(searching ? (question?.searches ?? []) : []).map(({ vertices, edges }, side) =>
      row(`From ${"uv"[side]}`, `${set(vertices)}, ${count(edges.length, "look")}`),
    )}
  </dl>`;
}
