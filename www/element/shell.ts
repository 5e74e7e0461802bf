import { LOADING } from "../loading.js";
import { themeColour } from "../view/theme.js";

const line = `1px solid color-mix(in srgb, ${themeColour("text")} 14%, ${themeColour("background")})`;

const css = `
  :host {
    position: relative; display: block; box-sizing: border-box; min-height: var(--kecs-height, 18rem); overflow: hidden;
    border: ${line}; border-radius: 10px; background: ${themeColour("background")}; color: ${themeColour("text")};
  }
  :host([hidden]) { display: none; }
  ::slotted(*) { margin: 0; }
  [role="alert"] { padding: 0.75rem; font-size: 0.875rem; overflow-wrap: anywhere; white-space: pre-line; }
  * + [role="alert"] { border-top: ${line}; }
  strong { display: block; color: ${themeColour("danger")}; }
  button { display: block; margin-top: 0.5rem; padding: 0.375rem 0.75rem; font: inherit; }
  label {
    position: absolute; z-index: 1; top: 0; right: 0; display: flex; align-items: center; gap: 0.375rem; padding: 0 0.5rem;
    color: ${themeColour("muted")}; font-size: 0.6875rem; line-height: 1rem; pointer-events: none;
    animation: appear 0.4s step-end;
  }
  progress { width: 4rem; height: 0.625rem; accent-color: ${themeColour("accent")}; }
  @keyframes appear { from { opacity: 0; } }
`;

let sheet: CSSStyleSheet | undefined;

const create = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag, textContent = "") =>
  Object.assign(document.createElement(tag), { textContent });

function alertBox(title: string, message: string): HTMLElement {
  const box = create("div");
  box.setAttribute("role", "alert");
  box.append(create("strong", title), message);
  return box;
}

/** The box of a figure. It needs no other code, so it can say that the rest is loading, or failed to load. */
export class Shell {
  /** Where the figure draws. The author's caption is its only child. */
  readonly stage = create("div");
  readonly #root: ShadowRoot;
  readonly #loading = create("label", LOADING);
  readonly #progress = this.#loading.appendChild(create("progress"));
  #error?: HTMLElement;
  #advice?: HTMLElement;
  /** Whether Try again was pressed in this figure since its last error. */
  #retried = false;

  constructor(host: HTMLElement) {
    if (!sheet) {
      sheet = new CSSStyleSheet();
      sheet.replaceSync(css);
    }
    this.stage.append(Object.assign(create("slot"), { name: "caption" }));
    this.#root = host.attachShadow({ mode: "open" });
    this.#root.adoptedStyleSheets = [sheet];
  }

  showStage(): void {
    this.#error?.remove();
    if (!this.stage.parentNode) this.#root.prepend(this.stage);
  }

  /** How much of the engine has arrived. At 1 there is nothing to show. */
  showProgress(fraction: number): void {
    this.#progress.value = fraction;
    if (fraction === 1) this.#loading.remove();
    else if (!this.#loading.parentNode) this.#root.append(this.#loading);
  }

  /** The message takes the place of the figure or, with `keepStage`, goes under it. */
  showError(message: string, { retry, keepStage }: { retry?(): void; keepStage: boolean }): void {
    this.#loading.remove();
    this.#error?.remove();
    if (!keepStage) this.stage.remove();
    this.#error = alertBox(
      keepStage ? "The subgraphs cannot be shown." : "This figure cannot be shown.",
      message,
    );
    this.#root.append(this.#error);
    if (!retry) return;
    const button = this.#error.appendChild(create("button", "Try again"));
    button.addEventListener("click", () => {
      this.#retried = true;
      retry();
    });
    // The button that was pressed has gone, and the keyboard's focus with it.
    if (this.#retried && document.activeElement === document.body) button.focus({ preventScroll: true });
    this.#retried = false;
  }

  /** Tells the author of likely mistakes that do not stop the figure. */
  showAdvice(sentences: readonly string[]): void {
    const text = sentences.join("\n");
    if (text === (this.#advice?.lastChild?.textContent ?? "")) return;
    this.#advice?.remove();
    this.#advice = text ? this.#root.appendChild(alertBox("This figure may be wrong.", text)) : undefined;
  }
}
