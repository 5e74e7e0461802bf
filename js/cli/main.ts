#!/usr/bin/env node
import { readFile } from "node:fs/promises";
import { KecsError } from "../error.js";
import { inFlags } from "./advice.js";
import { Failure, print } from "./files.js";
import { UsageError } from "./flags.js";
import { HELP } from "./help.js";
import { parseOptions } from "./options.js";
import { run } from "./run.js";
import { report } from "./terminal.js";

async function main(args: string[]): Promise<void> {
  const options = parseOptions(args);
  if (options === "help") return print(HELP);
  if (options === "version") {
    const { version } = JSON.parse(await readFile(new URL("../package.json", import.meta.url), "utf8"));
    return print(`${version}\n`);
  }
  if (options.file === "-" && process.stdin.isTTY && !args.includes("-")) {
    throw new UsageError("give a FILE, or pipe a graph in");
  }
  return run(options);
}

/** Says what went wrong, and returns the exit status. */
function explain(error: unknown): number {
  const { code, message, syscall } = error as NodeJS.ErrnoException;
  if (code === "EPIPE") return 0; // whoever reads our output, `head` say, has all it wants
  if (error instanceof UsageError || code === "INVALID_OPTION") {
    report(message);
    process.stderr.write("Try 'kecs --help'.\n");
    return 2;
  }
  if (!(error instanceof Failure || error instanceof KecsError || syscall)) throw error;
  report(error instanceof KecsError ? inFlags(error) : message);
  return 1;
}

// Ignore these events: a failed write to standard output also rejects `print`, and a failed write to standard
// error cannot be reported anywhere.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
process.exitCode = await main(process.argv.slice(2)).then(() => 0, explain);
