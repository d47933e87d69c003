import { defined, Refusal } from "@/lib/core/problems";

export const STATE_NAMES = {
  draft: "Draft",
  "in-review": "Awaiting votes",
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
  submit: { from: ["draft"], done: "put to the vote" },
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
  const stateName = state === "draft" ? "a draft" : STATE_NAMES[state].toLowerCase();
  throw new Refusal(
    "conflict",
    `This proposal is ${stateName} now, so it cannot be ${STEPS[step].done}. Reload the page to see where it stands.`,
  );
}

type Moves = Partial<Record<ProposalState | "new", ProposalState>>;

const fromAny = (states: ProposalState[], to: ProposalState): Moves =>
  Object.fromEntries(states.map((from) => [from, to]));
const REVISED: Moves = { draft: "draft", "in-review": "in-review", approved: "in-review" };

/** Every way in which a proposal's state changes, by the audit event that records it. */
export const TRANSITIONS = {
  "proposal.created": { new: "draft" },
  "proposal.taken-by-default": { new: "announced" },
  "proposal.edited": REVISED,
  "proposal.recalculated": REVISED,
  "proposal.submitted": { draft: "in-review" },
  "proposal.approved": { "in-review": "approved" },
  "proposal.rejected": { "in-review": "rejected" },
  "proposal.withdrawn": fromAny(UNANNOUNCED, "withdrawn"),
  "proposal.published": { approved: "announced" },
  "proposal.took-effect": { announced: "effective" },
  "proposal.superseded": fromAny(OPEN, "superseded"),
} satisfies Record<string, Moves>;

export type Transition = keyof typeof TRANSITIONS;

/** `requireStep` has refused what a person may not do, so a move that is not in the table is a bug. */
export function stateAfter(state: ProposalState | "new", transition: Transition): ProposalState {
  const moves: Moves = TRANSITIONS[transition];
  return defined(moves[state], `a state after ${transition} from ${state}`);
}
