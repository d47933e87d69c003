import { expect, test } from "vitest";
import { normaliseSymbol } from "./symbol";

test("a share class has one spelling, and other symbols keep theirs", () => {
  expect(new Set(["brk.b", " BRK-B ", "BRK B", "BRK/B"].map(normaliseSymbol))).toEqual(new Set(["BRK/B"]));
  expect(["true", "ABR^D", "ABC.WS"].map(normaliseSymbol)).toEqual(["TRUE", "ABR^D", "ABC.WS"]);
});
