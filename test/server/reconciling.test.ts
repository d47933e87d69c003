import { describe, expect, it } from "vitest";
import { reconcileIndex } from "@/lib/server/calculation/data-checks/reconcile-index";
import { AUGUST, expectRefusal, launch, overview } from "./support/steps";
import { importMarket, people, useWorkspace } from "./support/workspace";

useWorkspace(async () => {
  await importMarket();
  await launch(AUGUST);
});

describe("reconciling", () => {
  const reconcile = (lines: string[], tolerance = "0.05") =>
    reconcileIndex(
      people.auditor,
      { index: "HGX", date: AUGUST, tolerance, file: "fund.csv" },
      new Blob([`${lines.join("\n")}\n`]).stream(),
    );
  const breaks = ({ rows }: Awaited<ReturnType<typeof reconcile>>) =>
    rows.filter(({ standing }) => standing !== "agrees").map(({ symbol, standing }) => `${symbol} ${standing}`);

  it("finds what is missing, extra and different", async () => {
    const { members } = await overview();
    const shift: Record<string, number> = { ALFA: 0.002, BRAVO: -0.0016, ECHO: -0.0004 };
    const symbols: Record<string, string> = { OSCAR: "NEXT", MIKE: "NOSUCH" };
    const result = await reconcile([
      "symbol,weight",
      ...members.map(
        ({ symbol, weight }) => `${symbols[symbol] ?? symbol},${(Number(weight) + (shift[symbol] ?? 0)).toFixed(10)}`,
      ),
    ]);
    expect(breaks(result)).toEqual([
      "MIKE missing",
      "OSCAR missing",
      "NEXT extra",
      "NOSUCH extra",
      "ALFA differs",
      "BRAVO differs",
    ]);
    expect(Number(result.rows.find(({ symbol }) => symbol === "ALFA")!.difference)).toBeCloseTo(0.002, 8);
  });

  it("takes a fund's shares at any scale, or symbols alone, and refuses another kind of file", async () => {
    const { members } = await overview();
    const fund = await reconcile([
      "symbol,index_shares",
      ...members.map(({ symbol, indexShares }) => `${symbol},${Math.round(Number(indexShares) / 1000)}`),
    ]);
    expect([fund.by, breaks(fund)]).toEqual(["shares", []]);
    expect(breaks(await reconcile(["symbol", ...members.slice(1).map(({ symbol }) => symbol)]))).toEqual([
      "ALFA missing",
    ]);
    await expectRefusal(reconcile(["nothing,useful", "1,2"]), "bad-file", /cannot be read as holdings/, "file");
    await expectRefusal(reconcile(["symbol", "ALFA"], "a lot"), "bad-input", /percentage points/, "tolerance");
  });
});
