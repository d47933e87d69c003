import { expect, it } from "vitest";
import { editProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { write } from "@/lib/server/platform/database/write";
import { moveProposal } from "@/lib/server/record/proposals/change-proposal";
import {
  approve,
  AUGUST,
  change,
  close,
  expectRefusal,
  indexSymbol,
  launch,
  propose,
  publish,
  reread,
  view,
} from "./support/steps";
import { importMarket, people, useWorkspace } from "./support/workspace";

useWorkspace(async () => {
  await importMarket();
  await launch(AUGUST);
});

const replacement = change("OSCAR", "NEXT");

it("drops an approval with an edit, and keeps the next one to the end", async () => {
  const first = await approve(await propose(replacement));
  await editProposal(people.analyst, first, { ...replacement, reason: "On reflection." });
  expect(await view(first)).toMatchObject({ state: "in-review", revision: 2, approvedAt: null });
  const read = await approve(await reread(first));
  const { approvedAt, effective } = await view(read);
  expect(approvedAt).not.toBeNull();
  await publish(read);
  await close(effective);
  expect(await view(read)).toMatchObject({ state: "effective", approvedAt });
});

it("makes no move that is not in the table, and records none", async () => {
  const read = await propose(replacement);
  const { history } = await view(read);
  const skipVote = write((transaction) =>
    moveProposal(transaction, people.analyst, { id: read.proposalId }, { type: "proposal.took-effect" }),
  );
  await expect(skipVote).rejects.toThrow("proposal.took-effect from in-review");
  expect(await view(read)).toMatchObject({ state: "in-review", history });
});

it("lets an edit change the kind only within one form", async () => {
  const read = await propose(replacement);
  const cessation = { kind: "cessation", indexSymbol, reason: "No users.", terms: {} } as const;
  await expectRefusal(editProposal(people.analyst, read, cessation), "bad-input", "another kind of proposal");
  await editProposal(people.analyst, read, { ...change("OSCAR", null), judgment: "None is fit to replace it." });
  expect((await view(read)).kind).toBe("removal");
});
