/** Files that people bring and kecs does not read: how to tell each, and what to do with it. */

import { foreign } from "../notices.js";

const unread = (name: string, advice: string) => `${name}, which kecs does not read. ${advice}`;
const byGdal = (name: string, file: string) =>
  unread(name, `Convert it to GeoJSON, in QGIS or with: ogr2ogr -f GeoJSON lines.geojson ${file}`);
const exported = (name: string) => unread(name, "Export it as GraphML or CSV.");

const SHAPEFILE = byGdal("a shapefile", "lines.shp");
const PSSE = unread("a PSS/E case", "Convert it to a MATPOWER case with MATPOWER's psse2mpc.");
const GTFS = unread(
  "a GTFS timetable",
  "Its edges are the stops that follow one another in a trip of stop_times.txt: list those pairs as CSV, with gtfs-kit or pandas, say.",
);

/** Each pattern is for the first bytes, read as Latin-1. */
const BINARY: [start: RegExp, what: string][] = [
  [/^\xd0\xcf\cQ\xe0/, "an old or encrypted Office document. Save the sheet as xlsx or CSV."],
  [/^.{4}1AY&SY/s, "packed with bzip2. Unpack it first."],
  [/^\xfd7zXZ/, "packed with xz. Unpack it first."],
  [/^\(\xb5\/\xfd/, "packed with Zstandard. Unpack it first."],
  [/^.\x8b\cH/s, "packed with gzip twice. Unpack it first."],
  [/^.{257}ustar(?: {2})?\0/s, "a tar archive. Unpack it first."],
  [/^(?:7z\xbc\xaf|Rar!\cZ)/, "an archive. Unpack it first."],
  [/^%PDF-/, "a PDF document, not a graph."],
  [/^\{\\rtf/, "rich text. Save it as plain text."],
  [/^(?:\x89PNG|\xff\xd8\xff)/, "a picture, not a graph."],
  [/^\0\0'\n\0/, SHAPEFILE],
  [/^SQLite format 3\0.{52}GP/s, byGdal("a GeoPackage", "file.gpkg LAYER")],
  [
    /^SQLite format 3\0/,
    unread("an SQLite database, such as a GeoPackage", "Export the edges as CSV or GeoJSON."),
  ],
  [/^fgb\cCfgb/, byGdal("FlatGeobuf", "lines.fgb")],
  [/^\0\0\0.\n\tOSMHeader/s, byGdal("OpenStreetMap's PBF", "file.osm.pbf lines")],
  [
    /^PAR1[\cU\cY\0]/,
    unread("Parquet", 'Convert it to CSV, as with pandas: read_parquet(file).to_csv("edges.csv")'),
  ],
  [/^ARROW1\0/, unread("Arrow or Feather", "Convert it to CSV.")],
  [
    /^MATLAB \d\.\d MAT-file/,
    unread("a MAT-file", "If it is a MATPOWER case, write it as an .m file with savecase."),
  ],
  // A version, a date, and after the rest of the header the name and the type of the first field.
  [
    /^[\cC\cD01\x83\x8b\xf5].[\cA-\cL].{9}\0\0.{18}[^\0].{9}\0[CNFDLMI]/s,
    unread(
      "a dbf table, as beside a shapefile",
      "Convert the shapefile to GeoJSON with ogr2ogr or QGIS, or save the table as CSV.",
    ),
  ],
];

/** Formats that could pass for an edge list: an extension, and a pattern for the start. Either is enough. */
const TEXT: [extension: string | undefined, start: RegExp | undefined, what: string][] = [
  ["gdf", /^nodedef>/i, exported("GDF")],
  ["vna", /^\*(?:node|tie) (?:data|properties)\s/i, exported("NetDraw's VNA")],
  ["mmd", /^(?:graph|flowchart) +(?:T[DB]|BT|LR|RL);?\n/, exported("Mermaid")],
  ["gw", /^LEDA\.GRAPH/, exported("LEDA")],
  ["tlp", /^\(tlp /, exported("Tulip")],
  ["tgf", undefined, exported("Trivial Graph Format")],
  ["lgl", undefined, exported("LGL")],
  ["sif", undefined, exported("SIF")],
  ["prj", /^(?:PROJC|GEOGC)R?S\[/, `the coordinate system of ${SHAPEFILE}`],
  [
    undefined,
    /^(?:@!IC, *SBASE|[01] *[, ] *\d+\.\d*[^\n/]*\/.*PSS)|^ *0 *\/ *END OF (?:BUS|SYSTEM-WIDE) DATA|^[01], *\d+\.\d+, *(?:29|3\d), *[01], *[01], *[56]0\b/im,
    PSSE,
  ],
  ["rawx", /^[01][ ,]+\d+\.\d.*\n.*\n.*\n *\d+[ ,]+'[^'\n]*'[ ,]+\d/, PSSE],
];

/** What a zip archive holds, by the name of any file in it. */
const ZIPPED: [name: RegExp, what: string][] = [
  [/\.shp$/i, `a zip archive with ${SHAPEFILE}`],
  [/(?:^|\/)stop_times\.txt$/, GTFS],
  [/\.kml$/i, byGdal("KMZ", "file.kmz")],
  [/\.gdbtable$/i, byGdal("a geodatabase", "file.gdb LAYER")],
];

function refuse(what: string | undefined): void {
  if (what) throw foreign(`The file is ${what}`);
}

export function refuseForeignBytes(bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, 300));
  refuse(BINARY.find(([start]) => start.test(head))?.[1]);
}

/** `head` is the start of the text, with LF line ends. */
export function refuseForeignText(head: string, extension: string): void {
  refuse(TEXT.find(([own, start]) => own === extension || start?.test(head))?.[2]);
}

/** Refuses a table of a timetable. Its rows are calls or trips, and no two of its columns are an edge's ends. */
export function refuseTimetable(titles: string[]): void {
  const has = (pattern: RegExp) => titles.some((title) => pattern.test(title));
  if (has(/^trip_id$/) && has(/^(?:stop_sequence|service_id)$/) && !has(/^(?:from|to|next|prev|source)/))
    refuse(GTFS);
}

/** Refuses a zip archive that is no workbook. */
export function refuseArchive(names: string[]): void {
  const other =
    "a zip archive, but no xlsx workbook. Unpack it, or if it is a spreadsheet, save it as xlsx or CSV.";
  refuse(ZIPPED.find(([pattern]) => names.some((name) => pattern.test(name)))?.[1] ?? other);
}

/** Refuses XML that is neither GraphML nor GEXF. */
export function refuseXml(root: string, described: string): never {
  const known = new Map([
    ["kml", byGdal("KML", "file.kml")],
    ["gpx", byGdal("GPX", "file.gpx tracks")],
    ["osm", byGdal("OpenStreetMap's XML", "file.osm lines")],
  ]);
  throw foreign(`The file is ${known.get(root) ?? `${described}, not GraphML or GEXF.`}`);
}
