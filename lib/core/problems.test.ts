import { expect, test } from "vitest";
import { attempt, defined, describeProblem, Refusal } from "./problems";

test("a problem names as much of its place as it has", () => {
  const problem = { file: "a.csv", message: "Wrong.", cure: "Mend it." };
  expect(describeProblem(problem)).toBe("a.csv: Wrong. Mend it.");
  expect(describeProblem({ ...problem, row: 3, column: "close" })).toBe("a.csv, row 3, column close: Wrong. Mend it.");
});

test("a refusal becomes a value, and a bug still throws", () => {
  const refuse = (): never => {
    throw new Refusal("closed-day", "Closed.", { field: "date" });
  };
  expect(attempt(refuse)).toEqual({ ok: false, refusal: { code: "closed-day", message: "Closed.", field: "date" } });
  expect(attempt(() => defined(0, "a count"))).toEqual({ ok: true, value: 0 });
  expect(() => attempt(() => defined(null, "a count"))).toThrow("Invariant broken: a count is missing");
});
