import { expect, test } from "vitest";
import { indexOf, inventBasis, type Scene } from "@/test/engine/invent-index";
import { alike, type Invented } from "@/test/engine/invent-market";
import { checkIndex } from "../checks/check-index";
import { findRemedies } from "./remedies";

function cures(
  id: string,
  members: Invented[],
  { baselineCount = members.length, ...scene }: Scene & { baselineCount?: number } = {},
) {
  const basis = inventBasis([...members, { symbol: "NEW" }], scene);
  const index = { ...indexOf(basis, members), baselineCount };
  const breach = checkIndex(basis, index).checks.find((check) => check.id === id)!;
  expect(breach.status).toBe("breach");
  return findRemedies(basis, index, breach).map(
    ({ removed, added, check }) => `-${removed?.symbol ?? ""} +${added?.symbol ?? ""} ${check.status}`,
  );
}

test("a thinly traded member is replaced, or under 2021 also just removed", () => {
  const members = [...alike(12), { symbol: "THIN", volume: 1000 }];
  expect(cures("volume-floor", members)).toEqual(["-THIN +NEW pass", "-THIN + pass"]);
  expect(cures("volume-floor", members, { edition: 2018 })).toEqual(["-THIN +NEW pass"]);
});

test("an addition dilutes one of 12 without options to one of 13, which is enough", () => {
  expect(cures("options-weight", [...alike(11), { symbol: "A", options: "no" }])).toEqual([
    "-A +NEW pass",
    "- +NEW pass",
    "-A + pass",
  ]);
});

test("too few members call for an addition, and too many for removing the smallest first", () => {
  expect(cures("count", alike(12), { baselineCount: 18 })).toEqual(["- +NEW pass"]);
  expect(cures("count", [...alike(15), { symbol: "SMALL", shares: 10e6 }], { baselineCount: 12 })[0]).toBe(
    "-SMALL + pass",
  );
});

test("where no one change is enough, those that come closer are offered", () => {
  const members = [...alike(12), { symbol: "A", volume: 1000 }, { symbol: "B", volume: 2000 }];
  expect(cures("volume-floor", members, { edition: 2018 })).toEqual(["-A +NEW breach", "-B +NEW breach"]);
});
