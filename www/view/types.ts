// What the graph view is given and what it reports. Vertices and edges are plain indices throughout.

export interface Point {
  x: number;
  y: number;
}

/** In `Picture.edges`, both ends of an edge that was deleted, so that the others keep their numbers. */
export const GONE = -1;

/** A graph to draw. The view never writes to it, and takes an array it has seen before as unchanged. */
export interface Picture {
  /** One per vertex. Colours follow vertices by name from one picture to the next. */
  names: readonly string[];
  /** Text to show in place of each name. */
  captions?: readonly string[];
  /** x0 y0 x1 y1 …, in any unit; y grows downward. */
  positions: ArrayLike<number>;
  /** u0 v0 u1 v1 … */
  edges: ArrayLike<number>;
  /**
   * Ends for edges that are GONE in `edges`, or past its end, but are to be drawn faintly: cut or proposed ones.
   * It repeats the ends of the other edges.
   */
  ghosts?: ArrayLike<number>;
  /** Per edge. Heavier edges are drawn thicker, and weights are written where there is room. */
  weights?: ArrayLike<number>;
  /** The vertices that supply the others. They are drawn as squares. */
  sources?: readonly number[];
  /** Per vertex. One with more demand is drawn larger. */
  demand?: ArrayLike<number>;
  /** Whether the positions are places on Earth, as "kecs/formats" projects them. A map gets a scale bar. */
  geographic?: boolean;
  /** Per vertex, any one vertex of its subgraph, as `labels()` gives. Without it, all is drawn neutral. */
  groups?: ArrayLike<number>;
  /** For some vertices, the colour that their subgraph starts with, as `inheritedColours()` gives. */
  colours?: ReadonlyMap<number, number>;
  /** Per vertex, a step on the scale of shades, from 0. These then take the place of the subgraphs' colours. */
  shades?: ArrayLike<number>;
  /** Per vertex, 1 if it and its edges are left out of the drawing. */
  hidden?: ArrayLike<number>;
}

/** Lines to draw behind a map. */
export interface Borders {
  /** Each is x0 y0 x1 y1 …, in the units of a geographic picture. */
  lines: readonly ArrayLike<number>[];
  /** How far the lines may be from the truth, in the same units. They fade out when that would show. */
  error: number;
}

/** One vertex, a pair to compare, a group, or an edge. It is never changed in place. */
export interface Selection {
  readonly vertices: readonly number[];
  readonly edge?: number;
  /** Whether the vertices were gathered to be moved, copied or deleted as one. */
  readonly grouped?: boolean;
}

export const NO_SELECTION: Selection = { vertices: [] };

/**
 * In every mode a vertex can be picked, and moved unless the view is locked.
 * "cut" adds cutting edges, by a click or a swipe. "edit" adds drawing; there, moving needs Shift.
 * "link" draws only edges between two vertices that are there already.
 * In "select", dragging the background picks the vertices in a box.
 */
export type Mode = "look" | "cut" | "edit" | "link" | "select";

/** A colour of the theme, or a number for one of the subgraph colours. */
export type Tone = "accent" | "danger" | "warning" | "repair" | "text" | "muted" | `shade-${number}` | number;

/** Rings around vertices and heavy lines over edges. */
export interface Mark {
  tone: Tone;
  vertices?: readonly number[];
  edges?: readonly number[];
  /**
   * A cue besides colour. "ticked" crosses each edge with two strokes, "crossed" puts an × on each edge and vertex,
   * and "glow" is wide and soft.
   */
  line?: "solid" | "dashed" | "ticked" | "crossed" | "glow";
  /** For each of `edges`, the weight to write on it. In a picture without weights it is a number of copies. */
  amounts?: readonly number[];
  /** Each vertex is painted in the tone, in place of its own colour. */
  filled?: boolean;
  /** A letter or two, on a disc beside each vertex and on a square tag on each edge. */
  badge?: string;
  /** Each vertex is named, whether or not there is room. */
  named?: boolean;
  /** One outline around all the vertices, in place of a ring around each. */
  hull?: boolean;
}

/** What the user asks for. The view changes no picture itself: answer with `show`. */
export interface Handlers {
  /** The user changed the selection, or a new picture did. Without this handler, nothing is ever selected. */
  select?(selection: Selection): void;
  /** A click or Enter on a vertex, for a host that gives it a meaning of its own in place of a selection. */
  pickVertex?(vertex: number): void;
  /** The same for an edge, in "look" and "edit" mode. */
  pickEdge?(edge: number): void;
  /** A click on the background, or Escape. */
  pickNothing?(): void;
  /** The pointer or the keyboard's cursor came to rest on an edge, or left it. */
  hoverEdge?(edge: number | undefined): void;
  /** A click or a swipe in "cut" mode, or the Delete key. */
  cut?(edges: number[]): void;
  /**
   * A click or Enter on a ghost in "cut" mode, or with `select` on a proposed one in the other modes too. Without
   * this handler, ghosts cannot be picked at all.
   */
  restore?(edge: number): void;
  /** `from` is set when a new edge was dragged out to an empty place. */
  addVertex?(at: Point, from?: number): void;
  addEdge?(u: number, v: number): void;
  /** Some vertices are to move as one, so that `leader` is at `to`. Without this handler, vertices stay put. */
  moveVertices?(vertices: readonly number[], leader: number, to: Point): void;
  deleteVertices?(vertices: readonly number[]): void;
  /** Another name was typed in the field that a double click or F2 opens. Without this handler, none opens. */
  setName?(vertex: number, name: string): void;
}

export interface ViewOptions extends Handlers {
  /** The accessible name. */
  label: string;
  mode?: Mode;
  /** No pan or zoom: the graph stays fitted, and the wheel and vertical swipes scroll the page. */
  embedded?: boolean;
  inset?: Inset;
  /** Called once, when the first map is shown. */
  borders?(): Promise<readonly Borders[]>;
}

/** Pixels that fitting keeps free for controls laid over the view. */
export interface Inset {
  top?: number;
  right?: number;
  bottom?: number;
  left?: number;
}
