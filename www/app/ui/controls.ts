import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { createElement, type IconNode } from "lucide";

export const icon = (shape: IconNode) =>
  guard([shape], () => createElement(shape, { class: "icon", "aria-hidden": "true" }));

interface Button {
  label: string;
  icon?: IconNode;
  run(): void;
  /** Extra classes: "primary", "quiet", "link", "icon-only", or "compact" to hide the label on a small screen. */
  look?: string;
  /** A longer description, or the shortcut. */
  tip?: string;
  pressed?: boolean;
  expanded?: boolean;
  disabled?: boolean;
}

/** A disabled button stays focusable, so that the keyboard does not lose its place when Undo runs out. */
export const button = ({
  label,
  icon: shape,
  run,
  look = "",
  tip,
  pressed,
  expanded,
  disabled,
}: Button) => html`
  <button
    type="button"
    class="button ${look}"
    title=${tip ?? (look.includes("icon-only") ? label : nothing)}
    aria-pressed=${pressed ?? nothing}
    aria-expanded=${expanded ?? nothing}
    aria-disabled=${disabled ? "true" : nothing}
    @click=${() => disabled || run()}
  >${shape ? icon(shape) : nothing}<span class="label">${label}</span></button>
`;

export const textOf = (event: Event) => (event.target as HTMLInputElement).value;

/** A button that asks for one file. */
export function fileButton(label: string, shape: IconNode, take: (file: File) => void) {
  const onChange = (event: Event) => {
    const input = event.target as HTMLInputElement;
    const [file] = input.files ?? [];
    // Without this, choosing the same file again would go unnoticed.
    input.value = "";
    if (file) take(file);
  };
  return html`<label class="button"><input type="file" class="visually-hidden" @change=${onChange}>${icon(shape)}${label}</label>`;
}

export const checkbox = (label: string, checked: boolean, set: (checked: boolean) => void) => html`
  <label class="row check"><input type="checkbox" .checked=${live(checked)} @change=${() => set(!checked)}>${label}</label>
`;

/** Buttons of which one is pressed. */
export const segments = <Value>(
  label: string,
  options: [Value, string][],
  value: Value,
  choose: (value: Value) => void,
) => html`
  <div class="segments" role="group" aria-label=${label}>
    ${options.map(([key, text]) => button({ label: text, look: "grow", pressed: key === value, run: () => choose(key) }))}
  </div>
`;

/** A select of names from a file, or of none. If `name` is not among them, `other` says what is in use. */
export function nameSelect(
  label: string,
  names: readonly string[],
  name: string | undefined,
  choose: (name: string | undefined) => void,
  { none = "None", other }: { none?: string; other?: string } = {},
) {
  const at = name === undefined ? -1 : names.indexOf(name);
  // The keys start with a letter, since an object would put numbers first.
  const options = Object.fromEntries([
    ["none", none],
    ...(at < 0 && other ? [["other", other]] : []),
    ...names.map((text, i) => [`n${i}`, text]),
  ]);
  return select(label, options, at >= 0 ? `n${at}` : other ? "other" : "none", (key) => {
    if (key !== "other") choose(names[Number(key.slice(1))]);
  });
}

/** A labelled select. Each render resets it to `value`, so a choice that fails is undone on the screen. */
export function select<Value extends string>(
  label: string,
  options: Record<Value, string>,
  value: Value | undefined,
  choose: (value: Value) => void,
) {
  const option = ([key, text]: [string, unknown]) =>
    html`<option value=${key} .selected=${live(key === value)}>${text}</option>`;
  return html`
    <label class="row select">
      ${label}
      <select aria-label=${label} @change=${(event: Event) => choose(textOf(event) as Value)}>${Object.entries(options).map(option)}</select>
    </label>
  `;
}
