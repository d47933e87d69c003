export const REGISTER_KINDS = {
  judgment: "Judgment",
  waiver: "Waiver",
  assumption: "Assumption",
  default: "Default",
  conflict: "Conflict of interest",
  reason: "Other reason",
} as const;
export type RegisterKind = keyof typeof REGISTER_KINDS;

/** One use of discretion, or one place where none was used and a default stood in. */
export interface RegisterEntry {
  key: string;
  at: string;
  kind: RegisterKind;
  indexSymbol: string | null;
  what: string;
  /** As it was typed. Null where none is asked for. */
  why: string | null;
  by: string;
  proposal: { id: string; title: string; standing: string } | null;
}

export const REGISTER_NAME = "Register of judgments";

export function proposalsIn(entries: RegisterEntry[]): string[] {
  return [...new Set(entries.flatMap(({ proposal }) => proposal?.id ?? []))];
}
