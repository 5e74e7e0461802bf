// Lesson 6: two dense clusters beside their forest certificate.

import { certificate } from "kecs";
import { byId, chains, type Figure, type Graph } from "./page.js";

const slider = byId<HTMLInputElement>("cluster");
const [dense, sparse] = [byId("dense"), byId("sparse")];

/** Two complete graphs on circles, and a bridge between them. */
function clusters(size: number): Graph & { positions: string } {
  const nodes = Array.from({ length: 2 * size }, (_, i) => String(i + 1));
  const edges: Graph["edges"] = [[nodes[0], nodes[size]]];
  const positions = nodes.map((name, i) => {
    const side = i < size ? -1 : 1;
    const angle = (2 * Math.PI * i) / size;
    for (let j = i - (i % size); j < i; j++) edges.push([nodes[j], name]);
    return `${name}:${Math.round(side * (130 - 100 * Math.cos(angle)))},${Math.round(100 * Math.sin(angle))}`;
  });
  return { nodes, edges, positions: positions.join(" ") };
}

function draw(figure: Figure, graph: ReturnType<typeof clusters>, edges: readonly number[]): void {
  figure.setAttribute("edges", `${graph.nodes.join(" ")} ${chains(graph, edges)}`);
  figure.setAttribute("positions", graph.positions);
}

/** Needs the engine, so it waits until the dense figure is ready. */
async function showCertificate(): Promise<void> {
  const size = slider.valueAsNumber;
  const graph = clusters(size);
  const kept = await certificate(graph, 2);
  if (size !== slider.valueAsNumber) return;
  draw(sparse, graph, kept);
  byId("sparse-says").textContent =
    `With ${size} vertices in each cluster, the certificate keeps ${kept.length} of ${graph.edges.length} edges.`;
}

function showClusters(): void {
  const graph = clusters(slider.valueAsNumber);
  draw(dense, graph, [...graph.edges.keys()]);
  // Before the first certificate, its figure has the vertices alone.
  if (!byId("sparse-says").textContent) draw(sparse, graph, []);
}

showClusters();
slider.addEventListener("input", showClusters);
dense.ready.then(showCertificate, () => {});
// It fires for each new graph, and when a retry succeeds after the engine failed to load.
dense.addEventListener("change", showCertificate);
