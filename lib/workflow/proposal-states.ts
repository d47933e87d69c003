import { capitalise } from "@/lib/core/format-text";
import { Refusal } from "@/lib/core/problems";

/** These change an index's members or their index shares. */
export const CHANGE_KINDS = ["replacement", "addition", "removal", "rebalance"] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

/** A motion decides anything else. It is voted on and announced in the same way. */
export const MOTION_NAMES = {
  treatment: "Corporate action",
  restatement: "Restatement",
  postponement: "Postponement",
  "rule-change": "Rule change",
  cessation: "Cessation",
} as const;
export type MotionKind = keyof typeof MOTION_NAMES;

export type ProposalKind = ChangeKind | MotionKind;

export function isMotionKind(kind: string): kind is MotionKind {
  return Object.hasOwn(MOTION_NAMES, kind);
}

export function kindName(kind: ProposalKind): string {
  return isMotionKind(kind) ? MOTION_NAMES[kind] : capitalise(kind);
}

export const STATE_NAMES = {
  draft: "Draft",
  "in-review": "In review",
  approved: "Approved",
  announced: "Announced",
  effective: "In effect",
  rejected: "Rejected",
  withdrawn: "Withdrawn",
  superseded: "Superseded",
} as const;
export type ProposalState = keyof typeof STATE_NAMES;

/** Still the committee's to change. */
export const UNANNOUNCED: ProposalState[] = ["draft", "in-review", "approved"];
/** Decided, and waiting for its effective date. */
export const PENDING: ProposalState[] = ["approved", "announced"];
export const OPEN: ProposalState[] = [...UNANNOUNCED, "announced"];

const STEPS = {
  edit: { from: UNANNOUNCED, done: "edited" },
  withdraw: { from: UNANNOUNCED, done: "withdrawn" },
  submit: { from: ["draft"], done: "sent for review" },
  vote: { from: ["in-review"], done: "voted on" },
  hold: { from: ["in-review", "approved"], done: "held back" },
  publish: { from: ["approved"], done: "published" },
  amend: { from: ["announced"], done: "amended" },
} satisfies Record<string, { from: ProposalState[]; done: string }>;

export type Step = keyof typeof STEPS;

export function allows(state: ProposalState, step: Step): boolean {
  return STEPS[step].from.some((from) => from === state);
}

export function requireStep(state: ProposalState, step: Step): void {
  if (allows(state, step)) return;
  const standing = state === "draft" ? "a draft" : STATE_NAMES[state].toLowerCase();
  throw new Refusal(
    "conflict",
    `This proposal is ${standing} now, so it cannot be ${STEPS[step].done}. Reload the page to see where it stands.`,
  );
}
