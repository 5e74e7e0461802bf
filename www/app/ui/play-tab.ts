import { html, svg } from "lit";
import { Check, Pause, Play, RotateCcw, StepForward } from "lucide";
import { count, number, vertexCount } from "../../common/words.js";
import { edgeCount } from "../../model/graph.js";
import type { App } from "../app.js";
import { type Order, orders } from "../model/orders.js";
import { button } from "./controls.js";

export function playTab(app: App) {
  const { simulation, graph } = app.work;
  const choice = (order: Order) => html`
    <label class=${order}>
      <input type="radio" name="order" .checked=${simulation.order.value === order} @change=${() => simulation.choose(order)}>
      ${orders[order]}
      <svg viewBox="0 0 40 4" aria-hidden="true"><path class="series" d="M0 2H40"></path></svg>
    </label>
  `;
  return html`
    <div class="orders" role="radiogroup" aria-label="Delete edges">${(Object.keys(orders) as Order[]).map(choice)}</div>
    <div class="row">
      ${button({
        label: simulation.playing.value ? "Pause" : "Play",
        icon: simulation.playing.value ? Pause : Play,
        look: "primary grow",
        disabled: !simulation.canStep,
        run: () => simulation.toggle(),
      })}
      ${button({ label: "Step", icon: StepForward, disabled: !simulation.canStep, run: () => simulation.step() })}
      ${button({ label: "Rewind", icon: RotateCcw, disabled: !graph.trial.value, run: () => simulation.rewind() })}
    </div>
    <div class="row">
      <p class="grow">A simulation: your graph stays as it is, unless you keep the cuts.</p>
      ${button({ label: "Keep", icon: Check, disabled: !graph.trial.value, run: () => simulation.keep() })}
    </div>
    ${chart(app)}
  `;
}

const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [288, 140, 38, 6, 120];

function chart({ work: { simulation, graph } }: App) {
  const runs = [...simulation.runs.value];
  const largest = runs[0]?.[1][0][1] ?? graph.partition.value?.largest ?? 0;
  const total = edgeCount(graph.doc.value);
  // The axis grows by quarters of the graph, as most runs end long before the last edge.
  const reached = Math.max(1, ...runs.map(([, samples]) => samples[samples.length - 1][0]));
  const span = Math.max(1, Math.ceil((Math.ceil((4 * reached) / (total || 1)) * total) / 4));
  const x = (deleted: number) => (LEFT + ((WIDTH - LEFT - 2) * deleted) / span).toFixed(1);
  const y = (size: number) => (BOTTOM - ((BOTTOM - TOP) * size) / (largest || 1)).toFixed(1);
  const series = runs.map(([order, samples]) => {
    const steps = samples.map(([deleted, size]) => `H${x(deleted)}V${y(size)}`).join("");
    return svg`<g class=${order}><path class="series" d="M${LEFT} ${TOP}${steps}"></path></g>`;
  });
  const summary = runs.map(([order, samples]) => {
    const [deleted, size] = samples[samples.length - 1];
    return `${orders[order]}: ${vertexCount(size)} after ${count(deleted, "deletion")}.`;
  });
  return html`
    <figure class="chart">
      <figcaption>Vertices in the largest subgraph</figcaption>
      <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="The largest subgraph over time. ${summary.join(" ")}">
        <path class="grid" d="M${LEFT} ${TOP}H${WIDTH}M${LEFT} ${(TOP + BOTTOM) / 2}H${WIDTH}M${LEFT} ${BOTTOM}H${WIDTH}"></path>
        <text x=${LEFT - 6} y=${TOP + 4}>${number(largest)}</text>
        <text x=${LEFT - 6} y=${BOTTOM + 4}>0</text>
        <text x=${WIDTH} y=${HEIGHT - 4}>${number(span)}</text>
        <text x=${(LEFT + WIDTH) / 2 + 34} y=${HEIGHT - 4}>Edges deleted</text>
        ${series}
      </svg>
    </figure>
  `;
}
