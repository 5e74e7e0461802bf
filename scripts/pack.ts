// Packs the built package and installs the tarball, once for all the tests. Run as a program, it does so ahead of them.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");

/** The tarball of the package as last built, and the node_modules of a project that has installed it. */
export function packed(): { tarball: string; modules: string } {
  const folder = join(root, "build/packed"); // each build deletes it
  if (!existsSync(folder)) pack(folder);
  return { tarball: join(folder, "kecs.tgz"), modules: join(folder, "node_modules") };
}

function pack(folder: string): void {
  mkdirSync(join(folder, ".."), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  const npm = (cwd: string, ...args: string[]) => execFileSync("npm", args, { cwd, encoding: "utf8" }).trim();
  // The package's scripts would rebuild dist/ under the other tests.
  const name = npm(root, "pack", "--silent", "--ignore-scripts", "--pack-destination", draft);
  renameSync(join(draft, name), join(draft, "kecs.tgz"));
  writeFileSync(join(draft, "package.json"), '{ "private": true }');
  npm(draft, "install", "--offline", "--no-audit", "--no-fund", "./kecs.tgz");
  try {
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
    rmSync(draft, { recursive: true }); // another test was quicker
  }
}

if (process.argv[1] === import.meta.filename) packed();
