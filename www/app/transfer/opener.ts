import type { Format, TablePreview } from "kecs/formats";
import { count, list, number } from "../../common/words.js";
import { compacted, induced, laidOut } from "../../model/edits.js";
import { graphOf, sameGraph } from "../../model/graph.js";
import { membersOf } from "../../model/partition.js";
import { attributeNamed } from "../model/attributes.js";
import { type Doc, newId, type Reading, type Source } from "../model/doc.js";
import { fixed, fixLabel } from "../model/fixes.js";
import { graphSize } from "../model/words.js";
import type { Session } from "../state/session.js";
import type { Library } from "../storage/library.js";
import { fromFragment, isLink, linkIn } from "../storage/link.js";
import { arrange, checkFileSize, inWorker, JobError } from "../tasks/client.js";
import type { Imported } from "./importer.js";

export const OPENED_LINK = "Opened a shared graph";
export const BAD_LINK = "This link could not be opened";

interface Listener {
  /** A file, a text or a link has been opened. */
  opened(): void;
  /** The table does not show which of its columns hold the ends of an edge. Nothing has been opened yet. */
  askForColumns(reading: Reading, table: TablePreview, proceed: (reading: Reading) => void): void;
}

/** Whether a file was read in a way that the user should see, and might change. */
const needsALook = ({ warnings, table }: Source) =>
  warnings.length > 0 || (table?.titles.length ?? 0) > 2 || (table?.sheets?.length ?? 0) > 1;

/** Whether a graph is still as it came from its file. */
const isAsRead = (doc: Doc) => doc.original !== undefined && sameGraph(doc, doc.original);

/** Opens graphs from files, links and storage. One that cannot be opened leaves the current graph alone. */
export class Opener {
  readonly #session: Session;
  readonly #library: Library;
  readonly #listener: Listener;

  constructor(session: Session, library: Library, listener: Listener) {
    this.#session = session;
    this.#library = library;
    this.#listener = listener;
  }

  blank(): void {
    const { k, weights } = this.#session.doc.value;
    const empty = { names: [], positions: new Float64Array(), edges: new Int32Array() };
    // With weights, k may be in the thousands, which is no use for a graph drawn by hand.
    this.#session.open(
      { ...empty, title: "Untitled graph", k: weights ? 2 : k, untouched: "example" },
      "Started an empty graph",
    );
  }

  /** Opens one file, or two that are a graph and a table of its vertices. */
  async files(files: File[], format?: Format): Promise<void> {
    if (files.length === 1) return this.read({ file: files[0], format });
    const names = list(
      files.map(({ name }) => name),
      4,
    );
    const texts = { label: `Reading ${names}`, failure: `${names} could not be opened` };
    const paired = await this.#session.feedback.run("open", texts, async (control) => {
      if (files.length > 2) throw new Error("give one graph, and at most one table of its vertices");
      files.forEach(checkFileSize);
      return inWorker("pair", files, control);
    });
    if (paired) await this.read({ ...paired, format });
  }

  /** Opens a graph in any format, or a shared link. */
  text(text: string, format?: Format): Promise<void> {
    const link = linkIn(text);
    return link ? this.link(link) : this.read({ file: new File([text], "Pasted text"), format });
  }

  async read(reading: Reading): Promise<void> {
    const { name } = reading.file;
    const read = await this.#read(reading, (chosen) => this.read(chosen));
    if (!read) return;
    const { graph, source, k, levels } = read;
    const title = name.replace(/(\.\w{1,9})?(\.gz)?$/i, "") || name;
    const warnings = source.warnings.length > 0 ? ` with ${count(source.warnings.length, "warning")}` : "";
    this.#session.open(
      { ...graph, title, k, source, original: graph },
      `Opened ${name}${warnings}: ${graphSize(graph)}`,
      levels,
    );
    this.#session.work.drawer.value = needsALook(source) ? "file" : undefined;
    this.#listener.opened();
  }

  /** Reads the current graph's file again. Edits made since are not overwritten: they stay saved on their own. */
  async reread(changes: Partial<Reading>): Promise<void> {
    const session = this.#session;
    const doc = session.doc.value;
    const read =
      doc.source &&
      (await this.#read({ ...doc.source.reading, ...changes }, (chosen) => this.reread(chosen)));
    if (!read) return;
    const { graph, source, levels } = read;
    const latest = session.doc.value;
    const id = latest.id === doc.id && isAsRead(latest) ? doc.id : newId();
    // Under other weights, the same k would mean something else.
    const k = "weight" in changes || "weightUnit" in changes ? read.k : doc.k;
    const again = { ...doc, ...graphOf(graph), k, source, original: graph, listing: undefined, id };
    session.push(
      again,
      { label: `Read ${source.reading.file.name} again: ${graphSize(graph)}`, refit: true },
      levels,
    );
  }

  /**
   * Takes the weights from an edge attribute. An unedited file is read again, so that it gives what the command would:
   * of two rows that become one edge, for example, the heavier stays.
   */
  weigh(weight: string | undefined, weightUnit?: number): Promise<void> {
    const doc = this.#session.doc.value;
    // The reader refuses an edge without a value, such as a pump among pipes.
    const hasBlanks = attributeNamed(doc.edgeAttributes, weight)?.values.includes(undefined);
    if (doc.source && isAsRead(doc) && !hasBlanks) return this.reread({ weight, weightUnit });
    return this.#session.work.data.takeWeights(weight, weightUnit);
  }

  /** Opens a link, by default the one in the address bar if there is one. */
  async link(fragment = location.hash): Promise<void> {
    if (!isLink(fragment)) return;
    const texts = { label: "Opening the link", failure: BAD_LINK };
    const content = await this.#session.feedback.run("open", texts, () => fromFragment(fragment));
    if (!content) return;
    this.#session.open({ ...content, untouched: "link" }, OPENED_LINK);
    // An unedited link is not saved, so it takes the address bar to keep it through a reload.
    if (location.hash !== fragment) history.replaceState(history.state, "", fragment);
    this.#listener.opened();
  }

  async saved(id: string): Promise<void> {
    const texts = { label: "Opening", failure: "The saved graph could not be opened" };
    const doc = await this.#session.feedback.run("open", texts, () => this.#library.load(id));
    if (doc) this.#session.open(doc, `Opened ${doc.title}`);
  }

  /** Opens one subgraph of the graph on the screen as a graph of its own. */
  async subgraph(label: number, rank: number): Promise<void> {
    const { doc: partOf, partition } = this.#session.work.graph.shown.value;
    if (!partition) return;
    const { k, credit } = partOf;
    const graph = compacted(induced(graphOf(partOf), membersOf(partition, label)));
    const texts = { label: "Laying out", failure: "The subgraph could not be opened" };
    const positions = await this.#session.feedback.run("open", texts, (control) =>
      arrange(graph, {}, control),
    );
    if (!positions) return;
    const title = `${partOf.title}, subgraph ${rank} at k = ${number(k)}`;
    this.#session.open(
      { ...laidOut(graph, positions), title, k, credit, partOf, untouched: "example" },
      `Opened a subgraph: ${graphSize(graph)}`,
    );
  }

  async #read(reading: Reading, proceed: (reading: Reading) => void): Promise<Imported | undefined> {
    const { name } = reading.file;
    const remedy = (error: unknown) => {
      const fix =
        error instanceof JobError ? error.notice?.fixes.find(({ value }) => value !== undefined) : undefined;
      return fix && { label: fixLabel(fix), run: () => proceed({ ...reading, ...fixed(reading, fix) }) };
    };
    const texts = { label: `Reading ${name}`, failure: `${name} could not be opened`, remedy };
    const result = await this.#session.feedback.run("open", texts, async (control) =>
      (await import("./importer.js")).importFile(reading, control),
    );
    if (!result || "graph" in result) return result;
    this.#listener.askForColumns(reading, result.table, proceed);
    return undefined;
  }
}
