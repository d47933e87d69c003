import { describe, expect, it } from "vitest";
import { launchIndex } from "@/lib/server/calculation/indices/launch-index";
import { saveRulebook } from "@/lib/server/calculation/rulebook-drafts/save-rulebook";
import { correctAnnouncement, draftCorrection } from "@/lib/server/decisions/announcements/correct-announcement";
import { dueStatements } from "@/lib/server/decisions/statements/due-statements";
import { publishRoutine } from "@/lib/server/decisions/statements/publish-routine";
import { previewStatement, publishStatement } from "@/lib/server/decisions/statements/publish-statement";
import { getDesk } from "@/lib/server/desk/pages/get-desk";
import { getToday } from "@/lib/server/desk/today/get-today";
import { findRulebook } from "@/lib/server/market/rulebooks/find-rulebook";
import { loadIndex } from "@/lib/server/record/indices/load-index";
import { findAnnouncement } from "@/lib/server/record/published/announcements";
import type { StatementDraft } from "@/lib/views/desk/desk";
import { move } from "../support/motions";
import { stepsFor } from "../support/selecting";
import {
  announce,
  approve,
  AUGUST,
  change,
  close,
  expectRefusal,
  importActions,
  importPrices,
  launch,
  launchInput,
  overview,
  propose,
  publish,
} from "../support/steps";
import { importMarket, people, useWorkspace } from "../support/workspace";

useWorkspace(async () => {
  await importMarket();
  await launch(AUGUST);
});

const EX_DATE = "2025-08-07";
const SPECIAL = `${EX_DATE},ALFA,special_dividend,,5,`;
const [INTENDED, CONFIRMED] = ["intended", "confirmed"].map((stage) => `${stage} ${EX_DATE} special_dividend ALFA`) as [
  string,
  string,
];

const due = async (symbol = "HGX") =>
  (await dueStatements([await loadIndex(symbol)])).map(({ topic, pressing }) => `${topic}${pressing ? "!" : ""}`);
const tasks = async () => (await getToday(people.publisher)).mine.map(({ tag, title }) => `${tag}: ${title}`);
const draft = async (topic: string, indexSymbol = "HGX") =>
  ((await previewStatement(people.publisher, { indexSymbol, topic })) as StatementDraft).notice;

async function release(topic: string, indexSymbol = "HGX"): Promise<string> {
  const { contentHash } = await draft(topic, indexSymbol);
  return publishStatement(people.publisher, { indexSymbol, topic, contentHash });
}

async function correct(reference: string) {
  const { contentHash } = await draftCorrection(people.publisher, reference);
  const fresh = await correctAnnouncement(people.publisher, {
    reference,
    contentHash,
    correction: "The vendor erred.",
  });
  return (await findAnnouncement(fresh))!.notice;
}

describe("a corporate action", () => {
  it("has its intended treatment, and then a confirmation from the ledger", async () => {
    await importActions(
      SPECIAL,
      `${EX_DATE},BRAVO,dividend,,1,`,
      `${EX_DATE},NEXT,split,2,,`,
      "2025-09-02,ECHO,split,2,,",
    );
    expect(await due()).toEqual([`${INTENDED}!`, "intended 2025-09-02 split ECHO"]);
    expect(await tasks()).toEqual([
      "To announce: Intended treatment of the special dividend of ALFA Homes (ALFA) in HGX",
    ]);
    await expectRefusal(draft(CONFIRMED), "not-found", /calls for no such announcement/);

    const { contentHash } = await draft(INTENDED);
    await close("2025-08-05");
    const input = { indexSymbol: "HGX", topic: INTENDED, contentHash };
    await expectRefusal(publishStatement(people.analyst, input), "forbidden", /Only a publisher/);
    expect(await publishStatement(people.publisher, input)).toBe("HGX-0001");
    await expectRefusal(publishStatement(people.publisher, input), "conflict", /gone out already, as HGX-0001/);
    expect(await tasks()).toEqual([]);

    await close(EX_DATE);
    expect(await tasks()).toEqual([expect.stringMatching(/^To confirm/)]);
    const { notice, follows } = (await findAnnouncement(await release(CONFIRMED)))!;
    const { divisorBefore, divisorAfter } = (await overview()).ledger[0]!;
    // ALFA weighs 15%, and pays out a tenth of its price.
    expect(Number(divisorAfter) / Number(divisorBefore)).toBeCloseTo(0.985, 12);
    expect(notice.actions).toMatchObject([{ stage: "applied", amount: "5", divisorBefore, divisorAfter }]);
    expect([follows, (await findAnnouncement("HGX-0001"))!.followedBy]).toMatchObject([
      "HGX-0001",
      [{ reference: "HGX-0002" }],
    ]);
    expect(await tasks()).toEqual([]);
  });

  it("is confirmed with the index shares on both sides, though nobody told of it", async () => {
    await importActions(`${EX_DATE},ALFA,split,2,,`);
    await importPrices(`${EX_DATE},ALFA,25,500000,1200000000`);
    await close(EX_DATE);
    expect(await due()).toEqual([`confirmed ${EX_DATE} split ALFA`]);
    const { tables, paragraphs } = await draft(`confirmed ${EX_DATE} split ALFA`);
    expect(tables![1]!.rows).toEqual([["ALFA", "390,000,000", "780,000,000"]]);
    expect(paragraphs).toEqual(["The divisor did not change."]);
  });

  it("is confirmed as no adjustment where its rights were worth nothing", async () => {
    await importActions(`${EX_DATE},ALFA,rights,1:4,60,`);
    await release(`intended ${EX_DATE} rights ALFA`);
    await close(EX_DATE);
    expect((await draft(`confirmed ${EX_DATE} rights ALFA`)).headline).toMatch(/^HGX made no adjustment for ALFA/);
  });

  it("gives away no choice that is being voted on, and gives way to it once it is announced", async () => {
    await importActions(SPECIAL);
    const before = await draft(INTENDED);
    const terms = { symbol: "ALFA", matter: "special_dividend", date: EX_DATE, option: "as-ordinary" };
    const choice = await approve(await move({ kind: "treatment", indexSymbol: "HGX", terms, judgment: "It recurs." }));
    expect(await draft(INTENDED)).toEqual(before);
    await release(INTENDED);
    await publish(choice);
    expect(await findAnnouncement("HGX-0001")).toMatchObject({ supersededBy: "HGX-0002" });
    expect(await due()).toEqual([]);
    await close(EX_DATE);
    expect(await due()).toEqual([`${CONFIRMED}!`]);
    const { notice, follows } = (await findAnnouncement(await release(CONFIRMED)))!;
    expect([follows, notice.actions![0]!.treatment]).toEqual([
      "HGX-0002",
      expect.stringMatching(/As decided: treat it as an ordinary/),
    ]);
  });

  it("is not released on terms that nobody checked, and is corrected when they change", async () => {
    await importActions(SPECIAL);
    const { contentHash } = await draft(INTENDED);
    await importActions(SPECIAL.replace(",5,", ",6,"));
    const stale = publishStatement(people.publisher, { indexSymbol: "HGX", topic: INTENDED, contentHash });
    await expectRefusal(stale, "out-of-date", /record has changed/);
    await release(INTENDED);
    await importActions(SPECIAL.replace(",5,", ",7,"));
    expect(await tasks()).toEqual([expect.stringMatching(/^To correct/)]);
    expect((await draftCorrection(people.publisher, "HGX-0001")).dropped[0]).toContain("$6.00");
    expect((await correct("HGX-0001")).headline).toContain("$7.00");
    expect(await tasks()).toEqual([]);
  });

  it("is withdrawn when it will not happen, and is then owed no confirmation", async () => {
    await importActions(SPECIAL);
    await release(INTENDED);
    await importActions("2025-08-06,ALFA,delisting,,,");
    expect(await correct("HGX-0001")).toMatchObject({
      headline: expect.stringMatching(/is no longer expected on Thursday 7 August/),
      actions: [{ stage: "withdrawn" }],
    });
    await close(EX_DATE);
    expect(await due()).toEqual(["confirmed 2025-08-06 delisting ALFA"]);
  });

  it("is one task with the others of its kind, and goes out with them", async () => {
    await importActions(SPECIAL, "2025-08-08,ECHO,split,2,,");
    expect(await tasks()).toEqual(["To announce: 2 intended treatments of corporate actions"]);
    const reads = (await getDesk(people.publisher)).routine.map((row) => ({ ...row, contentHash: row.contentHash! }));
    expect(await publishRoutine(people.publisher, reads)).toEqual(["HGX-0001", "HGX-0002"]);
    await expectRefusal(publishRoutine(people.publisher, reads), "conflict", /^Nothing went out/);
  });
});

describe("the weekly bulletin", () => {
  const indexSymbol = "WEEKLY";
  const steps = stepsFor(indexSymbol);

  async function launchWeekly(): Promise<void> {
    const text = (await findRulebook("HGX"))
      .text()
      .replace("symbol: HGX", `symbol: ${indexSymbol}`)
      .replace(/^totalReturnSymbol.*\n/m, "")
      .replace(/^name: .*/m, "name: Weekly Housing")
      .replaceAll(/^( +)freeze: [a-z-]+$/gm, "$&\n$1bulletin: friday");
    await saveRulebook(people.analyst, { text, editing: null });
    await launchIndex(people.analyst, { ...launchInput(AUGUST), indexSymbol });
  }

  it("is asked for by the rulebook alone, from the day before it is due", async () => {
    await launchWeekly();
    await steps.close("2025-08-06");
    expect(await due(indexSymbol)).toEqual([]);
    await steps.close("2025-08-07");
    await close("2025-08-07");
    expect([await due(indexSymbol), await due("HGX")]).toEqual([["bulletin 2025-08-08!"], []]);
    await steps.close("2025-08-11");
    expect((await getToday(people.publisher)).mine).toMatchObject([
      {
        tag: "Bulletin",
        tone: "breach",
        title: "WEEKLY bulletin for the week from 11 Aug 2025",
        detail: "Was due Fri 8 Aug 2025.",
      },
    ]);
    await release("bulletin 2025-08-08", indexSymbol);
    expect(await tasks()).toEqual([]);
    await steps.close("2025-08-14");
    expect(await due(indexSymbol)).toEqual(["bulletin 2025-08-15!"]);
  });

  it("lists what is coming, applied and announced, and nothing that is only approved", async () => {
    await launchWeekly();
    await importActions(SPECIAL, "2025-08-15,BRAVO,dividend,,0.4,", "2025-08-18,ECHO,dividend,,0.2,");
    await steps.close("2025-08-08");
    await announce(change("OSCAR", "NEXT", { indexSymbol }));
    await approve(await propose(change("MIKE", null, { indexSymbol })));
    const notice = await draft("bulletin 2025-08-08", indexSymbol);
    expect(notice.headline).toBe("One corporate action is expected in WEEKLY through Friday 15 August 2025");
    expect(notice.tables!.map(({ rows }) => rows.map(([, what]) => what))).toEqual([
      ["BRAVO pays a dividend of $0.40"],
      ["ALFA pays a special dividend of $5.00"],
      ["NEXT Homes (NEXT) replaces OSCAR Homes (OSCAR)"],
    ]);
    expect(JSON.stringify(notice)).not.toContain("MIKE");
  });
});
