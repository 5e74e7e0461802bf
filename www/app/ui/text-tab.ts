import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { number } from "../../common/words.js";
import type { App } from "../app.js";
import { MAX_LINES } from "../state/edge-text.js";
import { textOf } from "./controls.js";

const MAX_LISTED = 4;
const MAX_MARKED = 200;

export function textTab({ work: { edgeText } }: App) {
  if (!edgeText.available) {
    return html`<p>The edge list shows graphs of up to ${number(MAX_LINES)} vertices and edges. Export this one as CSV to edit it as text.</p>`;
  }
  const [text, problems] = [edgeText.text.value, edgeText.problems.value];
  if (text === undefined) return nothing;
  const rest = problems.length - MAX_LISTED;
  const followScroll = (event: Event) => {
    const area = event.target as HTMLElement;
    area.parentElement?.style.setProperty("--scroll", `${area.scrollTop}px`);
  };
  return html`
    <div class="editor">
      ${problems.slice(0, MAX_MARKED).map(({ line }) => html`<mark aria-hidden="true" .style=${`--line-number: ${line}`}></mark>`)}
      <textarea aria-label="Edge list" aria-describedby="text-help" aria-invalid=${problems.length > 0}
        wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off" placeholder=${"a b\nb c\nc a"}
        .value=${live(text)} @input=${(event: Event) => edgeText.type(textOf(event))} @scroll=${followScroll}></textarea>
    </div>
    <div id="text-help" aria-live="polite">
      ${problems.slice(0, MAX_LISTED).map(({ line, message }) => html`<p class="problem">Line ${line}: ${message}</p>`)}
      ${rest > 0 ? html`<p class="problem">And ${number(rest)} more.</p>` : nothing}
      ${problems.length === 0 ? html`<p>Two names make an edge, and a number after them its weight. Quote names that have spaces. A comment starts with #.</p>` : nothing}
    </div>
  `;
}
