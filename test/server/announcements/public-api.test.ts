import { readdirSync } from "node:fs";
import { dereference, validate } from "@readme/openapi-parser";
import { Ajv2020 } from "ajv/dist/2020";
import Papa from "papaparse";
import FeedParser from "rss-parser";
import { describe, expect, it } from "vitest";
import { holdPublication, resumePublication } from "@/lib/server/calculation/closes/hold-publication";
import { correctAnnouncement, draftCorrection } from "@/lib/server/decisions/announcements/correct-announcement";
import { setPublicIndices } from "@/lib/server/decisions/announcements/set-public-indices";
import { publishRoutine } from "@/lib/server/decisions/statements/publish-routine";
import { getDesk } from "@/lib/server/desk/pages/get-desk";
import { ENDPOINTS, openApiDocument } from "@/lib/server/publishing/api/openapi";
import { announcementFeed } from "@/lib/server/publishing/site/announcement-feed";
import { carry } from "../support/motions";
import {
  announce,
  AUGUST,
  change,
  close,
  expectRefusal,
  importActions,
  importPrices,
  importRows,
  indexSymbol,
  launch,
  tryClose,
} from "../support/steps";
import { importMarket, people, useWorkspace } from "../support/workspace";

const AWKWARD = '=1+1 Q&A <b>bold</b> ]]> "Zürich"';

// HGX-0001 replaces a member, 0002 restates a level, 0003 tells of a split, and 0004 corrects 0001.
useWorkspace(async () => {
  await importMarket();
  await launch(AUGUST);
  await setPublicIndices(people.administrator, { symbols: [indexSymbol] });
  await announce(change("OSCAR", "NEXT"));
  await close("2025-08-06");
  await importPrices("2025-08-05,ALFA,51,500000,600000000");
  await carry({ kind: "restatement", indexSymbol, terms: {} });
  await importActions("2025-08-20,ECHO,split,2,,");
  const { routine } = await getDesk(people.publisher);
  await publishRoutine(
    people.publisher,
    routine.map((row) => ({ ...row, contentHash: row.contentHash! })),
  );
  const { contentHash } = await draftCorrection(people.publisher, "HGX-0001");
  await correctAnnouncement(people.publisher, {
    reference: "HGX-0001",
    contentHash,
    correction: "A slip.",
    commentary: AWKWARD,
  });
});

interface Described {
  paths: Record<string, { get: { responses: Record<string, { content: Record<string, { schema: object }> }> } }>;
}

const ajv = new Ajv2020({
  formats: { date: /^\d{4}-\d\d-\d\d$/, "date-time": /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d+Z$/ },
});
const served = () => JSON.parse(JSON.stringify(openApiDocument()));

/** Calls a route, and checks its status, type and body against the description. */
async function get(path: string, query = "", params: Record<string, string> = { symbol: indexSymbol }) {
  const { GET } = ENDPOINTS.find((each) => each.path === path)!;
  const response = await GET(new Request(`http://localhost/api/v1${path}?${query}`), {
    params: Promise.resolve(params),
  });
  const { paths } = (await dereference(served())) as unknown as Described;
  const type = response.headers.get("content-type")!.split(";")[0]!;
  const { schema } = paths[path]!.get.responses[response.status]!.content[type]!;
  if (type === "text/csv") {
    const { data, errors } = Papa.parse(await response.text(), { header: true, skipEmptyLines: true });
    expect(errors).toEqual([]);
    return data;
  }
  const body = await response.json();
  expect(ajv.validate(schema, body), ajv.errorsText()).toBe(true);
  return body;
}

const LEVELS = "/indices/{symbol}/levels";
const found = async (query: string) =>
  (await get("/announcements", query)).announcements
    .map(({ reference }: { reference: string }) => reference.slice(-1))
    .join("");

describe("the description", () => {
  it("is valid OpenAPI, and names every route under /api/v1", async () => {
    expect(await validate(served())).toMatchObject({ valid: true, warnings: [] });
    const routes = readdirSync("app/api/v1", { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith("route.ts"))
      .map(
        (file) =>
          `/${file
            .replaceAll("\\", "/")
            .replace("/route.ts", "")
            .replace(/\[(\w+)\]/g, "{$1}")}`,
      );
    expect(Object.keys(served().paths).sort()).toEqual(routes.sort());
  });

  it("holds for every route in both forms, and would not for a level sent as a number", async () => {
    for (const { path } of ENDPOINTS)
      for (const reference of ["HGX-0001", "HGX-0002", "HGX-0003"]) {
        expect(await get(path, "", { symbol: "hgx", reference })).not.toHaveProperty("error");
        expect((await get(path, "format=csv", { symbol: "hgx", reference })).length, path).toBeGreaterThan(0);
      }
    const { paths } = (await dereference(served())) as unknown as Described;
    const body = await get(LEVELS);
    body.levels[0].price = 1000;
    expect(ajv.validate(paths[LEVELS]!.get.responses[200]!.content["application/json"]!.schema, body)).toBe(false);
  });
});

describe("an index", () => {
  it("gives a restated level with what was first published", async () => {
    const { levels } = await get(LEVELS, "from=2025-08-05&to=2025-08-05");
    expect(levels).toMatchObject([{ restatedFrom: [{ reference: "HGX-0002", price: "1000" }] }]);
    // ALFA weighs 15%, and rose by 2%.
    expect(Number(levels[0].price)).toBeCloseTo(1003, 10);
    expect((await get(LEVELS, "format=csv"))[1]).toMatchObject({
      price: levels[0].price,
      restated_by: "HGX-0002",
      first_price: "1000",
      status: "rehearsal",
    });
    expect((await get("/announcements/{reference}", "format=csv", { reference: "HGX-0002" }))[0]).toMatchObject({
      "Price, published": "1000",
      "Price, restated": "1003",
    });
  });

  it("has its members of the last close, without a change that is still to come", async () => {
    const symbols = async () =>
      (await get("/indices/{symbol}/members")).members.map(({ symbol }: { symbol: string }) => symbol);
    expect(await symbols()).toContain("OSCAR");
    expect(await get("/indices/{symbol}")).toMatchObject({
      memberCount: 14,
      largest: expect.arrayContaining([expect.objectContaining({ symbol: "ALFA", weight: "0.15" })]),
    });
    await close("2025-08-12");
    expect((await symbols()).filter((symbol: string) => ["OSCAR", "NEXT"].includes(symbol))).toEqual(["NEXT"]);
  });

  it("shows nothing past a delay until it is lifted", async () => {
    await holdPublication(people.publisher, { indexSymbol, kind: "delayed", reason: "The vendor is late." });
    await close("2025-08-12");
    for (const { path } of ENDPOINTS.filter((each) => each.path.startsWith("/indices"))) {
      const text = JSON.stringify([await get(path), await get(path, "format=csv")]);
      expect(text, path).toContain('"freshness":"delayed"');
      expect(text, path).not.toMatch(/2025-08-(08|1\d)|NEXT/);
    }
    await resumePublication(people.publisher, indexSymbol);
    expect((await get("/indices")).indices).toMatchObject([{ freshness: "current", latest: { date: "2025-08-12" } }]);
  });

  it("says whose price was carried", async () => {
    await importRows("date,symbol,close", "2026-01-02,ALFA,25");
    await tryClose("2026-01-02", true);
    const { latest } = await get("/indices/{symbol}");
    expect(latest.carried).toContainEqual(expect.objectContaining({ symbol: "BRAVO", since: "2025-12-31" }));
    const { members } = await get("/indices/{symbol}/members");
    expect(members.filter(({ carried }: { carried: boolean }) => !carried)).toMatchObject([{ symbol: "ALFA" }]);
  });

  it("looks like one that does not exist once it is private, though its notices stay", async () => {
    await expectRefusal(setPublicIndices(people.publisher, { symbols: [] }), "forbidden", /Only an administrator/);
    await expectRefusal(setPublicIndices(people.administrator, { symbols: ["OFIN"] }), "bad-input", /not launched/);
    await get(LEVELS);
    await setPublicIndices(people.administrator, { symbols: [] });
    for (const { path } of ENDPOINTS.filter((each) => each.path.startsWith("/indices/"))) {
      expect(await get(path)).toMatchObject({ error: { code: "not-found" } });
      expect(await get(path)).toEqual(await get(path, "", { symbol: "NOSUCH" }));
    }
    expect([(await get("/indices")).indices, await found("index=HGX")]).toEqual([[], "4321"]);
  });

  it.each([
    ["form=csv", "form", /Use from, to or format/],
    ["format=xml", "format", /json or csv/],
    ["from=5/8/2025", "from", /YYYY-MM-DD/],
    ["to=2025-08-05&to=2025-08-06", "to", /once/],
    ["from=2025-08-06&to=2025-08-05", "from", /after the last/],
  ])("refuses %s", async (query, parameter, words) => {
    expect((await get(LEVELS, query)).error).toEqual({
      code: "bad-input",
      parameter,
      message: expect.stringMatching(words),
    });
  });
});

describe("the archive", () => {
  it.each([
    ["search=oscar+homes", "41"],
    ["search=ECHO", "3"],
    ["search=cho", ""],
    ["search=zurich", "4"],
    ["search=hgx-0002", "2"],
    ["category=correction", "4"],
    ["category=corporate-action", "3"],
    ["index=OFIN", ""],
    ["to=2025-01-01", ""],
    ["from=2025-01-01&page=1", "4321"],
    ["page=2", ""],
  ])("finds by %s", async (query, references) => {
    expect(await found(query)).toBe(references);
  });

  it("keeps a publisher's words as text in a file", async () => {
    expect((await get("/announcements", "format=csv"))[0]).toMatchObject({ commentary: `'${AWKWARD}` });
  });

  it("is read back from its feeds, where what is superseded says so", async () => {
    const read = async (index?: string) => new FeedParser().parseString(await announcementFeed(index));
    const { title, items } = await read("hgx");
    expect(title).toBe("HGX announcements");
    expect(items.map(({ link }) => link!.slice(-8))).toEqual(["HGX-0004", "HGX-0003", "HGX-0002", "HGX-0001"]);
    expect(items[0]!.title).toMatch(/^\[Rehearsal\] \[Correction\] HGX-0004: NEXT Homes/);
    expect(items[0]!.summary!.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))).toContain(AWKWARD);
    expect(items[3]).toMatchObject({
      title: expect.stringContaining("[Superseded]"),
      summary: expect.stringMatching(/^It is superseded by the correction HGX-0004/),
    });
    expect([(await read()).items.length, (await read("OFIN")).items, (await read("<&")).items]).toEqual([4, [], []]);
  });
});
