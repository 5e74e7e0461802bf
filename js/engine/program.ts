import { reason } from "../check.js";
import { KecsError } from "../error.js";
import type { Exports, Requests } from "./generated.js";
import { createGo } from "./go-runtime.js";
import { setBackgroundTimeout } from "./node.js";

export interface Program {
  exports: Exports & { mem: WebAssembly.Memory };
  /** The operations that go through safejs. They take the values of a `Request`. */
  functions: Record<keyof Requests, (...values: unknown[]) => number>;
}

/**
 * The heap is mostly a few large arrays without pointers, so collecting it often costs little. It lowers
 * the peak by about 15%, and WebAssembly memory stays at its peak.
 *
 * Each collection runs to its end at once. With only one thread, a concurrent one would wait for the next
 * allocation, and until then slow down every store of a pointer or slice.
 */
const environment = { GOGC: "25", GOMEMLIMIT: "3500MiB", GODEBUG: "gcstoptheworld=1" };

/**
 * Instantiates and starts the Go program, in a global scope of its own. Go's runtime sets timers for its
 * housekeeping; when one is due, `onTimer` is given the function that wakes it.
 */
export async function startProgram(
  module: WebAssembly.Module,
  onTimer: (wake: () => void) => void,
): Promise<Program> {
  // Go writes output only when it crashes. We keep it for the error's message.
  let output = "";
  const fs = {
    constants: {
      O_WRONLY: -1,
      O_RDWR: -1,
      O_CREAT: -1,
      O_TRUNC: -1,
      O_APPEND: -1,
      O_EXCL: -1,
      O_DIRECTORY: -1,
    },
    writeSync(_file: number, bytes: Uint8Array) {
      output += new TextDecoder().decode(bytes);
    },
  };
  const functions = {} as Program["functions"];
  const scope = { Object, Array, Uint8Array, TextEncoder, TextDecoder, crypto, performance, fs, functions };
  const go = createGo(scope, fs, (wake, delay) => setBackgroundTimeout(() => onTimer(wake), delay));
  go.env = environment;
  // This must throw. Otherwise the call during which Go exited would return a meaningless number.
  go.exit = () => {
    const lines = output.trim().split("\n");
    throw new Error(lines.find((line) => /^(panic|fatal error)/.test(line)) ?? lines[0], { cause: output });
  };

  try {
    const instance = await WebAssembly.instantiate(module, go.importObject);
    // The program has defined its operations and gone to sleep by the time run returns its promise.
    await Promise.race([go.run(instance), Promise.resolve()]);
    return { exports: instance.exports as unknown as Program["exports"], functions };
  } catch (cause) {
    throw new KecsError("LOAD_FAILED", `could not start kecs.wasm: ${reason(cause)}`, { cause });
  }
}
