import { type Signal, signal } from "@preact/signals-core";
import { reason } from "./model/words.js";

export interface Notice {
  text: string;
  tone: "error" | "info";
  action?: { label: string; run(): void };
}

export interface Task {
  label: string;
  /** Unknown until the work reports it. */
  fraction?: number;
  cancel(): void;
}

/** What long work is given: a way to hear that it is cancelled, and to say how far it is. */
export interface Control {
  signal: AbortSignal;
  onProgress(fraction: number, label?: string): void;
}

/** What to say while work runs and if it fails, and how to try it again. */
export interface TaskTexts {
  label: string;
  failure: string;
  retry?(): void;
  /** A way out of one particular error, in place of `retry`. */
  remedy?(error: unknown): Notice["action"];
}

type ByTopic<T> = Signal<ReadonlyMap<string, T>>;

/** Replaces a topic's entry or, without one, deletes it. */
function put<T>(entries: ByTopic<T>, topic: string, entry?: T): void {
  const next = new Map(entries.peek());
  if (entry) next.set(topic, entry);
  else if (!next.delete(topic)) return;
  entries.value = next;
}

/** The notices and the progress that the page shows. There is one of each per topic. */
export class Feedback {
  readonly notices: ByTopic<Notice> = signal(new Map());
  readonly tasks: ByTopic<Task> = signal(new Map());

  notify(topic: string, notice: Notice): void {
    put(this.notices, topic, notice);
  }

  fail(topic: string, what: string, error: unknown, action?: Notice["action"]): void {
    this.notify(topic, { tone: "error", text: `${what}: ${reason(error)}`, action });
  }

  dismiss(topic: string): void {
    put(this.notices, topic);
  }

  /** Makes an edit that may be refused, in which case a notice says why. Returns whether it was made. */
  attempt(edit: () => void): boolean {
    try {
      edit();
      this.dismiss("edit");
      return true;
    } catch (error) {
      this.notify("edit", { tone: "error", text: reason(error) });
      return false;
    }
  }

  cancel(topic: string): void {
    this.tasks.peek().get(topic)?.cancel();
  }

  /** Loads more of the app's code. A browser remembers an import that failed, so only a reload can try it again. */
  load<T>(topic: string, what: string, fetchCode: () => Promise<T>): Promise<T | undefined> {
    const remedy = () => ({ label: "Reload the page", run: () => location.reload() });
    return this.run(topic, { label: "Loading", failure: `${what} could not be loaded`, remedy }, fetchCode);
  }

  /**
   * Runs work under a progress bar, in place of earlier work on the topic. Gives undefined if it is
   * cancelled, by the user or by `until`, or if it fails, which raises a notice that starts with `failure`.
   */
  async run<T>(
    topic: string,
    { label, failure, retry, remedy }: TaskTexts,
    work: (control: Control) => Promise<T>,
    until?: AbortSignal,
  ): Promise<T | undefined> {
    if (until?.aborted) return undefined;
    this.cancel(topic);
    this.dismiss(topic);
    const controller = new AbortController();
    const { signal } = controller;
    const cancel = () => controller.abort();
    const isLatest = () => this.tasks.peek().get(topic)?.cancel === cancel;
    const onProgress = (fraction: number, stage = label) => {
      if (isLatest()) put(this.tasks, topic, { label: stage, fraction, cancel });
    };
    put(this.tasks, topic, { label, cancel });
    until?.addEventListener("abort", cancel);
    try {
      const cancelled = new Promise<undefined>((resolve) =>
        signal.addEventListener("abort", () => resolve(undefined)),
      );
      return await Promise.race([work({ signal, onProgress }), cancelled]);
    } catch (error) {
      const action = remedy?.(error) ?? (retry && { label: "Try again", run: retry });
      if (!signal.aborted) this.fail(topic, failure, error, action);
      return undefined;
    } finally {
      until?.removeEventListener("abort", cancel);
      if (isLatest()) put(this.tasks, topic);
    }
  }
}
