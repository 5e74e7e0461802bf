// Runs the built command once for each message, and replies with its status and what it printed. Each run evaluates
// cli.js anew, so the command's own state starts afresh. The chunks that it imports, and so the engine, stay loaded.
import { pathToFileURL } from "node:url";

let runs = 0;

process.on("message", async ({ cli, cwd, args }) => {
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    process[name].removeAllListeners("error"); // each run adds one
    process[name].write = (text, done) => {
      printed[name] += text;
      done?.();
      return true;
    };
  }
  process.chdir(cwd);
  process.argv = [process.execPath, cli, ...args];
  process.exitCode = undefined;
  await import(`${pathToFileURL(cli)}?run=${runs++}`);
  process.send({ status: process.exitCode, ...printed });
});
