import { expect, it } from "vitest";
import { allows, STATE_NAMES, type ProposalState, type Step } from "./proposal-states";

const STEPS: Step[] = ["edit", "withdraw", "submit", "vote", "publish", "amend"];

it("allows each step only in its states, and none once a proposal has ended", () => {
  const states = Object.keys(STATE_NAMES) as ProposalState[];
  expect(Object.fromEntries(states.map((state) => [state, STEPS.filter((step) => allows(state, step))]))).toEqual({
    draft: ["edit", "withdraw", "submit"],
    "in-review": ["edit", "withdraw", "vote"],
    approved: ["edit", "withdraw", "publish"],
    announced: ["amend"],
    effective: [],
    rejected: [],
    withdrawn: [],
    superseded: [],
  });
});
