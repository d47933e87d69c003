import type { ReactNode } from "react";

type Value = string | number;

/** The options of a list. Each is a value and its name, or a text that is both. */
export function Options({ of }: { of: readonly (string | readonly [value: Value, name: ReactNode])[] }): ReactNode {
  return of.map((option) =>
    typeof option === "string" ? (
      <option key={option}>{option}</option>
    ) : (
      <option key={option[0]} value={option[0]}>
        {option[1]}
      </option>
    ),
  );
}
