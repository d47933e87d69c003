import { expect, test } from "vitest";
import { writeCsv } from "./write-csv";

test("quotes what needs it, and writes blanks and numbers plainly", () => {
  expect(
    writeCsv(
      ["a", "b"],
      [
        ['Zab, "the" Inc', null],
        [1e-7, NaN],
      ],
    ),
  ).toBe('a,b\n"Zab, ""the"" Inc",\n0.0000001,\n');
});

test("formulas stay text, and negative numbers stay numbers", () => {
  const cells = ["=1+1", "+1", "-1+1", "@x", "\tx", "\rx", "-0.5", -2];
  expect(writeCsv(["=h"], [cells])).toBe(`'=h\n'=1+1,'+1,'-1+1,'@x,'\tx,"'\rx",-0.5,-2\n`);
});
