import { expect, test } from "vitest";
import { attempt } from "@/lib/core/problems";
import { readAssumptions } from "./read-assumptions";
import { readSymbolList } from "./read-symbol-list";

const refusal = (field: string, message: RegExp) => ({
  refusal: { code: "bad-input", field, message: expect.stringMatching(message) },
});

test("assumptions are read as a securities file would be", () => {
  expect(readAssumptions(["options=Y", "Free Float = 55%", "exchange=nasdaq", "listed_on=13 Jun 2020"])).toEqual({
    options: "yes",
    free_float: "0.55",
    exchange: "NASDAQ",
    listed_on: "2020-06-13",
  });
});

test.each([
  [["options"], /FIELD=VALUE/],
  [["tags=x"], /cannot be assumed.*us_revenue_share/],
  [["options=maybe"], /Use yes or no/],
  [["options="], /no value/],
  [["free_float=55"], /between 0 and 1/],
  [["options=yes", "options=no"], /both yes and no/],
])("the assumptions %j are refused", (pairs, message) => {
  expect(attempt(() => readAssumptions(pairs))).toMatchObject(refusal("assumptions", message));
});

test("typed symbols may be parted in any way", () => {
  const rows = readSymbolList(" zab, NA;brk.b\nTRUE  ");
  expect(rows).toEqual(["ZAB", "NA", "BRK/B", "TRUE"].map((symbol) => ({ symbol, indexShares: null, weight: null })));
});

test.each([
  ["BRK.B brk-b", /BRK\/B is listed twice/],
  ["ZAB 0.5", /"0.5" is not a symbol/],
])("the symbols %j are refused", (text, message) => {
  expect(attempt(() => readSymbolList(text))).toMatchObject(refusal("symbols", message));
});
