// The public surface of a built checkout, one fact to a line. An addition leaves every fact true.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "../build/run.js";
import { declarationFacts } from "./declarations.js";

type Types = string | { default: string };

/** All the facts but those of the declarations. */
export async function runtimeFacts(root: string): Promise<string[]> {
  return (await Promise.all([goFacts(root), packageFacts(root), flagFacts(root), elementFacts(root)])).flat();
}

/** With a `record` of an earlier release, only the exports that it lists are described. */
export async function typeFacts(root: string, record?: Set<string>): Promise<string[]> {
  const entries = new Map<string, string>();
  for (const [path, { types }] of Object.entries<{ types?: Types }>((await manifest(root)).exports)) {
    if (types)
      entries.set(`kecs${path.slice(1)}`, join(root, typeof types === "string" ? types : types.default));
  }
  const isKnown = (name: string) => record?.has(`types ${name} is exported`) ?? true;
  return declarationFacts(entries, isKnown).map((fact) => `types ${fact}`);
}

const manifest = async (root: string) => JSON.parse(await readFile(join(root, "package.json"), "utf8"));
const load = (root: string, file: string) => import(pathToFileURL(join(root, file)).href);

async function goFacts(root: string): Promise<string[]> {
  const lines = await run("go", ["run", "-C", join(import.meta.dirname, "golang"), ".", root]);
  return lines.split("\n").map((line) => `go ${line}`);
}

async function packageFacts(root: string): Promise<string[]> {
  const { exports, bin } = await manifest(root);
  const facts = Object.keys(bin).map((name) => `package has the command ${name}`);
  for (const [path, target] of Object.entries<string | { default: string }>(exports)) {
    facts.push(`package has the entry ${path}`);
    if (typeof target === "string") continue;
    facts.push(`package has the file ${target.default}`); // plain pages import it by its path
    for (const name of Object.keys(await load(root, target.default)))
      facts.push(`package ${path} exports ${name}`);
  }
  return facts;
}

/** Loaded before the command, this prints the flags that it gives to Node's parser, and ends it. */
const flagSpy = `
  import { syncBuiltinESMExports } from "node:module";
  import util from "node:util";
  util.parseArgs = ({ options }) => {
    console.log(JSON.stringify(options));
    process.exit();
  };
  syncBuiltinESMExports();`;

async function flagFacts(root: string): Promise<string[]> {
  const spy = `data:text/javascript,${encodeURIComponent(flagSpy)}`;
  const flags = await run(process.execPath, ["--import", spy, join(root, "dist/cli.js"), "--help"]);
  return Object.entries<{ type: string; short?: string; multiple?: boolean }>(JSON.parse(flags)).flatMap(
    ([name, { type, short, multiple }]) => [
      `flag --${name} is a ${type}`,
      ...(short ? [`flag --${name} is also -${short}`] : []),
      ...(multiple ? [`flag --${name} may be repeated`] : []),
    ],
  );
}

async function elementFacts(root: string): Promise<string[]> {
  const { KecsGraphElement } = await load(root, "dist/element.js");
  return KecsGraphElement.observedAttributes.map((name: string) => `element has the attribute ${name}`);
}
