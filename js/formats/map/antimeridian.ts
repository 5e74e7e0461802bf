/** GeoJSON cuts a line in two where it crosses the 180th meridian (RFC 7946, section 3.1.9). */

import type { Point } from "./feature.js";

const isCut = (a: Point, b: Point) => Math.abs(a[0]) === 180 && b[0] === -a[0] && a[1] === b[1];

/** Makes one line again of the parts that were cut there. */
export function rejoin(parts: Point[][]): Point[][] {
  const lines: Point[][] = [];
  for (const part of parts) {
    const line = lines.at(-1);
    if (line && isCut(line[line.length - 1], part[0])) for (const point of part.slice(1)) line.push(point);
    else lines.push([...part]);
  }
  return lines;
}

/** Cuts a line wherever the shorter way between two of its points leads across that meridian. */
export function cut(line: Point[]): Point[][] {
  const parts = [[line[0]]];
  for (let i = 1; i < line.length; i++) {
    const [[x0, y0], [x1, y1]] = [line[i - 1], line[i]];
    if (Math.abs(x1 - x0) > 180) {
      const edge = x0 > x1 ? 180 : -180;
      const share = (edge - x0) / (x1 + 2 * edge - x0) || 0;
      const y = Number((y0 + share * (y1 - y0)).toFixed(12));
      if (x0 !== edge) parts[parts.length - 1].push([edge, y]);
      parts.push(x1 === -edge ? [] : [[-edge, y]]);
    }
    parts[parts.length - 1].push(line[i]);
  }
  const long = parts.filter((part) => part.length > 1);
  return long.length > 0 ? long : [line];
}
