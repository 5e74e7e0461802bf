import type { Format } from "kecs/formats";

/** The readers' messages name a format by its key, so a key that is not obvious is shown too. */
export const formatNames: Record<Format, string> = {
  edgelist: "Edge list",
  csv: "CSV or TSV",
  adjlist: "Adjacency list (adjlist)",
  matrix: "Adjacency matrix",
  graphml: "GraphML",
  gexf: "GEXF",
  gml: "GML",
  dot: "DOT",
  pajek: "Pajek",
  mtx: "Matrix Market",
  metis: "METIS",
  dimacs: "DIMACS",
  json: "JSON",
  jsonl: "JSON Lines (jsonl)",
  geojson: "GeoJSON",
  xlsx: "Excel (xlsx)",
  graph6: "graph6",
  sparse6: "sparse6",
  dl: "UCINET DL",
  epanet: "EPANET",
  matpower: "MATPOWER",
};
