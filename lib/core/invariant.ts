/** Checked in production too: a broken invariant is a bug, and must stop a number from being used. */
export function invariant(condition: unknown, message: string): asserts condition {
  if (!condition) throw new Error(`Invariant broken: ${message}`);
}

export function defined<Value>(value: Value | null | undefined, what: string): Value {
  invariant(value !== null && value !== undefined, `${what} is missing`);
  return value;
}
