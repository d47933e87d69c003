import { expect, it } from "vitest";
import { correctAnnouncement, draftCorrection } from "@/lib/server/decisions/announcements/correct-announcement";
import { releaseDue } from "@/lib/server/decisions/announcements/release-due";
import { scheduleRelease } from "@/lib/server/decisions/announcements/schedule-release";
import { closeFamily } from "@/lib/server/decisions/families/close-family";
import { previewFamilyAnnouncement } from "@/lib/server/decisions/families/preview-family-announcement";
import { publishFamilyReview } from "@/lib/server/decisions/families/publish-family-review";
import { getToday } from "@/lib/server/desk/today/get-today";
import { findFamilyAnnouncement } from "@/lib/server/record/published/family-announcements";
import { listPublished } from "@/lib/server/record/published/list-published";
import { approveBatch, launchFamily, prepare, readsOf, REVIEW, SYMBOLS, WEIGHTING } from "../support/family";
import { expectRefusal, publish } from "../support/steps";
import { people, setClock, useWorkspace } from "../support/workspace";

const REFERENCE = "INTELLIDEX-2025-08";

useWorkspace(async () => {
  await launchFamily();
  await closeFamily(people.analyst, { ...REVIEW, through: WEIGHTING });
  await prepare();
  for (const member of [people.chair, people.member2]) await approveBatch(member, SYMBOLS);
});

const batch = async () => ({ ...REVIEW, proposals: await readsOf(SYMBOLS) });
const references = async (filter = {}) => (await listPublished(filter)).map(({ reference }) => reference);

it("needs a reason for short notice, as each of its indices would", async () => {
  await closeFamily(people.analyst, { ...REVIEW, through: "2025-08-29" });
  const unexplained = publishFamilyReview(people.publisher, await batch());
  await expectRefusal(unexplained, "judgment-needed", /Nothing was published/, "shortNoticeReason");
  expect(await publishFamilyReview(people.publisher, { ...(await batch()), shortNoticeReason: "Late." })).toBe(
    REFERENCE,
  );
});

it("goes out whole at a set time, and none of its indices before it", async () => {
  setClock("2026-01-05T15:00:00Z");
  const request = { subject: "family", ...(await batch()), commentary: "As set." } as const;
  await scheduleRelease(people.publisher, request, { date: "2026-01-05", time: "17:30" });
  expect((await getToday(people.publisher)).mine).toEqual([]);
  expect((await previewFamilyAnnouncement(people.auditor, REVIEW)).setting.set).toMatchObject({
    commentary: "As set.",
  });
  await expectRefusal(publish(request.proposals[0]!), "conflict", /is set for release/);
  setClock("2026-01-05T22:30:00Z");
  await releaseDue();
  const announcement = await findFamilyAnnouncement(REFERENCE);
  expect([announcement?.commentary, announcement?.parts.length]).toEqual(["As set.", SYMBOLS.length]);
});

it("is corrected by an announcement of the same parts, and found by any of them", async () => {
  const reference = await publishFamilyReview(people.publisher, { ...(await batch()), commentary: "Wrong." });
  const { contentHash } = await draftCorrection(people.publisher, reference);
  const second = await correctAnnouncement(people.publisher, { reference, contentHash, correction: "A slip." });
  const [old, fresh] = [await findFamilyAnnouncement(reference), await findFamilyAnnouncement(second)];
  expect(old).toMatchObject({ commentary: "Wrong.", supersededBy: `${REFERENCE}-2` });
  expect(fresh).toMatchObject({ commentary: null, correction: "A slip.", parts: old!.parts });
  expect(await references({ search: old!.parts[0]!.notice.changes[0]!.symbol })).toEqual([second, reference]);
  expect(await references({ index: "dhd" })).toEqual(["DHD-0001"]);
});
