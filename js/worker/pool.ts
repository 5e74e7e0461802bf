// Decides which worker runs a job. Running WebAssembly can be stopped only by ending its worker, so a job
// that may be aborted gets one to itself, unless it is too small to be worth stopping. The rest share one.
import { Connection } from "./connection.js";
import type { Spawn } from "./spawn.js";

/** The most vertices plus edges of a job that runs to its end even when aborted. */
const smallJob = 10_000;

let shared: Connection | undefined;
/** A worker with nothing in it, kept because starting one takes longer than most jobs. */
let spare: Connection | undefined;

export interface Lease {
  connection: Connection;
  /** Gives the worker back. Call it once the job has ended and any graph that it opened is closed. */
  release(): void;
  /** Stops the job, if that can be done without harm to others. */
  interrupt(): void;
}

/** The worker that jobs share. It is started unless it is running. */
export function startShared(spawn: Spawn): Connection {
  if (!shared?.alive) shared = new Connection(spawn);
  return shared;
}

export function lease(spawn: Spawn, size: number, abortable: boolean): Lease {
  if (!abortable || size <= smallJob) return { connection: startShared(spawn), release() {}, interrupt() {} };
  const connection = spare?.alive ? spare : new Connection(spawn);
  spare = undefined;
  return {
    connection,
    release() {
      if (spare?.alive) connection.end("it was no longer needed");
      else spare = connection;
    },
    interrupt: () => connection.end("it was aborted"),
  };
}
