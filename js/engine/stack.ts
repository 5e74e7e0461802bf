// A stack overflow inside Go would leave it in an unknown state, and lose every graph of that engine. So each call
// first makes sure that the stack has room, and if not throws the usual RangeError without entering Go.
//
// Filling that much stack from JavaScript would take microseconds. A WebAssembly function with a large frame takes
// nanoseconds, since the frame is only compared with the limit. This file builds such a function:
//
//   (func $f (param $never i32) (param $depth i32)
//     (if (local.get $never)
//       (then  call_indirect $make …    ;; each call returns many values, which the frame must have room for
//              call_indirect $take …))  ;; each call takes as many
//     (if (local.get $depth)
//       (then  call $f with 0 and $depth − 1)))
//
// The indirect calls never happen. They are indirect so that no compiler can see through them and drop the frame.

/**
 * One frame of 80 kB, at 8 bytes a value: V8 wants 40 kB to compile a JavaScript function that Go calls, on top of
 * Go's frames. JavaScriptCore, in Safari and Bun, would stall the page while it optimised such a frame, so it gets many
 * small ones. Only its errors have a `line`.
 */
const { valuesPerCall, calls, depth } =
  "line" in new Error()
    ? { valuesPerCall: 200, calls: 1, depth: 24 }
    : { valuesPerCall: 1000, calls: 10, depth: 0 };

const leb128 = (n: number): number[] => (n < 128 ? [n] : [0x80 | (n & 0x7f), ...leb128(n >> 7)]);
const sized = (...bytes: number[]) => [...leb128(bytes.length), ...bytes];
const repeat = (count: number, ...bytes: number[]): number[] => Array(count).fill(bytes).flat();

function moduleBytes(): Uint8Array<ArrayBuffer> {
  const [func, i32, i64, funcref] = [0x60, 0x7f, 0x7e, 0x70];
  const [never, ifTrue, callIndirect, end] = [[0x20, 0], [0x04, 0x40], 0x11, 0x0b];
  const values = sized(...repeat(valuesPerCall, i64));
  const callsOfType = (type: number) => repeat(calls, ...never, callIndirect, type, 0);
  const [levels, recurse] = [
    [0x20, 1],
    [0x41, 0, 0x20, 1, 0x41, 1, 0x6b, 0x10, 0],
  ];
  const body = sized(
    0, // no locals
    ...[...never, ...ifTrue, ...callsOfType(1), ...callsOfType(2), end],
    ...[...levels, ...ifTrue, ...recurse, end],
    end,
  );
  return Uint8Array.from([
    ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0], // the header
    ...[1, ...sized(3, func, 2, i32, i32, 0, func, 0, ...values, func, ...values, 0)], // the types: its own, $make, $take
    ...[3, ...sized(1, 0)], // the function
    ...[4, ...sized(1, funcref, 0, 1)], // a table to call through
    ...[7, ...sized(2, ...sized(0x66), 0, 0, ...sized(0x74), 1, 0)], // both are exported, as f and t
    ...[10, ...sized(1, ...body)],
  ]);
}

export type StackCheck = () => void;

let check: Promise<StackCheck> | undefined;

/** A function that throws unless the stack has room for a call into Go. A host that compiles no bytes gets no check. */
export function stackCheck(): Promise<StackCheck> {
  check ??= instantiate().catch(() => () => {});
  return check;
}

async function instantiate(): Promise<StackCheck> {
  const { instance } = await WebAssembly.instantiate(moduleBytes());
  const f = instance.exports.f as (never: 0, depth: number) => void;
  f(0, depth); // the first call compiles it
  return () => f(0, depth);
}
