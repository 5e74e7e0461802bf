import { SaxesParser } from "saxes";
import { KecsError } from "../../error.js";
import type { GraphBuilder } from "../builder.js";
import { refuseXml } from "../input/foreign.js";
import { checkLimit } from "../limits.js";
import { quote } from "../messages.js";
import { lineFinder } from "../text.js";
import { gexfRoot } from "./gexf.js";
import { graphmlRoot } from "./graphml.js";
import type { ElementReader } from "./xml-element.js";

/** GraphML or GEXF, by the root element. Names are matched without their prefix, in any namespace. */
export function readXml(text: string, graph: GraphBuilder): void {
  const parser = new SaxesParser();
  // XML allows nothing before its declaration, but pasted text often starts with an empty line.
  const xml = text.trimStart();
  const skipped = lineFinder(text)(text.length - xml.length) - 1;
  const locate = () => graph.advance(parser.line + skipped, parser.position / xml.length);
  const open: (ElementReader | undefined)[] = [{ child: (name) => rootReader(name, graph) }];

  parser.on("error", ({ message }) => {
    locate();
    graph.fail(`the XML is not well formed: ${explain(message.replace(/^\d+:\d+: |\.$/g, ""))}.`);
  });
  parser.on("doctype", (doctype) => {
    if (!doctype.includes("<!ENTITY")) return;
    locate();
    const message = `Line ${graph.line}: the file defines XML entities, which can expand without limit. Write their text in place.`;
    throw new KecsError("LIMIT_EXCEEDED", message, { line: graph.line });
  });
  parser.on("opentag", ({ name, attributes }) => {
    locate();
    checkLimit("depth", open.length, graph.line);
    open.push(open.at(-1)?.child?.(name.slice(name.indexOf(":") + 1), attributes));
  });
  parser.on("text", (content) => open.at(-1)?.text?.(content));
  parser.on("cdata", (content) => open.at(-1)?.text?.(content));
  parser.on("closetag", () => open.pop()?.close?.());
  parser.write(xml).close();
  graph.checkDeclared("warn");
}

function rootReader(name: string, graph: GraphBuilder): ElementReader {
  if (name === "graphml" || name === "gexf") {
    graph.format = name;
    return name === "gexf" ? gexfRoot(graph) : graphmlRoot(graph);
  }
  const what = /^html$/i.test(name) ? "a web page" : `XML with the root element ${quote(name)}`;
  return refuseXml(name, what);
}

function explain(cause: string): string {
  if (cause.includes("entity")) return `${cause} (write & as &amp;)`;
  return cause.startsWith("unclosed") ? `${cause} (the file may be cut short)` : cause;
}
