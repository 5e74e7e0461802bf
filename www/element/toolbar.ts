import { css, html, nothing } from "lit";
import { OVERLAYS, type OverlayName } from "./overlays.js";
import type { Control } from "./settings.js";

export interface Toolbar {
  controls: ReadonlySet<Control>;
  summary: string;
  /** One to a line. */
  notes: readonly string[];
  warnings: readonly string[];
  k: number;
  maxK: number;
  overlay?: OverlayName;
  /** A button that goes with the overlay. */
  action?: { label: string; act(): void };
  canUndo: boolean;
  stepping: boolean;
  captioned: boolean;
  refresh(): void;
  setK(k: number): void;
  reset(): void;
  undo(): void;
  toggleOverlay(name: OverlayName): void;
  toggleSteps(): void;
}

export const toolbarStyles = css`
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.375rem 0.5rem;
    padding: 0.5rem 0.75rem;
    border-top: 1px solid var(--line);
  }
  [role="status"], slot { display: block; flex: 1 1 11rem; align-content: center; min-height: 2lh; }
  [role="status"] > * { display: block; }
  b { font-weight: 600; }
  b:not(:empty) ~ span, details { color: var(--muted); }
  .buttons { margin-left: auto; display: flex; flex-wrap: wrap; align-items: center; gap: 0.375rem 0.5rem; }
  /* Long answers go under the buttons, so that no button moves from under the pointer when one appears. */
  .stacked .buttons { order: -1; flex-basis: 100%; }
  label { display: flex; align-items: center; gap: 0.5rem; font-weight: 600; font-variant-numeric: tabular-nums; white-space: nowrap; }
  label input { width: 5rem; }
  details { padding: 0.5rem 0.75rem; border-top: 1px solid var(--line); }
  ul { margin: 0.25rem 0 0; padding-left: 1.25rem; }
`;

export function toolbar(bar: Toolbar) {
  const { controls, stepping } = bar;
  const button = (label: string, act: () => void, pressed?: boolean) =>
    html`<button type="button" aria-pressed=${pressed ?? nothing} @click=${act}>${label}</button>`;
  // `max` is bound before `value`, or the browser would clamp the value to the old maximum.
  const slider = html`<label><span aria-hidden="true">k = ${bar.k}</span>
    <input type="range" aria-label="k" min="1" max=${bar.maxK} .value=${String(bar.k)}
      @input=${(event: Event) => bar.setK((event.target as HTMLInputElement).valueAsNumber)}></label>`;
  const offers = (control: Control) => controls.has(control) && !stepping;
  const status = offers("status") || offers("why") || (bar.overlay !== undefined && !stepping);
  const buttons = [
    controls.has("k") && slider,
    ...(Object.keys(OVERLAYS) as OverlayName[]).map(
      (name) =>
        offers(name) && button(OVERLAYS[name].label, () => bar.toggleOverlay(name), name === bar.overlay),
    ),
    controls.has("steps") && button("Step through", bar.toggleSteps, stepping),
    offers("undo") &&
      html`<button type="button" aria-disabled=${!bar.canUndo} @click=${bar.undo}>Undo</button>`,
    offers("reset") && button("Reset", bar.reset),
    bar.action && !stepping && button(bar.action.label, bar.action.act),
  ];
  const any = buttons.some(Boolean);
  return html`
    <div class="bar ${offers("weak") || offers("failures") || offers("repair") ? "stacked" : ""}" ?hidden=${!status && !any && !bar.captioned}>
      <p role="status" ?hidden=${!status}><b>${controls.has("status") ? bar.summary : ""}</b> ${bar.notes.map((note) => html`<span>${note} </span>`)}</p>
      <slot ?hidden=${!bar.captioned} @slotchange=${bar.refresh}></slot>
      <div class="buttons" ?hidden=${!any}>${buttons.map((item) => item || nothing)}</div>
    </div>
    ${
      bar.warnings.length > 0
        ? html`<details><summary>Notes on the file</summary>
            <ul>${bar.warnings.map((warning) => html`<li>${warning}</li>`)}</ul></details>`
        : nothing
    }`;
}
