import { describe, expect, it } from "vitest";
import { closeIndex } from "@/lib/server/calculation/closes/close-index";
import { endMeeting } from "@/lib/server/committee/meetings/run-meeting";
import { notify } from "@/lib/server/committee/notifications/notify";
import { getNotifications } from "@/lib/server/committee/notifications/own-notifications";
import { closeFamily } from "@/lib/server/decisions/families/close-family";
import { publishFamilyReview } from "@/lib/server/decisions/families/publish-family-review";
import { takeByDefault } from "@/lib/server/decisions/proposals/take-by-default";
import { createProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { getToday } from "@/lib/server/desk/today/get-today";
import { verifyWorkspace } from "@/lib/server/proof/verify/verify-workspace";
import { loadIndex } from "@/lib/server/record/indices/load-index";
import { owedSchedule } from "@/lib/server/record/indices/owed-reviews";
import { findAnnouncement } from "@/lib/server/record/published/announcements";
import {
  approveBatch,
  EFFECTIVE,
  familyStates,
  launchFamily,
  prepare,
  readsOf,
  REVIEW,
  SYMBOLS,
  WEIGHTING,
} from "../support/family";
import { approve, expectRefusal, publish, reread, view } from "../support/steps";
import { people, useWorkspace } from "../support/workspace";
import { changeDay, linesOf, meetingView, postpone, recuse, sitting } from "./steps";

const { family } = REVIEW;

useWorkspace(async () => {
  await launchFamily();
  await closeFamily(people.analyst, { family, through: WEIGHTING });
  await prepare();
});

async function announceAll() {
  for (const member of [people.chair, people.member2]) await approveBatch(member);
  await publishFamilyReview(people.publisher, { ...REVIEW, proposals: await readsOf(SYMBOLS) });
}

it("is one agenda item and one vote in the room, less the indices that a member stands aside from", async () => {
  const on = await sitting(people.chair, people.member2);
  await recuse(people.member2, ...(await readsOf(["DHD"])));
  await approveBatch(people.chair);
  expect((await approveBatch(people.member2)).skipped).toEqual([
    { symbol: "DHD", message: expect.stringMatching(/recused/) },
  ]);
  await endMeeting(people.chair, on);
  const [item] = (await meetingView(on)).minutes!.minutes.items;
  expect(item!.title).toBe("August 2025 reconstitution of Intellidex");
  expect(item!.decisions).toMatchObject([
    {
      subject: "DWR, DZC and DZM",
      outcome: expect.stringMatching(/^Approved by 2 of the 3/),
      record: Array(2).fill(expect.stringMatching(/in the room/)),
    },
    { subject: "DHD", outcome: expect.stringMatching(/No quorum in the room/) },
  ]);
});

it("is one notification at each step", async () => {
  const texts = async () => (await notify()) && (await getNotifications(people.member3)).rows.map(({ text }) => text);
  expect(await texts()).toEqual(["The August 2025 reconstitution of Intellidex waits for your vote."]);
  await announceAll();
  expect(await texts()).toEqual(["The August 2025 reconstitution of Intellidex is published as INTELLIDEX-2025-08."]);
});

it("parts in the calendar from an index that is postponed", async () => {
  await announceAll();
  await postpone((await readsOf(["DZC"]))[0]!, "2025-09-09", "", "DZC");
  expect(await linesOf("2025-09")).toEqual([
    "2025-09-01 Market closed: Labor Day",
    "2025-09-04 Takes effect: August 2025 reconstitution of DZC (moved)",
    "2025-09-04 Takes effect: August 2025 reconstitution of Intellidex",
    "2025-09-09 Takes effect: August 2025 reconstitution of DZC",
  ]);
  expect(await closeFamily(people.analyst, { family, through: EFFECTIVE })).toMatchObject({ stopped: [] });
  expect(await familyStates()).toEqual({ DHD: "effective", DWR: "effective", DZC: "announced", DZM: "effective" });
});

it("moves as one for a closure until it is announced", async () => {
  expect((await changeDay("2025-09-02")).moves).toMatchObject([
    { subject: "August 2025 reconstitution of Intellidex", from: EFFECTIVE, to: "2025-09-05" },
  ]);
});

it("keeps its announced day through a closure that moves the schedule, and is not owed twice", async () => {
  await announceAll();
  expect((await changeDay("2025-09-02")).moves).toEqual([]);
  await closeFamily(people.analyst, { family, through: EFFECTIVE });
  expect(Object.values(await familyStates())).toEqual(Array(4).fill("effective"));
  expect(owedSchedule(await loadIndex("DZC"))[0]!.month).toBe("2025-11");
});

describe("postponed as a family", () => {
  async function proposeForAll(effective: string | null) {
    const terms = { changeId: (await readsOf(["DHD"]))[0]!.proposalId, effective, family: true };
    const input = {
      kind: "postponement",
      indexSymbol: "DHD",
      terms,
      reason: "A storm.",
      judgment: "We must.",
    } as const;
    return approve(await reread({ proposalId: await createProposal(people.analyst, input) }));
  }

  it("is one task after a closure on its day, one vote, and a notice for each index", async () => {
    await announceAll();
    await changeDay(EFFECTIVE);
    const closedDays = async () => (await getToday(people.analyst)).mine.filter(({ tag }) => tag === "Closed day");
    expect(await closedDays()).toMatchObject([{ title: "August 2025 reconstitution of Intellidex" }]);
    const motion = await proposeForAll("2025-09-09");
    await publish(motion);
    for (const symbol of SYMBOLS) {
      const [old, fresh] = [await findAnnouncement(`${symbol}-0001`), await findAnnouncement(`${symbol}-0002`)];
      expect(fresh).toMatchObject({
        supersedes: `${symbol}-0001`,
        notice: { index: { symbol }, effective: "2025-09-09", contentHash: motion.contentHash },
      });
      expect(fresh!.notice.changes).toEqual(old!.notice.changes.map((line) => ({ ...line, effective: "2025-09-09" })));
    }
    expect(await closedDays()).toEqual([]);
    expect(await linesOf("2025-09")).toContain("2025-09-09 Takes effect: August 2025 reconstitution of Intellidex");
    await closeFamily(people.analyst, { family, through: "2025-09-08" });
    expect(Object.values(await familyStates())).toEqual(Array(4).fill("announced"));
    await closeFamily(people.analyst, { family, through: "2025-09-09" });
    expect((await verifyWorkspace(people.auditor)).faults).toEqual([]);
    expect(Object.values(await familyStates())).toEqual(Array(4).fill("effective"));
  });

  it("is refused whole where another index has opened with its review since the vote", async () => {
    await announceAll();
    const motion = await proposeForAll(null);
    expect((await view(motion)).differences).toEqual([]);
    await closeIndex(people.analyst, { indexSymbol: "DZM", through: EFFECTIVE }, takeByDefault);
    await expectRefusal(publish(motion), "out-of-date", /Another index of the family has moved on/);
    expect(await findAnnouncement("DHD-0002")).toBeNull();
  });
});
