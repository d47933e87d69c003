import { expect, test } from "vitest";
import {
  besideLabel,
  counted,
  formatDate,
  formatDay,
  formatInstant,
  formatLimit,
  formatLongDay,
  formatMoney,
  formatNumber,
  formatPercent,
  listed,
  nameAndSymbol,
  reworded,
  shortName,
  signed,
} from "./format";

test("numbers round half up once, and zero has no sign", () => {
  expect([formatNumber("1234567.125", 2), formatNumber("-0.004", 2), formatNumber("-2.5")]).toEqual([
    "1,234,567.13",
    "0.00",
    "−3",
  ]);
  expect(formatPercent("0.554249")).toBe("55.42%");
  expect(["1.20%", "0.00%", "−1.20%"].map(signed)).toEqual(["+1.20%", "0.00%", "−1.20%"]);
});

test("money is scaled, and a limit has no idle zeros", () => {
  expect([16.54e9, 75e6, 999_999].map((dollars) => formatMoney(dollars))).toEqual(["$16.5bn", "$75.0m", "$999,999"]);
  expect([formatLimit("0.2", "share"), formatLimit("0.003", "share")]).toEqual(["20%", "0.3%"]);
  expect([formatLimit(100e6, "money"), formatLimit(1_500_000, "count")]).toEqual(["$100m", "1,500,000"]);
});

test("Thursday 4 September 2025 in each form", () => {
  expect([formatDate, formatDay, formatLongDay].map((format) => format("2025-09-04"))).toEqual([
    "4 Sep 2025",
    "Thu 4 Sep 2025",
    "Thursday 4 September 2025",
  ]);
  expect(formatInstant("2025-09-05T01:05:00Z")).toBe("4 Sep 2025, 21:05 ET");
});

test("lists and counts read as English", () => {
  expect([listed([]), listed(["A"]), listed(["A", "B", "C"], "or")]).toEqual(["", "A", "A, B or C"]);
  expect(listed(["A", "B", "C", "D"], "and", 3)).toBe("A, B and 2 more");
  expect([counted(1, "index", "indices"), counted(1200, "member")]).toEqual(["1 index", "1,200 members"]);
});

test("a short name drops the legal form and keeps a second share class", () => {
  expect(shortName("Alder Homes, Inc. Common Stock")).toBe("Alder Homes");
  expect(shortName("Birch & Co. Class B Common Stock")).toBe("Birch Class B");
  expect([nameAndSymbol({ name: "Cedar Corp", symbol: "CDR" }), nameAndSymbol({ name: null, symbol: "CDR" })]).toEqual([
    "Cedar (CDR)",
    "CDR",
  ]);
});

test("text beside a label does not open by repeating it", () => {
  expect(besideLabel("Structure", "Structure other than REIT")).toBe("Other than REIT");
  expect(besideLabel("Price", "Prices of the last month")).toBe("Prices of the last month");
});

test("shows the engine's older words as today's, and leaves names alone", () => {
  expect(reworded("Member count: 3 members for 5 seats, at Seaton Membership")).toBe(
    "Constituent count: 3 constituents for 5 places, at Seaton Membership",
  );
});
