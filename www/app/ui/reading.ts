// How a file is read: a table's first rows, the reader's warnings, and pickers for what it had to guess.
import { signal } from "@preact/signals-core";
import type { Duplicates, Fix, TablePreview } from "kecs/formats";
import { html, nothing } from "lit";
import { count } from "../../common/words.js";
import type { App } from "../app.js";
import type { Doc, Reading, Source } from "../model/doc.js";
import { fixed, fixLabel } from "../model/fixes.js";
import { button, nameSelect, select } from "./controls.js";
import { weightPickers } from "./data.js";
import { formatNames } from "./format-names.js";

const ROWS = 4;

const duplicateRules: Record<Duplicates, string> = {
  auto: "auto: pair opposites",
  keep: "keep: count all",
  merge: "merge: count once",
};

/** The pickers for the options of which a warning cannot give the value. */
const PICKERS: Record<string, string | undefined> = {
  columns: "From and To",
  duplicates: "Duplicates",
  format: "Format",
  pairBy: "Pair by",
  sheet: "Sheet",
  weight: "Weight",
  weightUnit: "Unit",
};

type Change = (changes: Partial<Reading>) => void;

const titleOf = ({ titles }: TablePreview, column: number) => titles[column - 1] || `Column ${column}`;

const columnChoices = (table: TablePreview, columns: number[]) =>
  Object.fromEntries(columns.map((column) => [column, titleOf(table, column)]));

function firstRows(table: TablePreview, ends: readonly unknown[], weight: unknown) {
  const role = (i: number) => (ends.includes(i + 1) ? "end" : weight === i + 1 ? "weight" : "");
  return html`
    <div class="scroller" tabindex="0" role="group" aria-label="First rows">
      <table class="rows">
        <thead><tr>${table.titles.map((_, i) => html`<th scope="col" class=${role(i)}>${titleOf(table, i + 1)}</th>`)}</tr></thead>
        <tbody>${table.rows.slice(0, ROWS).map((row) => html`<tr>${table.titles.map((_, i) => html`<td class=${role(i)}>${row[i]}</td>`)}</tr>`)}</tbody>
      </table>
    </div>
  `;
}

/** A column's number, from its number or its title. */
const numberOf = ({ titles }: TablePreview, column: string | number) =>
  typeof column === "number" ? column : titles.indexOf(column) + 1;

const endsIn = (table: TablePreview, { columns }: Reading) =>
  (columns ?? table.ends ?? [1, 2]).map((column) => numberOf(table, column));

function tablePickers(table: TablePreview, reading: Reading, change: Change) {
  const ends = endsIn(table, reading);
  const all = columnChoices(
    table,
    table.titles.map((_, i) => i + 1),
  );
  const end = (label: string, side: number) =>
    select(label, all, String(ends[side]), (value) => {
      const column = Number(value);
      // Choosing the other end's column swaps the two.
      const [from, to] = (ends.includes(column) && ends[side] !== column ? ends.toReversed() : ends).with(
        side,
        column,
      );
      change({
        columns: [from, to],
        ...(column === numberOf(table, reading.weight ?? 0) && { weight: undefined, weightUnit: undefined }),
      });
    });
  const { sheets = [] } = table;
  const sheet = select(
    "Sheet",
    Object.fromEntries(sheets.map((name, i) => [i + 1, name])),
    String(sheets.indexOf(table.sheet ?? "") + 1),
    (value) => change({ sheet: Number(value), columns: undefined, weight: undefined, weightUnit: undefined }),
  );
  const header = select(
    "First row",
    { titles: "Titles", data: "An edge" },
    table.header ? "titles" : "data",
    (role) => change({ header: role === "titles" }),
  );
  return [sheets.length > 1 ? sheet : nothing, end("From", 0), end("To", 1), header];
}

/** The drawer's content for a graph that is open. Each choice reads the file again at once. */
export function readingReport(app: App, doc: Doc, { reading, table, format, warnings }: Source) {
  const change: Change = (changes) => app.opener.reread(changes);
  const attributes = (doc.original?.edgeAttributes ?? []).map(({ name }) => name);
  // Rare options are offered only where the reader has advised them.
  const advised = (option: keyof Reading) =>
    reading[option] !== undefined || warnings.some(({ fixes }) => fixes.some((fix) => fix.option === option));
  const listed = html`
    <div class="warnings">
      <strong>${count(warnings.length, "warning")} from the file</strong>
      <ul aria-label="Warnings">${warnings.map(({ text, fixes }) => html`<li>${text} ${fixes.map((fix) => offer(app, doc, reading, fix))}</li>`)}</ul>
    </div>
  `;
  return html`
    <div class="reading">
      <div class="pickers">
        ${table ? tablePickers(table, reading, change) : nothing}
        ${weightPickers(app, doc)}
        ${select("Duplicates", duplicateRules, reading.duplicates ?? "auto", (duplicates) => change({ duplicates }))}
        ${advised("pairBy") ? nameSelect("Pair by", attributes, reading.pairBy, (pairBy) => change({ pairBy })) : nothing}
        ${advised("geographic") ? select("Geographic", { true: "Yes", false: "No" }, doc.original?.geographic ? "true" : "false", (answer) => change({ geographic: answer === "true" })) : nothing}
        ${select("Format", formatNames, format, (chosen) => change({ format: chosen, columns: undefined, sheet: undefined, weight: undefined, weightUnit: undefined }))}
      </div>
      ${table ? firstRows(table, endsIn(table, reading), table.titles.indexOf(doc.taken?.weight ?? "") + 1) : nothing}
      ${warnings.length > 0 ? listed : nothing}
    </div>
  `;
}

/** One way to settle a warning: a button or, if there is a choice to make, the name of its picker. */
function offer({ opener, work }: App, { taken }: Doc, reading: Reading, fix: Fix) {
  const { purpose, option, value } = fix;
  const run = () => {
    if (option === "weight") return opener.weigh(String(value));
    if (option === "weightUnit") return opener.weigh(taken?.weight, Number(value));
    return opener.reread(fixed(reading, fix));
  };
  if (value !== undefined) return html`${purpose}: ${button({ label: fixLabel(fix), look: "link", run })} `;
  if (["nodes", "sources", "demand"].includes(option))
    return html`${purpose}: ${button({ label: "Weights, sources and demand", look: "link", run: () => work.toggleDrawer("data") })} `;
  return PICKERS[option] ? `${purpose}, choose ${PICKERS[option]} above. ` : nothing;
}

/** Asks which columns hold the edges, before anything is opened. */
export function askForColumns(
  { dialogs, session }: App,
  first: Reading,
  table: TablePreview,
  proceed: (reading: Reading) => void,
): void {
  const reading = signal(first);
  const open = (chosen: Reading) => {
    dialogs.close();
    proceed(chosen);
  };
  const change: Change = (changes) => {
    reading.value = { ...reading.value, ...changes };
    // These change the rows themselves, so the file must be read again.
    if ("sheet" in changes || "header" in changes) open(reading.value);
  };
  const confirm = () => {
    const [from, to] = endsIn(table, reading.value);
    open({ ...reading.value, columns: [from, to] });
  };
  const weightPicker = () => {
    const columns = table.numeric.filter((column) => !endsIn(table, reading.value).includes(column));
    const choose = (column: string) => change({ weight: column === "" ? undefined : Number(column) });
    const options = { ...columnChoices(table, columns), "": "None" };
    return columns.length > 0
      ? select<string>("Weight", options, String(reading.value.weight ?? ""), choose)
      : nothing;
  };
  const asVertices = button({
    label: "Add to the open graph's vertices",
    look: table.kind === "vertices" ? "primary" : "",
    run: () => {
      dialogs.close();
      session.work.data.addVertexTable(first.file);
    },
  });
  const doubt =
    table.kind === "vertices"
      ? "looks like a table of vertices. If it is a graph after all, choose"
      : "does not make clear which columns are which. Choose";
  dialogs.show({
    title: "Choose the columns",
    size: "wide",
    content: () => html`
      <p class="lead">${first.file.name} ${doubt} the two that hold the ends of each edge.</p>
      <div class="reading">
        <div class="pickers">${tablePickers(table, reading.value, change)}${weightPicker()}</div>
        ${firstRows(table, endsIn(table, reading.value), reading.value.weight)}
      </div>
      <div class="row wrap">${button({ label: "Open the graph", look: table.kind === "vertices" ? "" : "primary", run: confirm })}${asVertices}</div>
    `,
  });
}
