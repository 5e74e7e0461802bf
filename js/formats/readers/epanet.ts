/** EPANET's input files: a water network as sections such as [JUNCTIONS] and [PIPES], with a record on each line. */

import type { AttributeTable } from "../attributes.js";
import type { GraphBuilder } from "../builder.js";
import { Direction } from "../direction.js";
import type { Coordinates } from "../geography.js";
import { toWkt } from "../map/wkt.js";
import { quote } from "../messages.js";
import { foreign } from "../notices.js";
import { isNumber, toNumber } from "../text.js";
import { readLines } from "./numbered.js";
import { finishSupply } from "./supplied.js";

/** The sections of nodes: the type of each, and the fields that follow its id. */
const NODES: Record<string, [type: string, ...fields: string[]]> = {
  JUNC: ["junction", "elevation", "demand", "pattern"],
  RESE: ["reservoir", "head", "pattern"],
  TANK: ["tank", "elevation", "init_level", "min_level", "max_level", "diameter", "min_volume"],
};

/** The sections of links: the type of each, and the fields that follow its id and its ends. */
const LINKS: Record<string, [type: string, ...fields: string[]]> = {
  PIPE: ["pipe", "length", "diameter", "roughness", "minor_loss"],
  PUMP: ["pump"],
  VALV: ["valve", "diameter", "valve_type", "setting", "minor_loss"],
};

const STATUSES: Record<string, string> = { OPEN: "Open", CLOSED: "Closed", CV: "CV", ACTIVE: "Active" };

/** A line of a section. `section` is the first four letters of its name, by which EPANET knows it. */
interface Entry {
  section: string;
  fields: string[];
  comment: string;
  line: number;
}

/** Reservoirs and tanks are the sources. Every pipe, pump and valve is an edge, whether it starts open or closed. */
export function readEpanet(text: string, graph: GraphBuilder): void {
  const entries = entriesOf(text, graph);
  const network = new Network(graph);
  // A record may refer to one further down, so go through them by kind.
  const each = (sections: string[], read: (entry: Entry) => void) => {
    for (const entry of entries) {
      if (!sections.includes(entry.section)) continue;
      graph.line = entry.line;
      read.call(network, entry);
    }
  };
  each(Object.keys(NODES), network.node);
  if (graph.names.size === 0) graph.fail("the file has no [JUNCTIONS], [RESERVOIRS] or [TANKS].");
  each(Object.keys(LINKS), network.link);
  each(["DEMA"], network.demand);
  each(["STAT"], network.status);
  each(["TAGS"], network.tag);
  each(["COOR"], network.place);
  if (graph.options.attributes) each(["VERT"], network.bend);
  network.finish(
    entries.some(({ section, fields }) => section === "BACK" && /^units degrees/i.test(fields.join(" "))),
  );
}

function entriesOf(text: string, graph: GraphBuilder): Entry[] {
  const entries: Entry[] = [];
  const known = new Set([
    ...Object.keys({ ...NODES, ...LINKS }),
    ..."DEMA STAT TAGS COOR VERT BACK".split(" "),
  ]);
  let section = "";
  readLines(text, graph, (line) => {
    const heading = /^\[\s*([A-Z_ ]+)\]/i.exec(line)?.[1].trim().toUpperCase();
    if (heading === "CONDUITS" || heading === "OUTFALLS")
      throw foreign(
        "The file is a SWMM model, which kecs does not read. Export its links as CSV or GeoJSON.",
      );
    if (heading !== undefined) section = heading.slice(0, 4);
    else if (known.has(section)) {
      const [data, ...comment] = line.split(";");
      const fields = Array.from(data.matchAll(/"([^"]*)"?|[^ \t]+/g), ([word, quoted]) => quoted ?? word);
      if (fields.length > 0)
        entries.push({ section, fields, comment: comment.join(";").trim(), line: graph.line });
    }
    return heading === "END";
  });
  return entries;
}

class Network {
  readonly #links = new Map<string, number>();
  readonly #ends: [number, number][] = [];
  readonly #demand = new Map<number, number>();
  /** The junctions that [DEMANDS] has named. Its first entry replaces a base demand, and later ones add to it. */
  readonly #replaced = new Set<number>();
  readonly #places = new Map<number, Coordinates>();
  readonly #bends = new Map<number, Coordinates[]>();

  constructor(readonly graph: GraphBuilder) {}

  node({ section, fields: [id, ...values], comment }: Entry): void {
    const { graph } = this;
    if (graph.names.find(id) >= 0) graph.fail(`two nodes have the id ${quote(id)}.`);
    const v = graph.vertex(id);
    describe(graph.nodeData, v, NODES[section], values, comment);
    if (section === "JUNC") this.#demand.set(v, this.#amount(values[1] ?? "0"));
    else graph.sources.add(v);
  }

  link({ section, fields: [id, from, to, ...values], comment }: Entry): void {
    const { graph } = this;
    if (to === undefined) graph.fail(`the ${LINKS[section][0]} ${quote(id)} needs the ids of two nodes.`);
    if (this.#links.has(id)) graph.fail(`two links have the id ${quote(id)}.`);
    const ends: [number, number] = [this.#vertex(from), this.#vertex(to)];
    const e = graph.edge(...ends, Direction.undirected);
    this.#links.set(id, e);
    this.#ends[e] = ends;
    graph.ids[e] = id;

    // A pipe's status is its last field, and may stand in the place of its minor loss.
    const stated =
      section === "PIPE" && values.length > 3 && STATUSES[values[values.length - 1].toUpperCase()];
    describe(graph.edgeData, e, LINKS[section], stated ? values.slice(0, -1) : values, comment);
    graph.edgeData.set(e, "status", stated || (section === "VALV" ? "Active" : "Open"), "string");
    if (section === "PUMP") graph.edgeData.set(e, "parameters", values.join(" ") || undefined, "string");
  }

  demand({ fields: [id, amount] }: Entry): void {
    if (/^MULT/i.test(id) && this.graph.names.find(id) < 0) return; // a factor for all, in old files
    const v = this.#vertex(id);
    if (!this.#demand.has(v)) return; // only junctions have demand
    const earlier = this.#replaced.has(v) ? (this.#demand.get(v) ?? 0) : 0;
    this.#demand.set(v, Number((earlier + this.#amount(amount)).toPrecision(15)));
    this.#replaced.add(v);
  }

  /** A number in place of a status is a pump's speed or a valve's setting. */
  status({ fields: [id, value = ""] }: Entry): void {
    const e = this.#links.get(id) ?? this.graph.fail(`no link has the id ${quote(id)}.`);
    if (isNumber(value)) this.graph.edgeData.set(e, "setting", value, "guess");
    else this.graph.edgeData.set(e, "status", STATUSES[value.toUpperCase()], "string");
  }

  tag({ fields: [kind, id = "", tag] }: Entry): void {
    const { names, nodeData, edgeData } = this.graph;
    const isNode = /^node/i.test(kind);
    const index = isNode ? names.find(id) : (this.#links.get(id) ?? -1);
    if (index >= 0) (isNode ? nodeData : edgeData).set(index, "tag", tag, "string");
  }

  /** As in EPANET, coordinates that are not numbers or belong to nothing are passed over. */
  place({ fields: [id, x, y] }: Entry): void {
    const v = this.graph.names.find(id);
    const point: Coordinates = [toNumber(x), toNumber(y)];
    if (v >= 0 && this.graph.places.set(v, ...point, true)) this.#places.set(v, point);
  }

  bend({ fields: [id, x, y] }: Entry): void {
    const e = this.#links.get(id);
    const point: Coordinates = [toNumber(x), toNumber(y)];
    if (e !== undefined && point.every(Number.isFinite) && !this.#bends.get(e)?.push(point))
      this.#bends.set(e, [point]);
  }

  finish(inDegrees: boolean): void {
    const { graph } = this;
    for (const [v, amount] of this.#demand) graph.nodeData.set(v, "demand", String(amount), "guess");
    for (const [e, bends] of this.#bends) {
      const [from, to] = this.#ends[e].map((v) => this.#places.get(v));
      if (from && to) graph.edgeData.set(e, "geometry", toWkt([from, ...bends, to]), "string");
    }
    // A schematic drawing can lie in the range of degrees too, but no water network is as wide as two of them.
    const [first] = this.#places.values();
    const isCompact = [...this.#places.values()].every(
      ([x, y]) => Math.hypot(x - first[0], y - first[1]) < 2,
    );
    graph.places.degrees = inDegrees || (isCompact && "perhaps");
    finishSupply(graph, this.#demand, "reservoir or tank");
  }

  #vertex(id: string): number {
    const v = this.graph.names.find(id);
    return v >= 0 ? v : this.graph.fail(`no junction, reservoir or tank has the id ${quote(id)}.`);
  }

  #amount(text = ""): number {
    const amount = toNumber(text);
    return Number.isFinite(amount) ? amount : this.graph.fail(`expected a demand, found ${quote(text)}.`);
  }
}

function describe(
  table: AttributeTable,
  index: number,
  [type, ...names]: string[],
  values: string[],
  comment: string,
) {
  table.set(index, "type", type, "string");
  for (const [i, name] of names.entries()) table.set(index, name, values[i], "guess");
  table.set(index, "description", comment || undefined, "string");
}
