import { expect, it } from "vitest";
import {
  allows,
  STATE_NAMES,
  stateAfter,
  TRANSITIONS,
  type ProposalState,
  type Step,
  type Transition,
} from "./proposal-states";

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

it("moves a proposal only along its transitions, and never once it has ended", () => {
  const movesFrom = (state: ProposalState | "new"): string[] =>
    Object.entries(TRANSITIONS).flatMap(([event, moves]) =>
      state in moves ? `${event.replace("proposal.", "")}: ${stateAfter(state, event as Transition)}` : [],
    );
  const revised = (to: string): string[] => [`edited: ${to}`, `recalculated: ${to}`];
  const [withdrawn, superseded] = ["withdrawn: withdrawn", "superseded: superseded"];
  expect(movesFrom("new")).toEqual(["created: draft", "taken-by-default: announced"]);
  expect(movesFrom("draft")).toEqual([...revised("draft"), "submitted: in-review", withdrawn, superseded]);
  expect(movesFrom("in-review")).toEqual([
    ...revised("in-review"),
    "approved: approved",
    "rejected: rejected",
    withdrawn,
    superseded,
  ]);
  expect(movesFrom("approved")).toEqual([...revised("in-review"), withdrawn, "published: announced", superseded]);
  expect(movesFrom("announced")).toEqual(["took-effect: effective", superseded]);
  expect((["effective", "rejected", "withdrawn", "superseded"] as const).flatMap(movesFrom)).toEqual([]);
  expect(() => stateAfter("draft", "proposal.published")).toThrow("proposal.published from draft");
});
