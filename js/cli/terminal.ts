/** What the command says on standard error: warnings, errors, and progress if a person is watching. */

/** Milliseconds before progress first shows, and between updates. */
const PACE = 150;

let shownAt = performance.now();
let showing = false;

/** Text from a file, with the characters that would drive a terminal written as escapes. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * The text of an output file as a terminal may show it: as `printable`, but with its line ends and tabs. The escapes
 * are JSON's, so JSON keeps its meaning.
 */
export function printableLines(text: string): string {
  return text.replace(/[^\n\t]+/g, printable);
}

export function report(message: string): void {
  clearProgress();
  process.stderr.write(`kecs: ${printable(message)}\n`);
}

export function warn(subject: string, warning: string): void {
  report(`warning: ${subject}: ${warning}`);
}

/** An `onProgress` callback that shows `task`, or nothing where standard error is no terminal. */
export function progress(task: string): ((fraction: number) => void) | undefined {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return undefined;
  return (fraction) => {
    if (performance.now() - shownAt < PACE) return;
    shownAt = performance.now();
    showing = true;
    process.stderr.write(`\r${task} ${Math.floor(100 * fraction)}%\x1b[K`);
  };
}

export function clearProgress(): void {
  if (showing) process.stderr.write("\r\x1b[K");
  showing = false;
}
