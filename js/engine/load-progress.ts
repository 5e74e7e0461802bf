import { wasmBytes } from "./go-runtime.js";

/** How much of kecs.wasm has arrived, and who wants to know. */
export class LoadProgress {
  #fraction = 0;
  readonly #watchers = new Set<() => void>();

  /** Reports the progress so far, and then each advance until `done` settles. Rejects if `onProgress` throws. */
  watch<T>(done: Promise<T>, onProgress: (fraction: number) => void): Promise<T> {
    return new Promise((resolve, reject) => {
      const report = () => {
        try {
          onProgress(this.#fraction);
        } catch (error) {
          this.#watchers.delete(report);
          reject(error);
        }
      };
      this.#watchers.add(report);
      report();
      done.then(resolve, reject).finally(() => this.#watchers.delete(report));
    });
  }

  advance(fraction: number): void {
    if (fraction <= this.#fraction) return;
    this.#fraction = fraction;
    for (const report of this.#watchers) report();
  }

  /**
   * Counts the response's bytes as they arrive, if anyone is watching. Content-Length is of no use here: it counts
   * compressed bytes, and the body yields uncompressed ones.
   */
  async follow(response: Response): Promise<void> {
    if (this.#watchers.size === 0) return;
    try {
      const reader = response.clone().body?.getReader();
      let bytes = 0;
      for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
        bytes += chunk.value.length;
        // 1 is kept for when the module has compiled.
        this.advance(Math.min(bytes / wasmBytes, 0.99));
      }
    } catch {
      // The compiler reads the same response, and reports its failure.
    }
  }
}
