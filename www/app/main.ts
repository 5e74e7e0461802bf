import { render } from "lit";
import { App } from "./app.js";
import { welcome } from "./gallery/welcome.js";
import { type Doc, newId } from "./model/doc.js";
import { watch } from "./reactive.js";
import { Engine } from "./state/engine.js";
import { Session } from "./state/session.js";
import { rememberedId } from "./storage/autosave.js";
import { Library } from "./storage/library.js";
import { fromFragment, isLink } from "./storage/link.js";
import { takeInput } from "./transfer/intake.js";
import { BAD_LINK, OPENED_LINK } from "./transfer/opener.js";
import { showDialogs } from "./ui/modal.js";
import { headerActions, page } from "./ui/page.js";
import { takeShortcuts } from "./ui/shortcuts.js";
import { defineTones } from "./ui/tones.js";
import { closeMenusOutside } from "./ui/view-controls.js";

/** Milliseconds to wait for the list of saved work before starting without it. */
const STORAGE_PATIENCE = 10_000;

/** What could not be opened at the start, and why. */
const failures = new Map<string, unknown>();

async function attempt(failure: string, open: () => Promise<Doc | undefined>): Promise<Doc | undefined> {
  try {
    return await open();
  } catch (error) {
    failures.set(failure, error);
    return undefined;
  }
}

async function linked(): Promise<Doc | undefined> {
  if (!isLink(location.hash)) return undefined;
  return { ...(await fromFragment(location.hash)), id: newId(), untouched: "link" };
}

/** The work that this tab had open, or else the latest. */
async function restored(library: Library): Promise<Doc | undefined> {
  // Blocked storage is reported when there is something to save.
  const timeout = new Promise<undefined>((resolve) => setTimeout(resolve, STORAGE_PATIENCE));
  const saved = await Promise.race([library.list().catch(() => []), timeout]);
  if (!saved) throw new Error("this browser's storage does not answer");
  const head = saved.find(({ id }) => id === rememberedId()) ?? saved[0];
  return head && library.load(head.id);
}

// The download's progress can be counted only if this comes before its first bytes.
const engine = new Engine();
engine.load();
defineTones();
const library = new Library();
const doc: Doc = (await attempt(BAD_LINK, linked)) ??
  (await attempt("Your saved graph could not be opened, and is left as it is", () => restored(library))) ?? {
    ...welcome(),
    id: newId(),
    untouched: "example",
  };
const app = new App(new Session(doc, engine, doc.untouched === "link" ? OPENED_LINK : ""), library);
for (const [failure, error] of failures) app.feedback.fail(failure, failure, error);

const [main, actions] = ["main", "#actions"].map(
  (selector) => document.querySelector(selector) as HTMLElement,
);
render(headerActions(app), actions);
watch(() => render(page(app), main));
watch(() => {
  main.ariaBusy = String(app.busy);
});
showDialogs(app);
closeMenusOutside();
takeShortcuts(app);
takeInput(app.opener, () => app.dialogs.close());
