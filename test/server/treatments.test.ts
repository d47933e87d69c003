import { describe, expect, it } from "vitest";
import { getCorrection } from "@/lib/server/calculation/corrections/get-correction";
import { editProposal, recalculateProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { startTreatment } from "@/lib/server/decisions/treatments/start-treatment";
import { getInbox } from "@/lib/server/desk/pages/get-inbox";
import { getToday } from "@/lib/server/desk/today/get-today";
import { findAnnouncement } from "@/lib/server/record/published/announcements";
import { carry, move } from "./support/motions";
import { steady, stepsFor } from "./support/selecting";
import {
  approve,
  expectRefusal,
  importActions,
  importPrices,
  importRows,
  publish,
  reread,
  stateOf,
  view,
  vote,
} from "./support/steps";
import { people, useWorkspace } from "./support/workspace";

const indexSymbol = "OFIN";
const { launch, close, held, overview } = stepsFor(indexSymbol);
const [LAUNCH, EX_DATE] = ["2026-02-02", "2026-02-12"];

// ALFA weighs 96%, and BRAVO 4%. BRAVO is halted from 4 February to 2 March.
useWorkspace(async () => {
  await importRows(
    "symbol,name,exchange,type,icb",
    "ALFA,Alfa,NASDAQ,common,30202010",
    "BRAVO,Bravo,NASDAQ,common,30202010",
  );
  await importPrices(...steady("ALFA", "2026-01-26", 50, 96e6, "2026-02-11"), ...steady("ALFA", EX_DATE, 48, 96e6));
  await importPrices(
    ...steady("BRAVO", "2026-01-26", 50, 4e6, "2026-02-03"),
    ...steady("BRAVO", "2026-03-03", 10, 4e6),
  );
  await importActions(`${EX_DATE},ALFA,special_dividend,,2,`, "2026-02-20,ALFA,dividend,,0.5,");
  await launch(LAUNCH);
});

const treatment = (terms: object) => ({ kind: "treatment", indexSymbol, terms }) as const;
const dividend = (option: string) => treatment({ symbol: "ALFA", matter: "special_dividend", date: EX_DATE, option });
const levels = async () => {
  const { price, total } = (await overview()).close;
  return [price, total].map((level) => +Number(level).toFixed(6));
};
const mine = async () => (await getToday(people.analyst)).mine.map(({ tag }) => tag);

describe("an action on which the committee has a choice", () => {
  it("is in the inbox with its default and its effect, and on Today", async () => {
    expect((await getInbox(people.analyst, null)).actions).toMatchObject([
      {
        basis: "default",
        option: "adjust",
        mayChoose: true,
        effect: { divisorBefore: "5000000", divisorAfter: "4808000", points: "0" },
      },
      { basis: "rule", mayChoose: false, effect: { divisorAfter: "4808000", points: "-9.983361064892" } },
    ]);
    expect(await mine()).toEqual(["To decide"]);
    const draft = await startTreatment(people.analyst, indexSymbol, {
      symbol: "ALFA",
      matter: "special_dividend",
      date: EX_DATE,
    });
    expect(draft).toMatchObject({ options: ["adjust", "as-ordinary"], terms: { option: "adjust" } });
  });

  it("takes the default where no choice is announced by its ex-date, and says so", async () => {
    const read = await approve(await move(dividend("as-ordinary")));
    await close(EX_DATE);
    expect(await levels()).toEqual([1000, 1000]);
    expect((await getToday(people.analyst)).data).toContainEqual(
      expect.objectContaining({ tag: "By default", detail: expect.stringContaining("adjust the price") }),
    );
    await expectRefusal(publish(read), "out-of-date", /has begun already/);
  });

  it("follows the choice that is announced", async () => {
    const read = await approve(await move(dividend("as-ordinary")));
    expect(await mine()).toEqual([]);
    const { notice } = (await findAnnouncement(await publish(read)))!;
    expect(notice.headline).toBe(
      "ALFA pays a special dividend of $2.00. Before the open on Thursday 12 February 2026, OFIN will treat it as an ordinary dividend",
    );
    expect((await getInbox(people.analyst, null)).actions[0]).toMatchObject({
      basis: "decided",
      option: "as-ordinary",
    });
    await close(EX_DATE);
    expect([await levels(), await stateOf(read)]).toEqual([[961.6, 1000], "effective"]);
    expect((await overview()).ledger).toMatchObject([{ proposalId: read.proposalId, byDefault: false }]);
    expect((await getCorrection(people.analyst, indexSymbol)).levels).toEqual([]);
  });

  it("has one open proposal, which an edit can change and a correction outdates", async () => {
    const first = await move(dividend("adjust"));
    await expectRefusal(move(dividend("as-ordinary")), "conflict", /deals with this already/);
    await editProposal(people.analyst, first, { ...dividend("as-ordinary"), reason: "On reflection." });
    const read = await reread(first);
    await close("2026-02-03");
    expect((await view(read)).differences).toEqual([]);
    await importActions(`${EX_DATE},ALFA,special_dividend,,3,`);
    await expectRefusal(vote(people.chair, read), "out-of-date", /\$2.00, now .*\$3.00/);
    await recalculateProposal(people.analyst, read);
    expect((await view(read)).notice.headline).toMatch(/\$3.00/);
  });

  it("refuses an option of another kind, and an action that the data does not have", async () => {
    await expectRefusal(move(dividend("add-child")), "bad-input", /Choose one of the options/);
    await expectRefusal(
      move(treatment({ symbol: "ALFA", matter: "rights", date: EX_DATE, option: "take-up" })),
      "not-found",
      /no such action/,
    );
  });
});

it("a choice that the rulebook does not leave to the committee needs a judgment", async () => {
  await importActions("2026-02-10,ALFA,rights,1:4,20,");
  const lapse = treatment({ symbol: "ALFA", matter: "rights", date: "2026-02-10", option: "let-lapse" });
  await expectRefusal(move(lapse), "judgment-needed", /no choice on a rights issue/);
});

describe("a halted member", () => {
  const removal = (option: string) => treatment({ symbol: "BRAVO", matter: "suspension", date: "2026-02-18", option });

  it("cannot be removed as halted while it trades", async () => {
    await expectRefusal(move(removal("remove-at-zero")), "bad-input", /BRAVO is trading/);
  });

  it("is raised after five days, removed at zero, and joins again only once it trades", async () => {
    await close("2026-02-09");
    expect(await mine()).not.toContain("Halted");
    await close("2026-02-10");
    expect(await mine()).toContain("Halted");
    await carry(removal("remove-at-zero"));
    await close("2026-02-17");
    expect((await levels())[0]).toBe(+((1000 * 4608) / 4808).toFixed(6));
    await close("2026-03-03");
    expect(await held()).toEqual({ ALFA: 96e6 });
    await close("2026-03-04");
    expect(await held()).toEqual({ ALFA: 96e6, BRAVO: 4e6 });
    expect((await getCorrection(people.analyst, indexSymbol)).levels).toEqual([]);
  });
});
