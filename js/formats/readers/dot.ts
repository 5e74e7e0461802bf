import type { AttributeTable } from "../attributes.js";
import type { GraphBuilder, Tally } from "../builder.js";
import { Direction } from "../direction.js";
import { checkLimit } from "../limits.js";
import { plural, quote } from "../messages.js";
import { lineFinder, toNumber, unifyLineEnds } from "../text.js";
import { idText, labelText, parseDot, type SyntaxNode } from "./dot-syntax.js";

/** A subgraph. One with a name can be opened again, and keeps its vertices. */
interface Subgraph {
  named: Map<string, Subgraph>;
  members: Set<number>;
  /** Ranges of `mentions` that are not yet in `members`. Most subgraphs never need their members. */
  pending: [from: number, to: number][];
}

/** A body in braces that is being read. */
interface Scope {
  subgraph: Subgraph;
  firstMention: number;
  /** The attributes that `node […]` and `edge […]` have put in force. */
  defaults: { node: Values; edge: Values };
  /** The statement being read: its groups of vertices, and the attributes that it gives. */
  statement?: { kind: string; operands: (number[] | Subgraph)[]; values: Map<string, string> };
}

type Values = ReadonlyMap<string, string>;

const IDS = ["Name", "Number", "String", "ConcatString", "HTMLString"];

const strictRepeat: Tally = (count) => [
  "REPEATED_EDGES",
  `Dropped ${plural(count, "repeated edge")}, as the graph is strict`,
];
const keyedRepeat: Tally = (count) => [
  "REPEATED_EDGES",
  `Dropped ${plural(count, "repeated edge")} with the key of an earlier one`,
];

/** DOT, as Graphviz reads it. Ports are dropped, and an edge to a subgraph is an edge to each of its vertices. */
export function readDot(source: string, graph: GraphBuilder): void {
  // A CR inside a quoted name stays, unless CR is the file's line end.
  const text = /^[^\r\n]*\r/.test(source) ? unifyLineEnds(source) : source;
  graph.weighOneByDefault();
  const reader = new DotReader(text, graph);
  parseDot(text, graph).iterate({
    enter: ({ node }) => reader.enter(node),
    leave: ({ name }) => reader.leave(name),
  });
}

class DotReader {
  readonly #lineAt: (offset: number) => number;
  readonly #scopes: Scope[] = [];
  /** Every vertex, each time it is named. */
  readonly #mentions: number[] = [];
  /** The subgraph whose body comes next. */
  #opening = newSubgraph();
  #inList = false;
  /** The edges so far, with those that a strict graph drops. */
  #listed = 0;
  #values = 0;
  #strict = false;
  /** The edges that a later statement can name again: all those of a strict graph, and those with a key. */
  readonly #named = new Map<number, Map<string, number>>();

  constructor(
    readonly text: string,
    readonly graph: GraphBuilder,
  ) {
    this.#lineAt = lineFinder(text);
  }

  get #scope(): Scope {
    return this.#scopes[this.#scopes.length - 1];
  }

  /** Returns whether to go on into the node's children. */
  enter(node: SyntaxNode): boolean {
    const { graph } = this;
    graph.advance(this.#lineAt(node.from), node.from / this.text.length);
    if (node.type.isError) graph.fail("this statement is too long or too deeply nested to read.");
    switch (node.name) {
      case "Header":
        graph.direction = node.getChild("Graphtype")?.getChild("digraph")
          ? Direction.directed
          : Direction.undirected;
        this.#strict = node.getChild("strict") !== null;
        return false;
      case "Body":
        checkLimit("depth", this.#scopes.length + 1, graph.line);
        this.#scopes.push({
          subgraph: this.#opening,
          firstMention: this.#mentions.length,
          defaults: { node: new Map(), edge: new Map(), ...this.#scopes.at(-1)?.defaults },
        });
        return true;
      case "SimpleStatement":
      case "EdgeStatement":
      case "AttributeStatement": {
        const kind = node.name === "AttributeStatement" ? (node.firstChild?.name ?? "") : node.name;
        this.#scope.statement = { kind, operands: [], values: new Map() };
        return true;
      }
      case "GraphAttributeStatement":
        this.#scope.statement = { kind: "graph", operands: [], values: new Map() };
        return true;
      case "Subgraph":
        this.#openSubgraph(idIn(node.getChild("SubgraphHeader")));
        return true;
      case "NodeList":
        this.#scope.statement?.operands.push([]);
        this.#inList = true;
        return true;
      case "Node":
        this.#mention(idIn(node) as SyntaxNode);
        return false;
      case "Edgeop":
        this.#checkOperator(this.text.slice(node.from, node.to));
        return false;
      case "Attribute":
        this.#attribute(node);
        return false;
      default:
        return node.name !== "SubgraphHeader";
    }
  }

  leave(name: string): void {
    if (name === "NodeList") this.#inList = false;
    if (name === "EdgeStatement") this.#join();
    if (name === "AttributeStatement") this.#setDefaults();
    if (name !== "Body") return;
    const { subgraph, firstMention } = this.#scopes.pop() as Scope;
    subgraph.pending.push([firstMention, this.#mentions.length]);
  }

  #openSubgraph(id: SyntaxNode | undefined): void {
    const { subgraph: parent, statement } = this.#scope;
    const name = id && idText(this.text, id);
    this.#opening = (name !== undefined && parent.named.get(name)) || newSubgraph();
    if (name !== undefined) parent.named.set(name, this.#opening);
    statement?.operands.push(this.#opening);
  }

  #mention(id: SyntaxNode): void {
    // Graphviz splits 2nd into 2 and nd, and n-1 into n and -1, which no author means.
    if (
      id.name === "Number" &&
      /[\p{L}\w.]/u.test((this.text[id.from - 1] ?? "") + (this.text[id.to] ?? ""))
    ) {
      const near = this.text.slice(Math.max(0, id.from - 20), id.from).replace(/^[\s\S]*[\s{;]/, "");
      const name = near + /^[^\s;}]*/.exec(this.text.slice(id.from, id.to + 20))?.[0];
      this.graph.fail(`put ${quote(name)} in double quotes, or DOT reads it as several names.`);
    }
    const known = this.graph.names.size;
    const v = this.graph.vertex(idText(this.text, id));
    if (v === known) this.#describe(this.graph.nodeData, v, this.#scope.defaults.node);
    this.#mentions.push(v);
    const operands = this.#scope.statement?.operands ?? [];
    if (this.#inList) (operands[operands.length - 1] as number[]).push(v);
    else operands.push([v]);
  }

  #checkOperator(operator: string): void {
    const directed = this.graph.direction === Direction.directed;
    if (directed === (operator === "->")) return;
    this.graph.fail(
      `a ${directed ? "digraph joins vertices with ->" : "graph joins vertices with --"}, not ${operator}.`,
    );
  }

  #attribute(node: SyntaxNode): void {
    const key = idIn(node.getChild("AttributeName")) as SyntaxNode;
    const value = idIn(node.getChild("AttributeValue")) as SyntaxNode;
    const { graph, text } = this;
    const { statement } = this.#scope;
    const name = idText(text, key);
    const given = idText(text, value);
    statement?.values.set(name, name === "label" ? labelText(text, value, "") : given);
    if (name === "k" && statement?.kind === "graph" && this.#scopes.length === 1) graph.writtenFor(given);
    const targets = statement?.kind === "SimpleStatement" && statement.operands[0];
    if (!Array.isArray(targets)) return;
    for (const v of targets) {
      if (name === "label") {
        graph.label(v, labelText(text, value, graph.names.at(v)));
      } else if (name === "pos") {
        const [x, y] = given.replace("!", "").split(",");
        graph.places.set(v, toNumber(x), toNumber(y), true);
      } else {
        this.#describe(graph.nodeData, v, [[name, given]]);
      }
    }
  }

  /** Ends a statement `node […]` or `edge […]`. Inner and outer scopes share the old map, so it is copied. */
  #setDefaults(): void {
    const { defaults, statement } = this.#scope;
    const kind = statement?.kind;
    if (!statement || (kind !== "node" && kind !== "edge")) return;
    if (kind === "node") for (const drawn of ["label", "pos"]) statement.values.delete(drawn);
    defaults[kind] = new Map([...defaults[kind], ...statement.values]);
    this.#countValues(defaults[kind].size);
  }

  #describe(attributes: AttributeTable, index: number, values: Iterable<[string, string]>): void {
    for (const [name, value] of values) {
      this.#countValues(1);
      attributes.set(index, name, value, "guess");
    }
  }

  /**
   * Checks the limit on values. A default is copied to every later vertex or edge, so a short file can make very
   * many.
   */
  #countValues(count: number): void {
    this.#values += count;
    checkLimit("cells", this.#values, this.graph.line);
  }

  /** Adds the edges of the statement that has just ended. */
  #join(): void {
    const { graph } = this;
    const { operands = [], values = new Map() } = this.#scope.statement ?? {};
    const groups = operands.map((operand) => (Array.isArray(operand) ? operand : this.#members(operand)));
    const sizes = groups.map((group) => (Array.isArray(group) ? group.length : group.size));
    const added = sizes.reduce((sum, size, i) => sum + size * (sizes[i + 1] ?? 0), 0);
    this.#listed += added;
    checkLimit("edges", this.#listed, graph.line);

    for (let i = 1; i < groups.length; i++) {
      if (sizes[i] === 0) continue;
      for (const u of groups[i - 1]) for (const v of groups[i]) this.#edge(u, v, values);
    }
  }

  #edge(u: number, v: number, values: Values): void {
    const { graph } = this;
    const [from, to] = graph.direction === Direction.directed || u < v ? [u, v] : [v, u];
    const name = this.#strict ? `${to}` : values.has("key") ? `${to} ${values.get("key")}` : undefined;
    let e = name === undefined ? undefined : this.#named.get(from)?.get(name);
    if (e !== undefined) {
      graph.tally(this.#strict ? strictRepeat : keyedRepeat);
    } else {
      e = graph.edge(u, v);
      if (name !== undefined) this.#named.set(from, (this.#named.get(from) ?? new Map()).set(name, e));
      const defaults = [...this.#scope.defaults.edge].filter(([name]) => !values.has(name));
      this.#describe(graph.edgeData, e, defaults);
    }
    this.#describe(
      graph.edgeData,
      e,
      [...values].filter(([name]) => name !== "key"),
    );
  }

  #members({ members, pending }: Subgraph): Set<number> {
    for (const [from, to] of pending.splice(0)) {
      for (let i = from; i < to; i++) members.add(this.#mentions[i]);
    }
    return members;
  }
}

function newSubgraph(): Subgraph {
  return { named: new Map(), members: new Set(), pending: [] };
}

/** The ID among a node's children, which may also be comments and keywords. */
function idIn(parent: SyntaxNode | null): SyntaxNode | undefined {
  let child = parent?.firstChild;
  while (child && !IDS.includes(child.name)) child = child.nextSibling;
  return child ?? undefined;
}
