import { describe, expect, it } from "vitest";
import { updateUser } from "@/lib/server/accounts/people/update-user";
import { addComment } from "@/lib/server/decisions/proposals/add-comment";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { submitProposal } from "@/lib/server/decisions/proposals/submit-proposal";
import { withdrawProposal } from "@/lib/server/decisions/proposals/withdraw-proposal";
import { createProposal, editProposal, recalculateProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { getToday } from "@/lib/server/desk/today/get-today";
import { setQuorum } from "@/lib/server/host/workspace/set-quorum";
import {
  announce,
  approve,
  AUGUST,
  change,
  expectRefusal,
  launch,
  propose,
  publish,
  reread,
  stateOf,
  view,
  vote,
} from "./support/steps";
import { addPerson, importMarket, people, useWorkspace } from "./support/workspace";

useWorkspace(async () => {
  await importMarket();
  await launch(AUGUST);
});

const replacement = change("OSCAR", "NEXT");

describe("votes", () => {
  it("approve as soon as a majority and the quorum agree", async () => {
    const read = await propose(replacement);
    await vote(people.chair, read);
    expect(await view(read)).toMatchObject({ state: "in-review", tally: { approvals: 1, needed: 2, entitled: 3 } });
    await vote(people.member2, read);
    expect(await stateOf(read)).toBe("approved");
    await expectRefusal(vote(people.member3, read), "conflict", /approved now/);
  });

  it("reject, with reasons, as soon as approval is out of reach", async () => {
    const read = await propose(replacement);
    await expectRefusal(vote(people.chair, read, "reject", " "), "bad-input", /reason/, "reason");
    await vote(people.chair, read, "reject", "Too soon.");
    expect(await stateOf(read)).toBe("in-review");
    await vote(people.member2, read, "reject", "Agreed.");
    expect(await view(read)).toMatchObject({
      state: "rejected",
      remarks: [{ name: "chair", text: "Too soon.", label: "Rejected" }, { text: "Agreed." }],
    });
    await expectRefusal(publish(read), "conflict", /rejected now/);
  });

  it("count once for each member, the latest", async () => {
    const read = await propose(replacement);
    await vote(people.chair, read);
    await vote(people.chair, read);
    expect((await view(read)).tally).toMatchObject({ approvals: 1, decision: "open" });
    await vote(people.chair, read, "reject", "On reflection.");
    expect((await view(read)).tally).toMatchObject({ approvals: 0, rejections: 1 });
  });

  it("are too few where abstentions leave less than the quorum, until the quorum is lowered", async () => {
    const read = await propose(replacement);
    await vote(people.chair, read);
    for (const member of [people.member2, people.member3]) await vote(member, read, "abstain");
    expect(await view(read)).toMatchObject({ state: "in-review", tally: { entitled: 1, decision: "too-few" } });
    expect((await getToday(people.administrator)).mine).toMatchObject([{ tag: "No quorum" }]);
    await setQuorum(people.administrator, { quorum: 1 });
    expect(await stateOf(read)).toBe("approved");
  });

  it("are refused from whoever wrote or edited the proposal", async () => {
    const [writer, editor] = await Promise.all([
      addPerson("writer", "analyst", "member"),
      addPerson("editor", "analyst", "member"),
    ]);
    const first = await propose(replacement, writer);
    await expectRefusal(vote(writer, first), "forbidden", /You wrote or edited/);
    await editProposal(editor, first, change("OSCAR", "NEXT", { reason: "Reworded." }));
    const read = await reread(first);
    for (const author of [writer, editor]) await expectRefusal(vote(author, read), "forbidden", /You wrote or edited/);
    expect(await view(read)).toMatchObject({ authors: ["writer", "editor"], tally: { entitled: 3 } });
  });

  it("stop counting when their member is deactivated", async () => {
    const read = await propose(replacement);
    await vote(people.chair, read);
    await updateUser(
      people.administrator,
      { id: people.chair.id!, roles: ["member"], disabled: true },
      recountOpenProposals,
    );
    await vote(people.member2, read);
    expect(await view(read)).toMatchObject({ state: "in-review", tally: { approvals: 1, entitled: 2 } });
    await expectRefusal(vote(people.chair, read), "forbidden", /committee member/);
  });

  it("are counted again when a new member makes a quorum possible", async () => {
    await setQuorum(people.administrator, { quorum: 4 });
    const read = await propose(replacement);
    await vote(people.chair, read, "reject", "No.");
    expect(await stateOf(read)).toBe("in-review");
    await addPerson("fourth", "member");
    expect(await stateOf(read)).toBe("rejected");
  });

  it("keep the count of their day once they have decided", async () => {
    const read = await approve(await propose(replacement));
    await setQuorum(people.administrator, { quorum: 5 });
    const { tally, quorum } = await view(read);
    expect({ ...tally, quorum }).toEqual({
      entitled: 3,
      approvals: 2,
      rejections: 0,
      needed: 2,
      decision: "approved",
      quorum: 2,
    });
  });
});

describe("an edit", () => {
  it("voids the votes, even of an approved proposal, and refuses whoever read the old one", async () => {
    const old = await approve(await propose(replacement));
    await editProposal(people.analyst, old, change("OSCAR", "NEXT", { effective: "2025-08-14" }));
    const { state, revision, tally, effective, history } = await view(old);
    expect([state, revision, tally.approvals, effective]).toEqual(["in-review", 2, 0, "2025-08-14"]);
    expect(history[0]!.summary).toMatch(/voiding 2 votes/);
    await expectRefusal(vote(people.member3, old), "conflict", /edited while you had it open/);
    await approve(await reread(old));
    await expectRefusal(publish(old), "conflict", /edited while you had it open/);
  });

  it("is refused once the proposal is announced, as is a withdrawal", async () => {
    const read = await announce(replacement);
    await expectRefusal(editProposal(people.analyst, read, replacement), "conflict", /announced now/);
    await expectRefusal(recalculateProposal(people.analyst, read), "conflict", /announced now/);
    await expectRefusal(withdrawProposal(people.analyst, { ...read, reason: "No." }), "conflict", /announced now/);
  });
});

it("keeps a draft from the vote until it is sent for review", async () => {
  const read = await reread({ proposalId: await createProposal(people.analyst, replacement, { draft: true }) });
  await expectRefusal(vote(people.chair, read), "conflict", /a draft now/);
  await submitProposal(people.analyst, read);
  expect(await stateOf(await approve(read))).toBe("approved");
});

it("keeps comments and the reason for a withdrawal, and frees the member for another proposal", async () => {
  const read = await propose(replacement);
  await addComment(people.chair, { proposalId: read.proposalId, text: "Why now?" });
  await withdrawProposal(people.analyst, { ...read, reason: "The deal is off." });
  expect(await view(read)).toMatchObject({
    state: "withdrawn",
    remarks: [
      { name: "chair", text: "Why now?" },
      { name: "analyst", text: "The deal is off.", label: "Withdrew" },
    ],
  });
  expect(await stateOf(await propose(replacement))).toBe("in-review");
});
