import { type AttributeTable, textOf, valueAt } from "./attributes.js";
import {
  type Coordinates,
  isLatitude,
  isLongitude,
  isOnEarth,
  projectAll,
  seemLikeDegrees,
  toCoordinate,
} from "./geography.js";
import { vertices } from "./messages.js";
import { fix, type Warn } from "./notices.js";
import type { Position } from "./types.js";

/** Collects where a file puts its vertices, and decides whether that is a drawing or a map. */
export class Places {
  /** Whether x and y are longitude and latitude: as the file says, or to be told from their values. */
  degrees: boolean | "perhaps" = false;
  /** The name of the coordinate system, if the file gives one other than longitude and latitude. */
  crs?: string;
  readonly #given = new Map<number, Coordinates>();
  #upward = false;

  /** Records x and y as the file has them, and returns whether both are there. `upward` is the way that y grows. */
  set(v: number, x: number, y: number, upward: boolean): boolean {
    if (!Number.isFinite(x) || !Number.isFinite(y)) return false;
    // One file can mix yEd's positions, whose y grows downward, with Gephi's. The first position sets the direction.
    if (this.#given.size === 0) this.#upward = upward;
    this.#given.set(v, [x, upward === this.#upward ? y : -y]);
    return true;
  }

  clear(): void {
    this.#given.clear();
    this.degrees = false;
    this.crs = undefined;
  }

  /** The positions, from x and y or from attributes for longitude and latitude. `stated` is the `geographic` option. */
  finish(
    attributes: AttributeTable,
    stated: boolean | undefined,
    warn: Warn,
  ): { positions: Map<number, Position>; geographic: boolean; crs?: string } {
    const named = namedPlaces(attributes);
    // If the file has both, x and y win, unless x only repeats the longitude or the caller asked for a map.
    const isMap = [...this.#given].every(([v, [x]]) => Math.abs(x - (named.get(v)?.[0] ?? 1e9)) % 360 < 1e-4);
    const byName = named.size > 0 && (isMap || stated === true);
    const places = byName ? named : this.#given;
    const all = [...places.values()];

    let geographic = stated ?? (byName || this.degrees === true);
    if (stated === undefined && !byName && this.degrees === "perhaps" && seemLikeDegrees(all)) {
      geographic = true;
      warn(
        "DEGREES_GUESSED",
        "Took x and y for longitude and latitude.",
        fix("If they are not", "geographic", false),
      );
    }
    const astray = geographic ? all.filter((place) => !isOnEarth(place)).length : 0;
    if (astray > 0)
      warn(
        "POSITIONS_DOUBTFUL",
        `Did not project the positions, since those of ${vertices(astray)} are not degrees.`,
      );
    else if (geographic && all.length > 0) return { positions: projectAll(places), geographic };

    const sign = byName || this.#upward ? -1 : 1;
    const positions = new Map<number, Position>();
    // Adding 0 turns -0, which flipping an axis makes, into 0.
    for (const [v, [x, y]] of places) positions.set(v, { x: x + 0, y: sign * y + 0 });
    return { positions, geographic: false, crs: byName ? undefined : this.crs };
  }
}

function namedPlaces({ columns }: AttributeTable): Map<number, Coordinates> {
  const places = new Map<number, Coordinates>();
  const [east, north] = [isLongitude, isLatitude].map((is) => columns.findLast(({ name }) => is(name)));
  if (!east || !north) return places;
  east.values?.forEach((_, v) => {
    const [longitude, latitude] = [east, north].map((column) => toCoordinate(textOf(valueAt(column, v))));
    if (Number.isFinite(longitude + latitude)) places.set(v, [longitude, latitude]);
  });
  return places;
}
