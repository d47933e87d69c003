import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { formatNumber, formatPercent } from "@/lib/core/format";
import { runBacktest } from "@/lib/engine/backtest/run-backtest";
import { launchIndex } from "@/lib/server/calculation/indices/launch-index";
import { previewCandidates } from "@/lib/server/calculation/previews/preview-candidates";
import { importFiles } from "@/lib/server/market/imports/import-files";
import { loadIndex } from "@/lib/server/record/indices/load-index";
import { findAnnouncement } from "@/lib/server/record/published/announcements";
import { hasSharedData, SHARED } from "../shared-data";
import { announce, change, close, held, indexSymbol, launchInput, overview, tryClose } from "./support/steps";
import { people, useWorkspace } from "./support/workspace";

const shared = (file: string) => ({
  name: path.basename(file),
  read: async () => readFileSync(path.join(SHARED, file)),
});

describe.skipIf(!hasSharedData)("on real housing data", () => {
  useWorkspace(async () => undefined);

  it("CSL replaces GMS, and neither moves the level", async () => {
    await importFiles(
      people.analyst,
      ["securities", "prices", "actions"].map((kind) => shared(`data/housing/${kind}.csv`)),
    );
    const { files } = await importFiles(people.analyst, [shared("cases/inputs/hgx-replace-top-five.csv")], {
      expect: "holdings",
    });
    await launchIndex(people.analyst, { ...launchInput("2025-09-04"), holdingsFileId: files[0]!.id });

    const { walk } = await previewCandidates(people.analyst, {
      indexSymbol,
      remove: "GMS",
      date: null,
      assumptions: [],
    });
    if (!walk.ok) throw new Error(walk.refusal.message);
    const topFive = walk.value.candidates.map(({ symbol, passes, checks }) => [
      symbol,
      passes,
      formatPercent(checks.find(({ id }) => id === "top-five-weight")!.value!),
    ]);
    expect(topFive).toContainEqual(["BLD", false, "55.42%"]);
    expect(topFive.find(([, passes]) => passes)).toEqual(["CSL", true, "54.56%"]);

    await announce(change("GMS", walk.value.selected));
    expect((await findAnnouncement("HGX-0001"))!.notice.changes).toMatchObject([
      { change: "add", symbol: "CSL", effective: "2025-09-12" },
      { change: "remove", symbol: "GMS", effective: "2025-09-05" },
    ]);

    const presentAfter = async (date: string) => {
      await close(date);
      return Object.keys(await held()).filter((symbol) => ["GMS", "CSL"].includes(symbol));
    };
    expect(await presentAfter("2025-09-04")).toEqual(["GMS"]);
    expect(await presentAfter("2025-09-05")).toEqual([]);
    expect(await presentAfter("2025-09-11")).toEqual([]);
    expect(await presentAfter("2025-09-12")).toEqual(["CSL"]);

    const { ledger, levels } = await overview();
    expect(ledger.map(({ date }) => date)).toEqual(["2025-09-12", "2025-09-05"]);
    for (const { date, levelAfter, divisorBefore, divisorAfter } of ledger) {
      const previous = levels.findLast((level) => level.date < date)!;
      expect(formatNumber(levelAfter, 20)).toBe(formatNumber(previous.price, 20));
      expect(divisorAfter).not.toBe(divisorBefore);
    }
  });

  it("closing HGX day by day, with the walk's replacement, equals its backtest", async () => {
    await importFiles(
      people.analyst,
      ["securities", "prices", "actions"].map((kind) => shared(`data/housing/${kind}.csv`)),
    );
    const { files } = await importFiles(people.analyst, [shared("cases/inputs/hgx-check-healthy.csv")], {
      expect: "holdings",
    });
    await launchIndex(people.analyst, { ...launchInput("2025-01-02"), holdingsFileId: files[0]!.id });
    const { market, rules, latest } = await loadIndex(indexSymbol);
    const backtest = runBacktest(market, rules.rulebook, {
      from: latest.date,
      to: "2025-09-30",
      base: 1000,
      positions: latest.positions,
    });

    await close("2025-02-10");
    await announce(change("SUM", "WSO"));
    expect(await tryClose("2025-09-30", true)).toMatchObject({ stoppedBy: null });
    const totals = (levels: { total: string }[]) => levels.map(({ total }) => formatNumber(total, 20));
    expect(totals((await overview()).levels)).toEqual(totals(backtest.levels));
  });
});
