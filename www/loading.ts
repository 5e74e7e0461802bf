// Loads the engine for a page that has already drawn its graph, and puts that in a reader's words.

import { type InitOptions, KecsError } from "kecs";

export const LOADING = "Loading the engine";

/** `init` of "kecs" or of "kecs/worker". */
type Init = (options: InitOptions) => Promise<void>;

/** All the figures of a page get the same error, and it is logged once. */
let logged: unknown;

/**
 * Resolves once the engine has started. The library's own error tells a programmer where to put kecs.wasm, which a
 * reader cannot act on. So that one goes to the console, and this rejects with one for the reader.
 */
export async function loadEngine(init: Init, onProgress: (fraction: number) => void): Promise<void> {
  let percent = -1;
  try {
    await init({
      onProgress(fraction) {
        if (Math.floor(100 * fraction) === percent) return;
        percent = Math.floor(100 * fraction);
        onProgress(percent / 100);
      },
    });
  } catch (cause) {
    if (cause !== logged) console.error(cause);
    logged = cause;
    const advice =
      typeof WebAssembly === "undefined"
        ? "It needs WebAssembly, which is turned off in this browser."
        : "Check your connection, and try again.";
    throw new KecsError("LOAD_FAILED", `The engine (kecs.wasm) did not load. ${advice}`, { cause });
  }
}
