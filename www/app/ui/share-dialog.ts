import { signal } from "@preact/signals-core";
import { html, nothing } from "lit";
import { Check, Code, Link } from "lucide";
import { number } from "../../common/words.js";
import { isDrawn, seenNames, supplyOf } from "../../model/graph.js";
import type { GraphView } from "../../view/index.js";
import type { App } from "../app.js";
import { asSeen, type Doc } from "../model/doc.js";
import { listingOf } from "../model/listing.js";
import { reason } from "../model/words.js";
import { MAX_LINK, toFragment } from "../storage/link.js";
import { button } from "./controls.js";

/** Text to copy, or why there is none. */
type Offer = { text: string; note?: string } | { refusal: string };

async function linkTo(own: Doc): Promise<Offer> {
  // The edge list as last typed is shared only for its comments, and without the lines of what has been deleted since.
  const doc = {
    ...own,
    listing: own.listing?.includes("#") ? listingOf(asSeen(own), own.listing) : undefined,
  };
  const fragment = await toFragment(doc);
  if (fragment) return { text: new URL(fragment, location.href).href };
  const bare =
    (doc.vertexAttributes ?? doc.edgeAttributes) &&
    (await toFragment({ ...doc, vertexAttributes: undefined, edgeAttributes: undefined }));
  if (bare)
    return {
      text: new URL(bare, location.href).href,
      note: "The attributes are left out, since they do not fit in a link.",
    };
  return {
    refusal: `This graph is too large for a link, which holds ${number(MAX_LINK)} characters. Export it as a file instead.`,
  };
}

async function embedding(doc: Doc, view: GraphView): Promise<Offer> {
  if (!isDrawn(doc)) return { refusal: "This graph is too large for a figure." };
  const { embedCode } = await import("../../element/markup.js");
  const [names, { sources, demand }] = [seenNames(doc), supplyOf(doc)];
  const figure = {
    ...asSeen(doc),
    colours: new Map([...view.inheritedColours()].map(([v, colour]) => [names[v], colour])),
    sources: sources?.map((v) => names[v]),
    demand: demand && new Map(names.map((name, v) => [name, demand[v]])),
  };
  return { text: embedCode(figure, new URL("embed/element.js", location.href).href) };
}

export async function showShare({ dialogs, session, stage }: App): Promise<void> {
  const doc = session.doc.value;
  const [link, code] = await Promise.all([
    linkTo(doc).catch((error): Offer => ({ refusal: `No link could be made: ${reason(error)}` })),
    embedding(doc, stage.view).catch((error): Offer => ({ refusal: reason(error) })),
  ]);
  const outcome = signal<{ name: string; copied: boolean }>();

  const offer = (name: string, id: string, shape: typeof Link, offered: Offer) => {
    if ("refusal" in offered) return html`<p class="refusal">${offered.refusal}</p>`;
    const copy = async () => {
      try {
        await navigator.clipboard.writeText(offered.text);
        outcome.value = { name, copied: true };
      } catch {
        outcome.value = { name, copied: false };
        document.querySelector<HTMLTextAreaElement>(`#${id}`)?.select();
      }
    };
    const mine = outcome.value?.name === name ? outcome.value : undefined;
    return html`
      ${offered.note ? html`<p class="refusal">${offered.note}</p>` : nothing}
      <textarea id=${id} readonly rows=${offered.text.split("\n").length} aria-labelledby="${id}-title" .value=${offered.text}></textarea>
      <div class="row">
        ${button({ label: `Copy ${name}`, icon: mine?.copied ? Check : shape, look: offered === link ? "primary" : "", run: copy })}
        <p aria-live="polite">${mine && (mine.copied ? "Copied." : "The browser refused. The text is selected: copy it yourself.")}</p>
      </div>
    `;
  };
  dialogs.show({
    title: "Share",
    content: () => html`
      <h3 id="link-title">Link</h3>
      <p>The graph is in the link itself. Nothing is uploaded.</p>
      ${offer("link", "link", Link, link)}
      <h3 id="embed-title">Embed code</h3>
      <p>A live figure for your own page. It loads its script from this site.</p>
      ${offer("embed code", "embed", Code, code)}
    `,
  });
}
