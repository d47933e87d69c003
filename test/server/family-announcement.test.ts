import { expect, it } from "vitest";
import { closeFamily } from "@/lib/server/decisions/families/close-family";
import { previewFamilyAnnouncement } from "@/lib/server/decisions/families/preview-family-announcement";
import { publishFamilyReview } from "@/lib/server/decisions/families/publish-family-review";
import { announcementFeed } from "@/lib/server/publishing/site/announcement-feed";
import { changesCsv } from "@/lib/server/publishing/site/announcement-files";
import { findFamilyAnnouncement } from "@/lib/server/record/published/family-announcements";
import { listPublished } from "@/lib/server/record/published/list-published";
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
} from "./support/family";
import { startProcesses } from "./support/processes";
import { announce, approve, expectRefusal, importPrices, publish, rebalance } from "./support/steps";
import { people, useWorkspace } from "./support/workspace";

const BATCH = ["DHD", "DWR", "DZM"];
const REFERENCE = "INTELLIDEX-2025-08";

useWorkspace(async () => {
  await launchFamily();
  await closeFamily(people.analyst, { ...REVIEW, through: WEIGHTING });
  await prepare();
  await approveBatch(people.chair, SYMBOLS, ["DZC"]);
  await approveBatch(people.member2, BATCH);
});

const publishBatch = async (symbols = BATCH, actor = people.publisher) =>
  publishFamilyReview(actor, { ...REVIEW, proposals: await readsOf(symbols) });
const references = async () => (await listPublished()).map(({ reference }) => reference);

it("publishes what was previewed as one announcement, with a file for each index", async () => {
  const preview = await previewFamilyAnnouncement(people.publisher, REVIEW);
  expect([preview.leftOut, await references()]).toEqual([[{ symbol: "DZC", message: "Held back." }], []]);
  expect(await publishBatch()).toBe(REFERENCE);
  const { notice, parts } = (await findFamilyAnnouncement(REFERENCE))!;
  expect([notice, parts.map((part) => part.notice)]).toEqual([
    preview.notice,
    preview.parts.map((part) => part.notice),
  ]);
  expect(parts.map((part) => changesCsv(part).trim().split("\n").length - 1)).toEqual([30, 20, 30]);
  expect(await references()).toEqual([REFERENCE]);
  expect((await announcementFeed()).match(/<entry>/g)).toHaveLength(1);
});

it("says nothing of a held-back index, even once it is approved", async () => {
  const [held] = await readsOf(["DZC"]);
  await approve(held!);
  await expectRefusal(publishBatch(SYMBOLS), "conflict", /Nothing was published. DZC: It is held back/);
  await publishBatch();
  const everything = [await findFamilyAnnouncement(REFERENCE), await listPublished(), await announcementFeed()];
  expect(JSON.stringify(everything)).not.toMatch(/DZC|SOFT|doubt/);
  await publish(held!);
  expect(await references()).toEqual(["DZC-0001", REFERENCE]);
});

it("publishes none where one is out of date, and numbers a later announcement", async () => {
  await expectRefusal(publishBatch(BATCH, people.chair), "forbidden", /Only a publisher/);
  await importPrices(`${WEIGHTING},NEWS10,51,500000,99000000`);
  await expectRefusal(publishBatch(), "out-of-date", /Nothing was published. DZM/);
  expect(await references()).toEqual([]);
  await publishBatch(["DHD", "DWR"]);
  await prepare();
  for (const member of [people.chair, people.member2]) await approveBatch(member, ["DZM"]);
  expect(await publishBatch(["DZM"])).toBe(`${REFERENCE}-2`);
});

it("publishes once when several processes try together", async () => {
  const input = { ...REVIEW, proposals: await readsOf(BATCH) };
  const processes = await startProcesses(2);
  try {
    const errand = { operation: "publishFamilyReview" as const, actor: people.publisher, input };
    const outcomes = await Promise.all(processes.map(({ run }) => run(errand)));
    expect(outcomes.map((outcome) => (outcome.ok ? outcome.value : outcome.refusal.message)).sort()).toEqual([
      REFERENCE,
      expect.stringMatching(/^Nothing was published.*announced now/),
    ]);
  } finally {
    await Promise.all(processes.map(({ end }) => end()));
  }
  expect(await references()).toEqual([REFERENCE]);
});

it("lets either a hold or the announcement win, never both", async () => {
  const outcomes = await Promise.allSettled([publishBatch(), approveBatch(people.member3, [], ["DHD"])]);
  expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect((await familyStates()).DHD).toBe(outcomes[0].status === "fulfilled" ? "announced" : "approved");
});

it("marks an index whose notice is amended later", async () => {
  await publishBatch();
  const [original] = await readsOf(["DHD"]);
  await announce(rebalance({ indexSymbol: "DHD", month: REVIEW.month, amends: original!.proposalId }));
  const { parts } = (await findFamilyAnnouncement(REFERENCE))!;
  expect(parts.map(({ supersededBy }) => supersededBy)).toEqual(["DHD-0002", null, null]);
});

it("closes the announced indices into effect, and stops the held-back one short", async () => {
  await publishBatch();
  expect(await closeFamily(people.publisher, { ...REVIEW, through: EFFECTIVE })).toMatchObject({
    closed: BATCH,
    stopped: [{ symbol: "DZC", message: expect.stringMatching(/is not announced/) }],
  });
  expect(await familyStates()).toEqual({ DHD: "effective", DWR: "effective", DZC: "in-review", DZM: "effective" });
});
