// The slow jobs. They run in a worker, which is ended to cancel them.

import { type LayoutOptions, layout } from "../../view/layout/index.js";
import { candidates, pair, read, vertices, write } from "./files.js";
import type { findRepair } from "./repair.js";

export type Report = (fraction: number, label?: string) => void;

export const jobs = {
  layout: (job: { vertexCount: number; edges: Int32Array } & LayoutOptions, onProgress: Report) =>
    layout(job.vertexCount, job.edges, { ...job, onProgress }),
  pair,
  read,
  vertices,
  candidates,
  write,
  repair: async (...args: Parameters<typeof findRepair>) => (await import("./repair.js")).findRepair(...args),
};

export type Jobs = typeof jobs;
