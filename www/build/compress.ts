import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import sirv from "sirv";
import type { Plugin } from "vite";

/** The best Brotli takes 40 times as long as the quick one, and makes the wasm 15% smaller. Tests do without. */
const quick = Boolean(process.env.QUICK_BUILD);

const brotliOptions = {
  params: { [constants.BROTLI_PARAM_QUALITY]: quick ? 5 : 11, [constants.BROTLI_PARAM_LGWIN]: 24 },
};

const copiesOf = (bytes: Buffer) =>
  Promise.all([
    promisify(brotliCompress)(bytes, brotliOptions),
    promisify(gzip)(bytes, { level: quick ? 1 : 9 }),
  ]);

/** Writes a `.br` and a `.gz` beside each file of the site, and has `vite preview` serve them as a host should. */
export function compress(): Plugin {
  return {
    name: "kecs:compress",
    writeBundle: {
      // After the plugins that still change a file.
      order: "post",
      sequential: true,
      async handler({ dir = "" }, bundle) {
        // The site has the wasm twice, in assets/ and in embed/.
        const byContent = new Map<string, ReturnType<typeof copiesOf>>();
        const write = async (file: string) => {
          const bytes = await readFile(file);
          const hash = createHash("sha256").update(bytes).digest("hex");
          const copies = byContent.get(hash) ?? copiesOf(bytes);
          byContent.set(hash, copies);
          const [br, gz] = await copies;
          await Promise.all([writeFile(`${file}.br`, br), writeFile(`${file}.gz`, gz)]);
        };
        await Promise.all(Object.keys(bundle).map((name) => write(join(dir, name))));
      },
    },
    configurePreviewServer({ config, middlewares }) {
      const files = sirv(resolve(config.root, config.build.outDir), {
        brotli: true,
        gzip: true,
        etag: true,
        dev: true, // looks at the disk for each request, so that a new build shows
        extensions: [], // leaves addresses such as "/" to Vite
      });
      middlewares.use(files);
    },
  };
}
