import { computed, type ReadonlySignal, signal, untracked } from "@preact/signals-core";
import { reason } from "../model/words.js";
import { watch } from "../reactive.js";
import type { OpenGraph } from "./open-graph.js";

type Request<T> = (signal: AbortSignal) => Promise<T>;

/** A derived value that takes the engine a while. It is asked for again when a signal that it read changes. */
export class Inquiry<T> {
  /** It is undefined until the answer to the present request arrives, and so is never stale. */
  readonly answer = computed(() => this.#outcome.value?.answer);
  /** Why there is no answer, as a sentence. */
  readonly failure = computed(() => this.#outcome.value?.failure);
  /** Whether the user has stopped the present request. */
  readonly cancelled = computed(() => this.#outcome.value?.cancelled === true);
  readonly #attempts = signal(0);
  readonly #request: ReadonlySignal<Request<T> | undefined>;
  readonly #last = signal<{ request: Request<T>; answer?: T; failure?: string; cancelled?: true }>();
  readonly #outcome = computed(() =>
    this.#last.value?.request === this.#request.value ? this.#last.value : undefined,
  );
  #controller?: AbortController;

  /**
   * `prepare` reads the signals that the answer depends on. It returns the request, or undefined while no answer is
   * wanted. A failure raises a notice, unless the owner `showsFailure` itself.
   */
  constructor(graph: OpenGraph, prepare: () => Request<T> | undefined, { showsFailure = false } = {}) {
    this.#request = computed(() => {
      void this.#attempts.value;
      return prepare();
    });
    const pending = computed(() => this.#request.value !== undefined && !this.#outcome.value);
    graph.questions.push({ pending, abort: () => this.#controller?.abort() });
    const send = async (request: Request<T>) => {
      this.#controller = new AbortController();
      const { signal } = this.#controller;
      try {
        const answer = await request(signal);
        if (!signal.aborted) this.#last.value = { request, answer };
      } catch (error) {
        if (signal.aborted) return;
        this.#last.value = { request, failure: reason(error) };
        if (!showsFailure) graph.feedback.fail("question", "The engine could not answer", error);
      }
    };
    watch(() => {
      const request = this.#request.value;
      this.#controller?.abort();
      if (request) untracked(() => send(request));
    }, graph.closed);
  }

  /** Stops waiting for the answer, until the request changes or `retry` is called. */
  cancel(): void {
    const request = this.#request.value;
    if (!request || this.#outcome.value) return;
    this.#controller?.abort();
    this.#last.value = { request, cancelled: true };
  }

  retry(): void {
    this.#attempts.value++;
  }
}
