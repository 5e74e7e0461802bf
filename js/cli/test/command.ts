import { execFile, fork } from "node:child_process";
import { join } from "node:path";
import { after } from "node:test";
import { root } from "../../../test/install.js";

export const cli = join(root, "dist/cli.js");

/** Runs the command as a process of its own. `preload` is a module in `cwd` that runs first. */
function inNewProcess(cwd, args, { input = "", preload }) {
  const command = [...(preload ? ["--import", `./${preload}`] : []), cli, ...args];
  const options = { cwd, maxBuffer: 1e8, env: { ...process.env, TERM: "xterm" } };
  return new Promise((resolve) => {
    const child = execFile(process.execPath, command, options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
    child.stdin.on("error", () => {}).end(input);
  });
}

let repeater = null;
let lastRun = Promise.resolve();
after(() => repeater?.connected && repeater.disconnect());

/** Runs the command in the one process that this test file keeps for it, once the runs before it have ended. */
function inRepeater(cwd, args) {
  const run = () =>
    new Promise((resolve) => {
      if (!repeater?.connected) {
        const stdio = ["ignore", "pipe", "pipe", "ipc"];
        repeater = fork(join(import.meta.dirname, "repeater.mjs"), { execArgv: [], stdio });
        repeater.stderr.pipe(process.stderr); // only a crash writes there
      }
      repeater.removeAllListeners("exit");
      repeater.once("exit", (code, signal) => resolve({ status: signal ?? `crashed with ${code}` }));
      repeater.once("message", resolve).send({ cli, cwd, args });
    });
  lastRun = lastRun.then(run);
  return lastRun;
}

/**
 * Functions that run the command in `cwd`. Arguments are a list, or one string with spaces between them. Starting Node
 * and the engine costs far more than most runs, so only one with `input`, `preload` or `alone` gets a new process.
 */
export function commandIn(cwd) {
  const listOf = (args) => (Array.isArray(args) ? args : args.split(" ")).filter(Boolean);
  const kecs = (args, { input, preload, alone } = {}) =>
    alone || preload || input !== undefined
      ? inNewProcess(cwd, listOf(args), { input, preload })
      : inRepeater(cwd, listOf(args));
  const json = async (args, options) => JSON.parse((await kecs([...listOf(args), "--json"], options)).stdout);
  return { kecs, json };
}
