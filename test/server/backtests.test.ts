import { describe, expect, it, vi } from "vitest";
import { getBacktest, listBacktests } from "@/lib/server/calculation/backtests/get-backtests";
import { startBacktest } from "@/lib/server/calculation/backtests/start-backtest";
import { fillLanes } from "@/lib/server/host/worker/run-jobs";
import { database } from "@/lib/server/platform/database/client";
import { cancelJob } from "@/lib/server/platform/jobs/cancel-job";
import { getJob } from "@/lib/server/platform/jobs/get-job";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";
import type { BacktestInput } from "@/lib/views/calculation/backtests";
import { runNextJob } from "./support/jobs";
import { MEMBERS } from "./support/market";
import { AUGUST, expectRefusal, importActions, importPrices, indexSymbol, launch } from "./support/steps";
import { people, useWorkspace } from "./support/workspace";

useWorkspace();

const listed = { indexSymbol, members: "symbols", symbols: Object.keys(MEMBERS).join(" ") } as const;
const terms = (more: Partial<BacktestInput> = {}): BacktestInput => ({
  runs: [listed],
  from: AUGUST,
  to: "2025-10-31",
  ...more,
});
const start = (more?: Partial<BacktestInput>) => startBacktest(people.auditor, terms(more));
const reopen = (id: string) => getBacktest(people.chair, id);

describe("a backtest", () => {
  it("runs as a job, and keeps its result when the data changes", async () => {
    await importPrices("2025-08-05,ALFA,45,500000,600000000");
    const id = await start({ base: "100" });
    expect(await reopen(id)).toMatchObject({ state: "running", result: null, canCancel: false });
    await runNextJob();
    const done = await reopen(id);
    const [run] = done.result!.runs;
    // ALFA weighs 15%, and is down a tenth for a day.
    expect(Number(run!.levels[1]!.price)).toBeCloseTo(98.5, 12);
    expect(run!.statistics.price.drawdown).toMatchObject({ trough: "2025-08-05", recovered: "2025-08-06" });
    expect(run!.events.filter(({ kind }) => kind === "review")).toMatchObject([{ date: "2025-09-22" }]);
    expect(done).toMatchObject({ state: "done", title: "HGX", changedSince: [] });

    await importPrices("2025-08-05,ALFA,50,500000,600000000");
    expect(await reopen(id)).toEqual({ ...done, changedSince: ["the market data"] });
    expect(await listBacktests(people.chair)).toMatchObject([{ id, returns: [run!.statistics.price.return] }]);
  });

  it("compares two editions, from the members that the index had", async () => {
    await launch(AUGUST);
    await importActions("2025-08-06,ALFA,spin_off,0.1,8,NEXT");
    const runs = ["2021", "2018"].map((edition) => ({ indexSymbol, edition, members: "index" as const }));
    const id = await start({ runs, to: "2025-08-06", assumptions: ["icb_legacy=3728"] });
    await runNextJob();
    const { title, result } = await reopen(id);
    expect(title).toBe("HGX, 2021 edition against HGX, 2018 edition");
    // Only the later edition adds a spun-off company.
    expect(result!.runs.map(({ constituents }) => constituents.length)).toEqual([15, 14]);
  });

  it("is refused at the form where its terms cannot be met", async () => {
    await expectRefusal(
      start({ runs: [{ indexSymbol }] }),
      "bad-input",
      /never selects its own constituents/,
      "members-0",
    );
    await expectRefusal(
      start({ runs: [listed, { ...listed, symbols: "NOSUCH" }] }),
      "unknown-symbol",
      /NOSUCH/,
      "members-1",
    );
    await expectRefusal(start({ from: "2025-08-02" }), "closed-day", /Saturday/, "from");
    await expectRefusal(start({ to: "2026-03-02" }), "missing-data", /prices run from/, "to");
    await expectRefusal(start({ to: AUGUST }), "bad-input", /after the first/, "to");
    await expectRefusal(start({ runs: [{ ...listed, edition: "1999" }] }), "bad-input", /no edition 1999/);
    expect(await database().job.count()).toBe(0);
  });

  it("says why it stopped", async () => {
    const id = await start({ runs: [listed, { indexSymbol: "IPAVE" }] });
    await runNextJob();
    expect(await reopen(id)).toMatchObject({
      state: "failed",
      result: null,
      failure: expect.stringMatching(/^IPAVE: /),
    });
  });
});

describe("a job", () => {
  it("is cancelled while it waits, by whoever started it", async () => {
    const id = await start();
    await expectRefusal(cancelJob(people.chair, id), "forbidden", /auditor started this/);
    await cancelJob(people.auditor, id);
    expect([await runNextJob(), (await reopen(id)).state]).toEqual([false, "cancelled"]);
  });

  it("is cancelled while it runs, and meanwhile gives way to other work", async () => {
    const id = await start();
    // Every report of progress is then written, and so looks for a cancelling.
    let clock = 0;
    const now = vi.spyOn(performance, "now").mockImplementation(() => (clock += 1000));
    const running = runNextJob();
    while (!(await getJob(people.auditor, id)).activity.startsWith("Closing")) await new Promise(setImmediate);
    await cancelJob(people.administrator, id);
    await running;
    now.mockRestore();
    expect(await reopen(id)).toMatchObject({ state: "cancelled", result: null });
  });

  it("that closes does not wait for backtests, and cannot be cancelled", async () => {
    await launch(AUGUST);
    const [, second] = [await start(), await start()];
    const closing = await queueJob(people.analyst, { kind: "close", indexSymbol, through: "2025-08-05" });
    await expectRefusal(cancelJob(people.analyst, closing), "conflict", /cannot be stopped/);
    const lanes = new Map<string, Promise<unknown>>();
    await fillLanes(lanes);
    await Promise.all(lanes.values());
    expect((await getJob(people.analyst, closing)).outcome).toMatchObject({ ok: true });
    expect((await reopen(second)).state).toBe("running");
  });
});
