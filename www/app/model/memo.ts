const sameItems = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((item, i) => item === b[i]);

/** Remembers the latest result, and gives it again while the arguments are the same objects. */
export function memo<Args extends unknown[], T>(make: (...args: Args) => T): (...args: Args) => T {
  let last: { args: Args; result: T } | undefined;
  return (...args) => {
    if (!last || !sameItems(last.args, args)) last = { args, result: make(...args) };
    return last.result;
  };
}
