import { reason } from "../check.js";
import { KecsError, type KecsErrorCode } from "../error.js";
import { Calls, codecs, type Replies, type Requests } from "./generated.js";
import { type Program, startProgram } from "./program.js";
import { type Export, Reply } from "./reply.js";
import { Request } from "./request.js";
import { type StackCheck, stackCheck } from "./stack.js";

/**
 * One running copy of the Go program, and the only way into it. Anything thrown through Go's frames (a
 * trap, a panic, running out of memory) leaves it in an unknown state, so it is never entered again.
 */
export class Engine {
  readonly module: WebAssembly.Module;
  readonly exports: Program["exports"];
  /** The operations that take only integers. */
  readonly go: Calls;
  /** Called when the last open graph is closed, or a call ends with none open. */
  onIdle = () => {};
  readonly #functions: Program["functions"];
  readonly #reply: Reply;
  readonly #checkStack: StackCheck;
  #failure: { cause: unknown } | undefined;
  #size = 0;

  static async start(module: WebAssembly.Module): Promise<Engine> {
    let engine: Engine | undefined;
    const checkStack = stackCheck();
    const program = await startProgram(module, (wake) => {
      if (!engine?.alive) return;
      try {
        wake();
      } catch (cause) {
        engine.#die(cause);
      }
    });
    engine = new Engine(module, program, await checkStack);
    return engine;
  }

  private constructor(module: WebAssembly.Module, { exports, functions }: Program, checkStack: StackCheck) {
    this.module = module;
    this.exports = exports;
    this.go = new Calls(this, exports);
    this.#functions = functions;
    this.#checkStack = checkStack;
    this.#reply = new Reply(exports.mem);
  }

  get alive(): boolean {
    return !this.#failure;
  }

  /** The vertices plus edges of the graphs that are open or being worked on. */
  get size(): number {
    return this.#size;
  }

  resize(change: number): void {
    this.#size += change;
    if (this.#size === 0) this.onIdle();
  }

  checkAlive(): void {
    if (this.#failure) throw this.#die(this.#failure.cause);
  }

  /** Enters Go. This is the path of every per-edge call, so it allocates nothing. */
  call(target: Export, a: number, b: number, c: number, d: number): Reply {
    this.checkAlive();
    this.#checkStack();
    let position: number;
    try {
      position = target(a, b, c, d);
    } catch (cause) {
      throw this.#die(cause);
    }
    if (position < 0) throw this.#lastError();
    return this.#reply.at(position);
  }

  /** Runs an operation that takes a request. If its callback throws, Go stops, and the error is thrown from here. */
  send<Name extends keyof Requests>(name: Name, fields: Requests[Name]): Replies[Name] {
    const { write, read } = codecs[name];
    const request = new Request();
    write(request, fields);
    const values = request.values();
    const run = () => {
      const position = this.#functions[name](...values);
      this.checkAlive(); // it may have died in a call made from the callback
      return position;
    };
    try {
      return read(this.call(run, 0, 0, 0, 0));
    } catch (error) {
      throw request.stopped ? request.stopped.error : error;
    }
  }

  #lastError(): KecsError {
    const { code, message } = this.go.lastError();
    return new KecsError(code as KecsErrorCode, message);
  }

  #die(cause: unknown): KecsError {
    this.#failure ??= { cause };
    return new KecsError(
      "ENGINE_FAILED",
      `the engine stopped (${reason(this.#failure.cause)}) and its open graphs are lost. Compute them again`,
      this.#failure,
    );
  }
}
