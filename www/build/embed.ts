import { readdirSync, readFileSync } from "node:fs";
import type { Plugin } from "vite";

/** The built npm package. */
export const packageFolder = new URL("../../dist/", import.meta.url);

/**
 * Copies the package's browser files to embed/, where the embed code that the app hands out finds them. `vite preview`
 * lets any page load those, even one opened from disk.
 */
export function embed(): Plugin {
  return {
    name: "kecs:embed",
    configurePreviewServer({ middlewares }) {
      middlewares.use("/embed/", (_request, response, next) => {
        response.setHeader("Access-Control-Allow-Origin", "*");
        next();
      });
    },
    generateBundle() {
      for (const file of readdirSync(packageFolder)) {
        if (!/\.(js|wasm|txt)$/.test(file) || file === "cli.js") continue;
        this.emitFile({
          type: "asset",
          fileName: `embed/${file}`,
          source: readFileSync(new URL(file, packageFolder)),
        });
      }
    },
  };
}
