// Finds, fetches and compiles kecs.wasm, once for all the entries and workers of a page or process.
import { checkOptions, checkProgress, invalidOption, reason, typeName } from "../check.js";
import { KecsError } from "../error.js";
import type { InitOptions } from "../types.js";
import { addressOf, isFetched } from "./assets.js";
import { version } from "./go-runtime.js";
import { LoadProgress } from "./load-progress.js";
import { importBuiltin, inNode } from "./node.js";

type Source = InitOptions["wasm"];

interface Load {
  source: Source;
  compiled: Promise<WebAssembly.Module>;
  module?: WebAssembly.Module;
  progress: LoadProgress;
}

let latest: Load | undefined;
let lastGood: Load | undefined;

/** The module if it has finished loading, or else undefined. */
export const loadedModule = (): WebAssembly.Module | undefined => latest?.module;

/** Loads the module from the source given, or else from the last one that worked. A failure is not remembered. */
export function loadModule(options?: InitOptions): Promise<WebAssembly.Module> {
  const { wasm } = checkOptions(options);
  const onProgress = checkProgress(options);
  const source = typeName(wasm) === "URL" ? String(wasm) : wasm;
  if (!latest || (source !== undefined && source !== latest.source)) latest = startLoad(source);
  return onProgress ? latest.progress.watch(latest.compiled, onProgress) : latest.compiled;
}

function startLoad(source: Source): Load {
  const progress = new LoadProgress();
  const load: Load = { source, progress, compiled: compile(source, progress) };
  load.compiled.then(
    (module) => {
      load.module = module;
      lastGood = load;
      progress.advance(1);
    },
    () => {
      if (latest === load) latest = lastGood;
    },
  );
  return load;
}

async function compile(source: Source, progress: LoadProgress): Promise<WebAssembly.Module> {
  const isBytes = ArrayBuffer.isView(source) || typeName(source) === "ArrayBuffer";
  const isModule = typeName(source) === "WebAssembly.Module";
  if (source !== undefined && typeof source !== "string" && !isBytes && !isModule) {
    throw invalidOption("wasm", "a URL, a path, bytes or a WebAssembly.Module", source);
  }
  let address: string | undefined;
  try {
    if (isModule) return checkVersion(source as WebAssembly.Module);
    if (isBytes) return checkVersion(await WebAssembly.compile(source as BufferSource));
    address = (source as string | undefined) ?? (await addressOf("kecs.wasm"));
    return checkVersion(await compileAt(address, progress));
  } catch (cause) {
    const from = address === undefined ? "" : ` from ${address.slice(0, 200)}`;
    throw new KecsError(
      "LOAD_FAILED",
      `could not load kecs.wasm${from}: ${reason(cause)}. ${advice(cause)}`,
      {
        cause,
      },
    );
  }
}

async function compileAt(address: string, progress: LoadProgress): Promise<WebAssembly.Module> {
  if (inNode && !isFetched(address)) {
    const fs = await importBuiltin<{ readFile(path: string): Promise<BufferSource> }>("node:fs/promises");
    const url = await importBuiltin<{ fileURLToPath(url: string): string }>("node:url");
    return WebAssembly.compile(
      await fs.readFile(/^file:/i.test(address) ? url.fileURLToPath(address) : address),
    );
  }
  const response = await download(address);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  progress.follow(response);
  // Streaming is faster, and lets the browser cache the compiled code, but insists on the right type.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/**
 * A page may have started the download with `<link rel="preload" as="fetch">`. A fetch takes that over only if it
 * asks in the same way, and in Safari only if the link has no `crossorigin`. Such a link asks without CORS.
 */
async function download(address: string): Promise<Response> {
  const links = globalThis.document?.querySelectorAll<HTMLLinkElement>("link[as=fetch]:not([crossorigin])");
  if (Array.from(links ?? []).some(({ href }) => href === address)) {
    const response = await fetch(address, { mode: "no-cors", credentials: "include" });
    if (response.type !== "opaque") return response; // an opaque one is from another origin, and cannot be read
  }
  return fetch(address);
}

/** The build stamps kecs.wasm with a custom section, so that a stale self-hosted copy cannot give wrong answers. */
function checkVersion(module: WebAssembly.Module): WebAssembly.Module {
  const [stamp] = WebAssembly.Module.customSections(module, "kecs");
  if (!stamp) throw new Error("it is some other WebAssembly module");
  const found = new TextDecoder().decode(stamp);
  if (found !== version) throw new Error(`it is from kecs ${found}, and this is kecs ${version}`);
  return module;
}

function advice(cause: unknown): string {
  if (typeof WebAssembly === "undefined") return "Turn WebAssembly on in this browser";
  if (/unsafe-eval|Content.Security.Policy|\bCSP\b/i.test(reason(cause))) {
    return "Add 'wasm-unsafe-eval' to script-src in the page's Content-Security-Policy";
  }
  const inNext = inNode ? '. In Next.js, set serverExternalPackages: ["kecs"]' : "";
  return `Make the package's dist/kecs.wasm available there and try again, or say where it is with init({ wasm })${inNext}`;
}
