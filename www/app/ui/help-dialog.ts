import { html } from "lit";
import type { App } from "../app.js";

const gestures = [
  [
    "Cut",
    "Click an edge, or swipe across several. Hover to see what would break off. Click a cut edge to restore it.",
  ],
  ["Draw", "Click to add a vertex. Drag from one to add an edge, or out and back for a loop."],
  ["Move", "Drag a vertex or the background. On a map, first unlock the places in the eye's menu."],
  ["Select", "Shift-click vertices, or Shift-drag a box with Move or Draw."],
  ["Pan, zoom", "Drag the background (with Cut, hold Shift), scroll, or use two fingers."],
  ["Ask why", "Pick two vertices with Cut or Move."],
  ["What if", "Select a vertex or an edge, and fail it on its card. Make a vertex a source there too."],
  ["Rename", "Double-click a vertex."],
];

const keys = [
  ["1 2 3", "Cut, Draw, Move"],
  ["4", "Critical edges"],
  ["[ ]", "Lower or raise k"],
  ["Ctrl+Z Ctrl+Y", "Undo, redo"],
  ["/ T", "Find a vertex, vertex table"],
  ["G", "Go to the graph, for the keys below"],
  ["← ↑ → ↓ V", "Go to another vertex; Shift+arrow moves the selection"],
  ["E", "Go to the vertex's next edge"],
  ["Enter", "Pick the vertex, or cut or restore the edge"],
  ["Shift+Enter Ctrl+A", "Add the vertex, or all, to a group"],
  ["Ctrl+D", "Duplicate the group"],
  ["N C", "With Draw: new vertex, connect"],
  ["F2 Delete", "Rename, delete"],
  ["+ - 0", "Zoom in, zoom out, fit"],
];

export function showHelp({ dialogs }: App): void {
  dialogs.show({
    title: "How it works",
    size: "wide",
    content: () => html`
      <p class="lead">
        Each coloured group is a <strong>maximal k-edge-connected subgraph</strong>: as large as can be, and
        still connected after losing any k − 1 of its edges. Dashed edges run between subgraphs, and a hollow
        vertex is a subgraph on its own. The <a href="lessons/index.html">lessons</a> tell the whole story.
      </p>
      <div class="columns">
        <section>
          <h3>Mouse and touch</h3>
          <dl>${gestures.map(([name, text]) => html`<dt>${name}</dt><dd>${text}</dd>`)}</dl>
        </section>
        <section>
          <h3>Keyboard</h3>
          <dl>${keys.map(([names, text]) => html`<dt>${names.split(" ").map((key) => html`<kbd>${key}</kbd> `)}</dt><dd>${text}</dd>`)}</dl>
        </section>
      </div>
      <p>After Saranurak and Yuan, <cite>Maximal k-Edge-Connected Subgraphs in Almost-Linear Time for Small k</cite>. <a href="licenses.txt">Licences and credits</a>.</p>
    `,
  });
}
