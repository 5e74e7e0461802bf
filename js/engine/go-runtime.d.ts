// This module has no source. scripts/build/go.ts makes it from the Go toolchain's wasm_exec.js.

/** The package's version, which kecs.wasm carries too. */
export const version: string;

/** The size of kecs.wasm, uncompressed. */
export const wasmBytes: number;

export interface Go {
  env: Record<string, string>;
  importObject: WebAssembly.Imports;
  exit(code: number): void;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** Runs wasm_exec.js with these in place of globalThis, fs and setTimeout, and returns its `new Go()`. */
export function createGo(
  scope: object,
  fs: object,
  setTimeout: (callback: () => void, delay: number) => unknown,
): Go;
