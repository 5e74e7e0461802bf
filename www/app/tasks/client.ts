import type { Notice } from "kecs/formats";
import { number } from "../../common/words.js";
import type { Graph } from "../../model/graph.js";
import type { LayoutOptions } from "../../view/layout/index.js";
import type { Control } from "../feedback.js";
import type { Jobs } from "./jobs.js";
import type { Reply } from "./worker.js";

const MAX_FILE_BYTES = 500_000_000;

/** Refuses a file before it is read into memory. */
export function checkFileSize({ size }: File): void {
  if (size > MAX_FILE_BYTES)
    throw new Error(`it is larger than the limit of ${number(MAX_FILE_BYTES)} bytes`);
}

/** An error from a worker. If it is about a file, `notice` has the ways to settle it. */
export class JobError extends Error {
  constructor(
    message: string,
    readonly notice?: Notice,
  ) {
    super(message);
  }
}

/** Milliseconds for which a worker that has finished a repair waits for another, which saves starting its engine. */
const LINGER = 30_000;
let idle: { worker: Worker; timer: ReturnType<typeof setTimeout> } | undefined;

function takeWorker(): Worker {
  const worker = idle?.worker ?? new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  clearTimeout(idle?.timer);
  idle = undefined;
  return worker;
}

/** Runs one job in a worker of its own. The worker is ended to cancel the job, and afterwards to free its memory. */
export async function inWorker<Name extends keyof Jobs>(
  name: Name,
  job: Parameters<Jobs[Name]>[0],
  { signal, onProgress }: Control,
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  signal.throwIfAborted();
  const worker = takeWorker();
  const done = new AbortController();
  const listening = { signal: done.signal };
  let lingers = false;
  try {
    const value = await new Promise((resolve, reject) => {
      const onMessage = ({ data }: MessageEvent<Reply>) => {
        if ("fraction" in data) onProgress(data.fraction, data.label);
        else if ("error" in data) reject(new JobError(data.error, data.notice));
        else resolve(data.value);
      };
      signal.addEventListener("abort", () => reject(signal.reason), listening);
      worker.addEventListener(
        "error",
        (event) => reject(new Error(event.message || "the worker did not load")),
        listening,
      );
      worker.addEventListener(
        "messageerror",
        () => reject(new Error("the result did not fit in memory")),
        listening,
      );
      worker.addEventListener("message", onMessage, listening);
      worker.postMessage({ name, job });
    });
    lingers = name === "repair" && !idle;
    return value as Awaited<ReturnType<Jobs[Name]>>;
  } finally {
    done.abort();
    if (lingers) idle = { worker, timer: setTimeout(() => takeWorker().terminate(), LINGER) };
    else worker.terminate();
  }
}

/** Lays out a graph: here if that is quicker than starting a worker. */
export async function arrange({ names, edges }: Graph, options: LayoutOptions, control: Control) {
  if (names.length <= 40 && edges.length <= 1000) {
    const { layout } = await import("../../view/layout/index.js");
    return layout(names.length, edges, options);
  }
  return inWorker("layout", { vertexCount: names.length, edges, ...options }, control);
}
