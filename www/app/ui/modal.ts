import { html, nothing, render } from "lit";
import { X } from "lucide";
import type { App } from "../app.js";
import type { Dialog } from "../dialogs.js";
import { watch } from "../reactive.js";
import { button } from "./controls.js";

/** Keeps the page's one modal element showing the current dialog. */
export function showDialogs({ dialogs }: App): void {
  const element = document.body.appendChild(document.createElement("dialog"));
  let shown: Dialog | undefined;
  element.setAttribute("aria-labelledby", "dialog-title");
  // The event comes late, possibly after the next dialog has opened.
  element.addEventListener("close", () => element.open || dialogs.close());
  // A press on the backdrop closes it. Only that has the dialog as its target, since children cover the rest.
  element.addEventListener("pointerdown", (event) => event.target === element && dialogs.close());

  const frame = (dialog: Dialog) => html`
    <div class="head">
      <h2 id="dialog-title">${dialog.title}</h2>
      ${button({ label: "Close", icon: X, look: "quiet icon-only", run: () => dialogs.close() })}
    </div>
    <div class="content">${dialog.content()}</div>
  `;
  watch(() => {
    const dialog = dialogs.current.value;
    const replaced = dialog !== shown;
    shown = dialog;
    if (replaced) element.close();
    element.className = dialog?.size ?? "";
    render(dialog ? frame(dialog) : nothing, element);
    if (replaced && dialog) element.showModal();
  });
}
