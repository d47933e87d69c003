import fc from "fast-check";
import { expect, test } from "vitest";
import { changedStretch } from "./changed-stretch";

test("whole figures are marked, and not their digits or the full stop", () => {
  expect(changedStretch("Capped at 12.5%.", "Capped at 12.75%.")).toEqual(["Capped at ", "12.5%", "."]);
  expect(changedStretch("NYSE or NASDAQ.", "NYSE or NASDAQ or Cboe.")).toEqual(["NYSE or NASDAQ", "", "."]);
});

test("no character is lost or repeated", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", " ", ".", ",") });
  fc.assert(fc.property(text, text, (one, other) => changedStretch(one, other).join("") === one));
});
