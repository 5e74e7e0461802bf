// Builds the npm package into dist/. package.json runs this on `prepack` and, for installs from a git URL, on
// `postprepare`. Plain `prepare` would do for both, but npm warns of it whenever the tarball is installed.
import { mkdir, rm, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { bundle } from "./build/bundle.js";
import { buildWasm } from "./build/go.js";
import { notices } from "./build/notices.js";
import { emitTypes } from "./build/types.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
for (const folder of ["dist", "build/packed"]) await rm(folder, { recursive: true, force: true });
await mkdir("dist");
const [inputs] = await Promise.all([
  buildWasm("dist/kecs.wasm").then(() => bundle("dist")),
  emitTypes("dist/types"),
]);
await writeFile("dist/THIRD-PARTY-NOTICES.txt", await notices(inputs));
