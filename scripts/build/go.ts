// The parts of the package that come from the Go toolchain: kecs.wasm, and the runtime that hosts it.
import { readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import type { Plugin } from "esbuild";
import { run } from "./run.js";

export const go = (...args: string[]): Promise<string> => run("go", args, { GOOS: "js", GOARCH: "wasm" });

const packageVersion = async (): Promise<string> =>
  JSON.parse(await readFile("package.json", "utf8")).version;

export async function buildWasm(file: string): Promise<void> {
  await go("build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", file, "./wasm");
  await run("go", ["run", "./scripts/postlink", "-stamp", await packageVersion(), file]);
}

/** Supplies the module that js/engine/go-runtime.d.ts describes. kecs.wasm must be built first. */
export const goRuntime: Plugin = {
  name: "go-runtime",
  setup(build) {
    build.onResolve({ filter: /\/go-runtime\.js$/ }, () => ({ path: "wasm_exec.js", namespace: "go" }));
    build.onLoad({ filter: /./, namespace: "go" }, async () => {
      const source = await readFile(join(await go("env", "GOROOT"), "lib/wasm/wasm_exec.js"), "utf8");
      return {
        contents: `
          export const version = ${JSON.stringify(await packageVersion())};
          export const wasmBytes = ${(await stat("dist/kecs.wasm")).size};
          export function createGo(globalThis, fs, setTimeout) {
            ${source}
            return new globalThis.Go();
          }`,
      };
    });
  },
};
