// What a map has besides its graph: borders behind it, and a scale bar.
// A map is in the Mercator projection: x is the longitude in degrees, and y is in the same unit.

import type { Frame } from "./frame.js";
import { clamp } from "./measure.js";
import { type Pen, setStroke } from "./pen.js";
import { paintText, setFont } from "./text.js";
import type { Inset } from "./types.js";

const RADIAN = Math.PI / 180;
/** The length of a degree on the equator of a sphere of the Earth's mean radius. */
const METRES_PER_DEGREE = 6_371_009 * RADIAN;
/** Borders fade out between these errors on the screen, in pixels. Past that, they would put a port inland. */
const [SLIGHT_ERROR, GROSS_ERROR] = [15, 30];
/** Borders with less error than this, in pixels, have so much detail that they would be a smudge. */
const TOO_FINE = 0.15;
const MAX_BAR = 110;

/** The y of a latitude. The poles are infinitely far off, so the map ends at 85°. */
export const heightOf = (latitude: number) =>
  -Math.asinh(Math.tan(clamp(latitude, -85, 85) * RADIAN)) / RADIAN;

export function paintBorders(pen: Pen, { scene, transform, viewport, theme }: Frame): void {
  if (!scene.picture.geographic) return;
  const { k, x, y } = transform;
  for (const { lines, error } of theme.borders ?? []) {
    const strength = clamp((GROSS_ERROR - error * k) / (GROSS_ERROR - SLIGHT_ERROR), 0, 1);
    if (strength === 0 || error * k < TOO_FINE) continue;
    setStroke(
      pen,
      theme.colour("muted"),
      1 / viewport.pixelRatio,
      (0.2 + 0.15 * viewport.pixelRatio) * strength,
    );
    // A network across the Pacific has longitudes past 180°, so the world is drawn twice.
    for (const left of [x, x + 360 * k]) {
      for (const line of lines) {
        let drawn = -1;
        pen.beginPath();
        for (let i = 2; i < line.length; i += 2) {
          const [x0, y0] = [left + k * line[i - 2], y + k * line[i - 1]];
          const [x1, y1] = [left + k * line[i], y + k * line[i + 1]];
          const unseen =
            Math.max(x0, x1) < 0 ||
            Math.max(y0, y1) < 0 ||
            Math.min(x0, x1) > viewport.width ||
            Math.min(y0, y1) > viewport.height;
          // A line that crosses the 180th meridian jumps to the other side of the map.
          if (unseen || Math.abs(line[i] - line[i - 2]) > 180) continue;
          if (drawn !== i - 2) pen.moveTo(x0, y0);
          pen.lineTo(x1, y1);
          drawn = i;
        }
        if (drawn >= 0) pen.stroke();
      }
    }
  }
}

/** A round distance and its length on the screen, true at the latitude in the middle of the view. */
export function scaleOf({ transform, viewport }: Pick<Frame, "transform" | "viewport">) {
  const middle = (viewport.height / 2 - transform.y) / transform.k;
  const metresPerPixel = METRES_PER_DEGREE / Math.cosh(middle * RADIAN) / transform.k;
  const most = MAX_BAR * metresPerPixel;
  const power = 10 ** Math.floor(Math.log10(most));
  const metres = power * ([5, 2].find((step) => step * power <= most) ?? 1);
  const [value, unit] = metres < 1000 ? [metres, "m"] : [metres / 1000, "km"];
  const text = `${value.toLocaleString("en", { maximumSignificantDigits: 1 })} ${unit}`;
  return { text, pixels: metres / metresPerPixel };
}

/** Paints a map's scale bar at the lower right, clear of the controls. */
export function paintScale(pen: Pen, frame: Frame, { right = 0, bottom = 0 }: Inset = {}): void {
  if (!frame.scene.picture.geographic) return;
  const [x, y] = [frame.viewport.width - right - 14, frame.viewport.height - bottom - 22];
  const { text, pixels } = scaleOf(frame);
  if (!Number.isFinite(pixels)) return;
  pen.beginPath();
  pen.moveTo(x - pixels, y - 5);
  pen.lineTo(x - pixels, y);
  pen.lineTo(x, y);
  pen.lineTo(x, y - 5);
  setStroke(pen, frame.theme.colour("background"), 4, 0.85);
  pen.stroke();
  setStroke(pen, frame.theme.colour("muted"), 1.5);
  pen.stroke();
  setFont(pen, frame.theme, 500, 11);
  paintText(pen, frame.theme, text, { x: x - pixels / 2, y: y - 6 }, "muted");
}
