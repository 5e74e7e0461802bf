import { html, nothing } from "lit";
import {
  CircleDot,
  Hand,
  type IconNode,
  Pencil,
  Pentagon,
  Pyramid,
  Redo2,
  Scissors,
  SquareDashedMousePointer,
  Undo2,
  Zap,
} from "lucide";
import { clamp } from "../../view/measure.js";
import type { App } from "../app.js";
import type { Shape } from "../model/shapes.js";
import { button, textOf } from "./controls.js";

export const tools = [
  { mode: "cut", label: "Cut", icon: Scissors, key: "1" },
  { mode: "edit", label: "Draw", icon: Pencil, key: "2" },
  { mode: "look", label: "Move", icon: Hand, key: "3" },
] as const;

export function toolbar({ session, work }: App, drawn: boolean) {
  const { graph, inspector } = work;
  const current = work.tools.mode.value;
  const drawing = html`
    ${tools.map(({ mode, label, icon, key }) =>
      button({
        label,
        icon,
        look: "quiet tool",
        tip: `${label} (${key})`,
        pressed: (current === "select" ? "edit" : current) === mode,
        run: () => work.tools.pick(mode),
      }),
    )}
    <span class="divider"></span>
    ${button({
      label: "Critical edges",
      icon: Zap,
      look: "quiet compact critical",
      tip: "Mark the edges that a subgraph cannot spare (4)",
      pressed: inspector.showCritical.value,
      run: () => inspector.toggleCritical(),
    })}
    <span class="divider"></span>
  `;
  const look = "quiet icon-only";
  return html`
    <div class="floating" role="group" aria-label="Tools">
      ${drawn ? drawing : nothing}
      ${button({ label: "Undo", icon: Undo2, look, disabled: !session.canUndo.value && !graph.trial.value, run: () => session.undo() })}
      ${button({ label: "Redo", icon: Redo2, look, disabled: !session.canRedo.value, run: () => session.redo() })}
    </div>
  `;
}

const SIZES = { min: 3, max: 30 };

/** What Draw does, shown only while it is the tool. */
export function drawBar({ work }: App) {
  const { mode, shape: chosen, size } = work.tools;
  const tool = mode.value;
  if (tool !== "edit" && tool !== "select") return nothing;
  const choice = (label: string, icon: IconNode, shape?: Shape) =>
    button({
      label,
      icon,
      look: "quiet tool",
      pressed: tool === "edit" && chosen.value === shape,
      run: () => {
        work.tools.pick("edit");
        chosen.value = shape;
      },
    });
  const resize = (event: Event) => {
    size.value = clamp(Math.round(Number(textOf(event))), SIZES.min, SIZES.max);
    (event.target as HTMLInputElement).value = String(size.value);
  };
  const sizeField = html`<input type="number" aria-label="Vertices in the shape" min=${SIZES.min} max=${SIZES.max} .value=${String(size.value)} @change=${resize}>`;
  return html`
    <div class="floating draw" role="group" aria-label="Draw">
      ${choice("Vertex", CircleDot)}${choice("Clique", Pyramid, "clique")}${choice("Ring", Pentagon, "ring")}
      ${tool === "edit" && chosen.value ? sizeField : nothing}
      ${button({ label: "Select", icon: SquareDashedMousePointer, look: "quiet tool", pressed: tool === "select", run: () => work.tools.pick("select") })}
    </div>
  `;
}
