import type { Attribute } from "kecs/formats";
import { amount, count } from "../../common/words.js";
import { someCandidates } from "../../model/edits.js";
import type { Candidates } from "../../model/graph.js";
import { range } from "../../view/measure.js";
import { isNumeric } from "../model/attributes.js";
import type { Plan } from "../model/doc.js";
import { endsName } from "../model/words.js";
import { checkFileSize, inWorker } from "../tasks/client.js";
import type { OpenGraph } from "./open-graph.js";

/** The edits to the list of links that a repair may choose from. */
export class CandidateList {
  readonly #graph: OpenGraph;

  constructor(graph: OpenGraph) {
    this.#graph = graph;
  }

  /** Takes the links in a file, in place of the present list. A column called cost, price or capex gives their costs. */
  async read(file: File): Promise<void> {
    const graph = this.#graph;
    const { names, captions } = graph.doc.value;
    const texts = { label: `Reading ${file.name}`, failure: `${file.name} could not be used` };
    const candidates = await graph.run("edit", texts, async (control) => {
      checkFileSize(file);
      const read = await inWorker("candidates", { file, names, captions }, control);
      if (graph.doc.value.names !== names) throw new Error("the vertices changed while it was read");
      return read;
    });
    if (!candidates) return;
    const cost = candidates.attributes?.find(
      (column) => isNumeric(column) && /cost|price|capex/i.test(column.name),
    )?.name;
    this.#set(candidates, `Read ${count(candidates.ends.length / 2, "candidate")} from ${file.name}`, {
      cost,
    });
  }

  add(u: number, v: number): void {
    const doc = this.#graph.doc.value;
    const ends = Int32Array.from([...(doc.candidates?.ends ?? []), u, v]);
    this.#set({ ...doc.candidates, ends }, `Added the candidate ${endsName(doc, [u, v])}`);
  }

  /** Removes one candidate, or all of them. */
  remove(candidate?: number): void {
    const { candidates } = this.#graph.doc.value;
    if (!candidates) return;
    if (candidate === undefined) this.#set(undefined, "Removed the candidates");
    else
      this.#set(
        someCandidates(candidates, (i) => i !== candidate),
        `Removed the candidate ${this.#nameOf(candidate)}`,
      );
  }

  /** Sets a candidate's value in the attribute that holds the costs. Throws if it cannot be a cost. */
  setCost(candidate: number, cost: number): void {
    const { candidates, plan } = this.#graph.doc.value;
    if (!(cost >= 0 && cost < Infinity)) throw new Error("A cost is a number of at least 0.");
    if (!candidates || !plan?.cost) return;
    const priced = ({ name, type, values }: Attribute): Attribute => ({
      name,
      type: Number.isInteger(cost) ? type : "number",
      values: range(candidates.ends.length / 2).map((i) => (i === candidate ? cost : values[i])),
    });
    const attributes = candidates.attributes?.map((column) =>
      column.name === plan.cost ? priced(column) : column,
    );
    this.#set({ ...candidates, attributes }, `Set the cost of ${this.#nameOf(candidate)} to ${amount(cost)}`);
  }

  #nameOf(candidate: number): string {
    const doc = this.#graph.doc.value;
    return endsName(doc, [...(doc.candidates?.ends.subarray(2 * candidate, 2 * candidate + 2) ?? [])]);
  }

  #set(candidates: Candidates | undefined, label: string, changes?: Plan): void {
    const plan: Plan = { ...this.#graph.doc.value.plan, from: "list", ...changes };
    this.#graph.edit({ candidates, plan }, { label });
  }
}
