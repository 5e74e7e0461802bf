import assert from "node:assert/strict";
import { test } from "node:test";
import { readGraph } from "kecs/formats";

/** The first notice of reading, whether it is a warning or the error. */
const noticeOf = (data, options) =>
  readGraph(data, options).then(
    ({ notices }) => notices?.[0],
    ({ notice }) => notice,
  );

test("a notice has its parts beside the whole message", async () => {
  const { warnings, notices } = await readGraph("a b\nb a");
  const text = "Counted 1 mirrored pair of edges (u→v and v→u) as one edge each.";
  assert.deepEqual(warnings, [`${text} To count both, set duplicates to "keep".`]);
  const fixes = [{ purpose: "To count both", option: "duplicates", value: "keep" }];
  assert.deepEqual(notices, [{ code: "MIRRORED_EDGES", message: warnings[0], text, fixes }]);
  assert.equal((await readGraph("a b")).notices, undefined);
});

for (const [code, data, options] of [
  ["WEIGHTS_IGNORED", "from,to,line_id,km\na,b,1,5\nb,c,2,6"],
  ["ZERO_WEIGHTS", "a b 0.004\nb c 0.02", { weight: "weight" }],
  ["HEADER_GUESSED", "who whom\n1 2\n2 3"],
  ["POSSIBLE_HEADER", "wer,wen\nal,bo"],
  ["MATRIX_GUESSED", "0 1 1\n1 0 1\n1 1 0"],
  ["FORMAT_UNCLEAR", "1 2 3\n2 1\n3 1"],
  ["COLUMNS_UNCLEAR", "person,friend,city\nal,bo,x\ncy,di,y"],
]) {
  test(`the fix for ${code} settles it`, async () => {
    const notice = await noticeOf(data, options);
    assert.equal(notice.code, code);
    assert.doesNotMatch(notice.text, /\bset\b/i);
    const [{ option, value }] = notice.fixes;
    const { notices = [] } = await readGraph(data, { ...options, [option]: value });
    assert.ok(notices.every((other) => other.code !== code));
  });
}
