import { describe, expect, it } from "vitest";
import { recalculateProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { tradingDays } from "./support/market";
import {
  announce,
  approve,
  change,
  close,
  expectLevelUnmoved,
  expectRefusal,
  held,
  importActions,
  importPrices,
  launch,
  overview,
  propose,
  proposed,
  publish,
  rebalance,
  SEPTEMBER,
  view,
} from "./support/steps";
import { importMarket, people, useWorkspace } from "./support/workspace";

useWorkspace(async () => {
  await importMarket();
  // A new share count, so that the rebalance has something to change.
  await importPrices("2025-08-29,GOLF,50,500000,140000000");
  await launch(SEPTEMBER);
});

const EFFECTIVE = "2025-09-22";
const early = { effective: "2025-09-17", judgment: "It cannot wait." };

it("reweights under the caps, and takes effect as approved without moving the level", async () => {
  const before = await held();
  const read = await announce(rebalance());
  const { content, notice } = await view(read);
  expect(content).toMatchObject({ noticeDue: "2025-09-15", effective: EFFECTIVE, result: { stages: { length: 2 } } });
  expect(content.result.constituents.slice(0, 3).map(({ weight }) => weight)).toEqual(["0.15", "0.15", "0.08"]);
  expect(Number(content.result.turnover)).toBeGreaterThan(0);
  expect(notice.changes.map((line) => line.change)).toEqual(Array(14).fill("reweight"));
  await close("2025-09-19");
  expect(await held()).toEqual(before);
  await close(EFFECTIVE);
  expect(await held()).toEqual(await proposed(read));
  expect(await held()).not.toEqual(before);
  await expectLevelUnmoved();
});

it("weights the members of its effective date, approved changes included", async () => {
  const swap = await approve(await propose(change("OSCAR", "NEXT")));
  const read = await approve(await propose(rebalance()));
  expect(await proposed(read)).toHaveProperty("NEXT");
  expect(await proposed(read)).not.toHaveProperty("OSCAR");
  await expectRefusal(publish(read), "conflict", /NEXT.*is not announced\. Publish that first/);
  await publish(swap);
  await publish(read);
  await close(EFFECTIVE);
  expect(await held()).toEqual(await proposed(read));
  await expectLevelUnmoved();
});

it("is out of date when a change is approved after it was calculated", async () => {
  const read = await approve(await propose(rebalance()));
  await announce(change("OSCAR", "NEXT"));
  await expectRefusal(publish(read), "out-of-date", /OSCAR/);
  await recalculateProposal(people.analyst, read);
  expect(await proposed(read)).toHaveProperty("NEXT");
});

it("is out of date when a share count of its weighting date is corrected", async () => {
  const read = await propose(rebalance());
  await importPrices("2025-08-29,GOLF,50,500000,120000000");
  expect((await view(read)).differences[0]).toEqual({
    what: "Shares outstanding of GOLF",
    was: "140,000,000",
    now: "120,000,000",
  });
});

describe("after its announcement", () => {
  it("drops a security that leaves, and the others keep their index shares", async () => {
    const read = await announce(rebalance());
    await importActions("2025-09-17,OSCAR,delisting,,,");
    await close(EFFECTIVE);
    expect(await held()).toEqual({ ...(await proposed(read)), OSCAR: undefined });
    await expectLevelUnmoved();
  });

  it.each([
    ["before it", early],
    ["on the same day", {}],
  ])("lets one that enters %s keep its own index shares", async (_, timing) => {
    const read = await announce(rebalance());
    await announce(change("OSCAR", "NEXT", timing));
    await close(EFFECTIVE);
    expect(await held()).toEqual({ ...(await proposed(read)), OSCAR: undefined, NEXT: "100000000" });
    await expectLevelUnmoved();
  });

  it("can be amended, and only the amendment takes effect", async () => {
    const { proposalId } = await announce(rebalance());
    await importPrices("2025-08-29,GOLF,50,500000,130000000");
    const amendment = await announce(rebalance({ amends: proposalId }));
    await close(EFFECTIVE);
    expect(await held()).toEqual(await proposed(amendment));
    expect((await overview()).ledger).toMatchObject([{ proposalId: amendment.proposalId }]);
  });
});

it.each(["2025-09-17", EFFECTIVE])("carries a split of %s into its index shares", async (exDate) => {
  const read = await announce(rebalance());
  await importActions(`${exDate},ALFA,split,2,,`);
  await importPrices(...tradingDays(exDate, EFFECTIVE).map((date) => `${date},ALFA,25,500000,1200000000`));
  await close(EFFECTIVE);
  expect(Number((await held()).ALFA)).toBe(2 * Number((await proposed(read)).ALFA));
  await expectLevelUnmoved();
});

it("is refused where the caps cannot be met, until the committee waives one in writing", async () => {
  await importActions(...["KILO", "LIMA", "MIKE", "OSCAR"].map((symbol) => `2025-09-15,${symbol},delisting,,,`));
  await close("2025-09-15");
  await expectRefusal(propose(rebalance()), "caps-unreachable", /11/);
  await expectRefusal(propose(rebalance({ waivedCap: "0.1" })), "judgment-needed", /cap of 8% is waived, up to 10%/);
  await announce(rebalance({ waivedCap: "0.1", judgment: "Ten members cannot meet it." }));
  await close(EFFECTIVE);
  expect((await overview()).members.slice(0, 3).map(({ weight }) => Number(weight))).toEqual([0.15, 0.15, 0.1]);
});

describe("a spun-off child", () => {
  async function spinOff(): Promise<void> {
    await importActions("2025-09-15,ALFA,spin_off,1,,KID");
    const days = tradingDays("2025-09-15", EFFECTIVE);
    await importPrices(...days.flatMap((date) => [`${date},KID,10,500000,`, `${date},ALFA,40,500000,`]));
    await close("2025-09-15");
  }

  it("keeps its own index shares where the rebalance is announced", async () => {
    const read = await announce(rebalance());
    await spinOff();
    const { KID } = await held();
    await close(EFFECTIVE);
    expect(await held()).toEqual({ ...(await proposed(read)), KID });
    expect(Number(KID)).toBeGreaterThan(0);
    await expectLevelUnmoved();
  });

  it("has no price to be weighted by where it is not, and keeps its own index shares", async () => {
    await spinOff();
    const { KID } = await held();
    const read = await announce(rebalance());
    expect((await view(read)).content).toMatchObject({
      result: { warnings: [expect.stringMatching(/KID was spun off after/)] },
    });
    await close(EFFECTIVE);
    expect(await held()).toEqual({ ...(await proposed(read)), KID });
    await expectLevelUnmoved();
  });
});
