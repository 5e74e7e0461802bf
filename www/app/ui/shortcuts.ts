import { range } from "../../view/measure.js";
import type { App } from "../app.js";
import { isTextField } from "../transfer/intake.js";
import { stepK } from "./k-control.js";
import { focusSearch } from "./search.js";
import { tools } from "./toolbar.js";

/** The keys that work anywhere on the page. The graph view has its own. */
export function takeShortcuts(app: App): void {
  const { session, stage } = app;
  const plain: Record<string, () => void> = {
    "4": () => app.work.inspector.toggleCritical(),
    "[": () => stepK(app.work.graph, -1),
    "]": () => stepK(app.work.graph, 1),
    "/": () => focusSearch(app),
    t: () => app.work.toggleDrawer("vertices"),
    g: () => stage.view.focus(),
    "?": () => app.withLater((later) => later.showHelp(app)),
    escape: () => app.work.inspector.select(),
    delete: () => stage.view.deleteSelection(),
    backspace: () => stage.view.deleteSelection(),
  };
  for (const { key, mode } of tools) plain[key] = () => app.work.tools.pick(mode);

  addEventListener("keydown", (event) => {
    if (event.defaultPrevented || isTextField(event.target) || app.dialogs.current.value) return;
    const { inspector, lens } = app.work;
    const key = event.key.toLowerCase();
    // Some keyboards type brackets with AltGr, which reports as Ctrl+Alt.
    if ((event.ctrlKey && !event.altKey) || event.metaKey) {
      if (key === "y" || (key === "z" && event.shiftKey)) session.redo();
      else if (key === "z") session.undo();
      else if (key === "d" && inspector.selection.value.vertices.length > 0) stage.duplicateSelected();
      else if (key === "a" && stage.element.contains(event.target as Node))
        inspector.selectGroup(range(session.doc.value.names.length).filter((v) => !lens.hidden.value?.[v]));
      else return;
    } else if (Object.hasOwn(plain, key) && (!event.altKey || "[]".includes(key))) plain[key]();
    else return;
    event.preventDefault();
  });
}
