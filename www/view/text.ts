import { type Pen, setFill, setStroke } from "./pen.js";
import type { Theme } from "./theme.js";
import type { Point, Tone } from "./types.js";

const plain = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

/** A number that is short enough for the drawing: "0.25", "12,345", "1.23M". */
export const numberText = (value: number) => (value >= 100 && value < 1e6 ? plain : compact).format(value);

export function setFont(pen: Pen, theme: Theme, weight: number, size: number): void {
  pen.font = `${weight} ${size}px ${theme.font}`;
  pen.textAlign = "center";
}

/** Writes in the pen's font, centred on a point of the baseline. A halo keeps the text legible over lines. */
export function paintText(pen: Pen, theme: Theme, text: string, { x, y }: Point, tone: Tone, halo = 3): void {
  setStroke(pen, theme.colour("background"), halo, 0.9);
  pen.strokeText(text, x, y);
  setFill(pen, theme.colour(tone));
  pen.fillText(text, x, y);
}
