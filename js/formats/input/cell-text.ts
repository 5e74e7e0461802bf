/** A workbook's numbers as text. It stores dates and times as numbers too, and only a cell's format tells them. */

/** "elapsed" is a length of time, whose hours may pass 24. */
export type TimeFormat = "date" | "elapsed";

const DAY = 86_400_000;

/** What a number format shows, by its code, or by its number if it is built in (ECMA-376, 18.8.30). */
export function timeFormatOf(id: number, code: string | undefined): TimeFormat | undefined {
  if (code === undefined) {
    const isDate =
      (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58 && id !== 48 && id !== 49);
    return id === 46 ? "elapsed" : isDate ? "date" : undefined;
  }
  const fields = code.replace(/"[^"]*"|[\\_*].|General/gi, "");
  if (/\[(?:h+|m+|s+)\]/i.test(fields)) return "elapsed";
  // In "0.0 m", the letter is a unit.
  const letters = fields.replace(/\[[^\]]*\]|(?<=s)[.,]0+/gi, "");
  return /[ymdhs]/i.test(letters) && !/[0#?]/.test(letters) ? "date" : undefined;
}

/** A number of days as in ISO 8601: a date, a date and a time, or for less than a day only a time. */
export function dateText(days: number, format: TimeFormat, from1904: boolean): string | undefined {
  if (!(days >= 0 && days < 2_950_000)) return undefined;
  const time = Math.round(days * DAY);
  if (format === "elapsed" || time < DAY) {
    const hours = String(Math.floor(time / 3_600_000)).padStart(2, "0");
    return hours + new Date(time).toISOString().slice(13, -1).replace(".000", "");
  }
  // Spreadsheets count a 29 February 1900, which there was not.
  const start = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 60 ? 31 : 30);
  return new Date(start + time).toISOString().replace(/(?:T00:00:00)?(?:\.000)?Z$/, "");
}

/** A number as the sheet shows it, to 15 digits. A whole number keeps all its digits, since it may be an id. */
export function numberText(stored: string): string {
  const number = Number(stored);
  if (/^\d+$/.test(stored) || Number.isNaN(number)) return stored;
  return String(Number.isInteger(number) ? number : Number(number.toPrecision(15)));
}
