import assert from "node:assert/strict";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { readGraph } from "kecs/formats";
import { assertReads } from "../test/read.js";

/** A workbook of one sheet, whose rows are the XML of their cells. */
function workbook(rows, { strings = "", styles = "", book = "", after = "" } = {}) {
  const sheet = `<x:worksheet><x:sheetData>${rows.map((row) => `<x:row>${row}</x:row>`).join("")}</x:sheetData>${after}</x:worksheet>`;
  const parts = {
    "xl/workbook.xml": `<workbook><sheet name="S" r:id="a"/>${book}</workbook>`,
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="a" Type="x/worksheet" Target="/xl/Sheet.xml"/></Relationships>',
    "xl/Sheet.xml": sheet,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

const text = (...cells) => cells.map((cell) => `<c t="str"><v>${cell}</v></c>`).join("");
const HEADER = text("from", "to");

test("a string is its runs, without phonetic guides, and with its escapes undone", () => {
  const strings =
    "<si><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></si><si><t>a_x0020_b_x005F_x0020_</t></si>";
  const row = '<c t="s"><v>0</v></c><c t="s"><v>1</v></c>';
  return assertReads(workbook([HEADER, row], { strings }), "東京~a b_x0020_");
});

test("a unit in a number's format does not make it a date", async () => {
  const formats =
    '<numFmt numFmtId="164" formatCode="0.0 m"/><numFmt numFmtId="165" formatCode="[Red]d/m/yy"/>';
  const styles = `<numFmts>${formats}</numFmts><cellXfs><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>`;
  await assertReads(
    workbook([HEADER, '<c s="0"><v>61</v></c><c s="1"><v>61</v></c>'], { styles }),
    "61~1900-03-01",
  );
});

test("formulas that were never worked out are named, in a warning or as the error", async () => {
  const zero = [text("from", "to", "km"), `${text("a", "b")}<c><f>2*3</f><v>0</v></c>`];
  const book = '<calcPr fullCalcOnLoad="1"/>';
  await assertReads(workbook(zero, { book }), "a~b", [/no result for 1 formula, such as in C2/], {
    attributes: true,
  });
  await assertReads(workbook(zero), "a~b", [], { attributes: true });
  const unset = workbook([zero[0], `${text("a", "b")}<c><f>2*3</f></c>`]);
  await assert.rejects(readGraph(unset, { weight: "km" }), {
    code: "INVALID_FILE",
    message: /formula, such as in C2/,
  });
});

test("a header that is merged down two rows is one header", async () => {
  const rows = [text("from", "to", "MW", ""), text("", "", "summer", "winter"), text("a", "b", 1, 2)];
  const after = '<mergeCell ref="A1:A2"/><mergeCell ref="B1:B2"/><mergeCell ref="C1:D1"/>';
  const { weights } = await assertReads(workbook(rows, { after }), "a~b", [/second row/], {
    weight: "MW winter",
  });
  assert.deepEqual([...weights], [2]);
});
