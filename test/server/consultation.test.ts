import { buffer } from "node:stream/consumers";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { notify } from "@/lib/server/committee/notifications/notify";
import { getNotifications } from "@/lib/server/committee/notifications/own-notifications";
import { consultationRecordOf } from "@/lib/server/decisions/consultations/consultation-records";
import { endConsultation, extendConsultation } from "@/lib/server/decisions/consultations/follow-up";
import { openConsultation } from "@/lib/server/decisions/consultations/open-consultation";
import { recordLetter, respond } from "@/lib/server/decisions/consultations/record-response";
import type { ReadProposal } from "@/lib/server/decisions/proposals/act-on-proposal";
import { withdrawProposal } from "@/lib/server/decisions/proposals/withdraw-proposal";
import { createProposal, editProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { getToday } from "@/lib/server/desk/today/get-today";
import { listEvents } from "@/lib/server/platform/audit/search-events";
import { database } from "@/lib/server/platform/database/client";
import { exportBundle } from "@/lib/server/proof/bundles/export-bundle";
import { verifyBundle } from "@/lib/server/proof/verify/verify-bundle";
import { verifyWorkspace } from "@/lib/server/proof/verify/verify-workspace";
import { findConsultation, listConsultations } from "@/lib/server/publishing/site/consultations";
import { findAnnouncement } from "@/lib/server/record/published/announcements";
import { RESPONSE_LIMITS } from "@/lib/workflow/consultation";
import type { Actor } from "@/lib/workflow/roles";
import { lowerCap, move, ruleChange } from "./support/rules";
import { approve, AUGUST, close, expectRefusal, launch, publish, reread, view, vote } from "./support/steps";
import { people, setClock, useWorkspace } from "./support/workspace";

useWorkspace();

const consultation = { closesOn: "2025-08-08", questions: "Is 7.5% right?" };
const reference = "HGX-0001";
const response = {
  reference,
  name: "A reader",
  organisation: "",
  email: "reader@example.com",
  stance: "oppose",
  text: "Keep 8%.",
};
const proposing = (ownId?: string, edit = lowerCap) => ruleChange("HGX", edit, { consultation }, ownId);
const tagsFor = async (actor: Actor) =>
  (await getToday(actor)).mine.filter(({ title }) => /Rule change|consultation/.test(title)).map(({ tag }) => tag);

async function opened(rehearsal = true): Promise<ReadProposal> {
  await launch(AUGUST, rehearsal);
  const read = await move(proposing());
  expect(await openConsultation(people.publisher, read)).toBe(reference);
  return read;
}

it("is opened by a publisher, once, and holds the vote until it has closed", async () => {
  await launch(AUGUST);
  const read = await move(proposing());
  expect((await view(read)).content).toMatchObject({ noticeDue: "2025-08-18", effective: "2025-08-25" });
  await expectRefusal(vote(people.chair, read), "conflict", /publisher has yet to open/);
  expect([await listConsultations(), await tagsFor(people.publisher), await tagsFor(people.chair)]).toEqual([
    [],
    ["To consult"],
    [],
  ]);
  await expectRefusal(openConsultation(people.analyst, read), "forbidden", /publisher/);
  await openConsultation(people.publisher, read);
  await expectRefusal(openConsultation(people.publisher, read), "conflict", /opened already/);
  expect((await findAnnouncement(reference))!.notice).toMatchObject({
    kind: "consultation",
    headline: expect.stringContaining("Friday 8 August 2025"),
  });

  await respond(response);
  await close("2025-08-07");
  await expectRefusal(vote(people.chair, read), "conflict", /end of Fri 8 Aug 2025/);
  await close("2025-08-08");
  await expectRefusal(respond(response), "conflict", /has closed/);
  expect(await tagsFor(people.chair)).toEqual(["Your vote"]);
  const closed = await findConsultation(reference);
  await approve(read);
  expect(await findConsultation(reference)).toEqual(closed);
  const notice = await publish(read);
  expect((await findConsultation(reference))!.outcome).toMatchObject({
    adopted: true,
    reference: notice,
    responses: 1,
    summary: expect.stringContaining("as proposed"),
  });
});

it("tells no member to vote while it runs", async () => {
  await opened();
  await notify();
  const { rows } = await getNotifications(people.chair);
  expect(rows.filter(({ href }) => href.startsWith("/proposals")).map(({ text }) => text)).toEqual([
    expect.stringMatching(/is proposed\. Voting begins when consultation HGX-0001 has closed/),
  ]);
});

it("has its responses in the evidence, where one that is altered is named", async () => {
  const { proposalId } = await opened();
  await respond(response);
  const bundle = async () => buffer((await exportBundle(people.auditor, proposalId)).bytes);
  const honest = await bundle();
  expect(JSON.parse(strFromU8(unzipSync(honest)["record.json"]!)).responses).toEqual([response]);
  expect((await verifyBundle("evidence.zip", honest)).faults).toEqual([]);

  await database().consultationResponse.updateMany({ data: { stance: "support" } });
  for (const { faults } of [await verifyBundle("evidence.zip", await bundle()), await verifyWorkspace(people.auditor)])
    expect(faults.map(({ message }) => message)).toEqual([
      expect.stringContaining("The response of A reader to consultation HGX-0001 is not in the audit log"),
      expect.stringMatching(/The response of audit event \d+ is no longer stored as it was given/),
    ]);
});

it("closes at midnight in New York for a live index", async () => {
  setClock("2025-08-04T21:00:00Z");
  const read = await opened(false);
  setClock("2025-08-09T03:59:00Z");
  await respond(response);
  await expectRefusal(vote(people.chair, read), "conflict", /Voting begins/);
  setClock("2025-08-09T04:00:01Z");
  await expectRefusal(respond({ ...response, text: "Later." }), "conflict", /has closed/);
  await approve(read);
  expect((await consultationRecordOf(read.proposalId))!.responses).toMatchObject([
    { receivedOn: "2025-08-08", isLate: false },
  ]);
});

it("cannot be opened on a draft, nor close too late for its change", async () => {
  await launch(AUGUST);
  await expectRefusal(
    move(ruleChange("HGX", lowerCap, { consultation, effective: "2025-08-11" })),
    "bad-input",
    /Choose Tue 12 Aug 2025 or later/,
    "effective",
  );
  await expectRefusal(
    move(ruleChange("HGX", lowerCap, { consultation: { ...consultation, closesOn: AUGUST } })),
    "bad-input",
    /has closed already/,
    "closesOn",
  );
  const draft = await reread({ proposalId: await createProposal(people.analyst, await proposing(), { draft: true }) });
  await expectRefusal(openConsultation(people.publisher, draft), "conflict", /awaiting votes/);
});

it("stays as published through an edit, which cannot drop it, and needs a judgment for other rules", async () => {
  const read = await opened();
  const published = await findConsultation(reference);
  const { proposalId } = read;
  await expectRefusal(
    editProposal(people.analyst, read, await ruleChange("HGX", lowerCap, {}, proposalId)),
    "conflict",
    /stays part of this proposal/,
  );
  const milder = await proposing(proposalId, (text) => text.replace("cap: 0.08", "cap: 0.078"));
  await expectRefusal(
    editProposal(people.analyst, read, milder),
    "judgment-needed",
    /differ from those put to the public/,
  );
  await editProposal(people.analyst, read, { ...milder, judgment: "Most responses asked for less." });
  expect(await findConsultation(reference)).toEqual(published);
  await close(consultation.closesOn);
  await publish(await approve(await reread(read)));
  expect((await findConsultation(reference))!.outcome!.summary).toContain("with changes");
});

it("can be extended by a notice, and never shortened", async () => {
  const read = await opened();
  const extend = (closesOn: string) =>
    extendConsultation(people.publisher, { proposalId: read.proposalId, closesOn, reason: "More time was asked for." });
  await expectRefusal(extend("2025-08-07"), "bad-input", /after Fri 8 Aug/, "closesOn");
  await expectRefusal(extend("2025-08-22"), "bad-input", /Thu 21 Aug 2025 or before/, "closesOn");
  expect(await extend("2025-08-12")).toBe("HGX-0002");
  await close("2025-08-11");
  await expectRefusal(vote(people.chair, read), "conflict", /end of Tue 12 Aug/);
  await close("2025-08-12");
  await expectRefusal(extend("2025-08-14"), "conflict", /still open/);
  await approve(read);
});

it("shows nothing of a withdrawal until a publisher tells it", async () => {
  const read = await opened();
  const end = () => endConsultation(people.publisher, { proposalId: read.proposalId, reason: "Users opposed it." });
  await expectRefusal(end(), "conflict", /still stands/);
  const published = await findConsultation(reference);
  await withdrawProposal(people.analyst, { ...read, reason: "A private reason." });
  expect([await findConsultation(reference), await tagsFor(people.publisher)]).toEqual([published, ["To publish"]]);
  await end();
  expect(await findConsultation(reference)).toMatchObject({
    isOpen: false,
    outcome: { adopted: false, summary: "Users opposed it." },
  });
  expect(await tagsFor(people.publisher)).toEqual([]);
  await expectRefusal(end(), "conflict", /was ended by HGX-0002/);
});

describe("a response", () => {
  it("is checked, counted once, and kept from the public and the audit log", async () => {
    const { proposalId } = await opened();
    await expectRefusal(respond({ ...response, email: "reader" }), "bad-input", /email address/, "email");
    await expectRefusal(respond({ ...response, stance: "" }), "bad-input", /Choose a view/, "stance");
    await expectRefusal(
      respond({ ...response, text: "x".repeat(RESPONSE_LIMITS.characters + 1) }),
      "bad-input",
      /4,000/,
      "text",
    );
    await expectRefusal(respond({ ...response, reference: "HGX-0002" }), "not-found", /no such consultation/);
    expect(await respond(response)).toBe(await respond(response));
    expect((await consultationRecordOf(proposalId))!.responses).toMatchObject([
      { name: "A reader", text: "Keep 8%.", recordedBy: null },
    ]);
    expect((await listEvents(people.auditor, { proposalId }))[0]).toMatchObject({
      actorName: "A member of the public",
    });
    expect(JSON.stringify([await listConsultations(), await database().auditEvent.findMany()])).not.toMatch(
      /reader|Keep 8/,
    );
  });

  it("is refused past the hour's limit, and taken again an hour on", async () => {
    await opened();
    for (let number = 0; number < RESPONSE_LIMITS.anHour; number += 1)
      await respond({ ...response, text: `Number ${number}` });
    await expectRefusal(respond(response), "conflict", /30 responses an hour/);
    await recordLetter(people.analyst, { ...response, text: "By letter.", receivedOn: AUGUST });
    setClock(new Date(Date.now() + 3_600_001).toISOString());
    await respond(response);
  });

  it("by letter is an analyst's to record, until the committee has decided", async () => {
    const read = await opened();
    await close("2025-08-11");
    const letter = (receivedOn: string, actor = people.analyst) =>
      recordLetter(actor, { ...response, email: "", text: receivedOn, receivedOn });
    await expectRefusal(letter(AUGUST, people.chair), "forbidden", /analyst/);
    for (const day of ["2025-08-01", "2025-08-12"])
      await expectRefusal(letter(day), "bad-input", /Mon 4 Aug 2025.*Mon 11 Aug 2025/, "receivedOn");
    await letter("2025-08-08");
    await letter("2025-08-11");
    expect((await consultationRecordOf(read.proposalId))!.responses).toMatchObject([
      { recordedBy: "analyst", isLate: false },
      { isLate: true },
    ]);
    await approve(read);
    await expectRefusal(letter("2025-08-05"), "conflict", /as the voters saw them/);
  });
});
