import { describe, expect, it } from "vitest";
import { getCheck } from "@/lib/server/calculation/indices/get-check";
import { listRemovable, previewCandidates } from "@/lib/server/calculation/previews/preview-candidates";
import { getInbox } from "@/lib/server/desk/pages/get-inbox";
import { findAnnouncement } from "@/lib/server/record/published/announcements";
import { tradingDays } from "./support/market";
import {
  announce,
  approve,
  AUGUST,
  change,
  close,
  expectLevelUnmoved,
  expectRefusal,
  held,
  importActions,
  importPrices,
  indexSymbol,
  launch,
  overview,
  propose,
  proposed,
  publish,
  stateOf,
  tryClose,
  view,
} from "./support/steps";
import { importMarket, people, useWorkspace } from "./support/workspace";

useWorkspace(async () => {
  await importMarket();
  await launch(AUGUST);
});

const replacement = change("OSCAR", "NEXT");

describe("an announced change", () => {
  it.each([
    ["replacement", replacement, 14],
    ["addition", change(null, "NEXT"), 15],
    ["removal", change("OSCAR", null), 13],
  ])("takes effect as approved, on its date, once: %s", async (kind, input, count) => {
    const before = await held();
    const read = await announce(input);
    await close("2025-08-11");
    expect(await held()).toEqual(before);
    await close("2025-08-12");
    expect(await tryClose("2025-08-12")).toMatchObject({ daysClosed: 0 });
    await close("2025-08-14");
    expect(await held()).toEqual(await proposed(read));
    expect(await view(read)).toMatchObject({ kind, state: "effective" });
    expect(await overview()).toMatchObject({
      members: { length: count },
      ledger: [{ date: "2025-08-12", proposalId: read.proposalId }],
    });
    await expectLevelUnmoved();
  });

  it("carries a split of the newcomer into its index shares", async () => {
    await announce(replacement);
    await importActions("2025-08-07,NEXT,split,2,,");
    await importPrices(...tradingDays("2025-08-07", "2025-08-13").map((date) => `${date},NEXT,40,500000,200000000`));
    await close("2025-08-13");
    expect((await held()).NEXT).toBe("200000000");
    await expectLevelUnmoved();
  });

  it("resets the baseline count only where the committee said so", async () => {
    const baseline = async () => (await getCheck(people.auditor, indexSymbol, "count")).check.notes[0];
    await announce(change("OSCAR", null, { effective: "2025-08-05" }));
    await announce(change("MIKE", null, { effective: "2025-08-06", resetBaseline: true }));
    await close("2025-08-05");
    expect(await baseline()).toMatch(/baseline of 14/);
    await close("2025-08-06");
    expect(await baseline()).toMatch(/baseline of 12/);
    expect((await getCheck(people.auditor, indexSymbol, "count", "2025-08-05")).check.notes[0]).toMatch(/of 14/);
  });
});

describe("a member that is delisted", () => {
  it("alters no calculation before its ex-date", async () => {
    const { members, checks } = await overview();
    await importActions("2025-08-06,OSCAR,delisting,,,");
    const known = await overview();
    expect(known.checks).toEqual(checks);
    expect(known.members.map(({ weight }) => weight)).toEqual(members.map(({ weight }) => weight));
  });

  it("leaves on its ex-date with no vote, and the newcomer enters on the announced date", async () => {
    await importActions("2025-08-06,OSCAR,delisting,,,");
    const { notice } = await view(await announce(replacement));
    expect(notice.changes).toMatchObject([
      { symbol: "NEXT", effective: "2025-08-12" },
      { symbol: "OSCAR", effective: "2025-08-06" },
    ]);
    await close("2025-08-06");
    expect((await overview()).members).toHaveLength(13);
    await close("2025-08-12");
    expect(await held()).toHaveProperty("NEXT");
    await expectLevelUnmoved();
  });

  it("can be replaced after it has gone, but only once", async () => {
    await importActions("2025-08-05,OSCAR,delisting,,,");
    await close("2025-08-05");
    expect((await listRemovable(people.analyst, indexSymbol))[0]).toMatchObject({
      symbol: "OSCAR",
      concern: "Left on Tue 5 Aug 2025",
    });
    await expectRefusal(propose(change("OSCAR", null)), "bad-input", /has left already/);
    await announce(replacement);
    await close("2025-08-13");
    expect(await held()).toHaveProperty("NEXT");
    await expectRefusal(propose(change("OSCAR", "THIRD")), "bad-input", /no place to fill/, "remove");
    const walk = previewCandidates(people.analyst, { indexSymbol, remove: "OSCAR", date: null, assumptions: [] });
    await expectRefusal(walk, "bad-input", /replaces OSCAR.*has taken effect/, "remove");
  });

  it("must have been a member to be replaced", async () => {
    await importActions("2025-07-01,FOURTH,delisting,,,");
    await expectRefusal(propose(change("FOURTH", "NEXT")), "bad-input", /no place to fill/, "remove");
  });

  it("is reported where the news came after its day was closed, and can be removed", async () => {
    await close("2025-08-06");
    await importActions("2025-08-05,OSCAR,delisting,,,");
    expect((await getInbox(people.analyst, indexSymbol)).halted).toMatchObject([{ security: { symbol: "OSCAR" } }]);
    const { notice } = await view(await announce(change("OSCAR", null, { effective: "2025-08-07" })));
    expect(notice.changes).toMatchObject([{ symbol: "OSCAR", effective: "2025-08-07" }]);
    await close("2025-08-07");
    expect(await overview()).toMatchObject({ members: { length: 13 }, warnings: [] });
  });
});

describe("an amendment", () => {
  const amendmentOf = ({ proposalId }: { proposalId: string }) =>
    change("OSCAR", "THIRD", { amends: proposalId, effective: "2025-08-14", judgment: "NEXT is in talks." });

  it("is a new proposal with its own notice, and only it takes effect", async () => {
    const first = await announce(replacement);
    const original = await findAnnouncement("HGX-0001");
    const second = await announce(amendmentOf(first));
    expect(await findAnnouncement("HGX-0001")).toEqual({
      ...original,
      supersededBy: "HGX-0002",
      supersession: "amended",
    });
    expect(await findAnnouncement("HGX-0002")).toMatchObject({ supersedes: "HGX-0001" });
    await close("2025-08-14");
    expect([await stateOf(first), await stateOf(second)]).toEqual(["superseded", "effective"]);
    expect(await held()).toEqual(await proposed(second));
  });

  it("changes nothing until it is published, and lapses when the original takes effect", async () => {
    const first = await announce(replacement);
    const second = await approve(await propose(amendmentOf(first)));
    await close("2025-08-12");
    expect(await held()).toEqual(await proposed(first));
    await expectRefusal(publish(second), "out-of-date", /out of date/);
  });

  it("amends only an announced proposal, and one at a time", async () => {
    const first = await propose(replacement);
    await expectRefusal(propose(amendmentOf(first)), "conflict", /awaiting votes now, so it cannot be amended/);
    await publish(await approve(first));
    await propose(amendmentOf(first));
    await expectRefusal(propose(change("MIKE", null, { amends: first.proposalId })), "conflict", /deals with this/);
  });
});
