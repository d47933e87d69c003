import { expect, it } from "vitest";
import { hashOf } from "@/lib/core/hash";
import { answerMinutes } from "@/lib/server/committee/meetings/answer-minutes";
import { draftAgenda } from "@/lib/server/committee/meetings/draft-agenda";
import { addAgendaItem, changeAgendaItem } from "@/lib/server/committee/meetings/edit-agenda";
import { getMeeting } from "@/lib/server/committee/meetings/get-meeting";
import { listMeetings } from "@/lib/server/committee/meetings/list-meetings";
import { cancelMeeting, scheduleMeeting } from "@/lib/server/committee/meetings/plan-meeting";
import { endMeeting, noteItem, openMeeting } from "@/lib/server/committee/meetings/run-meeting";
import { declareConflict } from "@/lib/server/decisions/proposals/declare-conflict";
import { withdrawProposal } from "@/lib/server/decisions/proposals/withdraw-proposal";
import { editProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { getToday } from "@/lib/server/desk/today/get-today";
import { database } from "@/lib/server/platform/database/client";
import { verifyMinutes } from "@/lib/server/proof/verify/verify-texts";
import type { Actor } from "@/lib/workflow/roles";
import {
  AUGUST,
  change,
  close,
  expectRefusal,
  importActions,
  importPrices,
  importRows,
  launch,
  propose,
  reread,
  stateOf,
  view,
  vote,
} from "../support/steps";
import { addPerson, importMarket, people, useWorkspace } from "../support/workspace";
import { attend, callMeeting, DETAILS, meetingView, recuse, sitting } from "./steps";

useWorkspace(async () => {
  await importMarket();
  await launch(AUGUST);
});

type On = { meetingId: string };
const titlesOf = async (on: On) => (await meetingView(on)).agenda.map(({ paper }) => paper.title);
const minutesOf = async (on: On) => (await meetingView(on)).minutes!;
const answer = async (member: Actor, on: On, correction: string | null = null) =>
  answerMinutes(member, { ...on, minutesHash: (await minutesOf(on)).hash, correction });
const replacement = () => propose(change("OSCAR", "NEXT"));

it("drafts its agenda from proposals, corporate actions, breaches, candidates and the market", async () => {
  await importActions("2025-08-20,MIKE,delisting,,,");
  await importRows("symbol,options", "ALFA,no");
  // ALFA is capped at 15% of the index, and is 30 of the market's 186.5. It gains a fifth.
  await importPrices("2025-08-05,ALFA,60,500000,600000000");
  await close("2025-08-05");
  await propose(change("OSCAR", "NEXT", { judgment: "It fits." }));
  const { agenda } = await meetingView(await callMeeting());
  expect(agenda.map(({ paper }) => paper.kind)).toEqual(["proposal", "actions", "breaches", "candidates", "market"]);
  const [proposal, actions, breaches, candidates, market] = agenda.map(({ paper }) => paper);
  expect(proposal!.tables[0]!.rows.slice(0, 2).map((row) => row.slice(0, 2))).toEqual([
    ["NEXT Homes (NEXT)", "Added"],
    ["OSCAR Homes (OSCAR)", "Removed"],
  ]);
  expect(actions!.tables[0]!.rows[0]!.slice(0, 3)).toEqual(["Wed 20 Aug 2025", "MIKE is delisted", "HGX"]);
  expect(breaches!.tables[0]!.rows.join()).toMatch(/82\.52%,Breach/);
  expect(candidates!.title).toBe("HGX: a replacement for MIKE Homes (MIKE)");
  expect(market!.tables[0]!.rows).toEqual([
    ["HGX", "–", "4 Aug 2025 to 5 Aug 2025", "+3.00%", "+3.22%", "−0.22", "70.65%"],
  ]);
});

it("keeps people's changes when it is drafted again, and follows what is pending", async () => {
  const first = await replacement();
  const on = await callMeeting();
  await addAgendaItem(people.member2, { ...on, title: "Budget", text: "" });
  const budget = (await meetingView(on)).agenda.at(-1)!.key;
  await changeAgendaItem(people.chair, { ...on, key: "market", change: "drop" });
  await changeAgendaItem(people.chair, { ...on, key: budget, change: "up" });
  await withdrawProposal(people.analyst, { ...first, reason: "No." });
  await propose(change("MIKE", "THIRD", { judgment: "It fits." }));
  await draftAgenda(people.analyst, on);
  expect(await titlesOf(on)).toEqual([expect.stringMatching(/THIRD.*MIKE/), "Budget", "HGX: who is next in line"]);
  await changeAgendaItem(people.chair, { ...on, key: "market", change: "restore" });
  expect(await titlesOf(on)).toContain("The index against its market");
});

it("says once of a paper that the open meeting has overtaken that it is no longer pending", async () => {
  await importActions("2025-08-20,MIKE,delisting,,,");
  const on = await sitting(people.chair, people.member2);
  const opening = async () => (await meetingView(on)).agenda.map(({ paper }) => paper.paragraphs[0] ?? "");
  expect((await opening()).join()).not.toContain("no longer pending");
  await propose(change("MIKE", "NEXT", { judgment: "It fits." }));
  await draftAgenda(people.analyst, on);
  await draftAgenda(people.analyst, on);
  expect((await opening()).filter((text) => text.includes("no longer pending"))).toEqual([
    expect.stringMatching(/^This is no longer pending\. As drafted: (?!This is no longer)/),
  ]);
});

it("opens only with a quorum, and one at a time", async () => {
  const on = await callMeeting();
  await attend(on, people.chair, people.analyst, people.publisher);
  await expectRefusal(openMeeting(people.chair, on), "conflict", /1 member is marked present, and the quorum is 2/);
  await attend(on, people.chair, people.member2);
  await openMeeting(people.chair, on);
  await expectRefusal(cancelMeeting(people.chair, { ...on, reason: "No." }), "conflict", /in session/);
  await expectRefusal(sitting(people.chair, people.member2), "conflict", /still in session/);
});

it("minutes who voted in the room and who outside it, and freezes that at its end", async () => {
  const read = await replacement();
  const open = await propose(change("MIKE", "THIRD", { judgment: "It fits.", effective: "2025-08-11" }));
  const on = await sitting(people.chair, people.member2, people.analyst);
  await vote(people.member3, read, "reject", "Too soon.");
  await vote(people.chair, read);
  await vote(people.member2, read);
  await recuse(people.member2, open);
  await draftAgenda(people.analyst, on);
  const key = `proposal ${read.proposalId}`;
  await expectRefusal(
    changeAgendaItem(people.chair, { ...on, key, change: "drop" }),
    "conflict",
    /stays on the agenda/,
  );
  await expectRefusal(attend(on, people.chair, people.member3), "conflict", /member2 voted in the room/);
  await noteItem(people.analyst, { ...on, key, text: "Agreed after debate.", was: "" });
  await expectRefusal(
    noteItem(people.chair, { ...on, key, text: "Mine.", was: "" }),
    "conflict",
    /Somebody has changed this note/,
  );
  await endMeeting(people.chair, on);

  const { minutes, hash } = await minutesOf(on);
  expect(hashOf(minutes)).toBe(hash);
  const [decided, undecided] = [read, open].map(({ proposalId }) =>
    minutes.items.find((item) => item.key === `proposal ${proposalId}`)!,
  );
  expect(decided).toMatchObject({
    note: "Agreed after debate.",
    decisions: [{ proposals: [read], outcome: expect.stringMatching(/^Approved by 2 of the 3/) }],
  });
  expect(decided!.decisions[0]!.record.toSorted()).toEqual([
    "chair voted to approve, in the room.",
    "member2 voted to approve, in the room.",
    "member3 voted to reject, outside the meeting: “Too soon.”",
  ]);
  expect(undecided!.decisions).toMatchObject([
    {
      outcome: "Not decided: 0 approvals, of 2 needed. No quorum in the room, with 1 entitled to vote.",
      record: ["member2 declared a conflict, and stood aside: “I hold its shares.”"],
    },
  ]);
  await vote(people.chair, open);
  expect((await minutesOf(on)).hash).toBe(hash);
});

it("has its minutes approved by those who were there, afresh after a correction, and then for good", async () => {
  const on = await sitting(people.chair, people.member2);
  await endMeeting(people.analyst, on);
  expect((await getToday(people.member2)).mine).toMatchObject([{ tag: "To approve" }]);
  expect((await titlesOf(await callMeeting({ date: "2025-09-01" })))[0]).toBe("Minutes of Tue 5 Aug 2025");
  await expectRefusal(answer(people.member3, on), "forbidden", /Only the members who were at a meeting/);
  await answer(people.chair, on);
  await answer(people.member2, on, "We discussed the market.");
  expect((await getToday(people.analyst)).mine).toMatchObject([{ tag: "To correct" }]);

  const stale = (await minutesOf(on)).hash;
  await noteItem(people.analyst, { ...on, key: "market", text: "Discussed.", was: "" });
  await expectRefusal(
    answerMinutes(people.member2, { ...on, minutesHash: stale, correction: null }),
    "conflict",
    /were corrected/,
  );
  await answer(people.member2, on);
  expect((await meetingView(on)).state).toBe("ended");
  await answer(people.chair, on);
  expect(await meetingView(on)).toMatchObject({ state: "minuted", minutes: { approvedAt: expect.any(String) } });
  await expectRefusal(
    noteItem(people.analyst, { ...on, key: "market", text: "More.", was: "Discussed." }),
    "conflict",
    /minutes are approved/,
  );
  await expectRefusal(attend(on, people.chair), "conflict", /minutes are approved/);
});

it("has minutes that cannot be altered, or passed off as approved, unseen", async () => {
  const on = await sitting(people.chair, people.member2);
  await endMeeting(people.analyst, on);
  expect(await verifyMinutes()).toEqual([]);
  const where = { id: on.meetingId };
  const { minutes } = await database().meeting.update({ where, data: { approvedAt: "2025-08-05T15:00:00Z" } });
  expect(await verifyMinutes()).toMatchObject([{ message: expect.stringMatching(/stored as approved, against/) }]);
  await database().meeting.update({ where, data: { minutes: minutes!.replace("Room 4", "Room 5") } });
  expect(await verifyMinutes()).toMatchObject([
    { message: expect.stringMatching(/“August meeting” are not those of/) },
  ]);
});

it("says where a proposal was edited after its paper, and which votes that voided", async () => {
  const read = await replacement();
  const on = await sitting(people.chair, people.member2);
  await vote(people.chair, read);
  await editProposal(people.analyst, read, change("OSCAR", "NEXT", { effective: "2025-08-13" }));
  expect((await meetingView(on)).agenda[0]!.matters).toMatchObject([{ edited: true }]);
  await endMeeting(people.chair, on);
  expect((await minutesOf(on)).minutes.items[0]!.decisions[0]!.record.join()).toMatch(/voided 1 vote cast in the room/);
});

it("records who opens its pack, and is closed to other roles and to bad details", async () => {
  const { proposalId } = await replacement();
  const on = await callMeeting();
  await getMeeting(people.member3, on.meetingId, "Meeting pack");
  expect(await database().proposalAccess.findMany({ where: { proposalId, what: "Meeting pack" } })).toMatchObject([
    { userName: "member3" },
  ]);
  await expectRefusal(meetingView(on, people.administrator), "forbidden", /Only/);
  await expectRefusal(listMeetings(people.administrator), "forbidden", /Only/);
  await expectRefusal(scheduleMeeting(people.auditor, DETAILS), "forbidden", /call, run or minute/);
  await expectRefusal(openMeeting(people.auditor, on), "forbidden", /call, run or minute/);
  await expectRefusal(meetingView({ meetingId: "none" }), "not-found", /no such meeting/);
  await expectRefusal(callMeeting({ title: " " }), "bad-input", /title/, "title");
  await expectRefusal(callMeeting({ time: "25:00" }), "bad-input", /HH:MM/, "time");
  await expectRefusal(callMeeting({ date: "2026-03-08", time: "02:30" }), "bad-input", /skip that hour/, "time");
});

it("leaves a recused member out of the count, through any edit, and voids their vote", async () => {
  const read = await replacement();
  await vote(people.member3, read);
  await recuse(people.member3, read);
  expect((await view(read)).tally).toMatchObject({ entitled: 2, approvals: 0 });
  await editProposal(people.analyst, read, change("OSCAR", "NEXT", { effective: "2025-08-13" }));
  const edited = await reread(read);
  await expectRefusal(vote(people.member3, edited), "forbidden", /recused yourself/);
  expect((await getToday(people.member3)).mine).toEqual([]);
  await recuse(people.member2, edited);
  expect((await view(edited)).tally).toMatchObject({ entitled: 1, decision: "too-few" });
});

it("lets a recusal decide a proposal, and a declared interest change nothing", async () => {
  const fourth = await addPerson("member4", "member");
  const read = await replacement();
  await declareConflict(people.chair, { proposals: [read], text: "An old employer.", recuse: false });
  await vote(people.chair, read);
  await vote(people.member2, read);
  expect(await stateOf(read)).toBe("in-review");
  await expectRefusal(recuse(people.analyst, read), "forbidden", /committee member/);
  await recuse(fourth, read);
  expect(await view(read)).toMatchObject({
    state: "approved",
    tally: { entitled: 3 },
    remarks: [{ label: "Declared an interest" }, { label: "Recused" }],
  });
});
