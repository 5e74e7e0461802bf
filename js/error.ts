/** What went wrong, for programs. The message says it for people. */
export type KecsErrorCode =
  | "INVALID_K"
  | "INVALID_GRAPH"
  | "INVALID_OPTION"
  | "UNKNOWN_VERTEX"
  | "UNKNOWN_EDGE"
  | "DISPOSED"
  | "LIMIT_EXCEEDED"
  | "LOAD_FAILED"
  | "ENGINE_FAILED"
  | "UNKNOWN_FORMAT"
  | "INVALID_FILE";

/** What a warning or an error about a file is about. More may be added. */
export type NoticeCode =
  // Guesses
  | "ENCODING_GUESSED"
  | "HEADER_GUESSED"
  | "POSSIBLE_HEADER"
  | "TITLE_SKIPPED"
  | "COUNTS_GUESSED"
  | "MATRIX_GUESSED"
  | "COLUMNS_GUESSED"
  | "SHEET_GUESSED"
  | "DEGREES_GUESSED"
  | "SHAPE_GUESSED"
  // Edges that were merged, kept or left out
  | "MIRRORED_EDGES"
  | "REPEATED_EDGES"
  | "LOOPS"
  | "EDGES_LEFT_OUT"
  | "OUT_OF_SERVICE"
  | "NO_EDGES"
  // Lines on a map
  | "ENDS_BY_NAME"
  | "ENDS_BY_GEOMETRY"
  | "ENDS_JOINED"
  | "NEAR_MISSES"
  | "OVERPASSES"
  | "DRAWN_TWICE"
  | "RINGS"
  // What was ignored
  | "WEIGHTS_IGNORED"
  | "DIRECTION_DROPPED"
  | "PART_IGNORED"
  | "ROWS_SKIPPED"
  | "STATEMENTS_NOT_RUN"
  // Values
  | "WEIGHTS_ROUNDED"
  | "ZERO_WEIGHTS"
  | "WEIGHTS_DOUBTFUL"
  | "NEGATIVE_DEMAND"
  | "NO_SOURCE"
  | "POSITIONS_DOUBTFUL"
  // Vertices, and what may be a mistake in the file
  | "VERTICES_ADDED"
  | "VERTICES_MERGED"
  | "VERTICES_UNMATCHED"
  | "SUSPECT_NAMES"
  | "LISTS_IN_CELLS"
  | "FORMULAS_UNSET"
  | "SUSPECT_ROWS"
  | "COUNT_MISMATCH"
  // Errors
  | "COLUMNS_UNCLEAR"
  | "FORMAT_UNCLEAR"
  | "TABLE_OF_VERTICES"
  | "WEIGHT_TOO_LARGE"
  | "NO_POSITIONS"
  | "FOREIGN_FORMAT"
  | "BAD_VERTEX_TABLE";

/** A change to the options of `readGraph` that would settle a notice. */
export interface Fix {
  /** When it helps, as the start of a sentence: "To count both", or "If it is a header". */
  purpose: string;
  /** The option, such as `"duplicates"`. `"nodes.key"` is `key` inside `nodes`. */
  option: string;
  /** The value to give it. Absent if the user has to choose one. */
  value?: string | number | boolean | (string | number)[] | Record<string, (string | number)[]>;
  /** Set if `value` is only the likeliest of several. */
  example?: true;
}

/** A warning or an error about a file, in parts that a program can word in its own terms. */
export interface Notice {
  code: NoticeCode;
  /** All of it for people who call the library: `text`, and then a sentence for each fix. */
  message: string;
  /** What was found. It names no option. */
  text: string;
  /** Each is one way to settle it. There may be none. */
  fixes: Fix[];
}

/** The one error that kecs throws. The call that threw it has changed nothing. */
export class KecsError extends Error {
  override readonly name = "KecsError";
  readonly code: KecsErrorCode;
  /** For an error in a file, its line, counted from 1. */
  readonly line?: number;
  /** For an error in a file that an option or a conversion would settle, its parts. */
  declare readonly notice?: Notice;

  constructor(
    code: KecsErrorCode,
    message: string,
    options?: { cause?: unknown; line?: number; notice?: Notice },
  ) {
    super(message, options);
    this.code = code;
    if (options?.line !== undefined) this.line = options.line;
    if (options?.notice) this.notice = options.notice;
  }
}
