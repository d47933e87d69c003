import { expect, it } from "vitest";
import type { AnnouncementTable } from "@/lib/records/motion";
import { isTooWideForPhone, withoutBlankColumns } from "./table-layout";

const tableOf = (...rows: string[][]): AnnouncementTable => ({
  label: "Changes",
  columns: ["Security", "Change", "Before", "After"],
  textColumns: 2,
  rows,
});

it("finds a table too wide for a phone by its figures, and not by words that can wrap", () => {
  const words = "A long name that goes on over several lines";
  expect(isTooWideForPhone(tableOf([words, words, "1.00%", "2.00%"]))).toBe(false);
  expect(isTooWideForPhone(tableOf([words, words, "1,289,428,022.123456", "1,289,428,023.123456"]))).toBe(true);
});

it("drops a column only where every row leaves it blank", () => {
  const stays = ["AAA", "", "1%", "2%"];
  expect(withoutBlankColumns(tableOf(stays))).toMatchObject({
    columns: ["Security", "Before", "After"],
    textColumns: 1,
    rows: [["AAA", "1%", "2%"]],
  });
  for (const table of [tableOf(), tableOf(stays, ["BBB", "Added", "–", "2%"])])
    expect(withoutBlankColumns(table)).toEqual(table);
});
