import { describe, expect, it } from "vitest";
import { ownLocks } from "@/lib/server/host/worker/locks";
import { resumeJobs } from "@/lib/server/host/worker/resume-jobs";
import { getDataOverview } from "@/lib/server/market/imports/get-data-overview";
import { importFiles } from "@/lib/server/market/imports/import-files";
import { saveUpload } from "@/lib/server/market/imports/uploads";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { listEvents } from "@/lib/server/platform/audit/search-events";
import { database } from "@/lib/server/platform/database/client";
import { getJob } from "@/lib/server/platform/jobs/get-job";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";
import { runNextJob } from "./support/jobs";
import { csv, PRICES_HEADER, pricesFile, securitiesFile } from "./support/market";
import { AUGUST, importPrices, indexSymbol, launch, refusalOf } from "./support/steps";
import { importMarket, people, useWorkspace } from "./support/workspace";

useWorkspace(async () => undefined);

const priceOf = (closing: number, name = `${closing}.csv`) =>
  csv(name, PRICES_HEADER, `${AUGUST},ALFA,${closing},100,1000`);
const load = (...files: ReturnType<typeof csv>[]) => importFiles(people.analyst, files);
const unchanged = async (...files: ReturnType<typeof csv>[]) =>
  (await load(...files)).files.map((file) => file.unchanged);
const data = () => getDataOverview(people.auditor);
const storedPrice = async () => (await loadMarket()).market.require("ALFA", AUGUST).quoteOn(AUGUST)!.price.toNumber();

describe("an import", () => {
  it("is refused whole, with the file, row, column and cure of each problem", async () => {
    const bad = csv("bad.csv", PRICES_HEADER, `${AUGUST},ALFA,fifty,100,1000`, "2025-13-45,BRAVO,50,100,1000");
    const cure = expect.stringMatching(/\w/);
    expect(await refusalOf(load(securitiesFile(), bad))).toMatchObject({
      code: "bad-file",
      problems: [
        { file: "bad.csv", row: 2, column: "close", cure },
        { file: "bad.csv", row: 3, column: "date", cure },
      ],
    });
    expect(await data()).toMatchObject({ dataVersion: 0, files: [] });
  });

  it("is one version for all its files, and changes nothing the second time", async () => {
    const files = [securitiesFile(), pricesFile("2025-07-01", "2025-07-31"), pricesFile("2025-08-01", "2025-08-29")];
    expect(await unchanged(...files)).toEqual([false, false, false]);
    expect(await unchanged(...files)).toEqual([true, true, true]);
    expect(await data()).toMatchObject({ dataVersion: 1, securityCount: 19, pricedDays: 43, warnings: [] });
    expect(await unchanged(...files, pricesFile("2025-09-02", "2025-09-30"))).toEqual([true, true, true, false]);
    expect(await data()).toMatchObject({ dataVersion: 2, lastDate: "2025-09-30", files: { length: 4 } });
  });

  it("lets the last file win, even one that was imported before", async () => {
    await load(priceOf(10), priceOf(20));
    expect(await storedPrice()).toBe(20);
    await load(priceOf(10));
    expect(await storedPrice()).toBe(10);
    await load(priceOf(30), priceOf(10));
    expect(await storedPrice()).toBe(10);
  });

  it("knows a holdings file again, whatever came between", async () => {
    const holdings = (symbol: string) => csv("holdings.csv", "symbol,index_shares", `${symbol},100`);
    const [first] = (await load(holdings("ALFA"))).files;
    await load(holdings("BRAVO"));
    expect((await load(holdings("ALFA"))).files).toEqual([{ ...first, unchanged: true }]);
  });

  it("warns of prices on a closed day, of gaps and of symbols that nothing describes", async () => {
    const { warnings } = await importPrices(
      ...["07-02", "07-04", "07-07"].map((day) => `2025-${day},ALFA,50,100,1000`),
    );
    expect(warnings).toMatchObject([{ message: expect.stringMatching(/4 Jul 2025 are left out/) }]);
    expect((await data()).warnings.join("\n")).toMatch(/no prices at all on 3 Jul[^]*No securities row describes 1/);
  });
});

describe("a job", () => {
  const upload = async ({ name, read }: ReturnType<typeof csv>, actor = people.analyst) =>
    saveUpload(actor, name, new Blob([new Uint8Array(await read())]).stream());
  const job = (id: string) => getJob(people.analyst, id);
  const queueImport = (...uploadIds: string[]) => queueJob(people.analyst, { kind: "import", uploadIds });

  it("imports uploads in name order, once, and discards them", async () => {
    const id = await queueImport(await upload(priceOf(20, "b.csv")), await upload(priceOf(10, "a.csv")));
    expect(await job(id)).toMatchObject({ progress: 0, outcome: null });
    await Promise.all([runNextJob(), runNextJob()]);
    expect(await job(id)).toMatchObject({
      progress: 1,
      outcome: { value: { files: [{ unchanged: false }, { unchanged: false }] } },
    });
    expect([await storedPrice(), await database().upload.count(), await runNextJob()]).toEqual([20, 0, false]);
  });

  it("ends with the problems of a bad file", async () => {
    const id = await queueImport(await upload(priceOf(-1)));
    await runNextJob();
    expect((await job(id)).outcome).toMatchObject({
      refusal: { code: "bad-file", problems: [{ row: 2, column: "close" }] },
    });
  });

  it("cannot use somebody else's upload", async () => {
    const id = await queueImport(await upload(priceOf(10), people.administrator));
    await runNextJob();
    expect((await job(id)).outcome).toMatchObject({ refusal: { code: "not-found" } });
  });

  it("closes an index in the name of whoever asked", async () => {
    await importMarket();
    await launch(AUGUST);
    const id = await queueJob(people.publisher, { kind: "close", indexSymbol, through: "2025-08-06" });
    await runNextJob();
    expect((await job(id)).outcome).toMatchObject({ value: { daysClosed: 2, stoppedBy: null } });
    expect(await listEvents(people.auditor, { topic: "close" })).toMatchObject(
      Array(2).fill({ actorName: "publisher" }),
    );
  });

  it("that a worker left unfinished is run again", async () => {
    const id = await queueImport(await upload(priceOf(10)));
    await database().job.update({ where: { id }, data: { state: "running", attempts: 1 } });
    expect(await runNextJob()).toBe(false);
    await resumeJobs(ownLocks());
    await runNextJob();
    expect((await job(id)).outcome).toMatchObject({ ok: true });
  });
});
