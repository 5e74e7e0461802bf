import type { AttributeTable } from "../attributes.js";
import type { GraphBuilder, Tally } from "../builder.js";
import { Direction } from "../direction.js";
import { digits, plural, quote } from "../messages.js";
import { isNumber, isWhole, toNumber, words } from "../text.js";
import { readCount, readIndex, readLines } from "./numbered.js";
import { laterGraph } from "./tallies.js";

/** Takes the lines of one section. */
interface Section {
  read(line: string): void;
  end?(): void;
}

const SKIPPED: Section = { read() {} };
/** Parts of a project file that have a `*Vertices` line of their own, but no edges. */
const VERTEX_DATA = ["partition", "vector", "permutation", "cluster", "hierarchy"];

const SHAPES = ["ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman"];

const preamble: Tally = (count) => [
  "TITLE_SKIPPED",
  `Skipped ${plural(count, "line")} of text above *Vertices`,
];

/** Pajek: `*Vertices`, then any number of `*Arcs`, `*Edges`, `*Arcslist`, `*Edgeslist` and `*Matrix` sections. */
export function readPajek(text: string, graph: GraphBuilder): void {
  let network: Network | undefined;
  let finished = false;
  graph.weighOneByDefault();
  let inVertexData = false;
  let section: Section = { read: () => graph.tally(preamble) };

  readLines(text, graph, (line) => {
    if (line === "" || line.startsWith("%") || line.startsWith("/*")) return;
    if (!line.startsWith("*")) return section.read(line);
    section.end?.();
    section = SKIPPED;
    const [word = "", ...fields] = words(line.slice(1).trim());
    const keyword = word.toLowerCase().replace(/:.*/, "");
    if (keyword === "network" || VERTEX_DATA.includes(keyword)) {
      inVertexData = keyword !== "network";
    } else if (keyword === "vertices") {
      if (inVertexData) return;
      finished = network !== undefined;
      if (finished) return graph.tally(laterGraph);
      network = new Network(graph, fields);
      section = network.vertices();
    } else if (network && !finished) {
      section = network.edges(keyword) ?? graph.fail(`unknown section ${quote(line)}.`);
    } else if (!network && /^(arcs|edges|matrix)/.test(keyword)) {
      graph.fail(`expected a line such as "*Vertices 5" before ${quote(line)}.`);
    }
  });

  section.end?.();
  if (!network) graph.fail('the file has no line such as "*Vertices 5".');
}

/** Words, where a quoted label is one word and keeps its quotes. */
function fieldsOf(line: string): string[] {
  return line.includes('"') ? (line.match(/"[^"]*"|\S+/g) ?? []) : words(line);
}

/** Records what follows a line's numbers: perhaps a shape, then pairs of a parameter and its value. */
function describe(attributes: AttributeTable, index: number, fields: string[]): void {
  let i = fields.findIndex((field) => !isNumber(field));
  if (i < 0) return;
  if (SHAPES.includes(fields[i])) attributes.set(index, "shape", fields[i++], "guess");
  for (; i + 1 < fields.length && /^[a-z]\w*$/i.test(fields[i]); i += 2) {
    const name = fields[i] === "l" ? "label" : fields[i];
    attributes.set(index, name, fields[i + 1].replace(/^"(.*)"$/, "$1"), "guess");
  }
}

class Network {
  readonly #n: number;
  /** In a two-mode network, the size of the first mode; otherwise 0. */
  readonly #firstMode: number;
  /** The vertex that has each label, or -1 if several do. */
  readonly #byLabel = new Map<string, number>();

  constructor(
    readonly graph: GraphBuilder,
    [n, firstMode = ""]: string[],
  ) {
    this.#n = readCount(graph, n, "vertices");
    graph.number(this.#n);
    this.#firstMode = isWhole(firstMode) ? Number(firstMode) : 0;
    if (this.#firstMode > this.#n) graph.fail(`the first mode has ${firstMode} vertices, of only ${n}.`);
  }

  vertices(): Section {
    const { graph } = this;
    return {
      read: (line) => {
        const [number, word, ...fields] = fieldsOf(line);
        const [x, y] = fields;
        const v = readIndex(graph, number, this.#n);
        if (word === undefined) return;
        const label = this.#unquote(word);
        graph.label(v, label);
        graph.places.set(v, toNumber(x), toNumber(y), false);
        describe(graph.nodeData, v, fields);
        this.#byLabel.set(label, this.#byLabel.has(label) ? -1 : v);
      },
    };
  }

  edges(keyword: string): Section | undefined {
    const direction = keyword.startsWith("arcs") ? Direction.directed : Direction.undirected;
    if (keyword === "arcs" || keyword === "edges") return this.#pairs(direction);
    if (keyword === "arcslist" || keyword === "edgeslist") return this.#lists(direction);
    return keyword === "matrix" ? this.#matrix() : undefined;
  }

  #pairs(direction: Direction): Section {
    return {
      read: (line) => {
        // "2: 1 3" is the edge 1 3 of relation 2.
        const [u, v, ...fields] = fieldsOf(line.replace(/^\d+:\s*/, ""));
        const e = this.graph.edge(this.#end(u), this.#end(v), direction);
        if (isNumber(fields[0] ?? "")) this.graph.weigh(e, fields[0]);
        describe(this.graph.edgeData, e, fields);
      },
    };
  }

  #lists(direction: Direction): Section {
    return {
      read: (line) => {
        // A minus sign marks a negative tie, not another vertex.
        const ends = fieldsOf(line).map((word) => this.#end(word.replace(/^-(?=\d)/, "")));
        for (let i = 1; i < ends.length; i++) this.graph.edge(ends[0], ends[i], direction);
      },
    };
  }

  /** The entries come row by row, however they are broken into lines. */
  #matrix(): Section {
    const { graph } = this;
    const offset = this.#firstMode;
    const columns = this.#n - offset;
    const size = (offset || this.#n) * columns;
    const direction = offset ? Direction.undirected : Direction.directed;
    let count = 0;
    return {
      read(line) {
        for (const word of words(line)) {
          if (!isNumber(word)) graph.fail(`expected a number in the matrix, found ${quote(word)}.`);
          if (count === size) graph.fail(`the matrix has more than its ${digits(size)} entries.`);
          graph.matrixEntry(Math.floor(count / columns), offset + (count % columns), word, direction);
          count++;
        }
      },
      end() {
        if (count < size)
          graph.fail(`the matrix ends after ${digits(count)} of its ${digits(size)} entries.`);
      },
    };
  }

  /** An edge's end, by number or by label. */
  #end(word: string | undefined): number {
    const v = word === undefined || isWhole(word) ? undefined : this.#byLabel.get(this.#unquote(word));
    if (v === -1) this.graph.fail(`several vertices have the label ${quote(word)}.`);
    return v ?? readIndex(this.graph, word, this.#n);
  }

  #unquote(word: string): string {
    if (!word.startsWith('"')) return word;
    if (word.length < 2 || !word.endsWith('"')) this.graph.fail("a quote is never closed.");
    return word.slice(1, -1);
  }
}
