import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { tally, VOTE_CHOICES, type Ballot, type VoteChoice } from "./tally";

const MARKS: Record<string, VoteChoice> = { y: "approve", n: "reject", a: "abstain" };

/** A letter for each member: yes, no, abstains, wrote it or is recused (and voted yes), or has not voted. */
function ballotOf(marks: string, quorum = 2): Ballot {
  const members = [...marks].map((_, position) => String(position));
  const choices = [...marks].map((mark) => MARKS["wr".includes(mark) ? "y" : mark]);
  return {
    members,
    authors: members.filter((_, position) => marks[position] === "w"),
    recused: members.filter((_, position) => marks[position] === "r"),
    votes: new Map(choices.flatMap((choice, position) => (choice ? [[String(position), choice]] : []))),
    quorum,
  };
}

it.each([
  ["y--", 2, "open"],
  ["yy-", 2, "approved"],
  ["yn-", 2, "open"],
  ["nn-", 2, "rejected"],
  ["yy--", 2, "open"],
  ["yynn", 2, "rejected"],
  ["yya-", 2, "approved"],
  ["wy-", 2, "open"],
  ["wn-", 2, "rejected"],
  ["ry-", 2, "open"],
  ["ryy-", 2, "approved"],
  ["rry", 2, "too-few"],
  ["yaa", 2, "too-few"],
  ["yaa", 1, "approved"],
  ["yy-", 3, "open"],
  ["yyn", 3, "rejected"],
  ["n", 2, "too-few"],
  ["", 1, "too-few"],
])("%s with a quorum of %i is %s", (marks, quorum, decision) => {
  expect(tally(ballotOf(marks, quorum)).decision).toBe(decision);
});

describe("for any committee", () => {
  const anyMarks = fc.string({ unit: fc.constantFrom(..."ynawr-"), maxLength: 9 });
  const holds = (check: (marks: string, quorum: number) => void): void =>
    fc.assert(fc.property(anyMarks, fc.integer({ min: 1, max: 5 }), check), { numRuns: 500 });
  const decision = (marks: string, quorum: number) => tally(ballotOf(marks, quorum)).decision;

  it("approval takes more than half of those entitled, and the quorum", () =>
    holds((marks, quorum) => {
      const [yes, entitled] = [marks.replace(/[^y]/g, "").length, marks.replace(/[awr]/g, "").length];
      expect(decision(marks, quorum) === "approved").toBe(yes * 2 > entitled && yes >= quorum);
    }));

  it("rejection means that only the rejections stand in the way", () =>
    holds((marks, quorum) => {
      const passesWith = (turned: RegExp): boolean => decision(marks.replace(turned, "y"), quorum) === "approved";
      expect(decision(marks, quorum) === "rejected").toBe(!passesWith(/-/g) && passesWith(/[-n]/g));
    }));

  it("authors, the recused, abstainers and outsiders change nothing", () =>
    holds((marks, quorum) => {
      const ballot = ballotOf(marks, quorum);
      const votes = new Map([
        ...ballot.votes,
        ...VOTE_CHOICES.map((choice) => [`outsider ${choice}`, choice] as const),
      ]);
      expect(tally({ ...ballot, votes })).toEqual(tally(ballotOf(marks.replace(/[awr]/g, ""), quorum)));
    }));
});
