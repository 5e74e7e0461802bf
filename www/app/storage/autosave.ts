import { signal } from "@preact/signals-core";
import type { Doc } from "../model/doc.js";
import { reason } from "../model/words.js";
import type { Session } from "../state/session.js";
import { type Clash, EXAMPLE, type Library } from "./library.js";
import { isLink } from "./link.js";

/** Milliseconds between saves of a graph so large that each takes a noticeable time. */
const LARGE_PAUSE = 700;

/** The work that this tab had open. It is kept with the tab's history entry, which a reload keeps. */
export const rememberedId = (): string | undefined => history.state?.work;

const CLASHES: Record<Clash, string> = {
  changed: "Another tab has changed this graph too. Both versions are saved; you will find them under Open.",
  deleted: "Another tab deleted this graph. It is open here, so it has been saved again.",
};

/** Saves every change, and says so when it cannot. */
export class Autosave {
  readonly state = signal<"saved" | "saving" | "failed">("saved");
  /** Whether the browser has refused to keep the site's storage, and so may clear it to make room. */
  readonly evictable = signal(false);
  readonly #session: Session;
  readonly #library: Library;
  /** The latest state of each piece of work that has yet to be saved. */
  readonly #queue = new Map<string, Doc>();
  #askedToPersist = false;

  constructor(session: Session, library: Library, exportGraph: () => void) {
    this.#session = session;
    this.#library = library;
    const enqueue = (doc: Doc) => {
      // Someone's link is in the address bar, and stays out of storage until it has been edited.
      if (doc.untouched === "link" && !library.headOf(doc) && !this.#queue.has(doc.id)) return;
      this.#queue.set(doc.id, doc);
      if (this.state.value !== "saving") this.#drain(exportGraph);
    };
    // The first state came from storage or a link, or is the opening example.
    let started = false;
    session.doc.subscribe((doc) => started && enqueue(doc));
    // Another tab may have deleted this work. A tab that was asleep has missed the news, so it looks when it wakes.
    const recheck = () => started && library.headOf(session.doc.value) && enqueue(session.doc.value);
    library.news.subscribe(recheck);
    document.addEventListener("visibilitychange", recheck);
    started = true;
    if (library.headOf(session.doc.value)) this.#remember(session.doc.value);
    addEventListener("beforeunload", (event) => {
      if ([...this.#queue.values()].some((doc) => !doc.untouched)) event.preventDefault();
    });
  }

  async #drain(exportGraph: () => void): Promise<void> {
    const { feedback } = this.#session;
    const failedBefore = this.state.value === "failed";
    const failures = new Map<Doc, unknown>();
    this.state.value = "saving";
    for (;;) {
      const doc = [...this.#queue.values()].find((queued) => !failures.has(queued));
      if (!doc) break;
      try {
        await this.#save(doc);
      } catch (error) {
        if (!doc.untouched) failures.set(doc, error);
      }
      if (this.#queue.get(doc.id) === doc && !failures.has(doc)) this.#queue.delete(doc.id);
      if (this.#queue.size > failures.size && doc.edges.length > 20_000) {
        await new Promise((resolve) => setTimeout(resolve, LARGE_PAUSE));
      }
    }
    const [unsaved] = this.#queue.values();
    this.state.value = unsaved ? "failed" : "saved";
    if (!unsaved) feedback.dismiss("storage");
    else if (!failedBefore) {
      const text = `“${unsaved.title}” is not being saved: ${explain(failures.get(unsaved))} Export it to keep it.`;
      feedback.notify("storage", { tone: "error", text, action: { label: "Export", run: exportGraph } });
    }
  }

  /** Asks for persistent storage. Some browsers prompt the user, so this is called only once there is work to keep. */
  async #persist(): Promise<void> {
    if (this.#askedToPersist) return;
    this.#askedToPersist = true;
    // A page served over plain HTTP has no navigator.storage.
    this.evictable.value = !(await navigator.storage?.persist?.().catch(() => false));
  }

  async #save(doc: Doc): Promise<void> {
    const clash = await this.#library.save(doc);
    if (doc.id === this.#session.doc.value.id) this.#remember(doc);
    if (!doc.untouched) this.#persist();
    if (clash) this.#session.feedback.notify("tabs", { tone: "info", text: CLASHES[clash] });
  }

  /** Makes a reload of this tab open the saved work, and not a link that it began as. */
  #remember(doc: Doc): void {
    const address = isLink(location.hash) ? location.pathname + location.search : undefined;
    const work = this.#library.headOf(doc)?.id ?? EXAMPLE;
    if (address || work !== rememberedId()) history.replaceState({ work }, "", address);
  }
}

function explain(error: unknown): string {
  if (error instanceof DOMException && error.name === "QuotaExceededError")
    return "this browser's storage is full.";
  return `this browser's storage is blocked or out of order (${reason(error).slice(0, -1)}).`;
}
