import { signal } from "@preact/signals-core";
import { init } from "kecs/worker";
import { LOADING, loadEngine } from "../../loading.js";
import type { Control } from "../feedback.js";

/** The download and start of the engine. The page draws and edits the graph meanwhile. */
export class Engine {
  readonly loaded = signal(false);
  readonly #fraction = signal(0);
  #loading?: Promise<void>;

  /** Starts loading, unless that is under way. After a failure it starts again. */
  load(): Promise<void> {
    if (this.#loading) return this.#loading;
    this.#loading = loadEngine(init, (fraction) => {
      this.#fraction.value = fraction;
    });
    this.#loading.then(
      () => {
        this.loaded.value = true;
      },
      () => {
        this.#loading = undefined;
      },
    );
    return this.#loading;
  }

  /** Waits for the engine, and reports its download as the progress of the task that waits. */
  async ready({ onProgress }: Control): Promise<void> {
    if (this.loaded.value) return;
    const unsubscribe = this.#fraction.subscribe((fraction) => onProgress(fraction, LOADING));
    await this.load().finally(unsubscribe);
    onProgress(0);
  }
}
