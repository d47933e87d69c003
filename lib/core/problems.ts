/** Something wrong in a file: where it is, what it is, and what to do. */
export interface Problem {
  file: string;
  /** As an editor or a spreadsheet numbers it, from 1. */
  row?: number;
  column?: string;
  message: string;
  cure: string;
}

export function describeProblem({ file, row, column, message, cure }: Problem): string {
  const place = [file, row !== undefined && `row ${row}`, column !== undefined && `column ${column}`];
  return `${place.filter(Boolean).join(", ")}: ${message} ${cure}`;
}

export type RefusalCode =
  | "bad-file"
  | "bad-input"
  | "unknown-symbol"
  | "closed-day"
  | "missing-data"
  | "caps-unreachable"
  | "judgment-needed"
  | "out-of-date"
  | "conflict"
  | "not-found"
  | "too-many-attempts"
  | "signed-out"
  | "forbidden";

export interface RefusalView {
  code: RefusalCode;
  /** The cause, then the fix. */
  message: string;
  /** The form field to fix, where there is one. */
  field?: string;
  problems?: Problem[];
  /** The columns whose blanks caused the refusal, in the order in which they are read. */
  blanks?: string[];
}

/** A request that cannot be met as it stands. Anything else that is thrown is a bug. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly view: RefusalView;

  constructor(code: RefusalCode, message: string, details: Omit<RefusalView, "code" | "message"> = {}) {
    super(message);
    this.view = { code, message, ...details };
  }
}

/** By name, because the web server's bundles each hold their own copy of the class. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === "Refusal";
}

export type Outcome<Value> = { ok: true; value: Value } | { ok: false; refusal: RefusalView };

/** Turns a refusal into a value. Bugs still throw. */
export function attempt<Value>(calculate: () => Value): Outcome<Value> {
  try {
    return { ok: true, value: calculate() };
  } catch (error) {
    if (isRefusal(error)) return { ok: false, refusal: error.view };
    throw error;
  }
}

/** Checked in production too: a broken invariant is a bug, and must stop a number from being used. */
export function invariant(condition: unknown, message: string): asserts condition {
  if (!condition) throw new Error(`Invariant broken: ${message}`);
}

export function defined<Value>(value: Value | null | undefined, what: string): Value {
  invariant(value !== null && value !== undefined, `${what} is missing`);
  return value;
}
