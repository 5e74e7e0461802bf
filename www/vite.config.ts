import { readdirSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vite";
import { firstScreenChunk } from "./build/chunks.js";
import { compress } from "./build/compress.js";
import { embed } from "./build/embed.js";
import { licenceFile, licences } from "./build/licences.js";
import { networks } from "./build/networks.js";
import { preload } from "./build/preload.js";

const lessons = join(import.meta.dirname, "lessons");
const lessonPages = readdirSync(lessons).filter((file) => file.endsWith(".html"));

export default defineConfig({
  base: "./",
  plugins: [networks(), embed(), licences(), preload(), compress()],
  worker: { format: "es" },
  build: {
    // A data: URL would need a looser Content-Security-Policy.
    assetsInlineLimit: 0,
    // Every supported browser runs without it, and each file costs a round trip.
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    license: { fileName: licenceFile },
    rolldownOptions: {
      input: [join(import.meta.dirname, "index.html"), ...lessonPages.map((file) => join(lessons, file))],
      output: {
        codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: firstScreenChunk }] },
      },
    },
  },
});
