import { describe, expect, it } from "vitest";
import { deferReview } from "@/lib/server/calculation/indices/defer-review";
import { closeFamily } from "@/lib/server/decisions/families/close-family";
import { getFamilyReview } from "@/lib/server/decisions/families/get-family-review";
import { listByFamily } from "@/lib/server/decisions/families/list-by-family";
import { prepareFamilyReview } from "@/lib/server/decisions/families/prepare-family-review";
import { voteOnFamily } from "@/lib/server/decisions/families/vote-on-family";
import { getToday } from "@/lib/server/desk/today/get-today";
import { database } from "@/lib/server/platform/database/client";
import { getJob } from "@/lib/server/platform/jobs/get-job";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";
import {
  approveBatch,
  COMPANIES,
  familyStates,
  familyView,
  launchFamily,
  prepare,
  readsOf,
  REVIEW,
  SYMBOLS,
  WEIGHTING,
} from "./support/family";
import { runNextJob } from "./support/jobs";
import { expectRefusal, importPrices, importRows, view, vote } from "./support/steps";
import { addPerson, people, useWorkspace } from "./support/workspace";

useWorkspace(async () => {
  await launchFamily();
  await closeFamily(people.analyst, { ...REVIEW, through: WEIGHTING });
});

const exceptions = async () =>
  (await familyView()).rows.map(({ symbol, exceptions }) => [symbol, ...exceptions.map(({ tag }) => tag)]);
const correctBank = () => importPrices(`${WEIGHTING},BANK10,51,500000,99000000`);
const tagMedia = (tag: string) =>
  importRows(
    "symbol,as_of,tags",
    ...COMPANIES.filter((each) => each.tag === "media").map(({ symbol }) => `${symbol},2025-08-25,${tag}`),
  );

describe("preparing", () => {
  it("runs as a job, and puts the exceptions first", async () => {
    const id = await queueJob(people.analyst, { kind: "prepare-family", ...REVIEW });
    await runNextJob();
    expect((await getJob(people.analyst, id)).outcome).toMatchObject({ value: { created: SYMBOLS, failed: [] } });
    expect(await exceptions()).toEqual([["DWR", "Unfilled places"], ["DZC", "Unusual turnover"], ["DHD"], ["DZM"]]);
    expect((await familyView()).rows[1]!.proposal).toMatchObject({ members: 30, entering: 10, leaving: 10 });
  });

  it("goes on past a failure, shows its message, and fills it in later", async () => {
    await tagMedia("other");
    const { created, failed } = await prepare();
    expect([created, failed.map(({ symbol }) => symbol)]).toEqual([["DHD", "DWR", "DZC"], ["DZM"]]);
    expect((await familyView()).rows[0]).toMatchObject({
      symbol: "DZM",
      exceptions: [{ tag: "Failed", detail: failed[0]!.message }],
    });
    await tagMedia("media");
    expect(await prepare()).toEqual({ created: ["DZM"], recalculated: [], unchanged: created, failed: [] });
    expect((await exceptions()).flat()).not.toContain("Failed");
  });

  it("recalculates only what is out of date, and the rest keep their votes", async () => {
    await prepare();
    await approveBatch(people.chair);
    await correctBank();
    expect((await exceptions())[0]).toEqual(["DHD", "Out of date"]);
    expect(await prepare()).toMatchObject({ created: [], recalculated: ["DHD"] });
    await approveBatch(people.member2);
    expect(await familyStates()).toEqual({ DHD: "in-review", DWR: "approved", DZC: "approved", DZM: "approved" });
  });

  it("makes one proposal for each index when run twice at once", async () => {
    await Promise.all([prepare(), prepare()]);
    expect(await database().proposal.count()).toBe(4);
    expect((await exceptions()).flat()).not.toContain("Failed");
  });

  it("leaves out an index whose review is skipped", async () => {
    await deferReview(people.publisher, { indexSymbol: "DZM", month: REVIEW.month, effective: null, reason: "No." });
    expect(await prepare()).toMatchObject({ created: ["DHD", "DWR", "DZC"], failed: [] });
    expect((await familyView()).rows).toHaveLength(3);
  });

  it("refuses the wrong role, family or month", async () => {
    await expectRefusal(prepare(people.chair), "forbidden", /Only an analyst/);
    await expectRefusal(getFamilyReview(people.chair, { family: "Other" }), "not-found", /no family Other/);
    await expectRefusal(prepareFamilyReview(people.analyst, { ...REVIEW, month: "2025-09" }), "bad-input", /September/);
    expect(await getFamilyReview(people.chair, { family: "intellidex" })).toMatchObject(REVIEW);
  });
});

describe("voting", () => {
  it("names each proposal's hash, and leaves out one that changed since it was read", async () => {
    await prepare();
    const proposals = await readsOf(SYMBOLS);
    await correctBank();
    await prepare();
    expect(await voteOnFamily(people.chair, { ...REVIEW, choice: "approve", proposals })).toMatchObject({
      voted: ["DWR", "DZC", "DZM"],
      skipped: [{ symbol: "DHD", message: expect.stringMatching(/was edited/) }],
    });
    const votes = await database().vote.findMany({
      select: { proposalId: true, contentHash: true },
      orderBy: { id: "asc" },
    });
    expect(votes).toEqual(proposals.slice(1));
  });

  it("takes a held-back index out of everyone's batch, to go on by itself", async () => {
    await prepare();
    await approveBatch(people.chair, SYMBOLS, ["DZC"]);
    expect((await approveBatch(people.member2)).skipped).toMatchObject([{ symbol: "DZC" }]);
    expect(await familyStates()).toEqual({ DHD: "approved", DWR: "approved", DZC: "in-review", DZM: "approved" });
    const [held] = await readsOf(["DZC"]);
    expect((await view(held!)).remarks).toMatchObject([
      { name: "chair", text: expect.stringMatching(/private doubt/) },
    ]);
    for (const member of [people.member2, people.member3]) await vote(member, held!);
    expect((await view(held!)).state).toBe("approved");
  });

  it("refuses an author, another role, a hold with no reason and a stranger to the review", async () => {
    const both = await addPerson("both", "analyst", "member");
    await prepare(both);
    await expectRefusal(approveBatch(both), "conflict", /No vote was cast.*You wrote/);
    await expectRefusal(approveBatch(people.publisher), "forbidden", /committee member/);
    const input = { ...REVIEW, choice: "approve" as const, proposals: await readsOf(SYMBOLS) };
    await expectRefusal(
      voteOnFamily(people.chair, { ...input, holdBack: input.proposals }),
      "bad-input",
      /why/,
      "reason",
    );
    await expectRefusal(voteOnFamily(people.chair, { ...input, month: "2025-11" }), "conflict", /not part of/);
    expect(await database().vote.count()).toBe(0);
  });
});

it("is one item on Today and among the proposals, until an index is held back", async () => {
  const title = "August 2025 reconstitution of Intellidex";
  const desks = () =>
    Promise.all(
      [people.analyst, people.chair, people.publisher].map(async (actor) =>
        (await getToday(actor)).mine.map(({ tag }) => tag),
      ),
    );
  expect(await desks()).toEqual([["To prepare"], [], []]);
  expect((await getToday(people.chair)).dates.map(({ what }) => what)).toEqual([
    `Announcement due: ${title}`,
    "Market closed: Labor Day",
    `Takes effect, if announced: ${title}`,
  ]);
  await prepare();
  expect(await desks()).toEqual([[], ["Your vote"], []]);
  expect(await listByFamily(people.chair)).toMatchObject([{ title: `${title}, 4 indices`, state: "in-review" }]);
  await approveBatch(people.chair, SYMBOLS, ["DZC"]);
  await approveBatch(people.member2);
  expect(await desks()).toEqual([[], ["Your vote"], ["To publish"]]);
  expect((await getToday(people.chair)).mine).toMatchObject([
    { title: "August 2025 reconstitution of DZC, held back" },
  ]);
  expect((await listByFamily(people.chair)).map(({ indexSymbol }) => indexSymbol)).toEqual(["Intellidex", "DZC"]);
  await correctBank();
  expect((await desks())[0]).toEqual(["Out of date"]);
});
