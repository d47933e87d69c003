import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { describeError } from "./describe-error";

beforeEach(() => void vi.stubEnv("PLUMBLINE_DEBUG", ""));
afterEach(() => void vi.unstubAllEnvs());

it.each([
  new Error("Invalid `create()` invocation:\n{ symbol: 'ZQXW' }"),
  new Error("A cell reads\n    at ZQXW:1:2"),
  new Error("Invariant broken: a replacement for ZQXW is missing"),
  new TypeError("Cannot read properties of undefined (reading 'ZQXW')"),
  new Error("outer", { cause: new Error("ZQXW") }),
  Object.assign(new Error(), { code: "ZQXW", meta: { target: "ZQXW" } }),
  { symbol: "ZQXW" },
  "ZQXW",
])("leaves out what case %# quotes", (error) => {
  expect(JSON.stringify(describeError(error))).not.toContain("ZQXW");
});

it("keeps the type, the code, the place, the cause and a message that quotes nothing", () => {
  const cause = Object.assign(new RangeError("Duplicate ZQXW"), { code: "P2002" });
  expect(describeError(new Error("Invariant broken: weights add to one", { cause }))).toEqual({
    type: "Error",
    message: "Invariant broken: weights add to one",
    frames: expect.arrayContaining([expect.stringContaining("describe-error.test.ts")]),
    cause: { type: "RangeError", code: "P2002", frames: expect.any(Array) },
  });
});

it("keeps any message under PLUMBLINE_DEBUG", () => {
  vi.stubEnv("PLUMBLINE_DEBUG", "1");
  expect(describeError(new Error("ZQXW")).message).toBe("ZQXW");
});
