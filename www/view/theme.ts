import type { Borders, Tone } from "./types.js";

/** Light and dark values, for a page that sets no --kecs-* property. */
const defaults = {
  background: ["#ffffff", "#12151c"],
  text: ["#1c2130", "#e9ebf1"],
  muted: ["#626979", "#9aa2b4"],
  accent: ["#3552d6", "#93a8ff"],
  danger: ["#cc2340", "#ff7b8c"],
  warning: ["#9c5700", "#ffc15e"],
  repair: ["#0a7d33", "#5be08a"],
  "color-1": ["#3d6be0", "#7ba2ff"],
  "color-2": ["#cc5a14", "#ff9f5c"],
  "color-3": ["#0c8570", "#3fd0b0"],
  "color-4": ["#b53fa6", "#ee8fe0"],
  "color-5": ["#5f8210", "#abd454"],
  "color-6": ["#7650d6", "#b59aff"],
  "color-7": ["#0b7fa8", "#5ccbf0"],
  "color-8": ["#8f6a3c", "#d9b98c"],
  // From faint to strong against either background.
  "shade-0": ["#9db4c0", "#4a5670"],
  "shade-1": ["#3fa7a0", "#4a7fc0"],
  "shade-2": ["#2f7fc1", "#35b0b0"],
  "shade-3": ["#6a4fd0", "#7fd060"],
  "shade-4": ["#b0288f", "#f0d040"],
  "shade-5": ["#5c0a33", "#fff4d6"],
};
type Token = keyof typeof defaults;

export const PALETTE_SIZE = 8;
export const SHADES = 6;

const tokenOf = (tone: Tone | "background"): Token =>
  (typeof tone === "number" ? `color-${(tone % PALETTE_SIZE) + 1}` : tone) as Token;

/** Safari has had light-dark() only since 17.5. */
const hasLightDark = globalThis.CSS?.supports?.("color", "light-dark(red, red)");

function defaultOf(token: Token): string {
  if (hasLightDark) return `light-dark(${defaults[token].join(", ")})`;
  // The system colours follow color-scheme too. A share of the text's colour darkens or lightens the others.
  if (token === "background") return "Canvas";
  return token === "text" ? "CanvasText" : `color-mix(in srgb, ${defaults[token][0]} 70%, CanvasText)`;
}

const cssValue = (token: Token) => `var(--kecs-${token}, ${defaultOf(token)})`;

/** A tone as a CSS value, for styles that should match the view. */
export const themeColour = (tone: Tone | "background"): string => cssValue(tokenOf(tone));

/** What the look of a drawing takes from the page. */
export interface Theme {
  /** For maps, once they have loaded. */
  borders?: readonly Borders[];
  font: string;
  colour(tone: Tone | "background"): string;
}

/**
 * Resolves the theme for a canvas, which cannot read CSS variables. One hidden element takes each
 * colour; its transition reports any change, whatever caused it.
 */
export function watchTheme(root: ShadowRoot, onChange: () => void): () => Theme {
  const probes = (Object.keys(defaults) as Token[]).map((token) => {
    const probe = root.appendChild(document.createElement("i"));
    probe.style.color = cssValue(token);
    probe.addEventListener("transitionend", onChange);
    return [token, probe] as const;
  });
  return () => {
    const colours = new Map(probes.map(([token, probe]) => [token, getComputedStyle(probe).color]));
    return {
      font: getComputedStyle(root.host).fontFamily || "sans-serif",
      colour: (tone) => colours.get(tokenOf(tone)) || defaults[tokenOf(tone)][0],
    };
  };
}
