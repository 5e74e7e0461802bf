/**
 * A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. The empty name gets an
 * apostrophe too, and so does a name such as `'=x`, so that reading can always remove exactly one.
 */
const NEEDS_GUARD = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r\n]|$)/;

/**
 * A spreadsheet that splits the file at semicolons or tabs ignores our quotes, and starts a cell after each of those
 * and after a line end. So an apostrophe goes there too.
 */
const INNER = /([;\t\r\n])(?='*[ "]*[=+\-@＝＋－＠])/g;
const INNER_GUARD = new RegExp(INNER.source.replace("(?=", "'(?="), "g");

/** A name as a cell that no spreadsheet takes for a formula. */
export function guardFormula(name: string): string {
  const text = name.replace(INNER, "$1'");
  return NEEDS_GUARD.test(name) ? `'${text}` : text;
}

/** The inverse of `guardFormula`. */
export function unguardFormula(cell: string): string {
  if (!cell.includes("'")) return cell;
  const text = cell.replace(INNER_GUARD, "$1");
  return text.startsWith("'") && NEEDS_GUARD.test(text) ? text.slice(1) : text;
}
