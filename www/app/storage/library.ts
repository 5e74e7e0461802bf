import { signal } from "@preact/signals-core";
import { createStore, delMany, getMany, promisifyRequest } from "idb-keyval";
import { type Doc, newId } from "../model/doc.js";
import { fromRecords, type Head, isListable, nextCopy, sameBody, toBody, toHead } from "./record.js";

/** The id under which an unedited example is saved, so that it survives a reload. Any tab may overwrite it. */
export const EXAMPLE = "example";

/** Where this tab keeps one piece of work, and what it last left there. */
interface Slot {
  head: Head;
  content: Doc;
}

/** What a save found: that another tab had changed the work, or had deleted it. */
export type Clash = "changed" | "deleted";

async function headsIn(store: IDBObjectStore): Promise<Head[]> {
  // The semicolon is the character after the colon, so this range holds every key that starts with "head:".
  return (await promisifyRequest(store.getAll(IDBKeyRange.bound("head:", "head;")))).filter(isListable);
}

/** The user's graphs in IndexedDB. No tab ever overwrites work that another has saved. */
export class Library {
  /** Counts the times that another tab has changed the list of saved work. */
  readonly news = signal(0);
  readonly #store = createStore("kecs", "work");
  readonly #tabs = new BroadcastChannel("kecs");
  /** By the id of the piece of work. */
  readonly #slots = signal<ReadonlyMap<string, Slot>>(new Map());

  constructor() {
    this.#tabs.addEventListener("message", () => this.news.value++);
  }

  /** Latest first. */
  async list(): Promise<Head[]> {
    return (await this.#store("readonly", headsIn)).sort((a, b) => b.savedAt - a.savedAt);
  }

  async load(id: string): Promise<Doc> {
    const [head, body] = await getMany([`head:${id}`, `body:${id}`], this.#store);
    const doc: Doc = { ...fromRecords(head, body), id: newId() };
    if (id === EXAMPLE) return { ...doc, untouched: "example" };
    this.#setSlot(doc.id, { head, content: doc });
    return doc;
  }

  async remove(id: string): Promise<void> {
    await delMany([`head:${id}`, `body:${id}`], this.#store);
    // Undo can bring the graph back, and then it must not count as saved already.
    for (const [work, { head }] of this.#slots.value) if (head.id === id) this.#setSlot(work, undefined);
    this.#tabs.postMessage("deleted");
  }

  /** The entry for a piece of work in the list of saved work, if it has one. */
  headOf(doc: Doc): Head | undefined {
    return this.#slots.value.get(doc.id)?.head;
  }

  /** If another tab has changed the same work meanwhile, this one is saved beside it. If it has deleted it, anew. */
  save(doc: Doc): Promise<Clash | undefined> {
    return this.#store("readwrite", async (store) => {
      const slot = this.#slots.value.get(doc.id);
      const found: Head | undefined = slot && (await promisifyRequest(store.get(`head:${slot.head.id}`)));
      if (found && slot?.content === doc) return undefined;
      const own = found?.revision === slot?.head.revision ? slot : undefined;
      if (doc.untouched === "example") return this.#saveExample(store, doc, own);

      const id = own?.head.id ?? (slot && !found ? slot.head.id : newId());
      const others = async () =>
        (await headsIn(store)).filter((head) => head.id !== id && head.id !== EXAMPLE);
      const copy = own?.head.title === doc.title ? own.head.copy : nextCopy(doc.title, await others());
      const head = { ...toHead(doc, id, newId(), Date.now()), copy };
      if (!own || !sameBody(own.content, doc)) store.put(toBody(doc), `body:${id}`);
      store.put(head, `head:${id}`);
      await promisifyRequest(store.transaction);
      this.#setSlot(doc.id, { head, content: doc });
      if (!own) this.#tabs.postMessage("added");
      return slot && !own ? (found ? "changed" : "deleted") : undefined;
    });
  }

  /** An example whose edits have all been undone is no longer the user's own work, and leaves its `slot`. */
  async #saveExample(store: IDBObjectStore, doc: Doc, slot?: Slot): Promise<undefined> {
    if (slot) for (const part of ["head", "body"]) store.delete(`${part}:${slot.head.id}`);
    store.put(toBody(doc), `body:${EXAMPLE}`);
    store.put(toHead(doc, EXAMPLE, newId(), Date.now()), `head:${EXAMPLE}`);
    await promisifyRequest(store.transaction);
    this.#setSlot(doc.id, undefined);
    if (slot) this.#tabs.postMessage("deleted");
  }

  #setSlot(work: string, slot: Slot | undefined): void {
    const slots = new Map(this.#slots.value);
    if (slot) slots.set(work, slot);
    else slots.delete(work);
    this.#slots.value = slots;
  }
}
