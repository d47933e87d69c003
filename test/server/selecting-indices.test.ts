import { describe, expect, it } from "vitest";
import type { AnnouncedChange } from "@/lib/records/announcement";
import type { RebalanceRequest } from "@/lib/records/proposal-request";
import { closeIndex } from "@/lib/server/calculation/closes/close-index";
import type { ReadProposal } from "@/lib/server/decisions/proposals/act-on-proposal";
import { takeByDefault } from "@/lib/server/decisions/proposals/take-by-default";
import { listAnnouncements } from "./support/records";
import { numbered, steady, stepsFor } from "./support/selecting";
import {
  announce,
  expectRefusal,
  importActions,
  importPrices,
  importRows,
  propose,
  proposed,
  rebalance,
  stateOf,
  view,
} from "./support/steps";
import { people, useWorkspace } from "./support/workspace";

// Every builder is worth $2bn but GIANT, which is worth $50bn. Just before the reference date, the US revenue of GONE
// falls under a member's limit, that of SOFT only under a newcomer's, and that of NEW rises over both.
const REVENUE = { GIANT: "0.9", GONE: "0.9", SOFT: "0.9", NEW: "0.4", ABROAD: "0.2", BLANK: "" };
const BUILDERS = [...Object.entries(REVENUE), ...numbered("B", 37).map((symbol) => [symbol, "0.9"] as const)];
// The first networker is the largest and scores best. Then N01 and N34 change places in the scores.
const NETWORKERS = numbered("N", 34);
const networkShares = (at: number): number => (40 - at) * 1e6;

useWorkspace(async () => {
  await importRows(
    "symbol,name,exchange,type,country,sector,tags,listed_on,free_float,us_revenue_share",
    ...BUILDERS.map(([s, revenue]) => `${s},${s},NYSE,common,US,Industrials,infra-equipment,2010-01-04,1,${revenue}`),
    ...NETWORKERS.map((s) => `${s},${s},NYSE,common,US,Technology,networking,2010-01-04,1,1`),
  );
  await importRows("symbol,as_of,us_revenue_share", "GONE,2025-12-22,0.4", "SOFT,2025-12-22,0.45", "NEW,2025-12-22,1");
  await importPrices(
    ...BUILDERS.flatMap(([symbol]) => steady(symbol, "2025-06-02", 50, symbol === "GIANT" ? 1e9 : 40e6)),
    ...NETWORKERS.flatMap((symbol, at) => steady(symbol, "2026-02-02", 50, networkShares(at))),
  );
  const scores = NETWORKERS.map((symbol, at) => `2026-02-02,${symbol},${100 - at}`);
  await importRows("as_of,symbol,model_score", ...scores, "2026-02-20,N01,67", "2026-02-20,N34,100");
});

const symbolsOf = (rows: { symbol: string }[] = []): string[] => rows.map(({ symbol }) => symbol).sort();

async function noticed(kind: AnnouncedChange["change"]): Promise<string[]> {
  const [latest] = await listAnnouncements();
  return symbolsOf(latest!.notice.changes.filter(({ change }) => change === kind));
}

async function resultOf(read: ReadProposal) {
  const { result } = (await view(read)).content;
  if (result.subject !== "rebalance") throw new Error("It is not a review.");
  return result;
}

describe("IPAVE's January review", () => {
  const { launch, close, held, levelsFrom } = stepsFor("IPAVE");
  const [LAUNCH, NOTICE, EVE, EFFECTIVE] = ["2025-12-19", "2026-01-23", "2026-01-30", "2026-02-02"];
  const review = (more: Partial<RebalanceRequest> = {}) =>
    rebalance({ indexSymbol: "IPAVE", month: "2026-01", ...more });
  const reachNotice = () => launch(LAUNCH).then(() => close(NOTICE));

  it("takes effect as announced, on the weighting date's index shares with splits carried", async () => {
    // After the weighting date of 21 January, B01 gains a fifth, and a member and the newcomer split.
    await importPrices(
      ...steady("B01", "2026-01-22", 60, 40e6),
      ...steady("B02", "2026-01-27", 25, 80e6),
      ...steady("NEW", EFFECTIVE, 12.5, 160e6),
    );
    await importActions("2026-01-27,B02,split,2,,", `${EFFECTIVE},NEW,split,4,,`);
    await reachNotice();
    const read = await announce(review());
    expect([await noticed("add"), await noticed("remove")]).toEqual([["NEW"], ["GONE"]]);
    expect(await noticed("reweight")).toEqual([...numbered("B", 37), "GIANT", "SOFT"]);

    await close(EVE);
    expect(await held()).toHaveProperty("GONE");
    expect(await held()).not.toHaveProperty("NEW");
    await close(EFFECTIVE);
    // Of $128bn, GIANT is capped at 3%, and the other 39 share the rest equally.
    const each = (0.97 * 128e9) / 39 / 50;
    const expected = Object.fromEntries([...numbered("B", 37), "SOFT"].map((symbol) => [symbol, each]));
    Object.assign(expected, { GIANT: (0.03 * 128e9) / 50, B02: 2 * each, NEW: 4 * each });
    expect(await held()).toEqual(
      Object.fromEntries(Object.entries(expected).map(([symbol, shares]) => [symbol, expect.closeTo(shares, 4)])),
    );
    expect(await levelsFrom("2026-01-22")).toEqual([expect.closeTo(1000 * (1 + (0.2 * 0.97) / 39), 6)]);
    expect(await stateOf(read)).toBe("effective");
  });

  it("stops the close until it is announced, or a rehearsal takes it as calculated", async () => {
    await reachNotice();
    expect(await closeIndex(people.analyst, { indexSymbol: "IPAVE", through: EFFECTIVE }, takeByDefault)).toMatchObject(
      {
        closedThrough: EVE,
        stoppedBy: expect.stringMatching(/January 2026 .* is not announced/),
      },
    );
    await close(EFFECTIVE, true);
    expect(Object.keys(await held()).sort()).toEqual([...numbered("B", 37), "GIANT", "NEW", "SOFT"]);
  });

  it.each([
    ["include", "ABROAD", "included", ["ABROAD", "NEW"], ["GONE"]],
    ["exclude", "B01", "excluded", ["NEW"], ["B01", "GONE"]],
    ["postpone", "NEW", "postponed", [], ["GONE"]],
  ] as const)("can %s a security only with a written judgment", async (decision, symbol, done, adds, removes) => {
    await reachNotice();
    const overrides = [{ symbol, decision }];
    const words = new RegExp(`${symbol} is ${done} by judgment`);
    await expectRefusal(propose(review({ overrides })), "judgment-needed", words, "judgment");
    const read = await announce(review({ overrides, judgment: "Its filings say more than the data does." }));
    expect([await noticed("add"), await noticed("remove")]).toEqual([adds, removes]);
    await close(EFFECTIVE);
    expect(symbolsOf((await resultOf(read)).constituents)).toEqual(Object.keys(await held()).sort());
  });

  it("refuses to postpone a member", async () => {
    await reachNotice();
    const request = review({ overrides: [{ symbol: "B01", decision: "postpone" }], judgment: "Later." });
    await expectRefusal(propose(request), "bad-input", /B01 is a constituent/, "overrides");
  });

  it("keeps out a newcomer with a blank, until a value is assumed", async () => {
    await reachNotice();
    const { selection } = await resultOf(await propose(review({ assumptions: ["us_revenue_share=1"] })));
    expect(symbolsOf(selection?.entering)).toEqual(["BLANK", "NEW"]);
  });

  it("is out of date once a value that it screened on is corrected", async () => {
    await reachNotice();
    const read = await propose(review());
    await importPrices(...steady("B01", "2026-01-22", 60, 40e6));
    expect((await view(read)).differences).toEqual([]);
    await importRows("symbol,as_of,us_revenue_share", "NEW,2025-12-22,0.5");
    expect((await view(read)).differences).toContainEqual(
      expect.objectContaining({ what: expect.stringContaining("NEW") }),
    );
  });
});

describe("an Intellidex review", () => {
  const { launch, close, held, levelsFrom, overview } = stepsFor("DZN");
  const [LAUNCH, WEIGHTING, EFFECTIVE] = ["2026-02-17", "2026-02-26", "2026-03-04"];
  const review = rebalance({ indexSymbol: "DZN", month: "2026-02" });
  const reachWeighting = () => launch(LAUNCH).then(() => close(WEIGHTING));
  const staying = NETWORKERS.slice(1, 30);

  it("keeps the index's value in whole shares, and its level", async () => {
    // Launched with 1,000,000 shares of each of the larger 8 and 545,455 of the other 22, at $50. Then N01 doubles.
    const value = (9 * 1e6 + 22 * 545_455) * 50;
    await importPrices(...steady("N01", "2026-02-19", 100, networkShares(0)));
    await launch(LAUNCH);
    await close("2026-02-19", true);
    await close(WEIGHTING);
    const read = await announce(review);
    expect([await noticed("add"), await noticed("remove"), await noticed("reweight")]).toEqual([
      ["N34"],
      ["N01"],
      staying,
    ]);
    await close(EFFECTIVE);
    const [larger, smaller] = [0.4 / 8, 0.6 / 22].map((weight) => Math.round((weight * value) / 50));
    expect(await held()).toEqual(
      Object.fromEntries([...staying, "N34"].map((symbol, at) => [symbol, at < 8 ? larger : smaller])),
    );
    expect(await levelsFrom("2026-02-19")).toEqual([expect.closeTo(1050, 3)]);
    expect((await overview()).ledger).toMatchObject([{ date: EFFECTIVE, proposalId: read.proposalId }]);
  });

  it.each([
    ["the newcomer", "N34", "2026-02-25"],
    ["the newcomer", "N34", "2026-03-02"],
    ["the newcomer", "N34", EFFECTIVE],
    ["a member", "N05", "2026-02-25"],
    ["a member", "N05", "2026-03-02"],
    ["a member", "N05", EFFECTIVE],
  ])("selects %s %s, and does not replace it when it delists on %s", async (_, symbol, exDate) => {
    await importActions(`${exDate},${symbol},delisting,,,`);
    await reachWeighting();
    const read = await announce(review);
    const { [symbol]: selected, ...others } = await proposed(read);
    expect([Number(selected) > 0, Object.keys(others).length]).toEqual([true, 29]);
    expect((await resultOf(read)).warnings).toContainEqual(expect.stringContaining(`${symbol} leaves the market`));
    await close(EFFECTIVE);
    expect(await held()).toEqual(Object.fromEntries(Object.entries(others).map(([s, shares]) => [s, Number(shares)])));
    expect(await levelsFrom(LAUNCH)).toEqual([1000]);
  });

  it("tells no fund to buy a security that will have left the market", async () => {
    await importActions("2026-02-25,N05,delisting,,,", "2026-03-02,N06,merger,,50,");
    await reachWeighting();
    await announce(review);
    expect([await noticed("add"), await noticed("remove")]).toEqual([["N34"], ["N01", "N06"]]);
    const { changes, paragraphs } = (await listAnnouncements())[0]!.notice;
    expect(changes).toContainEqual(expect.objectContaining({ symbol: "N06", effective: "2026-03-02" }));
    expect(paragraphs.join(" ")).toMatch(/N05 is selected, but is out from the open on .*25 February/);
  });

  it("stays current when a member that it knew to be leaving has left", async () => {
    await importActions("2026-03-02,N05,delisting,,,");
    await reachWeighting();
    const read = await propose(review);
    await close("2026-03-02");
    expect((await view(read)).differences).toEqual([]);
  });

  it("leaves no place to judgment", async () => {
    await reachWeighting();
    const request = { ...review, overrides: [{ symbol: "N01", decision: "include" as const }], judgment: "Keep it." };
    await expectRefusal(propose(request), "bad-input", /leaves no place to judgment/, "overrides");
  });
});

describe("a preview", () => {
  const { launch, preview, reviewed } = stepsFor("IPAVE");

  it("of an index that is not launched treats everyone as a newcomer", async () => {
    expect(await preview()).toMatchObject({ index: null, next: null, date: "2026-03-13", months: ["2026-01"] });
    const { hasMembers, selection, constituents } = await reviewed({ month: "2026-01" });
    expect([hasMembers, symbolsOf(constituents)]).toEqual([false, [...numbered("B", 37), "GIANT", "NEW"]]);
    expect(selection?.blanks).toMatchObject([{ field: "us_revenue_share", securities: [{ symbol: "BLANK" }] }]);
  });

  it("of a launched index starts from its members, and can look past its close", async () => {
    await launch("2025-12-19");
    expect(await preview()).toMatchObject({ date: "2025-12-19", next: { month: "2026-01", proposal: null } });
    expect((await reviewed()).selection).toMatchObject({ entering: [], leaving: [] });
    expect((await reviewed({ month: "2026-01" })).selection).toMatchObject({
      entering: [{ symbol: "NEW" }],
      leaving: [{ symbol: "GONE", why: expect.stringContaining("US revenue") }],
    });
  });

  it("says why a day has no result", async () => {
    expect((await preview({ date: "2025-09-02" })).result).toMatchObject({
      refusal: { code: "missing-data", message: expect.stringContaining("six months") },
    });
  });
});
