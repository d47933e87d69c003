import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it, vi } from "vitest";
import { withEntryScreen } from "@/lib/engine/rulebook-text/edit-edition";
import { launchIndex } from "@/lib/server/calculation/indices/launch-index";
import { saveRulebook } from "@/lib/server/calculation/rulebook-drafts/save-rulebook";
import { startCopy } from "@/lib/server/calculation/rulebook-drafts/start-draft";
import { setPublicIndices } from "@/lib/server/decisions/announcements/set-public-indices";
import { editProposal, previewProposal, recalculateProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { backtestRuleChange } from "@/lib/server/decisions/rule-changes/backtest-rule-change";
import { getRuleChangeRecord, queueMissingBacktest } from "@/lib/server/decisions/rule-changes/get-rule-change-record";
import { getRulebook } from "@/lib/server/desk/pages/get-rulebook";
import { findRulebook } from "@/lib/server/market/rulebooks/find-rulebook";
import { database } from "@/lib/server/platform/database/client";
import { verifyWorkspace } from "@/lib/server/proof/verify/verify-workspace";
import { findMethodology } from "@/lib/server/publishing/site/methodology";
import { runNextJob } from "./support/jobs";
import { contentOf, enact, lowerCap, move, ruleChange } from "./support/rules";
import { steady, stepsFor } from "./support/selecting";
import {
  announce,
  approve,
  AUGUST,
  change,
  close,
  expectRefusal,
  importPrices,
  importRows,
  launch,
  launchInput,
  overview,
  propose,
  publish,
  rebalance,
  refusalOf,
  reread,
  SEPTEMBER,
  stateOf,
  view,
} from "./support/steps";
import { importMarket, newFolder, people, useWorkspace } from "./support/workspace";

const ofin = stepsFor("OFIN");
const BROKERS = { LARGE: 100e6, MIDDLE: 50e6, SMALL: 10e6 };

useWorkspace(async () => {
  await importMarket();
  await importRows(
    "symbol,name,exchange,type,icb",
    ...Object.keys(BROKERS).map((symbol) => `${symbol},${symbol},NASDAQ,common,30202010`),
  );
  await importPrices(
    ...Object.entries(BROKERS).flatMap(([symbol, shares]) => steady(symbol, "2025-07-01", 50, shares, "2025-08-29")),
  );
  // SMALL gains a fifth for good, so an index that holds it gains 20% × 500 / 8,000.
  await importPrices(...steady("SMALL", "2025-07-15", 60, BROKERS.SMALL, "2025-08-29"));
  await launch(AUGUST);
  await ofin.launch(AUGUST);
});

const minimumSize = (text: string) =>
  withEntryScreen(text, "{ id: size, label: Size, step: market-cap, atLeast: 1e9, source: Committee }");
const preview = async (...asked: Parameters<typeof ruleChange>) =>
  previewProposal(people.analyst, await ruleChange(...asked));
const recordOf = async ({ proposalId: id }: { proposalId: string }) =>
  (await getRuleChangeRecord(people.chair, { id, kind: "rule-change" }))!;

describe("the proposal", () => {
  it("tells the difference, and who would go out and why", async () => {
    const { result, wording, effective, noticeDue } = await contentOf(await move(ruleChange("OFIN", minimumSize)));
    expect([noticeDue, effective, wording.title]).toEqual(["2025-08-05", "2025-08-12", "Rule change for OFIN: size"]);
    expect(wording.tables[0]!.rows).toEqual([["To enter: Size", "None", "A market cap of $1bn or more."]]);
    expect(result.effect.securities).toMatchObject([
      { symbol: "SMALL", effect: "Goes out", why: expect.stringContaining("$600") },
    ]);
    expect(Number(result.effect.review.overlap)).toBeCloseTo(7500 / 8100, 12);
    expect(JSON.stringify(wording)).not.toContain("SMALL");
  });

  it("tells what it does to a walk's members, candidates and tests", async () => {
    const edit = (text: string) =>
      text
        .replace("atLeast: 60e6", "atLeast: 5.5e9")
        .replace("atLeast: 100e6", "atLeast: 6.5e9")
        .replace("atMost: 0.6\n", "atMost: 0.3\n");
    const { effect, firstReview } = (await contentOf(await move(ruleChange("HGX", edit)))).result;
    const having = (wanted: string) =>
      effect.securities.filter((each) => each.effect === wanted).map(({ symbol }) => symbol);
    expect(having("Must leave")).toEqual(["HOTEL", "INDIA", "JULIET", "KILO", "LIMA", "MIKE", "OSCAR"]);
    expect(having("No longer eligible")).toEqual(["FOURTH"]);
    expect(effect.tests).toMatchObject([
      { label: "Top five", before: { status: "pass" }, after: { status: "breach" } },
    ]);
    expect(firstReview).toEqual({ month: "2025-09", effective: "2025-09-22" });
  });

  it("refuses no change, another index, a used edition name and a slip, each at its line", async () => {
    await expectRefusal(
      preview("OFIN", (text) => `${text}# Only a comment\n`),
      "bad-input",
      /still the rules of the 2020 edition/,
    );
    const problemsOf = async (from: string, to: string) =>
      (await refusalOf(preview("OFIN", (text) => text.replace(from, to)))).problems;
    expect(await problemsOf("symbol: OFIN", "symbol: HGX")).toMatchObject([{ row: 2, cure: 'Put it back to "OFIN".' }]);
    expect(await problemsOf('id: "2025"', "id: 2020")).toMatchObject([
      { row: 9, message: "OFIN already has a 2020 edition." },
    ]);
    expect(await problemsOf("freeze: none", "freeze: some")).toMatchObject([
      { cure: "Change editions.0.changes.freeze." },
    ]);
  });

  it("takes only a date that is still to come, and leaves an announced review alone", async () => {
    await expectRefusal(
      preview("HGX", lowerCap, { effective: AUGUST }),
      "bad-input",
      /has closed already/,
      "effective",
    );
    await expectRefusal(preview("HGX", lowerCap, { effective: "2025-09-01" }), "closed-day", /Labor Day/, "effective");
    expect((await preview("HGX", lowerCap, { effective: "2025-08-07" })).content.departures).toEqual([
      "Thu 7 Aug 2025 leaves less than the rulebook's notice of 5 trading days.",
    ]);
    await close("2025-08-29");
    await announce(rebalance());
    expect((await preview("HGX", lowerCap)).content.result).toMatchObject({ firstReview: { month: "2025-12" } });
  });

  it("needs a judgment where the new rules give no index", async () => {
    const input = await ruleChange("HGX", (text) => text.replace("cap: 0.08", "cap: 0.01"));
    await expectRefusal(move(input), "judgment-needed", /proposed rules give no index/, "judgment");
  });

  it("is one at a time", async () => {
    const input = await ruleChange("HGX", lowerCap);
    await move(input);
    await expectRefusal(move(input), "conflict", /deals with this already/);
    await expectRefusal(ruleChange("HGX", lowerCap), "conflict", /deals with this already/);
  });

  it("is outdated by a correction, and not by later closes, whose effect it shows beside its own", async () => {
    const read = await move(ruleChange("OFIN", minimumSize, { effective: "2025-08-20" }));
    await importPrices(...steady("SMALL", "2025-08-05", 70, BROKERS.SMALL, "2025-08-29"));
    await ofin.close("2025-08-06");
    expect((await view(read)).differences).toEqual([]);
    expect(Number((await recordOf(read)).latest!.review.overlap)).toBeCloseTo(7500 / 8200, 12);
    await importPrices(`${AUGUST},SMALL,65,500000,${BROKERS.SMALL}`);
    expect((await view(read)).differences).toMatchObject([{ what: "Overlap by weight", was: "92.59%", now: "92.02%" }]);
    await recalculateProposal(people.analyst, read);
    expect((await view(read)).differences).toEqual([]);
  });
});

describe("the backtest", () => {
  it("runs both sets of rules, as a job, and only again where they change", async () => {
    const read = await move(ruleChange("OFIN", minimumSize));
    await backtestRuleChange(people.chair, { proposalId: read.proposalId, from: "2025-07-01" });
    expect((await recordOf(read)).backtest.run).toMatchObject({
      from: "2025-07-01",
      to: AUGUST,
      present: { value: { totalReturn: "0.0125", members: 3 } },
      proposed: { value: { totalReturn: "0", members: 2 } },
    });
    await editProposal(people.analyst, read, {
      ...(await ruleChange("OFIN", minimumSize, {}, read.proposalId)),
      reason: "Other words.",
    });
    await queueMissingBacktest(people.analyst, read.proposalId);
    expect(await runNextJob()).toBe(false);

    await ofin.close("2025-08-05");
    const larger = (text: string) => minimumSize(text).replace("1e9", "3e9");
    await editProposal(people.analyst, await reread(read), await ruleChange("OFIN", larger, {}, read.proposalId));
    await queueMissingBacktest(people.analyst, read.proposalId);
    expect((await recordOf(read)).backtest).toMatchObject({ run: null, jobId: expect.any(String) });
    await runNextJob();
    expect((await recordOf(read)).backtest).toMatchObject({
      run: { proposed: { value: { members: 1 } } },
      jobId: null,
    });
  });

  it("starts a walk from the members that it had, and never looks past the latest close", async () => {
    await close("2025-08-08");
    const read = await move(ruleChange("HGX", lowerCap));
    const run = (period: object, actor = people.analyst) =>
      backtestRuleChange(actor, { proposalId: read.proposalId, ...period });
    await expectRefusal(run({ to: "2025-08-11" }), "bad-input", /closed through Fri 8 Aug/, "to");
    await expectRefusal(run({}, people.auditor), "forbidden", /backtest a rule change/);
    await run({});
    expect((await recordOf(read)).backtest.run).toMatchObject({ from: AUGUST, proposed: { value: { members: 14 } } });
    await approve(read);
    await expectRefusal(run({}), "conflict", /has decided/);
  });
});

describe("the new edition", () => {
  it("holds from the open of its date, and not a day sooner or later", async () => {
    const read = await enact(ruleChange("OFIN", minimumSize));
    await ofin.close("2025-08-11");
    expect([Object.keys(await ofin.held()), await stateOf(read)]).toEqual([["LARGE", "MIDDLE", "SMALL"], "announced"]);
    expect((await ofin.reviewed()).dailyChanges).toMatchObject([{ symbol: "SMALL", change: "deletion" }]);
    await ofin.close("2025-08-12");
    expect([Object.keys(await ofin.held()), await stateOf(read)]).toEqual([["LARGE", "MIDDLE"], "effective"]);
    expect((await ofin.overview()).index.edition).toBe("2025");
    expect(await ofin.levelsFrom(AUGUST)).toEqual([1000]);
    expect((await ofin.reviewed({ date: "2025-08-08" })).constituents).toHaveLength(3);
  });

  it("weights the next review, and leaves earlier decisions and closes to verify", async () => {
    await announce(change("OSCAR", "NEXT"));
    const undecided = await propose(change("MIKE", "THIRD", { judgment: "So judged." }));
    await enact(ruleChange("HGX", lowerCap));
    expect((await view(undecided)).differences).toMatchObject([{ what: "Rulebook version" }]);
    await close(SEPTEMBER);
    const { content } = await view(await announce(rebalance()));
    expect(content.pins.edition).toBe("2025");
    await close("2025-09-22");
    expect(Number((await overview()).members[2]!.weight)).toBeCloseTo(0.075, 12);
    expect(await verifyWorkspace(people.auditor)).toMatchObject({ faults: [] });
  });

  it("is nowhere before its notice, and in the public change log after it", async () => {
    expect(await findMethodology("HGX")).toBeNull();
    await setPublicIndices(people.administrator, { symbols: ["HGX"] });
    const [page, { hash }] = [await findMethodology("hgx"), await findRulebook("HGX")];
    const read = await approve(await move(ruleChange("HGX", lowerCap)));
    expect([await findMethodology("HGX"), (await findRulebook("HGX")).hash]).toEqual([page, hash]);
    expect((await getRulebook(people.administrator, "HGX")).underWay).toEqual([]);
    const reference = await publish(read);
    expect(await findMethodology("HGX")).toMatchObject({
      edition: "2021",
      log: [
        {
          id: "2025",
          standing: "coming",
          from: "2025-08-12",
          differences: [{ label: "Weights" }],
          decision: { reference, reason: "For a reason." },
        },
        { id: "2021", standing: "in-force", until: "2025-08-11", decision: null },
        { id: "2018", standing: "past", differences: [] },
      ],
    });
    expect(JSON.stringify((await findMethodology("HGX", "2025"))!.sections)).toContain("7.5%");
  });

  it("can be followed by another, in an index of the workspace's own too", async () => {
    await saveRulebook(people.analyst, { text: (await startCopy(people.analyst, "HGX")).text, editing: null });
    await launchIndex(people.analyst, { ...launchInput(AUGUST), indexSymbol: "HGX2" });
    await enact(ruleChange("HGX2", lowerCap));
    await stepsFor("HGX2").close("2025-08-12");
    await enact(ruleChange("HGX2", (text) => text.replace("cap: 0.075", "cap: 0.07")));
    const { log, editable } = await getRulebook(people.analyst, "HGX2");
    expect([editable, ...log.map(({ id }) => id)]).toEqual([false, "2025-2", "2025", "2021", "2018"]);
    expect((await findRulebook("HGX")).rulebook.editions).toHaveLength(2);
  });

  it("survives a release that ships other rules, or none", async () => {
    await enact(ruleChange("HGX", lowerCap));
    await enact(ruleChange("OFIN", minimumSize));
    const hashes = async () => [(await findRulebook("XHGX")).hash, (await findRulebook("OFIN")).hash];
    const before = await hashes();
    expect((await getRulebook(people.analyst, "HGX")).shippedOtherwise).toEqual([]);
    const release = newFolder();
    cpSync("rulebooks", path.join(release, "rulebooks"), { recursive: true });
    writeFileSync(
      path.join(release, "rulebooks/hgx.yaml"),
      readFileSync("rulebooks/hgx.yaml", "utf8").replace("cap: 0.15", "cap: 0.2"),
    );
    rmSync(path.join(release, "rulebooks/ofin.yaml"));
    vi.stubEnv("PLUMBLINE_ROOT", release);
    expect(await hashes()).toEqual(before);
    expect((await getRulebook(people.analyst, "HGX")).shippedOtherwise).toEqual(["2021"]);
  });
});

describe("an announced edition", () => {
  const moving = ({ proposalId: changeId }: { proposalId: string }, effective: string | null) =>
    ({
      kind: "postponement",
      indexSymbol: "OFIN",
      reason: "Funds need longer.",
      terms: { changeId, effective },
    }) as const;

  it("can be postponed, by a notice that supersedes its own", async () => {
    const read = await enact(ruleChange("OFIN", minimumSize));
    await expectRefusal(move(moving(read, "2025-08-11")), "bad-input", /Choose a later day/, "effective");
    await enact(moving(read, "2025-08-15"));
    expect((await getRulebook(people.analyst, "OFIN")).log[0]).toMatchObject({
      from: "2025-08-15",
      decision: { reference: "OFIN-0002" },
    });
    await ofin.close("2025-08-14");
    expect([Object.keys(await ofin.held()).length, await stateOf(read)]).toEqual([3, "announced"]);
    await ofin.close("2025-08-15");
    expect([Object.keys(await ofin.held()).length, await stateOf(read)]).toEqual([2, "effective"]);
    await expectRefusal(move(moving(read, "2025-08-20")), "conflict", /still to come/);
    expect(await verifyWorkspace(people.auditor)).toMatchObject({ faults: [] });
  });

  it("can be cancelled, which leaves the rulebook as it was", async () => {
    const { hash } = await findRulebook("OFIN");
    const read = await enact(
      ruleChange("OFIN", (text) => minimumSize(text).replace("Every Nasdaq", "Each large Nasdaq")),
    );
    await enact(moving(read, null));
    expect([(await findRulebook("OFIN")).hash, await stateOf(read)]).toEqual([hash, "superseded"]);
    await ofin.close("2025-08-12");
    expect(Object.keys(await ofin.held())).toHaveLength(3);
    await enact(ruleChange("OFIN", minimumSize));
    expect((await getRulebook(people.analyst, "OFIN")).log[0]).toMatchObject({
      id: "2025",
      decision: { reference: "OFIN-0003" },
    });
    expect(await verifyWorkspace(people.auditor)).toMatchObject({ faults: [] });
  });

  it("is held to the audit log", async () => {
    await enact(ruleChange("OFIN", minimumSize));
    const { text } = await database().amendment.findFirstOrThrow();
    await database().amendment.updateMany({ data: { text: text.replace("1000e6", "2000e6") } });
    expect((await verifyWorkspace(people.auditor)).faults).toEqual([
      { area: "rulebook", message: "Amendment 1 to the rulebook of OFIN is not as the audit log has it." },
    ]);
  });
});
