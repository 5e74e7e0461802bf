// The app's state is held in signals (@preact/signals-core). These are the few patterns that it adds to them.
import { computed, effect, type ReadonlySignal, signal } from "@preact/signals-core";

/**
 * Runs `act` soon, and again after each change to a signal that it read, until `until` is aborted. Unlike an
 * effect, it waits for the code that made the change to finish, so several changes in a row cost one run.
 */
export function watch(act: () => unknown, until?: AbortSignal): void {
  const start = () => {
    if (until?.aborted) return;
    let ran = false;
    effect(function () {
      if (ran) {
        this.dispose();
        queueMicrotask(start);
        return;
      }
      ran = true;
      try {
        act();
      } catch (error) {
        // An effect that throws never runs again, which would freeze the page.
        queueMicrotask(() => {
          throw error;
        });
      }
    });
  };
  queueMicrotask(start);
}

/** A derived value that stays the same object while `same` holds, so that what reads it is not worked out again. */
export function steady<T>(derive: () => T, same: (former: T, next: T) => boolean): ReadonlySignal<T> {
  let last: { value: T } | undefined;
  return computed(() => {
    const value = derive();
    if (!last || !same(last.value, value)) last = { value };
    return last.value;
  });
}

/** A value that can be set, and that goes back to `initial` whenever `basis` changes. */
export function resetting<T>(basis: ReadonlySignal<unknown>, initial: T): { value: T } {
  const cell = computed(() => {
    void basis.value;
    return signal(initial);
  });
  return {
    get value() {
      return cell.value.value;
    },
    set value(value) {
      cell.peek().value = value;
    },
  };
}
