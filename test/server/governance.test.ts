import { describe, expect, it } from "vitest";
import { deferReview } from "@/lib/server/calculation/indices/defer-review";
import { launchIndex } from "@/lib/server/calculation/indices/launch-index";
import { saveRulebook } from "@/lib/server/calculation/rulebook-drafts/save-rulebook";
import { startCopy } from "@/lib/server/calculation/rulebook-drafts/start-draft";
import { getRegister } from "@/lib/server/committee/governance/get-register";
import { withdrawProposal } from "@/lib/server/decisions/proposals/withdraw-proposal";
import { editProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { getToday } from "@/lib/server/desk/today/get-today";
import { database } from "@/lib/server/platform/database/client";
import {
  getMethodologyReviews,
  recordMethodologyReview,
} from "@/lib/server/publishing/methodology/methodology-reviews";
import { methodologyReviewDue } from "@/lib/workflow/methodology-review";
import {
  AUGUST,
  change,
  close,
  expectRefusal,
  importPrices,
  launch,
  launchInput,
  propose,
  rebalance,
  reread,
  SEPTEMBER,
  tryClose,
  vote,
} from "./support/steps";
import { people, useWorkspace } from "./support/workspace";

useWorkspace();

describe("the yearly methodology review", () => {
  const review = { subject: "index:HGX", outcome: "no-change", findings: "It still measures housing." };
  const record = (reviewedOn: string, actor = people.chair) =>
    recordMethodologyReview(actor, { ...review, reviewedOn });
  const asked = async () =>
    (await getToday(people.chair)).mine.filter(({ key }) => key.startsWith("methodology")).map(({ tag }) => tag);

  it.each([
    ["2026-07-04", "current"],
    ["2026-07-05", "due"],
    ["2026-08-04", "due"],
    ["2026-08-05", "overdue"],
  ])("on %s is %s", (today, standing) => {
    expect(methodologyReviewDue(AUGUST, null, today)).toEqual({ dueOn: "2026-08-04", standing });
  });

  it("is on Today when due, until its outcome is recorded", async () => {
    await launch(AUGUST);
    expect(await asked()).toEqual([]);
    await record("2024-08-06");
    expect(await asked()).toEqual(["To review"]);
    await close("2025-08-07");
    expect(await asked()).toEqual(["Overdue"]);
    await expectRefusal(record("2025-08-08"), "bad-input", /Thu 7 Aug 2025 or before/, "reviewedOn");
    await expectRefusal(record("2025-08-07", people.analyst), "forbidden", /committee member/);
    await record("2025-08-07");
    await expectRefusal(record("2025-08-07", people.member2), "conflict", /chair has recorded/);
    expect(await asked()).toEqual([]);
    expect(await getMethodologyReviews(people.auditor)).toMatchObject({
      subjects: [{ name: "HGX", dueOn: "2026-08-07" }],
      history: [{ reviewedOn: "2025-08-07", recordedBy: "chair" }, { reviewedOn: "2024-08-06" }],
    });
  });

  it("is one for a family, from its first launch", async () => {
    for (const [indexSymbol, date] of [
      ["HGX2", AUGUST],
      ["HGX3", "2025-07-01"],
    ] as const) {
      const text = `family: Homes\n${(await startCopy(people.analyst, "HGX")).text}`;
      await saveRulebook(people.analyst, { text, editing: null });
      await launchIndex(people.analyst, { ...launchInput(date), indexSymbol });
    }
    expect((await getMethodologyReviews(people.chair)).subjects).toMatchObject([
      { name: "Homes", symbols: ["HGX2", "HGX3"], dueOn: "2026-07-01" },
    ]);
  });
});

describe("the register", () => {
  const entries = async () => (await getRegister(people.auditor)).toReversed();

  it("holds each judgment, waiver and assumption once, and what an edit took out", async () => {
    await launch(SEPTEMBER);
    expect(await entries()).toEqual([]);
    const waived = rebalance({ waivedCap: "0.1", judgment: "Too few members.", assumptions: ["options=yes"] });
    const read = await propose(waived);
    await editProposal(people.analyst, read, { ...waived, reason: "Other words.", assumptions: [] });
    expect((await entries()).toSorted((left, right) => left.kind.localeCompare(right.kind))).toMatchObject([
      { kind: "assumption", what: expect.stringContaining("taken to be yes"), proposal: { standing: "Edited out" } },
      {
        kind: "waiver",
        what: "The cap of 8% is waived, up to 10%.",
        why: "Too few members.",
        by: "analyst",
        proposal: { standing: "Awaiting votes" },
      },
    ]);
  });

  it("holds the reasons and defaults in the audit log", async () => {
    await launch(AUGUST);
    const read = await propose(change("OSCAR", "NEXT"));
    await vote(people.chair, read, "reject", "Too soon.");
    await withdrawProposal(people.analyst, { ...(await reread(read)), reason: "No longer needed." });
    await deferReview(people.publisher, {
      indexSymbol: "HGX",
      month: "2025-09",
      effective: "2025-09-23",
      reason: "An outage.",
    });
    await importPrices("2025-08-06,MIKE,80,500000,100000000");
    await tryClose("2025-08-06", true);
    expect(await entries()).toMatchObject([
      { kind: "reason", by: "chair", why: "Too soon.", what: expect.stringMatching(/^Voted to reject “[^:]*”\.$/) },
      { kind: "reason", why: "No longer needed.", proposal: { standing: "Withdrawn" } },
      { kind: "judgment", why: "An outage.", what: "Moved the September 2025 rebalance to 23 Sep 2025." },
      { kind: "default", why: null, what: expect.stringContaining("MIKE") },
    ]);
  });

  it("is for those who may see a pending change, and records that they have", async () => {
    await launch(AUGUST);
    const { proposalId } = await propose(change("OSCAR", "THIRD", { judgment: "NEXT is under offer." }));
    await expectRefusal(getRegister(people.administrator), "forbidden", /before its release/);
    await getRegister(people.auditor);
    expect(
      await database().proposalAccess.findMany({ where: { proposalId, what: "Register of judgments" } }),
    ).toMatchObject([{ userName: "auditor", how: "viewed" }]);
  });
});
