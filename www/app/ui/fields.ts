// Fields that edit the graph. If a value is refused, the field goes back to the former one and a notice says why.
import { html, nothing } from "lit";
import { captionOf } from "../../model/graph.js";
import type { App } from "../app.js";
import type { Doc } from "../model/doc.js";

function applying({ session, feedback }: App, former: string, apply: (text: string) => unknown) {
  const { names } = session.work.graph.shown.value.doc;
  return (event: Event) => {
    const field = event.target as HTMLInputElement;
    // Removing a field while it is being typed in also fires "change". Its vertex may be gone by then, so ignore that.
    if (session.doc.value.names !== names) return;
    if (!feedback.attempt(() => apply(field.value.trim()))) field.value = former;
  };
}

export function nameField(app: App, doc: Doc, vertex: number) {
  const caption = captionOf(doc, vertex);
  const onKey = (event: KeyboardEvent) => {
    if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    if (event.key === "Escape") (event.target as HTMLInputElement).value = caption;
    // Leaving the field is what applies the name.
    event.preventDefault();
    app.stage.view.focus(vertex, { quietly: true });
  };
  return html`<input class="name" aria-label="Vertex name" spellcheck="false" autocapitalize="off" .value=${caption}
    @keydown=${onKey} @change=${applying(app, caption, (text) => app.work.editor.rename(vertex, text))}>`;
}

/** `apply` throws to refuse a value. A field that is left blank gives it NaN. Without `label`, put it in one. */
export function numberField(
  app: App,
  value: number | undefined,
  apply: (value: number) => unknown,
  label?: string,
) {
  const former = String(value ?? "");
  const onChange = applying(app, former, (text) => apply(text === "" ? NaN : Number(text)));
  return html`<input type="number" min="0" step="any" aria-label=${label ?? nothing} .value=${former} @change=${onChange}>`;
}
