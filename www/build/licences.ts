import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { packageFolder } from "./embed.js";
import { credits } from "./networks.js";

/** Vite writes the licences of the libraries that it bundles to this file. */
export const licenceFile = "licenses.txt";

/** Adds to Vite's list our own licence, the data's credits, and the notices of the kecs package. */
export function licences(): Plugin {
  return {
    name: "kecs:licences",
    writeBundle({ dir = "" }) {
      const file = join(dir, licenceFile);
      const sections = [
        `# kecs\n\n${readFileSync(new URL("../../LICENSE", import.meta.url), "utf8")}`,
        `# The networks in the gallery, and the borders behind maps\n\n${Object.values(credits).join("\n")}\n`,
        readFileSync(file, "utf8"),
        `# The engine and the file readers\n\n${readFileSync(new URL("THIRD-PARTY-NOTICES.txt", packageFolder), "utf8")}`,
      ];
      // The byte-order mark names the encoding to a browser whose server does not.
      writeFileSync(file, `\ufeff${sections.join("\n")}`);
    },
  };
}
