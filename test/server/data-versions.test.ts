import { describe, expect, it } from "vitest";
import { Market } from "@/lib/engine/market/market";
import { prepareRuns } from "@/lib/server/calculation/backtests/prepare-runs";
import { closeIndex } from "@/lib/server/calculation/closes/close-index";
import { launchIndex } from "@/lib/server/calculation/indices/launch-index";
import { withdrawBatch } from "@/lib/server/calculation/withdrawals/withdraw-batch";
import { takeByDefault } from "@/lib/server/decisions/proposals/take-by-default";
import { getBatch } from "@/lib/server/desk/pages/get-batch";
import { getDataOverview } from "@/lib/server/market/imports/get-data-overview";
import { importFiles, type FileSource } from "@/lib/server/market/imports/import-files";
import { previewFile } from "@/lib/server/market/imports/import-jobs";
import { forgetMapping } from "@/lib/server/market/imports/mappings";
import { loadMarket, loadMarketAt } from "@/lib/server/market/versions/load-market";
import { listEvents } from "@/lib/server/platform/audit/search-events";
import { database } from "@/lib/server/platform/database/client";
import { backtestSchema } from "@/lib/views/calculation/backtests";
import { csv, PRICES_HEADER, pricesFile, securitiesFile } from "./support/market";
import { AUGUST, change, expectRefusal, indexSymbol, launch, launchInput, propose } from "./support/steps";
import { storedTables } from "./support/tables";
import { people, useWorkspace } from "./support/workspace";

useWorkspace();

const load = (...files: FileSource[]) => importFiles(people.analyst, files, { mappings: "keep" });
const prices = (...rows: string[]) => csv("prices.csv", "date,symbol,close", ...rows);
const withdraw = (dataVersion: number, actor = people.analyst) =>
  withdrawBatch(actor, { dataVersion, reason: "Wrong file" });
const alfa = async (dataVersion?: number) =>
  (await (dataVersion ? loadMarketAt(dataVersion) : loadMarket())).market.require("ALFA", AUGUST);
const closeOf = async (dataVersion?: number) => (await alfa(dataVersion)).quoteOn(AUGUST)!.price.toNumber();
const data = () => getDataOverview(people.auditor);

describe("a review", () => {
  it("counts new, changed and unchanged rows, and saves nothing", async () => {
    const file = prices(`${AUGUST},ALFA,51.5`, `${AUGUST},BRAVO,50.00`, `${AUGUST},NEW,7`, "2026-01-02,ALFA,50");
    expect((await previewFile(people.analyst, file)).tables).toMatchObject([
      {
        kind: "prices",
        added: 2,
        changed: 1,
        unchanged: 1,
        examples: [{ symbol: "ALFA", column: "close", before: "50", after: "51.5" }],
      },
    ]);
    expect((await data()).dataVersion).toBe(1);
    await expectRefusal(previewFile(people.auditor, file), "forbidden", /import data/);
  });

  it("shows what a file of securities would erase", async () => {
    const { tables } = await previewFile(people.analyst, csv("tags.csv", "symbol,tags", "ALFA,", "BRAVO,us-housing"));
    expect(tables).toMatchObject([
      { changed: 1, unchanged: 1, examples: [{ column: "tags", before: "us-housing", after: "" }] },
    ]);
  });
});

describe("an import", () => {
  it("of a screener saves each of its kinds, and erases no classification", async () => {
    const screener = csv(
      "s.csv",
      "Ticker,Company,Country,Sector,P/B,Price,Change",
      "ALFA,Alfa Corp,China,Energy,1.5,52.5,1%",
    );
    const { files } = await load({ ...screener, choices: { date: AUGUST } });
    expect(files.map(({ kind }) => kind)).toEqual(["prices", "securities", "factors"]);
    const security = await alfa();
    expect(security.attributesOn(AUGUST)).toMatchObject({
      name: "Alfa Corp",
      country: "US",
      sector: "Energy",
      tags: ["us-housing"],
    });
    expect([await closeOf(), security.factorOn("price_to_book", AUGUST)]).toEqual([52.5, 1.5]);
  });

  it("changes nothing when its rows all stand, whatever came between and however it was saved", async () => {
    await load(prices(`${AUGUST},ALFA,51.5`));
    await load(prices(`${AUGUST},BRAVO,52.5`));
    const again = await load(csv("again.csv", "Close;Symbol;Date", `51,5;alfa;${AUGUST}`));
    expect([again.files[0]?.unchanged, (await data()).dataVersion]).toEqual([true, 3]);
  });

  it("says so when an old file undoes a correction", async () => {
    await load(prices(`${AUGUST},ALFA,51.5`));
    const { warnings } = await load(securitiesFile(), pricesFile("2025-01-02", "2025-12-31"));
    expect(warnings).toMatchObject([{ message: expect.stringMatching(/as data version 1.*replace any corrections/) }]);
  });

  it("leaves no prices behind when a later file is refused", async () => {
    const blocks = await database().priceBlock.count();
    await expectRefusal(
      load(pricesFile("2024-12-02", "2024-12-31"), prices("x,y,z")),
      "bad-file",
      /Nothing was imported/,
    );
    expect([await database().priceBlock.count(), await database().priceSet.count()]).toEqual([blocks, 1]);
  });

  it("builds on the last version the same market as from nothing, and leaves that version as it was", async () => {
    const figures = ({ securities, dates }: Market) =>
      securities.map((each) => [each.id, dates.map((date) => `${each.lastClose(date)?.price} ${each.sharesOn(date)}`)]);
    const first = (await loadMarket()).market;
    const before = figures(first);
    for (const row of [
      `${AUGUST},ALFA,51.5,,7`,
      "2026-01-02,BRAVO,9,,",
      "2026-01-05,NEW,3,1,1",
      "2024-12-31,ALFA,4,,",
      "2025-07-04,ALFA,1,,",
    ]) {
      await load(csv("one.csv", PRICES_HEADER, row));
      const afresh = new Market(await storedTables());
      expect(figures((await loadMarket()).market)).toEqual(figures(afresh));
    }
    expect(figures(first)).toEqual(before);
  });
});

describe("a mapping", () => {
  const feed = (close: string) => csv("feed.csv", "Date,Code,Settle,Last", `${AUGUST},ALFA,${close},1`);

  it("is remembered for its source until it is forgotten", async () => {
    await load({ ...feed("51.5"), choices: { columns: { Settle: { meaning: "close" } } } });
    await load(feed("52.5"));
    expect(await closeOf()).toBe(52.5);
    const [saved] = (await data()).mappings;
    await expectRefusal(forgetMapping(people.auditor, saved!.signature), "forbidden", /import data/);
    await forgetMapping(people.analyst, saved!.signature);
    await load(feed("53.5"));
    expect(await closeOf()).toBe(1);
    const events = (await listEvents(people.auditor, {})).map(({ summary }) => summary).join("\n");
    expect(events).toMatch(/Removed the saved way of reading files like feed.csv[^]*Saved how to read/);
  });

  it("is not kept for our own headings, which every source may use", async () => {
    await load({ ...prices("04/08/2025,ALFA,51.5"), choices: { dateOrder: "day" } });
    expect((await previewFile(people.analyst, prices("05/08/2025,ALFA,5"))).questions).toEqual(["dateOrder"]);
  });
});

describe("a withdrawal", () => {
  it("is a new version, and every earlier one loads as it was", async () => {
    await load(prices(`${AUGUST},ALFA,51`));
    await load(prices(`${AUGUST},ALFA,52`));
    expect([await withdraw(3), await withdraw(2)]).toEqual([4, 5]);
    expect([await closeOf(), await closeOf(4), await closeOf(3), await closeOf(2), await closeOf(1)]).toEqual([
      50, 51, 52, 51, 50,
    ]);
    expect((await data()).files).toHaveLength(2);
    await load(prices(`${AUGUST},ALFA,52`));
    expect(await closeOf()).toBe(52);
  });

  it("names the proposals and levels that rest on the batch", async () => {
    await launch(AUGUST);
    await load(prices("2025-08-06,ALFA,51"));
    await load(prices("2025-08-06,BIG,91"));
    await closeIndex(people.analyst, { indexSymbol, through: "2025-08-07" }, takeByDefault);
    await propose(change("OSCAR", "NEXT"));
    expect(await getBatch(people.auditor, 2)).toMatchObject({
      proposals: [{ indexSymbol }],
      levels: [{ indexSymbol, count: 2, from: "2025-08-06", through: "2025-08-07" }],
    });
    expect((await getBatch(people.administrator, 2)).proposals).toEqual([]);
    expect((await getBatch(people.auditor, 3)).levels).toEqual([]);
    await withdraw(2);
    await closeIndex(people.analyst, { indexSymbol, through: "2025-08-08" }, takeByDefault);
    expect(await getBatch(people.auditor, 2)).toMatchObject({ withdrawal: { dataVersion: 4 }, levels: [{ count: 2 }] });
  });

  it("takes a holdings file out of use", async () => {
    const [file] = (await load(csv("members.csv", "symbol,index_shares", "ALFA,5"))).files;
    await withdraw(2);
    await expectRefusal(
      launchIndex(people.analyst, { ...launchInput(AUGUST), holdingsFileId: file!.id }),
      "not-found",
      /withdrawn/,
    );
    const runs = [{ indexSymbol, members: "file", holdingsFileId: file!.id }];
    await expectRefusal(
      prepareRuns(backtestSchema.parse({ runs, from: AUGUST, to: "2025-08-08" })),
      "not-found",
      /withdrawn/,
    );
  });

  it("is refused without the role or a reason, a second time, or where members would have no price", async () => {
    await launch(AUGUST);
    await load(prices(`${AUGUST},ALFA,51`));
    await expectRefusal(withdraw(2, people.auditor), "forbidden", /import data/);
    await expectRefusal(withdrawBatch(people.analyst, { dataVersion: 2, reason: " " }), "bad-input", /Say why/);
    await expectRefusal(withdraw(1), "conflict", /no price at all for BRAVO.* in HGX/);
    const both = await Promise.allSettled([withdraw(2), withdraw(2)]);
    expect(both.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    await expectRefusal(withdraw(3), "not-found", /imported no files/);
  });
});
