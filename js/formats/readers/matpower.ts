/** MATPOWER's case files, of versions 1 and 2: a power grid as tables of buses, generators and branches. */

import type { GraphBuilder } from "../builder.js";
import { Direction } from "../direction.js";
import { digits, plural, quote } from "../messages.js";
import { toNumber } from "../text.js";
import { type MatlabRow, parseScript } from "./matpower-syntax.js";
import { finishSupply } from "./supplied.js";

/** The columns, under the names that the comments in case files give them. */
const BUS = "bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin".split(" ");
const GEN = "bus Pg Qg Qmax Qmin Vg mBase status Pmax".split(" ");
const BRANCH = "fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax Pf Qf Pt Qt".split(" ");

/** A source is a bus with a generator in service that can give power. A branch's id is the number of its row. */
export function readMatpower(text: string, graph: GraphBuilder): void {
  const { tables, statements } = parseScript(text, graph);
  const table = (name: string) =>
    tables.get(name) ?? graph.fail(`the case has no table "mpc.${name} = [ … ]".`);
  const [buses, branches] = [table("bus"), table("branch")];
  const busOf = (id: number) => {
    const v = graph.names.find(String(id));
    return v >= 0 ? v : graph.fail(`no bus has the number ${id}.`);
  };

  const demand = new Map<number, number>();
  eachRow(buses, "bus", BUS, graph, (number, cells, row) => {
    const id = String(number("bus_i"));
    if (graph.names.find(id) >= 0) graph.fail(`two buses have the number ${id}.`);
    const v = graph.vertex(id);
    if (!Number.isFinite(number("Pd"))) graph.fail(`the demand of bus ${id} is not finite.`);
    demand.set(v, number("Pd"));
    for (let c = 1; c < BUS.length; c++) graph.nodeData.set(v, BUS[c], cells[c], "number");
    graph.label(v, labelOf(tables.get("bus_name"), row));
  });

  const capacity = new Map<number, number>();
  eachRow(tables.get("gen") ?? [], "gen", GEN, graph, (number) => {
    const v = busOf(number("bus"));
    if (number("status") <= 0 || number("Pmax") <= 0) return;
    graph.sources.add(v);
    capacity.set(v, (capacity.get(v) ?? 0) + number("Pmax"));
  });
  for (const [v, most] of capacity)
    graph.nodeData.set(v, "Pmax", String(Number(most.toPrecision(15))), "number");

  eachRow(branches, "branch", BRANCH, graph, (number, cells, row) => {
    const e = graph.edge(busOf(number("fbus")), busOf(number("tbus")), Direction.undirected);
    graph.ids[e] = String(row + 1);
    for (let c = 2; c < BRANCH.length; c++) graph.edgeData.set(e, BRANCH[c], cells[c], "number");
    if (number("status") === 0) graph.outOfService.add(e);
  });

  finishSupply(graph, demand, "generator in service");
  const dcLines = tables.get("dcline")?.length;
  if (dcLines) graph.warn("PART_IGNORED", `Ignored ${plural(dcLines, "DC line")}: only branches are edges.`);
  if (statements.length > 0) {
    graph.warn(
      "STATEMENTS_NOT_RUN",
      `Did not run ${plural(statements.length, "statement")}, from line ${digits(statements[0])} on. ` +
        "Values are as the tables give them, so their units may not be MATPOWER's usual ones.",
    );
  }
}

/** Calls `read` with each row of a table, and with a function that gives the number in one of its columns. */
function eachRow(
  rows: MatlabRow[],
  name: string,
  columns: string[],
  graph: GraphBuilder,
  read: (number: (column: string) => number, cells: string[], row: number) => void,
): void {
  for (const [row, { cells, line }] of rows.entries()) {
    graph.line = line;
    const width = rows[0].cells.length;
    if (cells.length !== width)
      graph.fail(
        `this row of the table ${quote(name)} has ${plural(cells.length, "value")}, but its first has ${width}.`,
      );
    const number = (column: string) => {
      const cell =
        cells[columns.indexOf(column)] ?? graph.fail(`the table ${quote(name)} has no column for ${column}.`);
      const value = numberIn(cell);
      return Number.isNaN(value)
        ? graph.fail(`expected a number for ${column}, found ${quote(cell)}.`)
        : value;
    };
    read(number, cells, row);
  }
}

/** The value of a number, `Inf` or a fraction such as `50/3`; or NaN. */
function numberIn(cell: string): number {
  if (/^[+-]?inf$/i.test(cell)) return cell[0] === "-" ? -Infinity : Infinity;
  const [above, below = "1", ...rest] = cell.split("/");
  return rest.length > 0 ? Number.NaN : toNumber(above) / toNumber(below);
}

/** The names may be listed down a column or along one row. */
function labelOf(names: MatlabRow[] = [], bus: number): string | undefined {
  const quoted = names.length === 1 ? names[0].cells[bus] : names[bus]?.cells[0];
  return /^["']/.test(quoted ?? "") ? quoted.slice(1, -1).replaceAll("''", "'").trim() : undefined;
}
