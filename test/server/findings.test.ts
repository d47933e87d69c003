import { describe, expect, it } from "vitest";
import { dismissFindings, reopenFinding } from "@/lib/server/calculation/data-checks/dismiss-findings";
import { findingsSheet, listFindings } from "@/lib/server/calculation/data-checks/list-findings";
import { marketDefects } from "@/lib/server/calculation/data-checks/market-defects";
import { qualityItems } from "@/lib/server/desk/today/quality-items";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { listEvents } from "@/lib/server/platform/audit/search-events";
import { AUGUST, expectRefusal, importPrices, launch } from "./support/steps";
import { importMarket, people, useWorkspace } from "./support/workspace";

useWorkspace(async () => {
  await importMarket();
  await launch(AUGUST);
});

const reason = "The exchange says so.";
const idOf = (symbol: string): string => `${symbol}@2025-01-02`;
const openKeys = async (filter = {}) => (await listFindings(people.auditor, filter)).rows.map(({ key }) => key);
const spike = (symbol: string, price: number, date = "2025-07-15") => `${date},${symbol},${price},500000,9000000000`;
const security = async (symbol: string, date = AUGUST) => (await loadMarket()).market.require(symbol, date);

describe("findings", () => {
  it("count the days on which two files disagree, across months and as files come", async () => {
    const conflicts = async () =>
      (await listFindings(people.auditor, { kind: "duplicate" })).rows.map(({ from, through, description }) => [
        from,
        through,
        /on (\d+) days/.exec(description)?.[1],
      ]);
    const row = (date: string, price: number) => `${date},ALFA,${price},500000,600000000`;
    const { price } = (await security("ALFA")).lastClose("2025-06-27")!;
    const other = price.toNumber() + 1;
    await importPrices(
      row("2025-06-26", other - 1),
      row("2025-06-27", other),
      row("2025-07-01", other),
      row("2025-07-03", other),
    );
    expect(await conflicts()).toEqual([["2025-06-27", "2025-07-03", "3"]]);
    await importPrices(row("2025-07-03", other + 1));
    expect(await conflicts()).toEqual([
      ["2025-07-03", "2025-07-03", undefined],
      ["2025-06-27", "2025-07-01", "2"],
    ]);
  });

  it("are those of one version, whatever is imported meanwhile", async () => {
    const overtaken = await loadMarket();
    await importPrices(spike("ALFA", 50));
    expect((await marketDefects(await loadMarket())).map(({ security }) => security?.id)).toEqual([idOf("ALFA")]);
    expect(await marketDefects(overtaken)).toEqual([]);
  });

  it("stand by index weight, then by market cap, and the weighty recent ones are on Today", async () => {
    expect(await openKeys()).toEqual([]);
    await importPrices(
      spike("NEXT", 80),
      spike("OSCAR", 50),
      spike("BIG", 90),
      spike("ALFA", 50),
      spike("GOLF", 50, "2025-03-03"),
      spike("ECHO", 50, "2025-11-03"),
    );
    const symbols = async (filter = {}) => (await openKeys(filter)).map((key) => key.split(" ")[1]);
    expect(await symbols()).toEqual(["ALFA", "ECHO", "GOLF", "OSCAR", "BIG", "NEXT"]);
    expect(await symbols({ index: "HGX", since: "2025-07-01" })).toEqual(["ALFA", "ECHO", "OSCAR"]);
    expect(await symbols({ search: "next" })).toEqual(["NEXT"]);
    expect((await findingsSheet(people.auditor, { kind: "count-spike" })).rows).toHaveLength(6);
    // GOLF's is old, and the rehearsal has not reached ECHO's.
    expect(await qualityItems()).toMatchObject([
      { title: "Share count spikes: ALFA and OSCAR", detail: expect.stringContaining("15.0% of HGX") },
    ]);
  });

  it("are dismissed with a reason, stay so through later imports, and can be reopened", async () => {
    await importPrices(spike("ALFA", 50));
    const keys = await openKeys();
    await expectRefusal(dismissFindings(people.chair, { keys, reason }), "forbidden", /analyst/);
    await expectRefusal(dismissFindings(people.analyst, { keys, reason: " " }), "bad-input", /Say why/, "reason");
    await expectRefusal(
      dismissFindings(people.analyst, { keys: ["jump ALFA 2025-01-03"], reason }),
      "conflict",
      /no longer/,
    );
    await dismissFindings(people.analyst, { keys, reason });
    expect((await listEvents(people.auditor, { search: reason }))[0]!.summary).toBe(
      `Dismissed 1 data finding (ALFA on 15 Jul 2025: share count spikes): ${reason}`,
    );
    await expectRefusal(dismissFindings(people.analyst, { keys, reason }), "conflict", /already/);
    await importPrices("2024-12-31,ALFA,50,500000,600000000");
    expect([await openKeys({ search: "ALFA" }), await openKeys({ show: "dismissed" }), await qualityItems()]).toEqual([
      [],
      keys,
      [],
    ]);
    await reopenFinding(people.analyst, keys[0]!);
    expect(await openKeys({ search: "ALFA" })).toEqual(keys);
  });
});
