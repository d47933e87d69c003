import { execSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { describe, expect, it, vi } from "vitest";
import { ownLocks } from "@/lib/server/host/worker/locks";
import { resumeJobs } from "@/lib/server/host/worker/resume-jobs";
import { saveUpload } from "@/lib/server/market/imports/uploads";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { database } from "@/lib/server/platform/database/client";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";
import { outcomeOf } from "@/lib/server/platform/log";
import { workspaceLocation } from "@/lib/server/platform/settings";
import { verifyWorkspace } from "@/lib/server/proof/verify/verify-workspace";
import { PRICES_HEADER, tradingDays } from "./support/market";
import { TEST_SERVER } from "./support/postgres";
import { plumbline, plumblineWithRoom, startProcesses, startWorker } from "./support/processes";
import type { Errand } from "./support/second-process";
import { approve, AUGUST, change, indexSymbol, launch, propose, stateOf, vote } from "./support/steps";
import { newFolder, people, useWorkspace } from "./support/workspace";

useWorkspace();

const RESTART = process.env.PLUMBLINE_TEST_DATABASE_RESTART;
const until = <Value>(check: () => Promise<Value>) => vi.waitFor(check, { timeout: 100_000, interval: 10 });
const job = (id: string) => database().job.findUniqueOrThrow({ where: { id } });
const ended = (id: string) => until(async () => JSON.parse((await job(id)).outcome ?? ""));
const events = (type: string) => database().auditEvent.count({ where: { type } });
const expectSound = async () => expect((await verifyWorkspace(people.auditor, {})).faults).toEqual([]);

const [FIRST_DAY, LAST_DAY] = ["2025-01-02", "2025-12-31"];
const DAYS = tradingDays(FIRST_DAY, LAST_DAY);
const manyPrices = () =>
  [
    PRICES_HEADER,
    ...DAYS.flatMap((date, day) =>
      Array.from({ length: 1000 }, (_, at) => `${date},X${at},${10 + ((day * at) % 997) / 100},1000,1000000`),
    ),
  ].join("\n");

async function startYearOfCloses(): Promise<string> {
  await launch(FIRST_DAY);
  return queueJob(people.analyst, { kind: "close", indexSymbol, through: LAST_DAY, acceptDefaults: true });
}

const underWay = () => until(async () => expect(await database().dailyClose.count()).toBeGreaterThan(10));

async function expectEachDayOnce(id: string): Promise<void> {
  expect(await ended(id)).toMatchObject({ ok: true, value: { closedThrough: LAST_DAY, stoppedBy: null } });
  expect([
    await database().dailyClose.count(),
    await events("close.made"),
    await database().ledgerLine.count(),
  ]).toEqual([DAYS.length, DAYS.length - 1, 4]);
  await expectSound();
}

describe("a worker that is killed", () => {
  it("in a close is relieved by another, and each day is closed once", async () => {
    const first = startWorker();
    const id = await startYearOfCloses();
    await underWay();
    startWorker();
    await first.kill();
    await expectEachDayOnce(id);
    expect((await job(id)).attempts).toBe(2);
  });

  it("in an import leaves none of it, and the next worker imports it once", async () => {
    const uploadIds = [await saveUpload(people.analyst, "many.csv", new Blob([manyPrices()]).stream())];
    const id = await queueJob(people.analyst, { kind: "import", uploadIds });
    const before = (await loadMarket()).dataVersion;
    const first = startWorker();
    await until(async () => expect((await job(id)).activity).toMatch(/Reading/));
    await first.kill();
    expect((await loadMarket()).dataVersion).toBe(before);

    startWorker();
    expect(await ended(id)).toMatchObject({ ok: true });
    const { market, dataVersion } = await loadMarket();
    expect([dataVersion, market.securities.length]).toEqual([before + 1, 1019]);
    await expectSound();
  });

  it("three times by one job gives that job up, and says so", async () => {
    const id = await startYearOfCloses();
    await database().job.update({ where: { id }, data: { state: "running", attempts: 3 } });
    await resumeJobs(ownLocks());
    expect(await ended(id)).toMatchObject({
      ok: false,
      refusal: { message: expect.stringMatching(/cut off 3 times/) },
    });
  });
});

describe("a server that is killed", () => {
  /** Kills one process after another ever later in its errand, until one has done it. */
  async function killedDuring(errand: Errand, isDone: () => Promise<boolean>) {
    for (let wait = 20; ; wait *= 1.6) {
      const [server] = await startProcesses(1);
      const answer = server!.run(errand).catch(() => null);
      await Promise.race([pause(wait), answer]);
      await server!.end("SIGKILL");
      const [acknowledged, done] = [(await answer)?.ok === true, await isDone()];
      expect(done || !acknowledged).toBe(true);
      if (done) return;
    }
  }

  it("in a vote leaves the vote with its decision and its audit events, or nothing", async () => {
    await launch(AUGUST);
    const read = await propose(change("OSCAR", "NEXT"));
    await vote(people.chair, read);
    await killedDuring(
      { operation: "castVote", actor: people.member2, input: { ...read, choice: "approve" } },
      async () => {
        const found = [await database().vote.count(), await events("proposal.voted"), await stateOf(read)];
        expect([
          [1, 1, "in-review"],
          [2, 2, "approved"],
        ]).toContainEqual(found);
        return found[0] === 2;
      },
    );
    await expectSound();
  });

  it("in a publication leaves one notice, or none", async () => {
    await launch(AUGUST);
    const read = await approve(await propose(change("OSCAR", "NEXT")));
    await killedDuring({ operation: "publishProposal", actor: people.publisher, input: read }, async () => {
      const found = [await database().announcement.count(), await events("proposal.published"), await stateOf(read)];
      expect([
        [0, 0, "approved"],
        [1, 1, "announced"],
      ]).toContainEqual(found);
      return found[0] === 1;
    });
    await expectSound();
  });
});

it.skipIf(TEST_SERVER || process.platform === "win32")(
  "a full disk refuses an import by name, and loses nothing",
  async () => {
    const file = path.join(newFolder(), "many.csv");
    writeFileSync(file, manyPrices());
    const { dataVersion } = await loadMarket();
    const args = ["import", file, "--workspace", workspaceLocation()];
    expect((await plumbline("list")).status).toBe(0);
    expect(await plumblineWithRoom(2000, ...args)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/disk is full/),
    });
    expect((await loadMarket()).dataVersion).toBe(dataVersion);
    expect(await plumbline(...args)).toMatchObject({ status: 0 });
    await expectSound();
  },
);

it.skipIf(!TEST_SERVER || !RESTART)(
  "a restart of the database in a close loses no day, and the job goes on by itself",
  async () => {
    startWorker({ supervised: true });
    const id = await startYearOfCloses();
    await underWay();
    const acknowledged = await database().dailyClose.count();
    execSync(RESTART!, { stdio: "ignore" });
    await until(async () => expect(await outcomeOf(() => database().dailyClose.count())).toMatchObject({ ok: true }));
    expect(await database().dailyClose.count()).toBeGreaterThanOrEqual(acknowledged);
    await expectEachDayOnce(id);
  },
);
