import type { KecsError, Notice } from "kecs/formats";
import { reason } from "../model/words.js";
import { type Jobs, jobs, type Report } from "./jobs.js";

export type Reply =
  { fraction: number; label?: string } | { value: unknown } | { error: string; notice?: Notice };

const reply = (message: Reply) => postMessage(message);

addEventListener("message", async ({ data }: MessageEvent<{ name: keyof Jobs; job: never }>) => {
  let reportedAt = -Infinity;
  const report: Report = (fraction, label) => {
    if (performance.now() - reportedAt < 80) return;
    reportedAt = performance.now();
    reply({ fraction, label });
  };
  try {
    reply({ value: await jobs[data.name](data.job, report) });
  } catch (error) {
    // The error's own message names the library's options, which mean nothing here.
    const { notice }: Partial<KecsError> = Object(error);
    reply({ error: notice?.text ?? reason(error), notice });
  }
});
