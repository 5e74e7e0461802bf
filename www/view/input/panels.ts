// The two elements that lie over the canvas: the cursor's caption, and the field for a name.

import { clamp } from "../measure.js";
import type { Inset } from "../types.js";
import { captionOf, pointerShapeOf } from "./feedback.js";
import type { Interaction } from "./interaction.js";

export class Panels {
  readonly #state: Interaction;
  readonly #canvas: HTMLCanvasElement;
  readonly #caption = document.createElement("p");
  readonly #field = document.createElement("input");

  /** Puts the panels after the canvas. `changed` is called after the field has changed the interaction. */
  constructor(canvas: HTMLCanvasElement, state: Interaction, changed: () => void) {
    this.#state = state;
    this.#canvas = canvas;
    const field = this.#field;
    this.#caption.setAttribute("aria-live", "polite");
    field.setAttribute("aria-label", "New name");
    Object.assign(field, { hidden: true, spellcheck: false, autocapitalize: "off", enterKeyHint: "done" });
    canvas.after(this.#caption);
    if (state.surface.handlers.setName) canvas.after(field);

    field.addEventListener("input", () => {
      if (state.field) state.field.text = field.value;
    });
    field.addEventListener("blur", () => state.closeField() && changed());
    field.addEventListener("keydown", (event) => {
      if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
      event.preventDefault();
      state.closeField({ apply: event.key === "Enter" });
      changed();
    });
    // Outside the shadow root these seem to come from the host, so the page would take them for its shortcuts.
    for (const type of ["keydown", "paste"]) field.addEventListener(type, (event) => event.stopPropagation());
  }

  /** Shows the interaction as it is now. */
  update({ top = 0, bottom = 0 }: Inset): void {
    const [state, caption] = [this.#state, this.#caption];
    this.#updateField();
    this.#canvas.style.cursor = pointerShapeOf(state);
    const text = captionOf(state);
    if (caption.textContent !== text) caption.textContent = text;
    if (!text) return;
    // The caption keeps out of the cursor's way.
    const frame = state.surface.frame();
    const { height } = frame.viewport;
    const above = frame.point(state.cursor.vertex).y > Math.max(height / 2, height - 170);
    caption.style.top = above ? `${top + 8}px` : "";
    caption.style.bottom = above ? "" : `${bottom + 22}px`;
  }

  #updateField(): void {
    const [state, element] = [this.#state, this.#field];
    const { field } = state;
    if (!field) {
      if (element.hidden) return;
      if (element.matches(":focus")) {
        this.#canvas.focus({ preventScroll: true });
        state.hideCursor();
      }
      element.hidden = true;
      return;
    }
    const opens = element.hidden;
    element.hidden = false;
    const frame = state.surface.frame();
    const { x, y } = frame.point(field.vertex);
    const { offsetWidth: width, offsetHeight: height } = element;
    const gap = frame.radiusOf(field.vertex) + 6;
    // In the lower half it goes above the vertex, away from a phone's keyboard.
    const top = y > frame.viewport.height / 2 ? y - gap - height : y + gap;
    element.style.left = `${clamp(x - width / 2, 4, frame.viewport.width - width - 4)}px`;
    element.style.top = `${clamp(top, 4, frame.viewport.height - height - 4)}px`;
    if (!opens) return;
    element.value = field.text;
    element.focus({ preventScroll: true });
    element.select();
  }
}
