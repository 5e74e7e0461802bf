import { type Box, boxAround } from "./measure.js";

/** The part of a canvas context that painting uses, so that an exporter can stand in for it. */
export type Pen = Pick<
  CanvasRenderingContext2D,
  | "beginPath"
  | "closePath"
  | "moveTo"
  | "lineTo"
  | "quadraticCurveTo"
  | "arc"
  | "fill"
  | "stroke"
  | "fillText"
  | "strokeText"
  | "measureText"
  | "setLineDash"
  | "fillStyle"
  | "strokeStyle"
  | "lineWidth"
  | "lineCap"
  | "lineJoin"
  | "globalAlpha"
  | "font"
  | "textAlign"
>;

/** Painting that yields now and then, so that a large job can be spread over several frames. */
export type Painting = Generator<void, void>;

/** Shapes painted between two yields. */
export const BATCH = 400;

export function finish<Result>(job: Generator<void, Result>): Result {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
  }
}

export function setStroke(pen: Pen, colour: string, width: number, alpha = 1, dash: number[] = []): void {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.globalAlpha = alpha;
  pen.lineCap = dash.length > 0 || width <= 1 ? "butt" : "round";
  pen.lineJoin = "round";
  pen.setLineDash(dash);
}

export function setFill(pen: Pen, colour: string, alpha = 1): void {
  pen.fillStyle = colour;
  pen.globalAlpha = alpha;
}

/** Starts a path that is one circle. */
export function circle(pen: Pen, x: number, y: number, radius: number): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}

/** Starts a path that is one square. */
export function square(pen: Pen, x: number, y: number, half: number): void {
  traceBox(pen, boxAround({ x, y }, half));
}

/** Starts a path that is one box. */
export function traceBox(pen: Pen, { left, top, right, bottom }: Box): void {
  pen.beginPath();
  pen.moveTo(left, top);
  pen.lineTo(right, top);
  pen.lineTo(right, bottom);
  pen.lineTo(left, bottom);
  pen.closePath();
}
