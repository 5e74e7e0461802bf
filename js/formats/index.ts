/** Reads and writes graph files. Nothing here loads the engine. */

export { type Fix, KecsError, type KecsErrorCode, type Notice, type NoticeCode } from "../error.js";
export { valuesIn } from "./cell-list.js";
export { type EdgeLines, formatEdgeLines, parseEdgeLines } from "./edge-lines.js";
export { distanceBetween } from "./geography.js";
export { type Link, type LinkOptions, withLinks } from "./links.js";
export { type PlacedGraph, pairsWithin } from "./nearby.js";
export { previewTable } from "./preview.js";
export { readGraph, readIndexedGraph } from "./read.js";
export { supplyOf } from "./supply.js";
export type {
  Attribute,
  AttributeValue,
  Conditions,
  Duplicates,
  EdgeList,
  FileContent,
  Format,
  GraphDetails,
  GraphFile,
  IndexedGraphFile,
  Position,
  ReadOptions,
  TablePreview,
  VertexTable,
  WritableGraph,
  WriteFormat,
  WriteOptions,
} from "./types.js";
export { writeGraph } from "./write.js";
