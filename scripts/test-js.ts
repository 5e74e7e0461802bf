// Runs the test files that it is given, under Node's test runner. Each file gets a process of its own, and starting a
// TypeScript loader in each would cost more than most of their tests. So they are first compiled, all at once.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type Plugin } from "esbuild";

const root = join(import.meta.dirname, "..");

/** Keeps `import.meta` about each source file, so that a test still finds what lies beside it. */
const sourceMeta: Plugin = {
  name: "source-meta",
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const meta: Record<string, string> = {
        dirname: dirname(path),
        filename: path,
        url: pathToFileURL(path).href,
      };
      const contents = (await readFile(path, "utf8")).replace(
        /\bimport\.meta\.(dirname|filename|url)\b/g,
        (_, field) => JSON.stringify(meta[field]),
      );
      return { contents, loader: "ts" };
    });
  },
};

// Inside the checkout, where "kecs" is the built package and the libraries are found.
mkdirSync(join(root, "build"), { recursive: true });
const outdir = mkdtempSync(join(root, "build/tests-"));
try {
  const { metafile } = await build({
    entryPoints: process.argv.slice(2),
    outdir,
    outbase: root,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "es2022",
    tsconfig: join(root, "tsconfig.base.json"), // not www's, whose paths lead to the source in place of the package
    sourcemap: true,
    metafile: true,
    plugins: [sourceMeta],
  });
  const files = Object.keys(metafile.outputs).filter((file) => file.endsWith(".js"));
  const flags = ["--enable-source-maps", "--test", "--test-reporter=spec", "--test-concurrency=2"];
  process.exitCode = spawnSync(process.execPath, [...flags, ...files], { stdio: "inherit" }).status ?? 1;
} finally {
  rmSync(outdir, { recursive: true });
}
