import { Adjacency } from "./adjacency.js";
import { BoxIndex } from "./box-index.js";
import { type Colouring, colour, NONE } from "./colouring.js";
import { type Bundles, bundlesOf, type Lanes, lanesOf } from "./lanes.js";
import { clamp, range, spacingOf } from "./measure.js";
import { numberText } from "./text.js";
import type { Picture } from "./types.js";

/** Past this many vertices and edges, a scene is painted over several frames and not animated. */
const HEAVY = 6000;
/** Past this many, a browser without a GPU takes most of a frame to fill in the pixels, so drags reuse a bitmap. */
const BUSY = 1500;

/** The least and the most that demand multiplies a vertex's radius by. */
const SMALLEST = 0.7;
export const LARGEST = 1.6;

/** A picture with all that is derived from it and does not depend on the camera. */
export class Scene {
  readonly picture: Picture;
  readonly vertexCount: number;
  /** u0 v0 u1 v1 … of the edges and the ghosts. */
  readonly lines: ArrayLike<number>;
  /** Deleted edges included. */
  readonly edgeSlots: number;
  readonly heavy: boolean;
  readonly busy: boolean;
  /** Ghosts included. */
  readonly adjacency: Adjacency;
  readonly lanes: Lanes;
  readonly bundles: Bundles;
  readonly spacing: number;
  /** If every vertex is shown as a number, the length of the longest; otherwise 0. */
  readonly digits: number;
  readonly colouring: Colouring;
  /** Per vertex, its index in the scene that this one followed, or NONE. */
  readonly formerIndex?: Int32Array;
  /** The least that `sizeOf` gives. */
  readonly leastSize: number;
  /** The least radius of a source, in pixels. It is smaller where there are so many that they would hide the rest. */
  readonly sourceRadius: number;
  readonly #sources?: Set<number>;
  readonly #usualWeight: number;
  /** 0 if the vertices do not differ in demand. */
  readonly #usualDemand: number;
  /** Made when first asked for, and shared with the scenes that follow while their vertices stay put. */
  readonly #indices: { vertices?: BoxIndex; edges?: BoxIndex };
  #byImportance?: number[];

  constructor(picture: Picture, former?: Scene) {
    this.picture = picture;
    this.vertexCount = picture.names.length;
    this.lines = picture.ghosts ?? picture.edges;
    this.edgeSlots = this.lines.length / 2;
    const alike = former?.vertexCount === this.vertexCount ? former : undefined;
    const sameEdges = alike?.lines === this.lines;
    this.adjacency = sameEdges ? alike.adjacency : new Adjacency(this.vertexCount, this.lines);
    this.lanes = sameEdges ? alike.lanes : lanesOf(this.adjacency, this.edgeSlots);
    this.bundles =
      sameEdges && alike.picture.edges === picture.edges
        ? alike.bundles
        : bundlesOf(this.lanes, (edge) => (this.hasEdge(edge) ? 0 : this.isProposed(edge) ? 2 : 1));
    const size = this.vertexCount + this.adjacency.edge.length / 2;
    this.heavy = size > HEAVY;
    this.busy = size > BUSY;
    const samePlaces = alike?.picture.positions === picture.positions;
    this.spacing = samePlaces ? alike.spacing : spacingOf(picture.positions);
    this.#indices = !samePlaces ? {} : sameEdges ? alike.#indices : { vertices: alike.#indices.vertices };
    const captions = picture.captions ?? picture.names;
    this.digits =
      former && captions === (former.picture.captions ?? former.picture.names)
        ? former.digits
        : digitsOf(captions);
    this.#usualWeight = usualOf(picture.weights ?? []);
    this.#sources = picture.sources?.length ? new Set(picture.sources) : undefined;
    this.sourceRadius = clamp(30 / Math.sqrt(this.#sources?.size ?? 1), 2.5, 5);
    this.#usualDemand =
      alike && alike.picture.demand === picture.demand ? alike.#usualDemand : usualDemandOf(picture);
    this.leastSize = this.#usualDemand > 0 ? SMALLEST : 1;
    this.formerIndex = former && matchByName(picture.names, former.picture.names);
    this.colouring = colour(picture, former?.colouring, this.formerIndex);
  }

  get vertexIndex(): BoxIndex {
    this.#indices.vertices ??= new BoxIndex(this.picture.positions);
    return this.#indices.vertices;
  }

  /** Ghosts included. */
  get edgeIndex(): BoxIndex {
    this.#indices.edges ??= new BoxIndex(this.picture.positions, this.lines);
    return this.#indices.edges;
  }

  /** Builds the indices soon, each in a task of its own. Otherwise the first click on a large graph waits for both. */
  prepareIndices(): void {
    if (!this.#indices.vertices) setTimeout(() => this.vertexIndex);
    if (!this.#indices.edges) setTimeout(() => this.edgeIndex);
  }

  /** The order in which vertices claim room for their names: sources first, and then by falling degree. */
  get byImportance(): number[] {
    const { adjacency } = this;
    this.#byImportance ??= range(this.vertexCount).sort(
      (u, v) =>
        Number(this.isSource(v)) - Number(this.isSource(u)) || adjacency.degree(v) - adjacency.degree(u),
    );
    return this.#byImportance;
  }

  /** The vertices that are not hidden, if some are and some are not. */
  get visible(): number[] | undefined {
    const { hidden } = this.picture;
    const visible = hidden && range(this.vertexCount).filter((v) => !hidden[v]);
    return visible?.length ? visible : undefined;
  }

  caption(v: number): string {
    return (this.picture.captions ?? this.picture.names)[v];
  }

  isSource(v: number): boolean {
    return this.#sources?.has(v) ?? false;
  }

  /** How many times wider than usual a vertex is drawn. Its area grows with its demand, within limits. */
  sizeOf(v: number): number {
    if (this.#usualDemand === 0) return 1;
    const share = (this.picture.demand?.[v] ?? 0) / this.#usualDemand;
    return Math.min(Math.sqrt(SMALLEST ** 2 + (1 - SMALLEST ** 2) * share), LARGEST);
  }

  /** "source", "demand 12", both, or "" in a picture that has neither. */
  supplyText(v: number): string {
    const demand = this.picture.demand?.[v];
    const hasDemand = demand !== undefined && (demand > 0 || !this.isSource(v));
    return [this.isSource(v) && "source", hasDemand && `demand ${numberText(demand)}`]
      .filter(Boolean)
      .join(", ");
  }

  ends(edge: number): [number, number] {
    return [this.lines[2 * edge], this.lines[2 * edge + 1]];
  }

  hasEdge(edge: number): boolean {
    return this.picture.edges[2 * edge] >= 0;
  }

  isGhost(edge: number): boolean {
    return this.lines[2 * edge] >= 0 && !this.hasEdge(edge);
  }

  /** Whether a ghost has never been an edge. */
  isProposed(edge: number): boolean {
    return 2 * edge >= this.picture.edges.length;
  }

  /** The edge whose line this one is drawn as: itself, unless it is in a bundle. */
  leaderOf(edge: number): number {
    return this.bundles.leader?.[edge] ?? edge;
  }

  /** Whether a line is drawn for this edge or ghost. */
  isLine(edge: number): boolean {
    return this.lines[2 * edge] >= 0 && this.leaderOf(edge) === edge;
  }

  /** All the edges that are drawn as one line with this one. */
  bundleOf(edge: number): readonly number[] {
    return this.bundles.members.get(this.leaderOf(edge)) ?? [edge];
  }

  /** The total weight of the edges that are drawn as one line with this one. */
  weightOfLine(edge: number): number {
    const { weights } = this.picture;
    const members = this.bundles.leader && this.bundles.members.get(this.leaderOf(edge));
    return members
      ? members.reduce((sum, other) => sum + (weights?.[other] ?? 1), 0)
      : (weights?.[edge] ?? 1);
  }

  /** How many times thicker than usual a line is drawn: by the square root of its weight, within limits. */
  thickness(edge: number): number {
    if (this.isProposed(edge)) return 1;
    return clamp(Math.sqrt(this.weightOfLine(edge) / this.#usualWeight), 0.5, this.picture.weights ? 4 : 2);
  }

  colourOf(v: number): number {
    return this.colouring.groups[this.colouring.groupOf[v]]?.colour ?? NONE;
  }
}

/** The median of a sample, and at least 1. */
function usualOf(weights: ArrayLike<number>): number {
  const size = Math.min(weights.length, 101);
  const sample = range(size).map((i) => weights[Math.floor((i * weights.length) / size)]);
  return sample.sort((a, b) => a - b)[(size - 1) >> 1] || 1;
}

/** The median of the demands above 0, or 0 if all vertices have the same. */
function usualDemandOf({ demand = [] }: Picture): number {
  const all = Float64Array.from(demand);
  if (all.every((value) => value === all[0])) return 0;
  const positive = all.filter((value) => value > 0).sort();
  return positive[positive.length >> 1];
}

const digitsOf = (captions: readonly string[]) =>
  captions.every((text) => /^\d+$/.test(text))
    ? captions.reduce((most, text) => Math.max(most, text.length), 0)
    : 0;

function matchByName(names: readonly string[], former: readonly string[]): Int32Array {
  const matches = new Int32Array(names.length);
  let index: Map<string, number> | undefined;
  for (let v = 0; v < names.length; v++) {
    if (names[v] === former[v]) {
      matches[v] = v;
      continue;
    }
    index ??= new Map(former.map((name, u) => [name, u]));
    // With as many vertices as before, an unknown name is taken for a renaming.
    matches[v] = index.get(names[v]) ?? (names.length === former.length ? v : NONE);
  }
  return matches;
}
