// Prints the command's table of docs/performance.md: time and peak memory from a file to its bridges and pieces.
// Needs `make package`.
//
//   tsx bench/command.ts [READER]
//
// READER is an outside command that does the same job. It is run as `READER FILE`, and prints its peak memory in
// KiB as its last line.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { noShared, shared } from "../test/shared.js";

const RUNS = 5;
const reader = process.argv[2];
const cli = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const reportPeak = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

interface Cost {
  seconds: number;
  megabytes: number;
}

/** The whole process, from start to exit. */
function run(program: string, ...args: string[]): Cost {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8" });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(stderr);
  return { seconds, megabytes: (Number(stdout.trim().split("\n").at(-1)) * 1024) / 1e6 };
}

/** The shortest time and the highest peak. */
const summed = (runs: Cost[]): Cost => ({
  seconds: Math.min(...runs.map(({ seconds }) => seconds)),
  megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
});

function printRow(title: string, file: string): void {
  const [ourRuns, theirRuns]: Cost[][] = [[], []];
  for (let turn = 0; turn < RUNS; turn++) {
    ourRuns.push(run(process.execPath, "--import", reportPeak, cli, file));
    if (reader) theirRuns.push(run("sh", "-c", `${reader} "$0"`, file));
  }
  const [ours, theirs] = [summed(ourRuns), summed(theirRuns)];
  const compared = (field: keyof Cost, digits: number) => [
    ours[field].toFixed(digits),
    ...(reader ? [theirs[field].toFixed(digits), (ours[field] / theirs[field]).toFixed(2)] : ["–", "–"]),
  ];
  const size = (statSync(file).size / 1e6).toFixed(0);
  console.log(`| ${[title, size, ...compared("seconds", 2), ...compared("megabytes", 0)].join(" | ")} |`);
}

/** A million edges among 400,000 named sites, most of them between sites with near numbers, in random order. */
function namedEdges(): string {
  let state = 1;
  const random = (below: number) => {
    state = (state * 48271) % 0x7fff_ffff;
    return state % below;
  };
  const sites = 400_000;
  const name = (v: number) => `site-${(((v + 1) * 2654435761) % 2 ** 32).toString(36)}`;
  const rows = Array.from({ length: 1_000_000 }, () => {
    const u = random(sites);
    return `${name(u)},${name((u + 1 + random(random(10) === 0 ? sites - 1 : 1000)) % sites)}\n`;
  });
  return `source,target\n${rows.join("")}`;
}

const folder = mkdtempSync(join(tmpdir(), "kecs-"));
try {
  console.log("\n### The command, from a file to its bridges and pieces\n");
  console.log("| File | MB | Time, s | The other's | Ratio | Peak memory, MB | The other's | Ratio |");
  console.log(`| --- |${" --: |".repeat(7)}`);
  if (!noShared) {
    writeFileSync(
      join(folder, "road-ne.txt"),
      gunzipSync(readFileSync(shared("graphs", "road-ne.edges.gz"))),
    );
    printRow("road-ne as text", join(folder, "road-ne.txt"));
  }
  writeFileSync(join(folder, "named.csv"), namedEdges());
  printRow("A million named edges as CSV", join(folder, "named.csv"));
} finally {
  rmSync(folder, { recursive: true });
}
