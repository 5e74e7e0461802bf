import type { GraphBuilder, Tally } from "../builder.js";
import { Direction } from "../direction.js";
import { checkLimit } from "../limits.js";
import { digits, plural, quote } from "../messages.js";
import { fix } from "../notices.js";
import { eachLine, isNumber, words } from "../text.js";
import { readCount, readIndex, readLines } from "./numbered.js";

interface Banner {
  dense: boolean;
  symmetry: string;
}

/** Takes a matrix's entries, one line at a time. */
interface Entries {
  expected: number;
  read(fields: string[]): void;
}

const BANNER =
  /^%+ ?matrixmarket\s+matrix\s+(coordinate|array)\s+(?:real|double|complex|(?:unsigned-)?integer|pattern)\s+(general|symmetric|skew-symmetric|hermitian)\b/;

const storedZero: Tally = (count) => [
  "SUSPECT_ROWS",
  `Read ${plural(count, "entry", "entries")} with the value 0 as edges`,
];

/** Matrix Market, sparse or dense. In a matrix that is not square, rows and columns are different vertices. */
export function readMatrixMarket(text: string, graph: GraphBuilder): void {
  let banner: Banner | undefined;
  let entries: Entries | undefined;
  let count = 0;
  let lines: number | undefined;
  const lineCount = () => (lines ??= countDataLines(text));

  readLines(text, graph, (line) => {
    if (banner && !entries && isCommentedSize(line, lineCount)) {
      graph.warn("COUNTS_GUESSED", `Took the matrix's size from the comment on line ${graph.line}.`);
      entries = readSize(graph, words(line.slice(1).trim()), banner);
    }
    if (line === "" || (banner && line.startsWith("%"))) return;
    if (!banner) banner = readBanner(graph, line);
    else if (!entries) entries = readSize(graph, words(line), banner);
    else if (++count <= entries.expected) entries.read(words(line));
    else graph.fail(`the header gives ${plural(entries.expected, "entry", "entries")}, but there are more.`);
  });

  if (!entries) graph.fail("the file ends before the line that gives the matrix's size.");
  if (count < entries.expected) {
    graph.fail(`the file ends after ${digits(count)} of its ${digits(entries.expected)} entries.`);
  }
}

/**
 * Some collections put the size in a comment, so that the file is an edge list too. We accept such a comment if
 * its count of entries is the number of data lines.
 */
function isCommentedSize(line: string, lineCount: () => number): boolean {
  const entries = /^%\s*\d+\s+\d+\s+(\d+)$/.exec(line)?.[1];
  return entries !== undefined && Number(entries) === lineCount();
}

function countDataLines(text: string): number {
  let count = 0;
  eachLine(text, (line) => {
    if (line !== "" && !line.startsWith("%")) count++;
  });
  return count;
}

function readBanner(graph: GraphBuilder, line: string): Banner {
  const match = BANNER.exec(line.toLowerCase());
  if (match) return { dense: match[1] === "array", symmetry: match[2] };
  const example = "%%MatrixMarket matrix coordinate pattern symmetric";
  return graph.fail(`expected a line such as "${example}", found ${quote(line)}.`);
}

function readSize(graph: GraphBuilder, fields: string[], { dense, symmetry }: Banner): Entries {
  if (!dense && fields.length === 2) {
    graph.refuse(
      "FORMAT_UNCLEAR",
      'the size line "rows columns entries" is missing.',
      fix("If each line is an edge", "format", "edgelist"),
    );
  }
  const [rows, columns] = [readCount(graph, fields[0], "rows"), readCount(graph, fields[1], "columns")];
  const square = rows === columns;
  const general = symmetry === "general";
  if (!square && !general) graph.fail(`a ${symmetry} matrix must be square, not ${rows} by ${columns}.`);
  graph.direction = square && general ? Direction.directed : Direction.undirected;
  if (square) graph.number(rows);
  else {
    graph.numberSides(rows, columns);
    graph.warn(
      "SHAPE_GUESSED",
      `The matrix is not square, so its rows are vertices r1 to r${rows} and its columns c1 to c${columns}.`,
    );
  }
  const offset = square ? 0 : rows;

  if (!dense) {
    const expected = readCount(graph, fields[2], "entries");
    checkLimit("edges", expected, graph.line);
    return {
      expected,
      read([row, column, ...value]) {
        const e = graph.edge(readIndex(graph, row, rows), offset + readIndex(graph, column, columns));
        if (value.length === 0) return;
        graph.weigh(e, value.join(" "));
        if (isZero(graph, value)) graph.tally(storedZero);
      },
    };
  }

  // A dense matrix goes down each column; a symmetric one from the diagonal, a skew one from below it.
  const skew = Number(symmetry === "skew-symmetric");
  let column = 0;
  let row = skew;
  return {
    expected: general ? rows * columns : (rows * (rows + 1)) / 2 - skew * rows,
    read(value) {
      if (!isZero(graph, value)) graph.weigh(graph.edge(row, offset + column), value.join(" "));
      if (++row < rows) return;
      column++;
      row = general ? 0 : column + skew;
    },
  };
}

/** Whether a value, of one part or (if complex) two, is zero. */
function isZero(graph: GraphBuilder, parts: string[]): boolean {
  if (parts.length > 2 || !parts.every((part) => isNumber(part) || /^[+-]?(inf|nan)/i.test(part))) {
    graph.fail(`expected one value, found ${quote(parts.join(" "))}.`);
  }
  return parts.every((part) => Number(part) === 0);
}
