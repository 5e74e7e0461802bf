import { signal } from "@preact/signals-core";
import { NO_SELECTION } from "../view/types.js";
import { Dialogs } from "./dialogs.js";
import type { Feedback } from "./feedback.js";
import { watch } from "./reactive.js";
import { Stage } from "./stage.js";
import type { Session } from "./state/session.js";
import type { Tab, Workspace } from "./state/workspace.js";
import { Autosave } from "./storage/autosave.js";
import type { Library } from "./storage/library.js";
import { Opener } from "./transfer/opener.js";
import type * as Later from "./ui/later.js";

/** The parts of the app, which every template is given. */
export class App {
  readonly feedback: Feedback;
  readonly dialogs = new Dialogs();
  readonly stage: Stage;
  readonly opener: Opener;
  readonly autosave: Autosave;
  /** The templates that the first screen does without. They load after the engine, or when they are first needed. */
  readonly later = signal<typeof Later>();

  constructor(
    readonly session: Session,
    readonly library: Library,
  ) {
    this.feedback = session.feedback;
    this.stage = new Stage(session);
    this.opener = new Opener(session, library, {
      opened: () => this.dialogs.close(),
      askForColumns: (...question) => this.withLater((later) => later.askForColumns(this, ...question)),
    });
    this.autosave = new Autosave(session, library, () => this.withLater((later) => later.showExport(this)));
    watch(() => {
      const { tab, drawer } = session.work;
      if (this.later.value) return;
      if (tab.value !== "subgraphs" || drawer.value) this.withLater(() => {});
      // A failure is reported once the user needs one of them.
      else if (session.engine.loaded.value) this.#fetchLater().catch(() => {});
    });
  }

  /** The state of the graph that is open. */
  get work(): Workspace {
    return this.session.work;
  }

  /** Whether the page has yet to catch up with the user. */
  get busy(): boolean {
    return this.work.busy || this.feedback.tasks.value.size > 0;
  }

  async withLater(use: (later: typeof Later) => unknown): Promise<void> {
    const later =
      this.later.peek() ?? (await this.feedback.load("later", "Part of the page", () => this.#fetchLater()));
    if (later) use(later);
  }

  openTab(which: Tab): void {
    const { tab, drawer, simulation, lens, inspector, weakSpots } = this.work;
    tab.value = which;
    if (which !== "play") simulation.rewind();
    if (which === "repair" || which === "play") weakSpots.endWhatIf();
    if (which === "weak" || which === "repair") {
      // These two are about the whole graph, and need the room.
      lens.showAll();
      inspector.selected.value = NO_SELECTION;
      if (drawer.value === "file") drawer.value = undefined;
      this.stage.fitNext();
    }
  }

  async #fetchLater(): Promise<typeof Later> {
    const later = await import("./ui/later.js");
    this.later.value = later;
    return later;
  }
}
