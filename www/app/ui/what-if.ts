// The card for the edges and vertices that the user has failed, to see who would lose by it.
import { html, nothing } from "lit";
import { X, ZapOff } from "lucide";
import { failureName, whatIfText } from "../../common/failures.js";
import { captionOf, type Graph } from "../../model/graph.js";
import type { Failed } from "../../model/questions.js";
import type { App } from "../app.js";
import { edgeTitle, supplyInUse } from "../model/words.js";
import { button } from "./controls.js";
import { vertexChips } from "./lists.js";

export const nameOf = (graph: Graph, { edges, vertices }: Failed) =>
  failureName(
    edges.map((edge) => edgeTitle(graph, edge)),
    vertices.map((v) => captionOf(graph, v)),
  );

/** The button on the card of an edge or a vertex. */
export const failButton = ({ work: { weakSpots } }: App, part: keyof Failed, item: number) =>
  button({
    label: "What if it fails?",
    icon: ZapOff,
    pressed: weakSpots.whatIf.value?.[part].includes(item) ?? false,
    run: () => weakSpots.toggle(part, item),
  });

export function whatIfCard(app: App) {
  const { graph, weakSpots } = app.work;
  const failed = weakSpots.whatIf.value;
  if (!failed) return nothing;
  const { doc } = graph.shown.value;
  const [loss, survey] = [weakSpots.loss.answer.value, weakSpots.survey.answer.value];
  const close = () => {
    weakSpots.endWhatIf();
    app.stage.view.focus(undefined, { quietly: true });
  };
  return html`
    <section class="selection what-if" aria-label="What if">
      <div class="body">
        <p class="verdict" aria-live="polite">${loss && survey ? whatIfText(nameOf(doc, failed), loss, survey, supplyInUse(doc)) : "Looking…"}</p>
        ${loss?.cutOff ? vertexChips(app, doc, "Vertices cut off", loss.vertices, 12) : nothing}
        <p>Your graph is unchanged. Select more to fail them too.</p>
      </div>
      ${button({ label: "End the what-if", icon: X, look: "quiet icon-only", run: close })}
    </section>
  `;
}
