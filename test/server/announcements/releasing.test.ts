import { beforeEach, describe, expect, it } from "vitest";
import { updateUser } from "@/lib/server/accounts/people/update-user";
import { correctAnnouncement, draftCorrection } from "@/lib/server/decisions/announcements/correct-announcement";
import { releaseDue } from "@/lib/server/decisions/announcements/release-due";
import { cancelRelease, scheduleRelease } from "@/lib/server/decisions/announcements/schedule-release";
import type { ReadProposal } from "@/lib/server/decisions/proposals/act-on-proposal";
import { publishProposal } from "@/lib/server/decisions/proposals/publish-proposal";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { editProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { getToday } from "@/lib/server/desk/today/get-today";
import { closeWorkspace, openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { listEvents } from "@/lib/server/platform/audit/search-events";
import { database } from "@/lib/server/platform/database/client";
import { workspaceLocation } from "@/lib/server/platform/settings";
import { findAnnouncement } from "@/lib/server/record/published/announcements";
import { carry } from "../support/motions";
import { listAnnouncements } from "../support/records";
import {
  announce,
  approve,
  AUGUST,
  change,
  expectRefusal,
  importPrices,
  indexSymbol,
  launch,
  propose,
  stateOf,
  view,
} from "../support/steps";
import { people, setClock, useWorkspace } from "../support/workspace";

useWorkspace();

// A live index on the evening of Monday 4 August. Its change takes effect on the 12th, and is due on the 5th.
let read: ReadProposal;
beforeEach(async () => {
  setClock("2025-08-04T22:00:00Z");
  await launch(AUGUST, false);
  read = await approve(await propose(change("OSCAR", "NEXT")));
});

const TUESDAY = { date: "2025-08-05", time: "17:30" };
const set = (when = TUESDAY, words = {}) =>
  scheduleRelease(people.publisher, { subject: "proposal", ...read, ...words }, when);
const tasks = async () => (await getToday(people.publisher)).mine.map(({ tag, detail }) => `${tag}: ${detail}`);
const story = async () => (await listEvents(people.auditor, {})).map(({ summary }) => summary).join("\n");

async function workAt(instant: string): Promise<string[]> {
  setClock(instant);
  await releaseDue();
  return (await listAnnouncements()).map(({ reference }) => reference);
}

it("keeps a publisher's commentary beside the notice, which is what was approved", async () => {
  const { notice } = await view(read);
  const reference = await publishProposal(people.publisher, { ...read, commentary: " Call the desk. " });
  expect(await findAnnouncement(reference)).toMatchObject({ notice, commentary: "Call the desk." });
  expect(JSON.stringify((await findAnnouncement(reference))!.notice)).not.toContain("desk");
});

describe("short notice", () => {
  it("needs no reason on the day that it is due, and records none", async () => {
    setClock("2025-08-06T03:59:00Z");
    await publishProposal(people.publisher, { ...read, shortNoticeReason: "Unneeded." });
    expect(await story()).not.toMatch(/short notice/);
  });

  it("needs one a day later, which the audit log keeps and the public does not see", async () => {
    setClock("2025-08-06T04:00:00Z");
    const unexplained = publishProposal(people.publisher, { ...read, shortNoticeReason: " " });
    await expectRefusal(unexplained, "judgment-needed", /by Tue 5 Aug 2025.*on Wed 6 Aug/, "shortNoticeReason");
    const reference = await publishProposal(people.publisher, { ...read, shortNoticeReason: "The vote was late." });
    expect(await story()).toMatch(/Gave short notice of .* due by Tue 5 Aug 2025: The vote was late/);
    expect(JSON.stringify(await findAnnouncement(reference))).not.toContain("vote was late");
  });

  it("needs one for a near date, though the notice goes out as soon as it can", async () => {
    const near = await approve(await propose(change("MIKE", null, { effective: "2025-08-07" })));
    await expectRefusal(publishProposal(people.publisher, near), "judgment-needed", /by Thu 31 Jul 2025/);
  });

  it("is judged by the day that a release is set for", async () => {
    await expectRefusal(set({ ...TUESDAY, date: "2025-08-06" }), "judgment-needed", /on Wed 6 Aug/);
    const late = set({ ...TUESDAY, date: "2025-08-12" }, { shortNoticeReason: "Late." });
    await expectRefusal(late, "bad-input", /Choose an earlier day/, "date");
  });
});

describe("a release at a set time", () => {
  it("is not made a second early, survives a restart, and is made once", async () => {
    await set(TUESDAY, { commentary: "As set." });
    expect(await tasks()).toEqual([]);
    const writes = () => database().workspace.findFirstOrThrow({ select: { writes: true } });
    const before = await writes();
    const folder = workspaceLocation();
    await closeWorkspace();
    await openWorkspace(folder);
    expect(await workAt("2025-08-05T21:29:00Z")).toEqual([]);
    expect(await writes()).toEqual(before);

    setClock("2025-08-05T21:30:00Z");
    await Promise.all([releaseDue(), releaseDue()]);
    expect(await workAt("2025-08-05T21:31:00Z")).toEqual(["HGX-0001"]);
    expect(await findAnnouncement("HGX-0001")).toMatchObject({
      commentary: "As set.",
      releasedAt: expect.stringMatching(/^2025-08-05T21:30/),
    });
    expect(await stateOf(read)).toBe("announced");
    expect(await story()).not.toContain("Did not release");
  });

  it("goes out late after an outage, under its true time and with the short notice on record", async () => {
    await set();
    expect(await workAt("2025-08-07T12:00:00Z")).toEqual(["HGX-0001"]);
    expect((await findAnnouncement("HGX-0001"))!.releasedAt).toMatch(/^2025-08-07T12/);
    expect(await story()).toMatch(/short notice.*It was set for 5 Aug 2025, 17:30 ET/);
  });

  it("is not made once its change should have taken effect", async () => {
    await set();
    expect(await workAt("2025-08-12T12:00:00Z")).toEqual([]);
    expect(await tasks()).toContainEqual(expect.stringMatching(/^Not released: .*passed, with no announcement/));
  });

  it("is not made of a proposal that went out of date, and its publisher hears before and after", async () => {
    const id = await set();
    await importPrices(`${AUGUST},NEXT,80,500000,101000000`);
    expect(await tasks()).toEqual([expect.stringMatching(/^Blocked: .*HGX is out of date/)]);
    expect(await workAt("2025-08-05T21:30:00Z")).toEqual([]);
    expect(await tasks()).toEqual([expect.stringMatching(/^Not released: publisher set it for 5 Aug.*out of date/)]);
    await cancelRelease(people.publisher, id);
    expect(await tasks()).toEqual([]);
  });

  it("is not made of other content than was checked, even if that is approved too", async () => {
    await set();
    await editProposal(people.analyst, read, change("OSCAR", "NEXT", { reason: "Other words." }));
    await approve({ ...read, contentHash: (await view(read)).contentHash });
    expect(await workAt("2025-08-05T21:30:00Z")).toEqual([]);
    await publishProposal(people.publisher, { ...read, contentHash: (await view(read)).contentHash });
    expect(await tasks()).toEqual([]);
  });

  it("is not made for someone who is no longer a publisher", async () => {
    await set();
    await updateUser(
      people.administrator,
      { id: people.publisher.id!, roles: ["publisher"], disabled: true },
      recountOpenProposals,
    );
    expect(await workAt("2025-08-05T21:30:00Z")).toEqual([]);
    expect((await view(read)).setRelease?.failure).toMatch(/no longer a publisher/);
  });

  it("stands in the way of another until it is cancelled, which it cannot be afterwards", async () => {
    const first = await set();
    await expectRefusal(set(), "conflict", /is set for release on 5 Aug 2025, 17:30 ET/);
    await expectRefusal(publishProposal(people.publisher, read), "conflict", /cancel that first/);
    await expectRefusal(cancelRelease(people.analyst, first), "forbidden", /Only a publisher/);
    await cancelRelease(people.publisher, first);
    const second = await set({ ...TUESDAY, time: "18:00" });
    expect(await workAt("2025-08-05T21:45:00Z")).toEqual([]);
    expect(await workAt("2025-08-05T22:00:00Z")).toEqual(["HGX-0001"]);
    await expectRefusal(cancelRelease(people.publisher, second), "conflict", /went out as HGX-0001/);
  });

  it("refuses a time that has passed, does not exist or is far off, and anyone but a publisher", async () => {
    await expectRefusal(set({ date: AUGUST, time: "17:59" }), "bad-input", /it is 4 Aug 2025, 18:00 ET/, "time");
    await expectRefusal(set({ date: "2026-03-08", time: "02:30" }), "bad-input", /clocks skip/, "time");
    await expectRefusal(set({ ...TUESDAY, date: "2026-08-05" }), "bad-input", /Check the year/, "date");
    await expectRefusal(set({ ...TUESDAY, time: "5pm" }), "bad-input", /HH:MM/, "time");
    await expectRefusal(
      scheduleRelease(people.analyst, { subject: "proposal", ...read }, TUESDAY),
      "forbidden",
      /Only/,
    );
  });
});

describe("a correction", () => {
  const correct = async (reference: string, correction = "A slip.", actor = people.publisher) => {
    const { contentHash } = await draftCorrection(people.publisher, reference);
    return correctAnnouncement(actor, { reference, contentHash, correction, commentary: "Right." });
  };
  beforeEach(() => publishProposal(people.publisher, { ...read, commentary: "Wrong." }));

  it("supersedes a notice, repeats what was approved, and leaves the old one as it was", async () => {
    const stored = () => database().announcement.findUnique({ where: { reference: "HGX-0001" } });
    const before = await stored();
    await expectRefusal(correct("HGX-0001", " "), "bad-input", /Say what was wrong/, "correction");
    await expectRefusal(correct("HGX-0001", "No.", people.analyst), "forbidden", /Only a publisher/);
    expect(await correct("HGX-0001")).toBe("HGX-0002");
    expect(await stored()).toEqual(before);
    const [fresh, old] = await listAnnouncements();
    expect(old).toMatchObject({ commentary: "Wrong.", supersededBy: "HGX-0002", supersession: "corrected" });
    expect(fresh).toMatchObject({ notice: old!.notice, commentary: "Right.", correction: "A slip." });
    await expectRefusal(correct("HGX-0001"), "conflict", /superseded by HGX-0002/);
  });

  it("is made once by two publishers at once", async () => {
    const outcomes = await Promise.allSettled([correct("HGX-0001"), correct("HGX-0001")]);
    expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    expect(await listAnnouncements()).toHaveLength(2);
  });

  it("is itself what a later amendment or postponement supersedes", async () => {
    await correct("HGX-0001");
    const { proposalId: changeId } = await announce(
      change("OSCAR", "THIRD", { amends: read.proposalId, judgment: "So." }),
    );
    await carry({ kind: "postponement", indexSymbol, terms: { changeId, effective: "2025-08-19" } });
    await carry({ kind: "postponement", indexSymbol, terms: { changeId, effective: null } });
    const chain = (await listAnnouncements()).reverse().map(({ supersession }) => supersession);
    expect(chain).toEqual(["corrected", "amended", "postponed", "cancelled", null]);
  });
});
