import assert from "node:assert/strict";

const given = (record) =>
  Object.fromEntries(
    Object.entries(record)
      .filter(([, value]) => value !== undefined)
      .map(([field, value]) => [field, ["original", "candidates"].includes(field) ? given(value) : value]),
  );

/** Compares two graphs or records, in which a field that is undefined counts as absent. */
export const assertSame = (actual, expected) => assert.deepEqual(given(actual), given(expected));
