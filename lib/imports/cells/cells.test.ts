import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Fault } from "../report";
import { cusipColumn } from "./codes";
import { loneColumn, type Column, type ColumnReader } from "./column";
import { dateColumn } from "./date";
import { FACTOR } from "./measures";
import { decimalColumn } from "./number";
import { plainDouble } from "./number-spelling";

const REFUSED = "refused";

function readColumn<Value>(reader: ColumnReader<Value>, cells: string[], delimiter: string | null = ",") {
  const find: Column["find"] = (test) => cells.map((cell) => loneColumn(cell).find(test)).find(Boolean) ?? null;
  const read = reader({ ...loneColumn(""), delimiter, find });
  return cells.map((cell) => read(cell)).map((value) => (value instanceof Fault ? REFUSED : value));
}

describe("dates", () => {
  test.each([
    "2025-06-13",
    "2025/6/13",
    "20250613",
    "13.06.2025",
    "6/13/2025",
    "6/13/25",
    "13-Jun-25",
    "13 June 2025",
    "Friday, June 13th, 2025",
    "2025-06-13T00:00:00Z",
    "2025-06-13 16:00:00-04:00",
    "6/13/2025 4:00 PM",
  ])("%s", (text) => expect(readColumn(dateColumn, [text])).toEqual(["2025-06-13"]));

  test.each(["2025-02-29", "13/13/2025", "01/02/2025", "25-06-13", "45821", "2025-06-13T01:00:00Z", "13 Foo 2025"])(
    "%s is refused",
    (text) => expect(readColumn(dateColumn, [text])).toEqual([REFUSED]),
  );

  test("a later cell settles the order, and one that goes against it is refused", () => {
    expect(readColumn(dateColumn, ["01/02/2025", "13/02/2025"])).toEqual(["2025-02-01", "2025-02-13"]);
    expect(readColumn(dateColumn, ["01/02/2025", "02/13/2025", "14/02/2025"])).toEqual([
      "2025-01-02",
      "2025-02-13",
      REFUSED,
    ]);
  });

  test("a workbook that converted only some dates is refused", () => {
    expect(readColumn(dateColumn, ["2025-02-06", "13/06/2025"], null)).toContain(REFUSED);
  });
});

describe("numbers", () => {
  test.each<[string[], (string | null)[]]>([
    [
      ["$1,234.50", "1,234"],
      ["1234.5", "1234"],
    ],
    [
      ["1.234", "12,5"],
      ["1234", "12.5"],
    ],
    [
      ["1,234", "0,125"],
      ["1.234", "0.125"],
    ],
    [
      ["1 234,5", "1'000"],
      ["1234.5", "1000"],
    ],
    [
      ["(0.5)", "−2", "1e-7", "-0", "n/a", "—"],
      ["-0.5", "-2", "0.0000001", "0", null, null],
    ],
    [["0.1234567890123456789012345"], ["0.1234567890123456789012345"]],
    [
      ["5.5%", "0", "0.5"],
      ["0.055", "0", REFUSED],
    ],
    [
      ["1.5", "2,5"],
      ["1.5", REFUSED],
    ],
    [["1.125"], ["1.125"]],
    [["1,125"], [REFUSED]],
    [["0x10", "Infinity", "1e999", "1.2.3", "€5", "5m", "."], Array(7).fill(REFUSED)],
  ])("%j", (cells, values) => expect(readColumn(decimalColumn(FACTOR), cells)).toEqual(values));

  test("1.125 alone is in doubt where semicolons part the cells", () => {
    expect(readColumn(decimalColumn(FACTOR), ["1.125"], ";")).toEqual([REFUSED]);
  });

  test("the fast path gives the same double as Number", () => {
    const plain = fc.stringMatching(/^\d{1,7}(\.\d{1,7})?$|^0\.\d{13}$|^\d{15}$/);
    fc.assert(
      fc.property(plain, (text) => plainDouble(text) === Number(text)),
      { numRuns: 5000 },
    );
  });
});

test("a CUSIP gets its leading zero back only where the check digit agrees", () => {
  expect(readColumn(cusipColumn, ["12345674", "12345675"])).toEqual(["012345674", REFUSED]);
});
