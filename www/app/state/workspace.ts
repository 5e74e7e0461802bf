import { computed, type Signal, signal } from "@preact/signals-core";
import { Browsing } from "./browsing.js";
import { CandidateList } from "./candidates.js";
import { Data } from "./data.js";
import { EdgeText } from "./edge-text.js";
import { Editor } from "./editor.js";
import { Inspector } from "./inspector.js";
import { Lens } from "./lens.js";
import type { OpenGraph } from "./open-graph.js";
import { Repair } from "./repair.js";
import { Simulation } from "./simulation.js";
import { Tools } from "./tools.js";
import { WeakSpots } from "./weak-spots.js";

export type Tab = "subgraphs" | "weak" | "repair" | "text" | "play";

/** What can be open below the drawing: the table of vertices, how the file was read, or the choice of columns. */
export type Drawer = "vertices" | "file" | "data";

/** All the state of the page that belongs to one open graph. Another graph gets a new workspace. */
export class Workspace {
  readonly tab: Signal<Tab>;
  readonly drawer: Signal<Drawer | undefined>;
  readonly browsing = new Browsing();
  readonly tools: Tools;
  readonly editor: Editor;
  readonly data: Data;
  readonly candidates: CandidateList;
  readonly inspector: Inspector;
  readonly lens: Lens;
  readonly weakSpots: WeakSpots;
  readonly repair: Repair;
  readonly simulation: Simulation;
  readonly edgeText: EdgeText;

  /** A few of the user's habits carry over from the `former` workspace. */
  constructor(
    readonly graph: OpenGraph,
    former?: Workspace,
  ) {
    // The Repair tab does not stay open, so that no repair is computed unasked.
    const tab = former?.tab.value;
    this.tab = signal(tab && tab !== "repair" ? tab : "subgraphs");
    this.drawer = signal(former?.drawer.value);
    const isOn = (which: Tab) => computed(() => this.tab.value === which);
    const listsCandidates = computed(
      () => this.tab.value === "repair" && graph.doc.value.plan?.from === "list",
    );
    this.tools = new Tools(graph.doc.value, listsCandidates, former?.tools);
    this.editor = new Editor(graph);
    this.data = new Data(graph);
    this.candidates = new CandidateList(graph);
    this.inspector = new Inspector(graph, former?.inspector);
    this.lens = new Lens(graph, former?.lens);
    this.weakSpots = new WeakSpots(graph, isOn("weak"), this.inspector.showCritical);
    this.repair = new Repair(graph, isOn("repair"));
    this.simulation = new Simulation(graph, former?.simulation);
    this.edgeText = new EdgeText(graph, isOn("text"));
  }

  get busy(): boolean {
    return this.graph.busy || this.edgeText.pending.value;
  }

  /** Opens a drawer, or closes it if it is open. */
  toggleDrawer(drawer: Drawer): void {
    this.drawer.value = this.drawer.value === drawer ? undefined : drawer;
  }
}
