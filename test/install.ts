import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { packed } from "../scripts/pack.js";

export const root = join(import.meta.dirname, "..");

const folders = [];
process.on("exit", () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A new folder, by default outside the checkout, holding these files. It is removed when the process exits. */
export function tempFolder(files = {}, parent = tmpdir()) {
  mkdirSync(parent, { recursive: true });
  const folder = realpathSync(mkdtempSync(join(parent, "kecs-")));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs a program and returns what it printed. If it fails, the error holds its output. */
export function run(cwd, program, ...args) {
  try {
    return execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe", timeout: 300_000 });
  } catch (error) {
    throw new Error(`${program} ${args.join(" ")} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

/** The path of a tarball of the package as last built. */
export const tarball = () => packed().tarball;

/** A new project in a `tempFolder`, with the tarball installed and these files beside its package.json. */
export function installPackage(files = {}, parent = tmpdir()) {
  const manifest = { private: true, type: "module", dependencies: { kecs: `file:${tarball()}` } };
  const project = tempFolder({ "package.json": JSON.stringify(manifest), ...files }, parent);
  cpSync(packed().modules, join(project, "node_modules"), { recursive: true, verbatimSymlinks: true });
  return project;
}

/** Lends a project some of the checkout's own libraries. */
export function linkLibraries(project, ...names) {
  for (const name of names)
    symlinkSync(join(root, "node_modules", name), join(project, "node_modules", name));
}
